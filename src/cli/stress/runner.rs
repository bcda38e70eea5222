//! The one loop that runs the test cases, wherever they come from.

use anyhow::Result;

use super::case::CaseResult;
use super::jobs::{Stop, run_while_passing};
use super::rerun::Reruns;
use super::scorecard::Scorecard;
use super::settings::Goal;
use super::shrink::shrink;
use super::solution::Solution;
use super::suite::Suite;
use super::verdict::Verdict;
use super::warning::Warning;
use crate::cli::progress;

/// What came of running the cases.
#[derive(Default)]
pub struct Record {
    pub scorecard: Scorecard,
    /// Of the tests that were sound when the folder was read, but not when their turn came.
    pub damaged: Vec<Warning>,
    /// Of a case that failed only beside other runs.
    pub disturbed: Option<Warning>,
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
        let reruns = Reruns::new(goal, jobs);
        let record = Record::default();
        let mut runner = Runner { solution, suite, goal, reruns, record, done: 0, bar };
        while let Some(mut failure) = runner.run_until_one_fails()? {
            if is_worth_shrinking(&failure, goal) {
                failure = shrink(solution, failure);
            }
            on_failure(&failure)?;
            runner.add(failure);
            if goal == Goal::FirstFailure {
                break;
            }
        }
        Ok(Record { disturbed: runner.reruns.warning, ..runner.record })
    })
}

struct Runner<'a, S> {
    solution: &'a S,
    suite: &'a Suite,
    goal: Goal,
    reruns: Reruns,
    record: Record,
    /// The number of the last case that was dealt with.
    done: usize,
    bar: &'a mut dyn FnMut(usize),
}

impl<S: Solution + Sync> Runner<'_, S> {
    /// Records the passes on the way. Returns `None` when no case is left.
    fn run_until_one_fails(&mut self) -> Result<Option<CaseResult>> {
        let solution = self.solution;
        let lost = if self.goal == Goal::Score { self.record.scorecard.lost() } else { Vec::new() };
        loop {
            let cases = self.suite.cases_after(self.done, &lost);
            let stop = run_while_passing(solution, cases, self.reruns.jobs, |pass| self.add(pass))?;
            let result = match stop {
                Stop::NoMoreCases => return Ok(None),
                Stop::Failure(failure) => self.reruns.after_failure(solution, *failure)?,
                Stop::InDoubt(result) => self.reruns.after_doubt(solution, *result)?,
                Stop::Damaged(test) => {
                    self.done = test.number;
                    self.record.damaged.push(Warning::Damaged(format!("{:#}", test.error)));
                    continue;
                }
            };
            if result.verdict != Verdict::Passed {
                return Ok(Some(result));
            }
            self.add(result);
        }
    }

    fn add(&mut self, result: CaseResult) {
        self.done = result.case.number;
        (self.bar)(self.done);
        self.record.scorecard.add(result);
    }
}

/// Few inputs of a small subtask show a rare mistake, but a larger one often shrinks into it. So a
/// score shrinks too, but not where the size is what fails. The user's own files stay as they are.
fn is_worth_shrinking(failure: &CaseResult, goal: Goal) -> bool {
    let is_users_file = failure.case.file().is_some();
    let needs_its_size = goal == Goal::Score && failure.verdict.is_over_limit();
    !is_users_file && !needs_its_size
}
