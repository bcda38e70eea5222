//! What is worth knowing of the cases that were run: in all, and for each subtask.

use std::rc::Rc;

use super::judge::CaseResult;
use super::verdict::Verdict;
use crate::contest::Subtask;

/// A run counts for every subtask that its input fits, so they cannot contradict each other.
pub struct Scorecard {
    pub rows: [Row; Subtask::ALL.len()],
    pub failed: usize,
}

pub struct Row {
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

impl Scorecard {
    pub fn new() -> Self {
        let untested = |subtask| Row { subtask, passes: Passes::default(), failure: None };
        Self { rows: Subtask::ALL.map(untested), failed: 0 }
    }

    pub fn add(&mut self, result: CaseResult) {
        self.failed += usize::from(result.verdict != Verdict::Passed);
        let result = Rc::new(result);
        let case = &result.case;
        for row in self.rows.iter_mut().filter(|row| row.subtask.admits(&case.input)) {
            if result.verdict == Verdict::Passed {
                row.passes.add(&result);
            } else if row.failure.as_ref().is_none_or(|old| case.count() < old.case.count()) {
                row.failure = Some(result.clone());
            }
        }
    }

    /// Every case fits the last subtask.
    pub fn overall(&self) -> &Row {
        &self.rows[self.rows.len() - 1]
    }

    pub fn lost(&self) -> Vec<Subtask> {
        self.rows.iter().filter(|row| row.failure.is_some()).map(|row| row.subtask).collect()
    }

    /// The numbers of the subtasks that have `failure` as theirs.
    pub fn lost_by(&self, failure: &Rc<CaseResult>) -> Vec<usize> {
        let has_it = |row: &&Row| row.failure.as_ref().is_some_and(|own| Rc::ptr_eq(own, failure));
        self.rows.iter().filter(has_it).map(|row| row.subtask.number).collect()
    }

    pub fn points(&self) -> u32 {
        self.rows.iter().map(Row::points).sum()
    }
}

impl Row {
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

    /// Only subtask 3 has such an input, and subtask 2 has passed its own cases by then.
    #[test]
    fn a_failure_takes_back_a_subtask_that_had_passed() {
        let scorecard = score(60, 1, |input| {
            input.rooms() == 1 && has_unit_penalties(input) && input.min_penalty() == 2499
        });
        assert_eq!(scorecard.failed, 1);
        assert_eq!(scorecard.lost_by(scorecard.overall().failure.as_ref().unwrap()), [2, 3, 5]);
        assert_eq!(scorecard.points(), 10 + 26);
    }
}
