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

/// `fault` is that of the run without `checks`.
pub fn told(diagnosis: &Diagnosis, checks: Checks, fault: Fault, args: &Args) -> String {
    let name = match checks {
        Checks::Sanitizers => "the sanitizers",
        Checks::Library => "the library's checks",
    };
    let ran = format!("We ran it again with {name}");
    match diagnosis {
        Diagnosis::Found(finding) => format!("{ran}, which found:\n{}", found(finding, args)),
        Diagnosis::SameFault => format!("{ran}, which found nothing.{}", lesson(checks, fault)),
        Diagnosis::NoFault => format!(
            "{ran}. They found nothing, but that run passed.\n\
             Look for memory that is read before it is set."
        ),
        Diagnosis::OtherFault(other) => {
            format!("{ran}, but learned nothing from that run:\n  {other}")
        }
        Diagnosis::CannotBuild => {
            format!("This compiler cannot check it: the build with {name} failed.")
        }
        Diagnosis::CannotRun(error) => {
            format!("We could not check it with {name}: {error:#}")
        }
    }
}

/// What follows from finding nothing.
fn lesson(checks: Checks, fault: Fault) -> &'static str {
    match (checks, fault) {
        (Checks::Sanitizers, Fault::WrongAnswer) => "\nSo the method is the likelier cause.",
        (Checks::Sanitizers, _) => "",
        (Checks::Library, Fault::WrongAnswer) => {
            "\nThey do not see plain arrays. If yours are long enough, the method is likelier."
        }
        (Checks::Library, _) => "\nThey do not see plain arrays or pointers.",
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
