//! Judges a solution on one test case.

use anyhow::Result;

use super::verdict::Verdict;
use crate::cli::cases::TestCase;
use crate::cli::process::Run;
use crate::instance::Instance;

/// Runs a solution once. Tests put made-up runs in its place.
pub trait Judge {
    fn judge(&self, input: &Instance) -> Result<JudgedRun>;
}

pub struct JudgedRun {
    pub verdict: Verdict,
    pub run: Run,
}

/// A made-up solution, whose runs take no time.
#[cfg(test)]
impl<F: Fn(&Instance) -> Result<Verdict>> Judge for F {
    fn judge(&self, input: &Instance) -> Result<JudgedRun> {
        Ok(JudgedRun { verdict: self(input)?, run: Run::printing("") })
    }
}

pub struct CaseResult {
    pub case: TestCase,
    pub verdict: Verdict,
    pub run: Run,
    /// Whether another run of the case had another verdict.
    pub is_flaky: bool,
}

/// A run that fails is made again. One slow run may be the machine's doing, so that counts only if
/// it repeats. Any other failure counts anyway.
pub fn try_case(solution: &impl Judge, case: TestCase) -> Result<CaseResult> {
    let mut judged = solution.judge(&case.input)?;
    let mut is_flaky = false;
    while judged.verdict != Verdict::Passed {
        let again = solution.judge(&case.input)?;
        is_flaky = !again.verdict.is_like(judged.verdict);
        if !(is_flaky && judged.verdict.is_too_slow()) {
            break;
        }
        judged = again;
    }
    Ok(CaseResult { case, verdict: judged.verdict, run: judged.run, is_flaky })
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::time::Duration;

    use super::Verdict::{Passed, TimeLimitExceeded, WrongAnswer};
    use super::*;
    use crate::cli::cases::Series;
    use crate::contest::Subtask;

    const TIME_OUT: Verdict = Verdict::StoppedAtTimeout(Duration::from_secs(2));

    /// The verdict on a case that must take exactly these runs, and whether it is flaky.
    fn result_of(runs: &[Verdict]) -> (Verdict, bool) {
        let case = Series { total: 1, subtask: Subtask::ALL[0], seed: 1 }.cases().next().unwrap();
        let runs = RefCell::new(runs.to_vec());
        let result = try_case(&|_: &Instance| Ok(runs.borrow_mut().remove(0)), case).unwrap();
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
