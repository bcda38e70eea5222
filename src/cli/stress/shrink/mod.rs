//! Looks for a smaller input that fails in the same way, within a budget.

mod budget;
mod miniatures;
pub mod steps;

use super::judge::fault::Fault;
use super::judge::trial::{Failure, Judge, Verdict};
use super::run::error::RunError;
use crate::cli::progress;
use crate::instance::Instance;
use budget::Budget;
pub use budget::MOST_RUNS;

/// How shrinking went.
pub enum History {
    /// The original failed only once, so there was nothing to go by.
    Unsteady,
    /// The smaller input failed only once, so the original stays.
    Undone,
    Done {
        meetings_before: usize,
        meetings_after: usize,
        cut_short_by: Option<Stop>,
    },
}

/// Why shrinking ended while there were changes left to try.
pub enum Stop {
    BudgetSpent,
    CannotRun(RunError),
}

/// Puts a smaller input, and its run, in place of those of `failure`.
pub fn shrink(solution: &impl Judge, failure: &mut Failure) -> History {
    if !failure.has_repeated {
        return History::Unsteady;
    }
    let meetings_before = failure.case.input.meetings().len();
    let mut input = failure.case.input.clone();
    let cut_short_by = shrink_within_budget(solution, &mut input, failure.fault).err();
    if input != failure.case.input {
        match solution.judge(&input) {
            Ok(Verdict { fault: Some(fault), run }) if fault.is_like(failure.fault) => {
                failure.case.input = input;
                failure.fault = fault;
                failure.run = run;
            }
            _ => return History::Undone,
        }
    }
    let meetings_after = failure.case.input.meetings().len();
    History::Done { meetings_before, meetings_after, cut_short_by }
}

fn shrink_within_budget(
    solution: &impl Judge,
    input: &mut Instance,
    fault: Fault,
) -> Result<(), Stop> {
    let mut budget = Budget::for_input_of(input.meetings().len());
    progress::with_bar("shrinking", MOST_RUNS, |bar| {
        steps::shrink(input, |smaller| {
            if budget.is_spent() {
                return Err(Stop::BudgetSpent);
            }
            bar(budget.effort_in_runs());
            let verdict = solution.judge(smaller).map_err(Stop::CannotRun)?;
            budget.note_run(verdict.run.clock_time);
            let still_fails = verdict.fails_like(fault);
            if still_fails {
                budget.note_simpler(smaller.meetings().len());
            }
            Ok(still_fails)
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::stress::cases::Series;
    use crate::cli::stress::judge::trial::first_failure;
    use crate::contest::Subtask;

    /// It always fails, but in another way below 7 meetings. Its runs take no time.
    struct TwoFaults;

    impl Judge for TwoFaults {
        fn judge(&self, input: &Instance) -> Result<Verdict, RunError> {
            let is_large = input.meetings().len() >= 7;
            Ok(Verdict::made_up(Some(if is_large { Fault::NoOutput } else { Fault::WrongAnswer })))
        }
    }

    #[test]
    fn shrinking_keeps_to_the_same_fault() {
        let cases = Series { total: 1, subtask: Subtask::FULL, seed: 1 }.cases();
        let mut failure = first_failure(&TwoFaults, cases, |_| {}).unwrap().unwrap();
        let history = shrink(&TwoFaults, &mut failure);
        assert!(matches!(
            history,
            History::Done { meetings_before: 2500, meetings_after: 7, cut_short_by: None }
        ));
        assert_eq!((failure.fault, failure.case.input.meetings().len()), (Fault::NoOutput, 7));
    }
}
