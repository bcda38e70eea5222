//! After a wrong answer or a crash of a C++ file, runs its checked build once on the failing input.
//! That changes no verdict.

use anyhow::Result;

use super::judge::fault::Fault;
use super::judge::trial::{Failure, Verdict};
use super::solution::Solution;
use crate::cli::cpp::checks::CheckedBuild;
use crate::cli::progress;

pub struct Diagnosis<'a> {
    pub build: &'a CheckedBuild,
    pub verdict: Verdict,
}

/// `None` if it could tell nothing new.
pub fn diagnose<'a>(solution: &'a Solution, failure: &Failure) -> Option<Result<Diagnosis<'a>>> {
    let build = solution.build.as_ref()?;
    let may_show = matches!(failure.fault, Fault::WrongAnswer | Fault::Crash(_));
    if !may_show || solution.args.sanitize {
        return None;
    }
    Some(progress::with_clock("running it with checks", || {
        let build = build.checked()?;
        Ok(Diagnosis { build, verdict: solution.judge_with_checks(build, &failure.case.input)? })
    }))
}
