//! After a failure, looks for a mistake of the language: it builds the C++ file again with the
//! compiler's checks, and runs it once on the failing input. It changes no verdict.

pub mod finding;

use super::judge::fault::Fault;
use super::judge::trial::{Failure, Verdict};
use super::solution::compile::Checks;
use super::solution::{Solution, source};
use finding::Finding;

pub enum Diagnosis {
    Found(Finding),
    /// The checks reported nothing. The run had this fault, or passed.
    Nothing(Option<Fault>),
    CannotBuild,
    CannotRun(anyhow::Error),
}

/// The checks to try, if `failure` is worth the wait for the compiler.
pub fn checks_for(solution: &Solution, failure: &Failure) -> Option<Checks> {
    let build = solution.build.as_ref()?;
    let is_obscure = match failure.fault {
        Fault::Crash(_) => true,
        // A small one can be followed by hand.
        Fault::WrongAnswer => !failure.case.fits_the_screen(),
        _ => false,
    };
    (is_obscure && !build.is_sanitized()).then(|| build.checks())
}

pub fn diagnose(solution: &Solution, failure: &Failure) -> Diagnosis {
    let Verdict { fault, run } = match solution.judge_with_checks(&failure.case.input) {
        None => return Diagnosis::CannotBuild,
        Some(Err(error)) => return Diagnosis::CannotRun(error),
        Some(Ok(verdict)) => verdict,
    };
    match Finding::in_stderr(&run.stderr, &source::file_name(solution.args)) {
        Some(finding) => Diagnosis::Found(finding),
        None => Diagnosis::Nothing(fault),
    }
}
