//! What the compiler's checks found.

use crate::cli::echo::{self, Cut};
use crate::cli::stress::diagnosis::Diagnosis;
use crate::cli::stress::diagnosis::finding::Finding;
use crate::cli::stress::judge::fault::Fault;
use crate::cli::stress::judge::trial::Failure;
use crate::cli::stress::options::Args;
use crate::cli::stress::solution::compile::Checks;
use crate::cli::stress::solution::source;

/// With its indent, a finding fits a screen of 80.
const FINDING_CUT: Cut = Cut { most: 78, head: 55, tail: 20 };

pub fn told(diagnosis: &Diagnosis, checks: Checks, args: &Args) -> String {
    let name = match checks {
        Checks::Sanitizers => "the sanitizers",
        Checks::Library => "the library's checks",
    };
    let ran = format!("We ran it again with {name}");
    match diagnosis {
        Diagnosis::Found(finding) => format!("{ran}, which found:\n{}", found(finding, args)),
        Diagnosis::Nothing(None) => format!("{ran}. They reported nothing, and that run passed."),
        Diagnosis::Nothing(Some(fault)) => format!("{ran}. They reported nothing: {fault}"),
        Diagnosis::CannotBuild => {
            format!("This compiler cannot check it: the build with {name} failed.")
        }
        Diagnosis::CannotRun(error) => {
            format!("We could not check it with {name}: {error:#}")
        }
    }
}

/// The finding of a run that the user built with the sanitizers, if `failure` is one.
pub fn own_finding(failure: &Failure, args: &Args) -> Option<String> {
    if failure.fault != Fault::SanitizerFinding {
        return None;
    }
    let finding = Finding::in_stderr(&failure.run.stderr, &source::file_name(args))?;
    Some(format!("The sanitizers found:\n{}", found(&finding, args)))
}

fn found(Finding { line, what }: &Finding, args: &Args) -> String {
    let what = echo::ends(what, FINDING_CUT);
    match line {
        Some(line) => format!("  {}:{line}\n  {what}", echo::name(source::file_name(args))),
        None => format!("  {what}"),
    }
}
