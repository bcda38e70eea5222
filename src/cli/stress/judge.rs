//! Judges a solution on one test case.

use std::sync::atomic::AtomicBool;

use anyhow::Result;

use super::case::TestCase;
use super::verdict::Verdict;
use crate::cli::cpp::Finding;
use crate::cli::process::Run;

/// Runs a solution once. Tests put made-up runs in its place.
pub trait Judge {
    fn judge(&self, case: TestCase, crowd: Option<&Crowd>) -> Result<CaseResult>;
}

/// Runs that go on side by side. With no crowd, a run is alone.
pub struct Crowd {
    /// The most runs at a time.
    pub jobs: usize,
    pub is_cancelled: AtomicBool,
}

pub struct CaseResult {
    pub case: TestCase,
    pub verdict: Verdict,
    pub run: Run,
    /// What its checks reported, if it was built with any.
    pub finding: Option<Finding>,
    /// Whether another run of the case had another verdict.
    pub is_flaky: bool,
    pub shrinking: Option<Shrinking>,
}

/// How shrinking went.
pub struct Shrinking {
    pub meetings_before: usize,
    /// `None` if no change was left to try.
    pub stopped_by: Option<StopReason>,
}

pub enum StopReason {
    BudgetSpent,
    /// The smaller input failed only once, so the original stays.
    FailedOnce,
    CannotRun(anyhow::Error),
}

impl CaseResult {
    pub fn new(case: TestCase, verdict: Verdict, run: Run) -> Self {
        Self { case, verdict, run, finding: None, is_flaky: false, shrinking: None }
    }
}

/// A made-up solution, whose runs take no time.
#[cfg(test)]
impl<F: Fn(&crate::instance::Instance) -> Result<Verdict>> Judge for F {
    fn judge(&self, case: TestCase, _: Option<&Crowd>) -> Result<CaseResult> {
        let verdict = self(&case.input)?;
        Ok(CaseResult::new(case, verdict, Run::default()))
    }
}

/// A run that fails is made again. One slow run may be the machine's doing, so that counts only if
/// it repeats. Any other failure counts anyway.
pub fn confirm(solution: &impl Judge, mut result: CaseResult) -> Result<CaseResult> {
    while result.verdict != Verdict::Passed {
        let again = solution.judge(result.case.clone(), None)?;
        let is_flaky = !again.verdict.is_like(result.verdict);
        if !(is_flaky && result.verdict.is_too_slow()) {
            return Ok(CaseResult { is_flaky, ..result });
        }
        result = CaseResult { is_flaky, ..again };
    }
    Ok(result)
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
        let result = confirm(&solution, solution.judge(largest_case(), None).unwrap()).unwrap();
        assert_eq!(*runs.borrow(), []);
        (result.verdict, result.is_flaky)
    }

    #[test]
    fn a_slow_run_counts_only_if_it_repeats_on_either_side_of_the_time_out() {
        assert_eq!(result_of(&[Passed]), (Passed, false));
        assert_eq!(result_of(&[TIME_OUT, Passed]), (Passed, true));
        assert_eq!(result_of(&[TimeLimitExceeded, Passed]), (Passed, true));
        assert_eq!(result_of(&[TIME_OUT, TimeLimitExceeded]), (TIME_OUT, false));
    }

    #[test]
    fn any_other_failure_counts_even_after_a_slow_run() {
        assert_eq!(result_of(&[TIME_OUT, WrongAnswer, Passed]), (WrongAnswer, true));
    }
}
