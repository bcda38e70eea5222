//! Looks for a smaller input that fails in the same way, within a budget.

mod budget;
pub mod steps;

use anyhow::Result;

use super::judge::trial::{Failure, Judge, Verdict};
use crate::cli::progress;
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
    CannotRun(anyhow::Error),
}

/// Puts a smaller input, and its run, in place of those of `failure`.
pub fn shrink(solution: &impl Judge, failure: &mut Failure) -> History {
    if !failure.has_repeated {
        return History::Unsteady;
    }
    let meetings_before = failure.case.input.meetings().len();
    let mut smallest = None;
    let mut cut_short_by = search(solution, failure, &mut smallest).err();
    if let Some(smallest) = smallest {
        match solution.judge(&smallest.case.input) {
            Ok(again) if again.fails_like(failure.fault) => {}
            Ok(_) => return History::Undone,
            // That is nothing against the input.
            Err(error) => cut_short_by = Some(Stop::CannotRun(error)),
        }
        *failure = smallest;
    }
    let meetings_after = failure.case.input.meetings().len();
    History::Done { meetings_before, meetings_after, cut_short_by }
}

/// Puts each simpler failure in `smallest` as it is found.
fn search(
    solution: &impl Judge,
    original: &Failure,
    smallest: &mut Option<Failure>,
) -> Result<(), Stop> {
    let mut input = original.case.input.clone();
    let mut budget = Budget::for_input_of(input.meetings().len());
    progress::with_bar("shrinking", MOST_RUNS, |bar| {
        steps::shrink(&mut input, |smaller| {
            if budget.is_spent() {
                return Err(Stop::BudgetSpent);
            }
            bar(budget.effort_in_runs());
            let Verdict { fault, run } = solution.judge(smaller).map_err(Stop::CannotRun)?;
            budget.note_run(run.clock_time);
            let Some(fault) = fault.filter(|fault| fault.is_like(original.fault)) else {
                return Ok(false);
            };
            budget.note_simpler(smaller.meetings().len());
            let case = original.case.shrunk_to(smaller.clone());
            *smallest = Some(Failure { case, run, fault, has_repeated: true });
            Ok(true)
        })
    })
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::cli::cases::Series;
    use crate::cli::stress::judge::fault::Fault;
    use crate::cli::stress::judge::trial::first_failure;
    use crate::contest::Subtask;
    use crate::instance::Instance;

    /// It always fails, but in another way below 7 meetings. Its runs take no time.
    struct TwoFaults;

    impl Judge for TwoFaults {
        fn judge(&self, input: &Instance) -> Result<Verdict> {
            let is_large = input.meetings().len() >= 7;
            Ok(Verdict::made_up(Some(if is_large { Fault::NoOutput } else { Fault::WrongAnswer })))
        }
    }

    /// Shrinks the failure of `solution` on 2,500 meetings.
    fn shrunk(solution: &impl Judge) -> (Failure, History) {
        let cases = Series { total: 1, subtask: Subtask::FULL, seed: 1 }.cases();
        let mut failure = first_failure(solution, cases, |_| {}).unwrap().unwrap();
        let history = shrink(solution, &mut failure);
        (failure, history)
    }

    #[test]
    fn shrinking_keeps_to_the_same_fault() {
        let (failure, history) = shrunk(&TwoFaults);
        assert!(matches!(
            history,
            History::Done { meetings_before: 2500, meetings_after: 7, cut_short_by: None }
        ));
        assert_eq!((failure.fault, failure.case.input.meetings().len()), (Fault::NoOutput, 7));
    }

    /// It is wrong, and is deleted after its first run on less than 1,000 meetings.
    struct Vanishing(Cell<bool>);

    impl Judge for Vanishing {
        fn judge(&self, input: &Instance) -> Result<Verdict> {
            if self.0.replace(self.0.get() || input.meetings().len() < 1000) {
                anyhow::bail!("it is gone");
            }
            Ok(Verdict::made_up(Some(Fault::WrongAnswer)))
        }
    }

    #[test]
    fn an_error_is_told_and_keeps_the_smaller_input_without_its_patterns_name() {
        let (failure, history) = shrunk(&Vanishing(Cell::new(false)));
        assert!(matches!(history, History::Done { cut_short_by: Some(Stop::CannotRun(_)), .. }));
        assert!(failure.case.input.meetings().len() < 1000);
        assert_eq!(failure.case.summary(), failure.case.size());
    }
}
