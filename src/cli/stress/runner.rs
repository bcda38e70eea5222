//! The one loop that runs the test cases, wherever they come from.

use anyhow::Result;

use super::judge::{CaseResult, Judge, confirm};
use super::scorecard::{Failure, Scorecard};
use super::shrink::{Shrinking, shrink};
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
    solution: &impl Judge,
    source: &Source,
    goal: Goal,
    mut on_failure: impl FnMut(&CaseResult) -> Result<()>,
) -> Result<Scorecard> {
    progress::with_bar("testing", source.len(), |bar| {
        let mut scorecard = Scorecard::new();
        let mut done = 0;
        let mut has_timed_out = false;
        loop {
            let settled = if goal == Goal::EveryFailure { Vec::new() } else { scorecard.lost() };
            let mut first_failure = None;
            for case in source.cases_after(done, &settled) {
                let mut result = solution.judge(case?)?;
                let is_time_out =
                    |result: &CaseResult| matches!(result.verdict, Verdict::StoppedAtTimeout(_));
                if !(goal == Goal::EveryFailure && has_timed_out && is_time_out(&result)) {
                    result = confirm(solution, result)?;
                }
                has_timed_out |= is_time_out(&result);
                done = result.case.number;
                bar(done);
                if result.verdict != Verdict::Passed {
                    first_failure = Some(result);
                    break;
                }
                scorecard.add_pass(result);
            }
            let Some(result) = first_failure else { return Ok(scorecard) };
            let failure = shrunk(solution, result, goal);
            on_failure(&failure.result)?;
            scorecard.add_failure(failure);
        }
    })
}

/// Few inputs of a small subtask show a rare mistake, but a larger one often shrinks into it. So a
/// score shrinks too, but not where the size is what fails. The user's own files stay as they are.
fn shrunk(solution: &impl Judge, mut result: CaseResult, goal: Goal) -> Failure {
    let is_futile = goal == Goal::Score && result.verdict.is_over_limit();
    let is_to_shrink = result.case.file().is_none() && !is_futile;
    let shrinking = if is_to_shrink { shrink(solution, &mut result) } else { Shrinking::NotTried };
    Failure { result, shrinking }
}
