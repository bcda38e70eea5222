//! The one loop that runs the test cases, wherever they come from.

use anyhow::Result;

use super::jobs::{Stop, run_while_passing};
use super::judge::{CaseResult, Judge, confirm};
use super::scorecard::Scorecard;
use super::shrink::shrink;
use super::source::Source;
use super::verdict::Verdict;
use crate::cli::progress;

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
    solution: &(impl Judge + Sync),
    source: &Source,
    goal: Goal,
    mut jobs: usize,
    mut on_failure: impl FnMut(&CaseResult) -> Result<()>,
) -> Result<Scorecard> {
    let mut scorecard = Scorecard::new();
    let mut done = 0;
    let mut trusts_time_outs = false;
    progress::with_bar("testing", source.len(), |bar| {
        loop {
            let settled = if goal == Goal::EveryFailure { Vec::new() } else { scorecard.lost() };
            let cases = source.cases_after(done, &settled);
            let stop = run_while_passing(solution, cases, jobs, |pass| {
                done = pass.case.number;
                bar(done);
                scorecard.add(pass);
            })?;
            let mut result = match stop {
                Stop::NoMoreCases => return Ok(scorecard),
                Stop::TooCrowded => {
                    // Otherwise many more runs might have to be made twice.
                    jobs /= 2;
                    continue;
                }
                Stop::Failure(result) => *result,
            };
            if !(trusts_time_outs && result.verdict.is_time_out()) {
                result = confirm(solution, result)?;
            }
            done = result.case.number;
            bar(done);
            if result.verdict != Verdict::Passed {
                trusts_time_outs |= goal == Goal::EveryFailure && result.verdict.is_time_out();
                if is_worth_shrinking(&result, goal) {
                    result = shrink(solution, result);
                }
                on_failure(&result)?;
            }
            scorecard.add(result);
        }
    })
}

/// Few inputs of a small subtask show a rare mistake, but a larger one often shrinks into it. So a
/// score shrinks too, but not where the size is what fails. The user's own files stay as they are.
fn is_worth_shrinking(failure: &CaseResult, goal: Goal) -> bool {
    failure.case.file().is_none() && !(goal == Goal::Score && failure.verdict.is_over_limit())
}
