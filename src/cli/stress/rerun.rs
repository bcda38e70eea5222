//! When a case is run again, and which result counts. A rerun is always alone.
//!
//! | | First run | Rerun | What counts |
//! | --- | --- | --- | --- |
//! | 1 | [in doubt](is_in_doubt) | passes | the rerun |
//! | 2 | in doubt | the same failure, and not too slow | the rerun |
//! | 3 | in doubt | any other failure | the rerun, as a first run in rows 4 to 8 |
//! | 4 | a time-out after one has counted, but not for a score | none | the first run |
//! | 5 | fails | fails [in the same way](Verdict::is_like) | the first run |
//! | 6 | fails, and is not too slow | ends in another way | the first run, as flaky |
//! | 7 | too slow | passes | the rerun, as flaky |
//! | 8 | too slow | another failure | the rerun, as a first run in rows 5 and 6 |

use anyhow::Result;

use super::case::CaseResult;
use super::settings::Goal;
use super::solution::{Concurrency, Solution};
use super::verdict::{JudgeLimit, Verdict};
use super::warning::Warning;

/// Whether the runs beside this one may be the cause of its result.
pub fn is_in_doubt(solution: &impl Solution, result: &CaseResult) -> bool {
    let CaseResult { verdict, run, .. } = result;
    if *verdict == Verdict::Passed {
        // Even a warning of the judge's limits must come from a run that was alone.
        let is_over =
            JudgeLimit::Time.is_exceeded_by(run) || JudgeLimit::Memory.is_exceeded_by(run);
        return is_over && !solution.has_checks();
    }
    if solution.has_our_grader() {
        // A function uses no file, so the runs share only the cores and the memory.
        return verdict.is_over_limit() || run.was_killed();
    }
    // Two copies of a whole program may share a file.
    true
}

/// What the reruns so far have shown.
pub struct Reruns {
    goal: Goal,
    /// How many runs may go on at a time.
    pub jobs: usize,
    /// It names the first case that failed beside other runs, and then passed alone.
    pub warning: Option<Warning>,
    has_counted_time_out: bool,
}

impl Reruns {
    pub fn new(goal: Goal, jobs: usize) -> Self {
        Self { goal, jobs, warning: None, has_counted_time_out: false }
    }

    /// Rows 1 to 3.
    pub fn after_doubt(
        &mut self,
        solution: &impl Solution,
        first: CaseResult,
    ) -> Result<CaseResult> {
        let rerun = solution.test(first.case, Concurrency::Alone)?;
        let has_passed = rerun.verdict == Verdict::Passed;
        if has_passed && first.verdict != Verdict::Passed {
            let name = rerun.case.name();
            let warning = Warning::Disturbed { name, verdict: first.verdict, jobs: self.jobs };
            self.warning.get_or_insert(warning);
        }
        // Otherwise many more runs, or long ones, might have to be made twice.
        if has_passed || first.verdict.is_over_limit() {
            self.jobs /= 2;
        }
        // A slow run beside others is no proof that a slow run repeats.
        let has_repeated = rerun.verdict == first.verdict && !rerun.verdict.is_too_slow();
        if has_passed || has_repeated { Ok(rerun) } else { self.after_failure(solution, rerun) }
    }

    /// Rows 4 to 8.
    pub fn after_failure(
        &mut self,
        solution: &impl Solution,
        first: CaseResult,
    ) -> Result<CaseResult> {
        // A folder may have hundreds of time-outs. A score has few, and each costs a subtask.
        if first.verdict.is_time_out() && self.has_counted_time_out && self.goal != Goal::Score {
            return Ok(first);
        }
        let result = confirm(solution, first)?;
        self.has_counted_time_out |= result.verdict.is_time_out();
        Ok(result)
    }
}

/// Rows 5 to 8. One slow run may be the machine's doing, so that counts only if it repeats.
fn confirm(solution: &impl Solution, first: CaseResult) -> Result<CaseResult> {
    let rerun = solution.test(first.case.clone(), Concurrency::Alone)?;
    if rerun.verdict.is_like(first.verdict) {
        Ok(first)
    } else if !first.verdict.is_too_slow() {
        Ok(CaseResult { is_flaky: true, ..first })
    } else if rerun.verdict == Verdict::Passed {
        Ok(CaseResult { is_flaky: true, ..rerun })
    } else {
        confirm(solution, rerun)
    }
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
