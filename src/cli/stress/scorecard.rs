//! What is worth knowing of the cases that were run: in all, and for each subtask.

use std::ptr;
use std::rc::Rc;

use super::case::TestCase;
use super::judge::CaseResult;
use super::shrink::Shrinking;
use super::verdict::{exceeds_memory_limit, exceeds_time_limit};
use crate::cli::process::{Memory, Time};
use crate::contest::{JUDGE_MEGABYTES, JUDGE_SECONDS, Subtask};

/// A run counts for every subtask that its input fits, so they cannot contradict each other.
pub struct Scorecard {
    pub subtasks: [SubtaskResult; Subtask::ALL.len()],
    pub passes: Passes,
    pub failed: usize,
}

pub struct SubtaskResult {
    pub subtask: Subtask,
    /// These three are of its passing runs.
    pub passed: usize,
    pub most_meetings: usize,
    pub slowest_seconds: f64,
    /// The one with the fewest meetings, and the first among equals.
    pub failure: Option<Rc<Failure>>,
}

pub struct Failure {
    pub result: CaseResult,
    pub shrinking: Shrinking,
}

#[derive(Default)]
pub struct Passes {
    pub count: usize,
    /// How many were too slow only once.
    pub flaky: usize,
    /// Whether any printed its answer in colour.
    pub had_colour: bool,
    /// How many wrote to standard error, and the first of them.
    pub with_stderr: usize,
    pub first_with_stderr: Option<CaseResult>,
    pub slowest: Option<Peak<Time>>,
    /// `None` also where memory is not measured.
    pub largest: Option<Peak<Memory>>,
}

/// The run that used the most of something.
pub struct Peak<Figure> {
    pub figure: Figure,
    pub case: TestCase,
}

impl Scorecard {
    pub fn new() -> Self {
        let untested = |subtask| SubtaskResult {
            subtask,
            passed: 0,
            most_meetings: 0,
            slowest_seconds: 0.0,
            failure: None,
        };
        Self { subtasks: Subtask::ALL.map(untested), passes: Passes::default(), failed: 0 }
    }

    pub fn add_pass(&mut self, pass: CaseResult) {
        for row in self.subtasks_of(&pass.case) {
            row.passed += 1;
            row.most_meetings = row.most_meetings.max(pass.case.count());
            row.slowest_seconds = row.slowest_seconds.max(pass.run.time().seconds);
        }
        self.passes.add(pass);
    }

    pub fn add_failure(&mut self, failure: Failure) {
        self.failed += 1;
        let failure = Rc::new(failure);
        let case = &failure.result.case;
        for row in self.subtasks_of(case) {
            if row.failure.as_ref().is_none_or(|old| case.count() < old.result.case.count()) {
                row.failure = Some(failure.clone());
            }
        }
    }

    /// Every case fits the last subtask.
    pub fn smallest_failure(&self) -> Option<&Failure> {
        self.subtasks.last()?.failure.as_deref()
    }

    pub fn lost(&self) -> Vec<Subtask> {
        self.subtasks.iter().filter(|row| row.failure.is_some()).map(|row| row.subtask).collect()
    }

    fn subtasks_of(&mut self, case: &TestCase) -> impl Iterator<Item = &mut SubtaskResult> {
        self.subtasks.iter_mut().filter(|result| result.subtask.admits(&case.input))
    }

    /// The failure of each subtask that is lost. One that is shared is given once.
    pub fn failures(&self) -> Vec<&Failure> {
        let mut failures: Vec<&Failure> = Vec::new();
        for failure in self.subtasks.iter().filter_map(|row| row.failure.as_deref()) {
            if !failures.iter().any(|known| ptr::eq(*known, failure)) {
                failures.push(failure);
            }
        }
        failures
    }

    /// The subtasks that have `failure` as theirs.
    pub fn lost_by(&self, failure: &Failure) -> impl Iterator<Item = Subtask> {
        let has_it =
            |row: &&SubtaskResult| row.failure.as_deref().is_some_and(|own| ptr::eq(own, failure));
        self.subtasks.iter().filter(has_it).map(|row| row.subtask)
    }

    pub fn points(&self) -> u32 {
        self.subtasks.iter().map(SubtaskResult::points).sum()
    }
}

impl SubtaskResult {
    /// All or nothing.
    pub fn points(&self) -> u32 {
        let has_passed = self.failure.is_none() && self.passed > 0;
        if has_passed { self.subtask.points } else { 0 }
    }
}

impl Passes {
    /// The slowest and the largest case if they are over the judge's limit, each with that limit.
    pub fn over_limits(&self) -> impl Iterator<Item = (&TestCase, String)> {
        let slow = self.slowest.iter().filter(|peak| exceeds_time_limit(peak.figure));
        let large = self.largest.iter().filter(|peak| exceeds_memory_limit(peak.figure));
        let slow = slow.map(|peak| (&peak.case, format!("{JUDGE_SECONDS} s")));
        slow.chain(large.map(|peak| (&peak.case, format!("{JUDGE_MEGABYTES} MB"))))
    }

    fn add(&mut self, pass: CaseResult) {
        self.count += 1;
        self.flaky += usize::from(pass.is_flaky);
        self.had_colour |= pass.run.had_coloured_stdout;
        let time = pass.run.time();
        if self.slowest.as_ref().is_none_or(|old| time.seconds > old.figure.seconds) {
            self.slowest = Some(Peak { figure: time, case: pass.case.clone() });
        }
        let most_memory = self.largest.as_ref().map_or(0.0, |old| old.figure.upper_bound());
        if let Some(memory) = pass.run.memory.filter(|memory| memory.upper_bound() > most_memory) {
            self.largest = Some(Peak { figure: memory, case: pass.case.clone() });
        }
        if !pass.run.stderr.trim_ascii().is_empty() {
            self.with_stderr += 1;
            self.first_with_stderr.get_or_insert(pass);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::stress::tests::score;
    use crate::instance::Instance;

    fn wrong_if(is_wrong: fn(&Instance) -> bool) -> Scorecard {
        score(60, 1, is_wrong)
    }

    fn has_unit_penalties(input: &Instance) -> bool {
        input.meetings().iter().all(|meeting| meeting.penalty == 1)
    }

    #[test]
    fn each_subtask_can_be_won_alone_or_with_those_inside_it() {
        assert_eq!(wrong_if(|_| true).points(), 0);
        assert_eq!(wrong_if(|input| input.meetings().len() > 16).points(), 10);
        assert_eq!(wrong_if(|input| input.rooms() > 1).points(), 17);
        assert_eq!(wrong_if(|input| !has_unit_penalties(input)).points(), 32);
        assert_eq!(wrong_if(|input| input.meetings().len() > 250).points(), 10 + 26);
        assert_eq!(wrong_if(|_| false).points(), 150);
    }

    /// Only subtask 3 has such an input, and subtask 2 has passed its own cases by then.
    #[test]
    fn a_failure_takes_back_a_subtask_that_had_passed() {
        let scorecard = wrong_if(|input| {
            input.rooms() == 1 && has_unit_penalties(input) && input.min_penalty() == 2499
        });
        let [failure] = scorecard.failures()[..] else { panic!("one failure is enough") };
        assert!(scorecard.lost_by(failure).map(|subtask| subtask.number).eq([2, 3, 5]));
        assert_eq!(scorecard.points(), 10 + 26);
    }
}
