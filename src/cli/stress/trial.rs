//! Runs a solution on cases, until one fails.

use anyhow::Result;

use super::cases::Case;
use super::fault::Fault;
use super::process::Run;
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
        self.fault == Some(fault)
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

enum Outcome {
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
fn try_case(solution: &impl Judge, case: Case) -> Result<Outcome> {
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
