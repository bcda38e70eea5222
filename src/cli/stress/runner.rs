//! The one loop that runs the test cases, wherever they come from.

use anyhow::Result;

use super::case::CaseResult;
use super::jobs::{Stop, run_while_passing};
use super::scorecard::Scorecard;
use super::settings::Goal;
use super::shrink::shrink;
use super::solution::{Concurrency, Solution};
use super::suite::{Notice, Suite};
use super::verdict::Verdict;
use crate::cli::progress;
use crate::contest::Subtask;

/// What came of running the cases.
#[derive(Default)]
pub struct Record {
    pub scorecard: Scorecard,
    /// The tests that were sound when the folder was read, but not when their turn came.
    pub damaged: Vec<Notice>,
    pub first_disturbed: Option<Disturbed>,
}

/// A case that failed beside other runs, and then passed alone.
pub struct Disturbed {
    pub name: String,
    pub verdict: Verdict,
    pub jobs: usize,
}

/// `on_failure` is told of each failure as soon as it is found.
pub fn run(
    solution: &(impl Solution + Sync),
    suite: &Suite,
    goal: Goal,
    jobs: usize,
    mut on_failure: impl FnMut(&CaseResult) -> Result<()>,
) -> Result<Record> {
    progress::with_bar("testing", suite.len(), |bar| {
        let mut runner = Runner::new(solution, suite, jobs, bar);
        while let Some(mut failure) = runner.run_until_one_fails()? {
            if is_worth_shrinking(&failure, goal) {
                failure = shrink(solution, failure);
            }
            on_failure(&failure)?;
            let verdict = failure.verdict;
            runner.add(failure);
            match goal {
                Goal::FirstFailure => break,
                Goal::EveryFailure => runner.trusts_time_outs |= verdict.is_time_out(),
                Goal::Score => runner.subtasks_to_skip = runner.record.scorecard.lost(),
            }
        }
        Ok(runner.record)
    })
}

struct Runner<'a, S> {
    solution: &'a S,
    suite: &'a Suite,
    jobs: usize,
    record: Record,
    /// The number of the last case that was dealt with.
    done: usize,
    subtasks_to_skip: Vec<Subtask>,
    /// Once one time-out has repeated, later ones get no second try.
    trusts_time_outs: bool,
    bar: &'a mut dyn FnMut(usize),
}

impl<'a, S: Solution + Sync> Runner<'a, S> {
    fn new(solution: &'a S, suite: &'a Suite, jobs: usize, bar: &'a mut dyn FnMut(usize)) -> Self {
        Self {
            solution,
            suite,
            jobs,
            record: Record::default(),
            done: 0,
            subtasks_to_skip: Vec::new(),
            trusts_time_outs: false,
            bar,
        }
    }

    /// Records the passes on the way. Returns `None` when no case is left.
    fn run_until_one_fails(&mut self) -> Result<Option<CaseResult>> {
        loop {
            let to_skip = self.subtasks_to_skip.clone();
            let cases = self.suite.cases_after(self.done, &to_skip);
            let stop = run_while_passing(self.solution, cases, self.jobs, |pass| self.add(pass))?;
            let result = match stop {
                Stop::NoMoreCases => return Ok(None),
                Stop::Failure(failure) => self.confirm(*failure)?,
                Stop::InDoubt(result) => self.run_again_alone(&result)?,
                Stop::Damaged(test) => {
                    self.done = test.number;
                    self.record.damaged.push(test.notice);
                    continue;
                }
            };
            if result.verdict != Verdict::Passed {
                return Ok(Some(result));
            }
            self.add(result);
        }
    }

    /// Gives the result that counts, in place of one that other runs may have caused.
    fn run_again_alone(&mut self, doubtful: &CaseResult) -> Result<CaseResult> {
        let alone = self.solution.test(doubtful.case.clone(), Concurrency::Alone)?;
        let has_passed = alone.verdict == Verdict::Passed;
        if has_passed && doubtful.verdict != Verdict::Passed {
            let disturbed =
                Disturbed { name: alone.case.name(), verdict: doubtful.verdict, jobs: self.jobs };
            self.record.first_disturbed.get_or_insert(disturbed);
        }
        // Otherwise many more runs, or long ones, might have to be made twice.
        if has_passed || doubtful.verdict.is_over_limit() {
            self.jobs /= 2;
        }
        // A slow run beside others is no proof that a slow run repeats.
        let has_repeated = alone.verdict == doubtful.verdict && !alone.verdict.is_too_slow();
        if has_passed || has_repeated { Ok(alone) } else { self.confirm(alone) }
    }

    fn confirm(&self, failure: CaseResult) -> Result<CaseResult> {
        if self.trusts_time_outs && failure.verdict.is_time_out() {
            return Ok(failure);
        }
        try_again(self.solution, failure)
    }

    fn add(&mut self, result: CaseResult) {
        self.done = result.case.number;
        (self.bar)(self.done);
        self.record.scorecard.add(result);
    }
}

/// Runs a failed case again. One slow run may be the machine's doing, so that counts only if it
/// repeats. Any other failure counts anyway.
fn try_again(solution: &impl Solution, first: CaseResult) -> Result<CaseResult> {
    let second = solution.test(first.case.clone(), Concurrency::Alone)?;
    if second.verdict.is_like(first.verdict) {
        return Ok(first);
    }
    if !first.verdict.is_too_slow() {
        return Ok(CaseResult { is_flaky: true, ..first });
    }
    if second.verdict == Verdict::Passed {
        return Ok(CaseResult { is_flaky: true, ..second });
    }
    // The slow run hid another failure.
    try_again(solution, second)
}

/// Few inputs of a small subtask show a rare mistake, but a larger one often shrinks into it. So a
/// score shrinks too, but not where the size is what fails. The user's own files stay as they are.
fn is_worth_shrinking(failure: &CaseResult, goal: Goal) -> bool {
    let is_users_file = failure.case.file().is_some();
    let needs_its_size = goal == Goal::Score && failure.verdict.is_over_limit();
    !is_users_file && !needs_its_size
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::time::Duration;

    use super::Verdict::{Passed, TimeLimitExceeded, WrongAnswer};
    use super::*;
    use crate::cli::stress::tests::largest_case;
    use crate::instance::Instance;

    const TIME_OUT: Verdict = Verdict::StoppedAtTimeout(Duration::from_secs(2));

    /// The verdict on a case that must take exactly these runs, and whether it is flaky.
    fn result_of(runs: &[Verdict]) -> (Verdict, bool) {
        let runs = RefCell::new(runs.to_vec());
        let solution = |_: &Instance| Ok(runs.borrow_mut().remove(0));
        let first = solution.test(largest_case(), Concurrency::Alone).unwrap();
        let result = try_again(&solution, first).unwrap();
        assert_eq!(*runs.borrow(), []);
        (result.verdict, result.is_flaky)
    }

    #[test]
    fn a_slow_run_counts_only_if_it_repeats_on_either_side_of_the_time_out() {
        assert_eq!(result_of(&[TIME_OUT, TIME_OUT]), (TIME_OUT, false));
        assert_eq!(result_of(&[TIME_OUT, Passed]), (Passed, true));
        assert_eq!(result_of(&[TimeLimitExceeded, Passed]), (Passed, true));
        assert_eq!(result_of(&[TIME_OUT, TimeLimitExceeded]), (TIME_OUT, false));
    }

    #[test]
    fn any_other_failure_counts_even_after_a_slow_run() {
        assert_eq!(result_of(&[TIME_OUT, WrongAnswer, Passed]), (WrongAnswer, true));
    }
}
