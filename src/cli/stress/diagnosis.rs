//! Looks for the cause of a failure, by running its input again in a build with checks. That
//! changes no verdict.

use std::cell::OnceCell;

use anyhow::{Result, anyhow};

use super::case::CaseResult;
use super::solution::{Concurrency, Executable, Solution};
use super::verdict::Verdict;
use crate::cli::cpp::Checks;
use crate::cli::progress;

pub struct Diagnosis {
    /// That of the checked build.
    pub result: CaseResult,
    /// Why the sanitizers are not among its checks.
    pub sanitizers_error: Option<String>,
}

/// It is made when it is first needed, and then serves every failure.
pub type CheckedBuild<'a> = OnceCell<Result<Executable<'a>>>;

/// `None` if the checks cannot explain such a failure.
pub fn diagnose<'a>(
    solution: &Executable<'a>,
    checked: &CheckedBuild<'a>,
    failure: &CaseResult,
) -> Option<Result<Diagnosis>> {
    let can_explain = match failure.verdict {
        Verdict::WrongAnswer | Verdict::Crash(_) => solution.build.is_some(),
        // Our sanitizers might clash with the user's.
        Verdict::SanitizerFinding => solution.notes.checks == Checks::Ours,
        _ => false,
    };
    if !can_explain {
        return None;
    }
    Some(progress::with_clock("running it with checks", || {
        let checked = checked.get_or_init(|| solution.with_detailed_checks());
        let checked = checked.as_ref().map_err(|error| anyhow!("{error:#}"))?;
        let result = checked.test(failure.case.clone(), Concurrency::Alone)?;
        Ok(Diagnosis { result, sanitizers_error: checked.notes.sanitizers_error.clone() })
    }))
}
