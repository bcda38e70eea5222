//! Runs a solution on cases, until one fails.

use anyhow::Result;

use super::fault::Fault;
use crate::cli::cases::Case;
use crate::cli::process::outcome::Run;
use crate::instance::Instance;

/// Runs a solution once. Tests put made-up runs in its place.
pub trait Judge {
    fn judge(&self, input: &Instance) -> Result<Verdict>;
}

/// One run, and how it failed if it did.
pub struct Verdict {
    pub fault: Option<Fault>,
    pub run: Run,
}

impl Verdict {
    pub fn fails_like(&self, fault: Fault) -> bool {
        self.fault.is_some_and(|own| own.is_like(fault))
    }

    #[cfg(test)]
    pub fn made_up(fault: Option<Fault>) -> Self {
        Self { fault, run: Run::printing("") }
    }
}

pub struct Pass {
    pub case: Case,
    pub run: Run,
    /// Whether a run before this one was too slow.
    pub was_forgiven: bool,
}

pub struct Failure {
    pub case: Case,
    pub run: Run,
    pub fault: Fault,
    /// Whether a second run failed in the same way.
    pub has_repeated: bool,
}

pub enum Outcome {
    Passed(Pass),
    Failed(Failure),
}

/// Tries `cases` in order, and tells `on_pass` of each that passes.
pub fn first_failure(
    solution: &impl Judge,
    cases: impl Iterator<Item = Case>,
    mut on_pass: impl FnMut(&Pass),
) -> Result<Option<Failure>> {
    for case in cases {
        match try_case(solution, case)? {
            Outcome::Passed(pass) => on_pass(&pass),
            Outcome::Failed(failure) => return Ok(Some(failure)),
        }
    }
    Ok(None)
}

/// A run that fails is made again. Slowness counts only if it repeats; any other fault counts anyway.
pub fn try_case(solution: &impl Judge, case: Case) -> Result<Outcome> {
    let mut verdict = solution.judge(&case.input)?;
    let mut was_forgiven = false;
    while let Some(fault) = verdict.fault {
        let again = solution.judge(&case.input)?;
        let has_repeated = again.fails_like(fault);
        if has_repeated || !fault.is_slowness() {
            return Ok(Outcome::Failed(Failure { case, run: verdict.run, fault, has_repeated }));
        }
        was_forgiven = true;
        verdict = again;
    }
    Ok(Outcome::Passed(Pass { case, run: verdict.run, was_forgiven }))
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::time::Duration;

    use super::*;
    use crate::cli::cases::Series;
    use crate::contest::Subtask;

    const TIME_OUT: Fault = Fault::TimeOut(Duration::from_secs(2));

    /// The faults of its runs, in order.
    struct Scripted(RefCell<Vec<Option<Fault>>>);

    impl Judge for Scripted {
        fn judge(&self, _: &Instance) -> Result<Verdict> {
            Ok(Verdict::made_up(self.0.borrow_mut().remove(0)))
        }
    }

    /// The outcome of one case, which must take exactly these runs.
    fn outcome(runs: &[Option<Fault>]) -> Outcome {
        let case = Series { total: 1, subtask: Subtask::ALL[0], seed: 1 }.cases().next().unwrap();
        let solution = Scripted(RefCell::new(runs.into()));
        let outcome = try_case(&solution, case).unwrap();
        assert_eq!(*solution.0.borrow(), []);
        outcome
    }

    #[test]
    fn slowness_that_does_not_repeat_is_forgiven() {
        assert!(matches!(outcome(&[None]), Outcome::Passed(Pass { was_forgiven: false, .. })));
        for slow in [TIME_OUT, Fault::OverJudgesTime] {
            let outcome = outcome(&[Some(slow), None]);
            assert!(matches!(outcome, Outcome::Passed(Pass { was_forgiven: true, .. })));
        }
    }

    #[test]
    fn slowness_repeats_on_either_side_of_the_time_out() {
        let outcome = outcome(&[Some(TIME_OUT), Some(Fault::OverJudgesTime)]);
        assert!(matches!(outcome, Outcome::Failed(Failure { has_repeated: true, .. })));
    }

    #[test]
    fn any_other_fault_counts_even_after_a_forgiven_run() {
        let outcome = outcome(&[Some(TIME_OUT), Some(Fault::WrongAnswer), None]);
        let Outcome::Failed(failure) = outcome else { panic!("it passed") };
        assert_eq!((failure.fault, failure.has_repeated), (Fault::WrongAnswer, false));
    }
}
