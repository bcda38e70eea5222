//! What is worth knowing of the cases that were run: in all, and for each subtask.

use std::path::PathBuf;
use std::rc::Rc;

use super::case::{CaseResult, TestCase};
use super::verdict::{JudgeLimit, Verdict};
use crate::cli::cpp::Checks;
use crate::contest::Subtask;

/// How much of each failure's output is kept.
const MAX_ANSWER_CHARS: usize = 200;

/// A run counts for every subtask that its input fits, so they cannot contradict each other.
pub struct Scorecard {
    pub subtasks: [SubtaskRecord; Subtask::ALL.len()],
    /// Each one, in the order in which they were found.
    pub failures: Vec<Failure>,
}

pub struct SubtaskRecord {
    pub subtask: Subtask,
    pub passes: Passes,
    /// The one with the fewest meetings, and the first among equals.
    pub failure: Option<Rc<CaseResult>>,
}

#[derive(Default)]
pub struct Passes {
    pub count: usize,
    pub most_meetings: usize,
    /// How many were too slow only once.
    pub flaky: usize,
    /// Whether any printed its answer in colour.
    pub had_colour: bool,
    /// How many wrote to standard error, and the first of them.
    pub with_stderr: usize,
    pub first_with_stderr: Option<Rc<CaseResult>>,
    pub slowest: Option<Rc<CaseResult>>,
    pub largest: Option<Rc<CaseResult>>,
}

/// What is kept of every failure. A folder may have thousands, so it is small.
pub struct Failure {
    pub case: FailedCase,
    pub verdict: Verdict,
    pub expected: u64,
    /// The start of the output.
    pub actual: String,
    pub is_flaky: bool,
    pub seconds: f64,
}

pub enum FailedCase {
    File(PathBuf),
    /// There is at most one of these for each subtask.
    Generated(TestCase),
}

impl Default for Scorecard {
    fn default() -> Self {
        let untested =
            |subtask| SubtaskRecord { subtask, passes: Passes::default(), failure: None };
        Self { subtasks: Subtask::ALL.map(untested), failures: Vec::new() }
    }
}

impl Scorecard {
    pub fn add(&mut self, result: CaseResult) {
        if result.verdict != Verdict::Passed {
            self.failures.push(Failure::of(&result));
        }
        let result = Rc::new(result);
        for record in &mut self.subtasks {
            if record.subtask.admits(&result.case.input) {
                record.add(&result);
            }
        }
    }

    /// Every case fits the last subtask.
    pub fn overall(&self) -> &SubtaskRecord {
        &self.subtasks[self.subtasks.len() - 1]
    }

    pub fn lost(&self) -> Vec<Subtask> {
        let lost = self.subtasks.iter().filter(|record| record.failure.is_some());
        lost.map(|record| record.subtask).collect()
    }

    /// Whether it is that of some subtask.
    pub fn is_smallest_failure(&self, case: &TestCase) -> bool {
        let mut smallest = self.subtasks.iter().filter_map(|record| record.failure.as_ref());
        smallest.any(|failure| failure.case.number == case.number)
    }

    pub fn points(&self) -> u32 {
        self.subtasks.iter().map(SubtaskRecord::points).sum()
    }

    /// The slowest and the largest pass, if the judge would not let them pass.
    pub fn passes_over_limits(&self, checks: Checks) -> Vec<(JudgeLimit, &TestCase)> {
        let mut over_limits = Vec::new();
        // A failure matters more than a warning, and the checks inflate both time and memory.
        if !self.failures.is_empty() || checks.are_on() {
            return over_limits;
        }
        let Passes { slowest, largest, .. } = &self.overall().passes;
        for (limit, pass) in [(JudgeLimit::Time, slowest), (JudgeLimit::Memory, largest)] {
            let Some(pass) = pass else { continue };
            if limit.is_exceeded_by(&pass.run) {
                over_limits.push((limit, &pass.case));
            }
        }
        over_limits
    }
}

impl Failure {
    fn of(CaseResult { case, verdict, run, is_flaky, .. }: &CaseResult) -> Self {
        Self {
            case: match case.file() {
                Some(path) => FailedCase::File(path.into()),
                None => FailedCase::Generated(case.clone()),
            },
            verdict: *verdict,
            expected: case.expected,
            actual: run.stdout.trim_ascii().chars().take(MAX_ANSWER_CHARS).collect(),
            is_flaky: *is_flaky,
            seconds: run.seconds(),
        }
    }
}

impl SubtaskRecord {
    fn add(&mut self, result: &Rc<CaseResult>) {
        if result.verdict == Verdict::Passed {
            self.passes.add(result);
        } else if self.failure.as_ref().is_none_or(|old| result.case.count() < old.case.count()) {
            self.failure = Some(result.clone());
        }
    }

    /// All or nothing.
    pub fn points(&self) -> u32 {
        if self.failure.is_none() && self.passes.count > 0 { self.subtask.points } else { 0 }
    }
}

impl Passes {
    fn add(&mut self, pass: &Rc<CaseResult>) {
        let CaseResult { case, run, is_flaky, .. } = &**pass;
        self.count += 1;
        self.most_meetings = self.most_meetings.max(case.count());
        self.flaky += usize::from(*is_flaky);
        self.had_colour |= run.had_coloured_stdout;
        if self.slowest.as_ref().is_none_or(|old| run.seconds() > old.run.seconds()) {
            self.slowest = Some(pass.clone());
        }
        if self.largest.as_ref().is_none_or(|old| run.megabytes > old.run.megabytes) {
            self.largest = Some(pass.clone());
        }
        if !run.stderr.trim_ascii().is_empty() {
            self.with_stderr += 1;
            self.first_with_stderr.get_or_insert(pass.clone());
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::cli::stress::tests::score;
    use crate::instance::Instance;

    fn has_unit_penalties(input: &Instance) -> bool {
        input.meetings().iter().all(|meeting| meeting.penalty == 1)
    }

    #[test]
    fn each_subtask_can_be_won_alone_or_with_those_inside_it() {
        assert_eq!(score(60, 1, |_| true).points(), 0);
        assert_eq!(score(60, 1, |input| input.meetings().len() > 16).points(), 10);
        assert_eq!(score(60, 1, |input| input.rooms() > 1).points(), 17);
        assert_eq!(score(60, 1, |input| !has_unit_penalties(input)).points(), 32);
        assert_eq!(score(60, 1, |input| input.meetings().len() > 250).points(), 10 + 26);
        assert_eq!(score(60, 1, |_| false).points(), 150);
    }
}
