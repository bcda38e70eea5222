//! Runs test cases, and keeps what is worth knowing of them: in all, and for each subtask.

use std::rc::Rc;

use anyhow::Result;

use super::judge::{CaseResult, Judge, try_case};
use super::shrink::shrink;
use super::verdict::{Verdict, exceeds_memory_limit, exceeds_time_limit};
use crate::cli::cases::{Series, TestCase};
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
    /// Of its passing runs.
    pub slowest_seconds: Option<f64>,
    /// The one with the fewest meetings, and the first among equals.
    pub failure: Option<Rc<CaseResult>>,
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
        let untested = |subtask| SubtaskResult { subtask, slowest_seconds: None, failure: None };
        Self { subtasks: Subtask::ALL.map(untested), passes: Passes::default(), failed: 0 }
    }

    /// Tries as many cases as `series` has for each subtask that is not lost yet.
    pub fn of_each_subtask(
        solution: &impl Judge,
        series: Series,
        bar: &mut dyn FnMut(usize),
    ) -> Result<Self> {
        let mut scorecard = Self::new();
        for (index, subtask) in Subtask::ALL.into_iter().enumerate() {
            if scorecard.subtasks[index].failure.is_some() {
                continue;
            }
            let cases = Series { subtask, ..series }.cases();
            let cases = cases.inspect(|case| bar(index * series.total + case.number)).map(Ok);
            let Some(mut failure) = scorecard.run_until_failure(solution, cases)? else { continue };
            // Few inputs of a small subtask show a rare mistake, but a larger one often shrinks
            // into it. That is not worth the wait where the size is what fails.
            if !failure.verdict.is_over_limit() {
                shrink(solution, &mut failure);
            }
            scorecard.add_failure(failure);
        }
        Ok(scorecard)
    }

    /// Adds each case that passes, and returns the first that does not.
    pub fn run_until_failure(
        &mut self,
        solution: &impl Judge,
        cases: impl Iterator<Item = Result<TestCase>>,
    ) -> Result<Option<CaseResult>> {
        for case in cases {
            let result = try_case(solution, case?)?;
            if result.verdict != Verdict::Passed {
                return Ok(Some(result));
            }
            self.add_pass(result);
        }
        Ok(None)
    }

    fn add_pass(&mut self, pass: CaseResult) {
        for result in self.subtasks_of(&pass.case) {
            let slowest = result.slowest_seconds.get_or_insert(0.0);
            *slowest = slowest.max(pass.run.time().seconds);
        }
        self.passes.add(pass);
    }

    pub fn add_failure(&mut self, failure: CaseResult) {
        self.failed += 1;
        let size = |failure: &CaseResult| failure.case.input.meetings().len();
        let failure = Rc::new(failure);
        for result in self.subtasks_of(&failure.case) {
            if result.failure.as_ref().is_none_or(|old| size(&failure) < size(old)) {
                result.failure = Some(failure.clone());
            }
        }
    }

    /// Every case fits the last subtask.
    pub fn smallest_failure(&self) -> Option<&CaseResult> {
        self.subtasks.last()?.failure.as_deref()
    }

    fn subtasks_of(&mut self, case: &TestCase) -> impl Iterator<Item = &mut SubtaskResult> {
        self.subtasks.iter_mut().filter(|result| result.subtask.admits(&case.input))
    }

    /// Each failure that is kept, with the numbers of its subtasks.
    pub fn failures(&self) -> Vec<(&Rc<CaseResult>, Vec<usize>)> {
        let mut failures: Vec<(&Rc<CaseResult>, Vec<usize>)> = Vec::new();
        for SubtaskResult { subtask, failure, .. } in &self.subtasks {
            let Some(failure) = failure else { continue };
            match failures.iter_mut().find(|(known, _)| Rc::ptr_eq(known, failure)) {
                Some((_, numbers)) => numbers.push(subtask.number),
                None => failures.push((failure, vec![subtask.number])),
            }
        }
        failures
    }

    pub fn points(&self) -> u32 {
        self.subtasks.iter().map(SubtaskResult::points).sum()
    }
}

impl SubtaskResult {
    /// All or nothing.
    pub fn points(&self) -> u32 {
        let has_passed = self.failure.is_none() && self.slowest_seconds.is_some();
        if has_passed { self.subtask.points } else { 0 }
    }
}

impl Passes {
    /// The slowest and the largest case if they are over the judge's limit, each with that limit.
    pub fn over_limits(&self) -> Vec<(&TestCase, String)> {
        let mut cases = Vec::new();
        if let Some(slowest) = self.slowest.as_ref().filter(|peak| exceeds_time_limit(peak.figure))
        {
            cases.push((&slowest.case, format!("{JUDGE_SECONDS} s")));
        }
        if let Some(largest) =
            self.largest.as_ref().filter(|peak| exceeds_memory_limit(peak.figure))
        {
            cases.push((&largest.case, format!("{JUDGE_MEGABYTES} MB")));
        }
        cases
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
    use crate::instance::Instance;

    /// That of a solution that is wrong on just the inputs for which this holds.
    fn wrong_if(is_wrong: fn(&Instance) -> bool) -> Scorecard {
        let solution = |input: &Instance| {
            Ok(if is_wrong(input) { Verdict::WrongAnswer } else { Verdict::Passed })
        };
        let series = Series { total: 60, subtask: Subtask::FULL, seed: 1 };
        Scorecard::of_each_subtask(&solution, series, &mut |_| {}).unwrap()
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
        let [(_, lost)] = &scorecard.failures()[..] else { panic!("one failure is enough") };
        assert_eq!(lost, &[2, 3, 5]);
        assert_eq!(scorecard.points(), 10 + 26);
    }
}
