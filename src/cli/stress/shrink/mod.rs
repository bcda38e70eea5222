//! Looks for a smaller input that fails in the same way, within a budget.

mod budget;
pub mod steps;

use super::case::{CaseOrigin, CaseResult, Shrinking, StopReason, TestCase};
use super::solution::{Concurrency, Solution};
use crate::cli::progress;
use budget::Budget;
pub use budget::MAX_RUNS;

/// Gives a smaller input, and its run, in place of those of `failure`.
pub fn shrink(solution: &impl Solution, mut failure: CaseResult) -> CaseResult {
    // If it failed only once, there is nothing to go by.
    if failure.is_flaky {
        return failure;
    }
    let meetings_before = failure.case.count();
    let mut smallest = None;
    let mut stopped_by = search(solution, &failure, &mut smallest).err();
    if let Some(smallest) = smallest {
        match solution.test(smallest.case.clone(), Concurrency::Alone) {
            Ok(again) if again.verdict.is_like(failure.verdict) => failure = smallest,
            Ok(_) => stopped_by = Some(StopReason::FailedOnce),
            // That is nothing against the input.
            Err(error) => {
                failure = smallest;
                stopped_by = Some(StopReason::CannotRun(error));
            }
        }
    }
    CaseResult { shrinking: Some(Shrinking { meetings_before, stopped_by }), ..failure }
}

/// Puts each simpler failure in `smallest` as it is found.
fn search(
    solution: &impl Solution,
    original: &CaseResult,
    smallest: &mut Option<CaseResult>,
) -> Result<(), StopReason> {
    let mut input = original.case.input.clone();
    let mut budget = Budget::for_input_of(input.meetings().len());
    progress::with_bar("shrinking", MAX_RUNS, |bar| {
        steps::shrink(&mut input, |smaller| {
            if budget.is_spent() {
                return Err(StopReason::BudgetSpent);
            }
            bar(budget.effort_in_runs());
            let case = TestCase::new(original.case.number, smaller.clone(), CaseOrigin::Shrunk);
            let result = solution.test(case, Concurrency::Alone).map_err(StopReason::CannotRun)?;
            budget.note_run(result.run.clock_time);
            if !result.verdict.is_like(original.verdict) {
                return Ok(false);
            }
            budget.note_simpler(result.case.count());
            *smallest = Some(result);
            Ok(true)
        })
    })
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::cli::stress::tests::largest_case;
    use crate::cli::stress::verdict::Verdict;
    use crate::instance::Instance;

    /// Shrinks the failure of `solution` on 2,500 meetings.
    fn shrunk(solution: impl Solution) -> (CaseResult, Shrinking) {
        let mut failure =
            shrink(&solution, solution.test(largest_case(), Concurrency::Alone).unwrap());
        let shrinking = failure.shrinking.take().unwrap();
        (failure, shrinking)
    }

    #[test]
    fn shrinking_keeps_to_the_same_verdict() {
        let (failure, shrinking) = shrunk(|input: &Instance| {
            Ok(if input.meetings().len() >= 7 { Verdict::NoOutput } else { Verdict::WrongAnswer })
        });
        assert!(matches!(shrinking, Shrinking { meetings_before: 2500, stopped_by: None }));
        assert_eq!((failure.verdict, failure.case.count()), (Verdict::NoOutput, 7));
    }

    /// The program is deleted after its first run on less than 1,000 meetings.
    #[test]
    fn an_error_is_reported_and_keeps_the_smaller_input_without_its_patterns_name() {
        let is_gone = Cell::new(false);
        let (failure, shrinking) = shrunk(|input: &Instance| {
            anyhow::ensure!(!is_gone.get(), "it is gone");
            is_gone.set(input.meetings().len() < 1000);
            Ok(Verdict::WrongAnswer)
        });
        assert!(matches!(shrinking.stopped_by, Some(StopReason::CannotRun(_))));
        assert!(failure.case.count() < 1000);
        assert_eq!(failure.case.summary(), failure.case.size());
    }
}
