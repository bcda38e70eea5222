//! What the compiler and its checks say about a failure.

use anyhow::Result;

use crate::cli::cpp::checks::CheckedBuild;
use crate::cli::cpp::finding::Finding;
use crate::cli::process::outcome::Run;
use crate::cli::stress::diagnosis::Diagnosis;
use crate::cli::stress::judge::trial::Verdict;
use crate::cli::stress::options::Args;
use crate::cli::{echo, excerpt};

pub fn told(diagnosis: &Result<Diagnosis>, args: &Args) -> String {
    let Diagnosis { build, verdict: Verdict { fault, run } } = match diagnosis {
        Ok(diagnosis) => diagnosis,
        Err(error) => return format!("We could not run it with checks: {error:#}"),
    };
    let result = match (finding_in(run, args), fault) {
        (Some(finding), _) => format!("which found:\n{finding}"),
        (None, Some(fault)) => format!("which reported nothing. Result: {fault}"),
        (None, None) => "which reported nothing. Result: passed".into(),
    };
    let checked_run = format!("We ran it again with checks, {result}");
    match without_sanitizers(build) {
        Some(note) => format!("Note: {note}\n{checked_run}"),
        None => checked_run,
    }
}

pub fn without_sanitizers(build: &CheckedBuild) -> Option<String> {
    let error = excerpt::line(build.sanitizers_error.as_ref()?);
    Some(format!(
        "only the library's checks are on, since the sanitizers did not build:\n  {error}"
    ))
}

/// The user's line and the tool's headline, indented.
pub fn finding_in(run: &Run, args: &Args) -> Option<String> {
    let file = args.source_name();
    let Finding { line, headline } = Finding::in_run(run, &file)?;
    let headline = excerpt::line(&headline);
    Some(match line {
        Some(line) => format!("  {}:{line}\n  {headline}", echo::name(file)),
        None => format!("  {headline}"),
    })
}
