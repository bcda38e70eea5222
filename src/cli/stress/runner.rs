//! The one loop that runs the test cases, wherever they come from.

use anyhow::Result;

use super::case::CaseResult;
use super::jobs::{Stop, run_while_passing};
use super::scorecard::Scorecard;
use super::shrink::shrink;
use super::solution::{Concurrency, Solution};
use super::suite::Suite;
use super::verdict::Verdict;
use crate::cli::progress;
use crate::contest::Subtask;

/// What the cases are run for. It decides when to stop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    FirstFailure,
    EveryFailure,
    /// The first failure in each subtask.
    Score,
}

/// `on_failure` is told of each failure as soon as it is found.
pub fn run(
    solution: &(impl Solution + Sync),
    suite: &Suite,
    goal: Goal,
    jobs: usize,
    mut on_failure: impl FnMut(&CaseResult) -> Result<()>,
) -> Result<Scorecard> {
    progress::with_bar("testing", suite.len(), |bar| {
        let mut runner = Runner::new(solution, suite, jobs, bar);
        while let Some(mut failure) = runner.run_until_one_fails()? {
            if is_worth_shrinking(&failure, goal) {
                failure = shrink(solution, failure);
            }
            on_failure(&failure)?;
            let verdict = failure.verdict;
            runner.record(failure);
            match goal {
                Goal::FirstFailure => break,
                Goal::EveryFailure => runner.trusts_time_outs |= verdict.is_time_out(),
                Goal::Score => runner.subtasks_to_skip = runner.scorecard.lost(),
            }
        }
        Ok(runner.scorecard)
    })
}

struct Runner<'a, S> {
    solution: &'a S,
    suite: &'a Suite,
    jobs: usize,
    scorecard: Scorecard,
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
            scorecard: Scorecard::default(),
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
            match run_while_passing(self.solution, cases, self.jobs, |pass| self.record(pass))? {
                Stop::NoMoreCases => return Ok(None),
                // Otherwise many more runs might have to be made twice.
                Stop::OverLimitBesideOthers => self.jobs /= 2,
                Stop::Failure(failure)
                    if self.trusts_time_outs && failure.verdict.is_time_out() =>
                {
                    return Ok(Some(*failure));
                }
                Stop::Failure(failure) => {
                    let result = confirm(self.solution, *failure)?;
                    if result.verdict != Verdict::Passed {
                        return Ok(Some(result));
                    }
                    self.record(result);
                }
            }
        }
    }

    fn record(&mut self, result: CaseResult) {
        self.done = result.case.number;
        (self.bar)(self.done);
        self.scorecard.add(result);
    }
}

/// Runs a failed case again. One slow run may be the machine's doing, so that counts only if it
/// repeats. Any other failure counts anyway.
fn confirm(solution: &impl Solution, first: CaseResult) -> Result<CaseResult> {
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
    confirm(solution, second)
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
        let result = confirm(&solution, first).unwrap();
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
