//! Looks for a smaller input that fails in the same way, within a budget.

mod budget;
pub mod steps;

use std::fmt;

use anyhow::{Result, bail};

use super::fault::Fault;
use super::trial::{Failure, Judge, Verdict};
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
        /// Why it ended while there were changes left to try.
        cut_short_by: Option<anyhow::Error>,
    },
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

fn shrink_within_budget(solution: &impl Judge, input: &mut Instance, fault: Fault) -> Result<()> {
    let mut budget = Budget::for_input_of(input.meetings().len());
    progress::with_bar("shrinking", MOST_RUNS, |bar| {
        steps::shrink(input, |smaller| {
            if let Some(reason) = budget.reason_to_stop() {
                bail!(reason);
            }
            bar(budget.effort_in_runs());
            let verdict = solution.judge(smaller)?;
            budget.note_run(verdict.run.time);
            let still_fails = verdict.fails_like(fault);
            if still_fails {
                budget.note_simpler(smaller.meetings().len());
            }
            Ok(still_fails)
        })
    })
}

impl fmt::Display for History {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unsteady => write!(
                f,
                "This did not repeat on a second run, so the input may not be the cause.\n\
                 Look for uninitialised memory, reads out of bounds, or randomness"
            ),
            Self::Undone => write!(f, "A simpler input failed only once, so this is the original"),
            Self::Done { meetings_before, meetings_after, cut_short_by } => {
                if meetings_after < meetings_before {
                    write!(f, "Shrunk from N = {meetings_before} to N = {meetings_after}")?;
                } else {
                    write!(f, "Found no failing input with fewer meetings")?;
                }
                match cut_short_by {
                    Some(cause) => write!(f, "; smaller may exist, but {cause:#}"),
                    None => Ok(()),
                }
            }
        }
    }
}
