//! Why the solution could not be tested, and whose fault that is.
//!
//! A message says what we were doing, and gives the system's own words. Only what contestants
//! often meet has a remedy too.

use std::io::{self, ErrorKind};
use std::path::Path;

use anyhow::{Error, anyhow};

use super::build::say_messages;
use crate::cli::stress::options::Args;
use crate::cli::stress::run::error::{MachineFault, RunError};
use crate::cli::stress::solution::compile::{BuildError, SIGNATURE};
use crate::cli::stress::solution::paths;
use crate::cli::{echo, excerpt};

/// What to do about the temporary folder.
struct FolderRemedies {
    when_full: &'static str,
    when_blocked: &'static str,
}

const FOLDER_REMEDIES: FolderRemedies = if cfg!(windows) {
    FolderRemedies {
        when_full: "set TEMP and TMP to another folder",
        when_blocked: "see whether an antivirus or Smart App Control blocked it",
    }
} else {
    FolderRemedies {
        when_full: "set TMPDIR to another folder",
        when_blocked: "if that folder is noexec, set TMPDIR to another",
    }
};
const DLL_REMEDY: &str = "link it with -static, or put its compiler's bin folder first in PATH";
const USUAL_CAUSES: &str = "\
The usual causes are `#define int long long` above it, a `&` on its vectors, a mistyped
name, `static` or a namespace, and `#define _GLIBCXX_DEBUG`. A whole program needs a `main`
that is not hidden when ONLINE_JUDGE is defined.";
const WHAT_TO_GIVE: &str = "\
Only C++ is compiled for you. A solution is given in one of these ways:
  stress mine.cpp
  stress ./mine                 a program that you have built
  stress -- python3 mine.py     a command, with no quotes round it";

/// Shows the compiler's messages, if there are any, and returns the last word.
pub fn to_building(error: BuildError, args: &Args) -> Error {
    let source = echo::name(&args.words()[0]);
    match error {
        BuildError::NotAlone => anyhow!("give one C++ file alone; flags for it go in CXXFLAGS"),
        BuildError::NoSource(cause) => anyhow!("{source}: {cause}"),
        BuildError::Source { messages } => {
            say_messages(&messages, args);
            anyhow!("{source}: compile error")
        }
        BuildError::LacksFunction => {
            let wanted = format!("min_charge is missing, or is not exactly\n  {SIGNATURE}");
            anyhow!("{source}: compile error: {wanted}\n{USUAL_CAUSES}")
        }
        BuildError::NoCompiler { name, cause } => {
            anyhow!("cannot run the compiler {name} (install one, or set CXX): {cause}")
        }
        BuildError::EndlessCompiler { name } => anyhow!("the compiler {name} did not finish"),
        BuildError::BrokenCompiler { name, messages } => {
            say_messages(&messages, args);
            anyhow!(
                "the compiler {name} cannot build even a right solution, \
                 so this is no fault of {source}; check CXX and CXXFLAGS"
            )
        }
        BuildError::Machine(fault) => anyhow!(of_machine(&fault)),
    }
}

pub fn to_running(error: &RunError, args: &Args) -> Error {
    let problem = problem_of(error, args);
    match error {
        RunError::Machine(_) => anyhow!(problem),
        RunError::Start(_) => anyhow!("{problem}\n{WHAT_TO_GIVE}"),
    }
}

pub fn problem_of(error: &RunError, args: &Args) -> String {
    let program = Path::new(&args.words()[0]);
    match error {
        RunError::Machine(fault) => of_machine(fault),
        RunError::Start(cause) => {
            format!("cannot run {}: {}", echo::name(program), why_not(program, cause))
        }
    }
}

/// "No such file" would mislead a user who can see the file.
fn why_not(program: &Path, cause: &io::Error) -> String {
    if cause.kind() != ErrorKind::NotFound {
        cause.to_string()
    } else if paths::file_of(program).is_some() {
        "the interpreter or loader that it names is missing".into()
    } else if paths::is_bare(program) {
        "no program of that name is on the PATH".into()
    } else {
        cause.to_string()
    }
}

fn of_machine(fault: &MachineFault) -> String {
    let FolderRemedies { when_full, when_blocked } = FOLDER_REMEDIES;
    let problem = match fault {
        MachineFault::Files { folder, cause } if is_full(cause) => {
            format!("{}; {when_full}", in_folder("keep files", folder, cause))
        }
        MachineFault::Files { folder, cause } => in_folder("keep files", folder, cause),
        MachineFault::Programs { folder, cause } => {
            format!("{}; {when_blocked}", in_folder("run a program", folder, cause))
        }
        MachineFault::MissingDll(status) => {
            format!("a program cannot start, for a wrong or missing DLL ({status}); {DLL_REMEDY}")
        }
        MachineFault::Processes(cause) => format!("cannot start and watch processes: {cause}"),
    };
    format!("a fault of this machine, not of your solution: {problem}")
}

fn is_full(cause: &io::Error) -> bool {
    matches!(cause.kind(), ErrorKind::StorageFull | ErrorKind::QuotaExceeded)
}

/// We could not do `what` in `folder`.
fn in_folder(what: &str, folder: &Path, cause: &io::Error) -> String {
    // It may quote a path.
    let cause = excerpt::line(&cause.to_string());
    format!("cannot {what} in the temporary folder {}: {cause}", echo::name(folder))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_full_folder_is_to_be_swapped_for_another() {
        for (kind, has_remedy) in [(ErrorKind::StorageFull, true), (ErrorKind::OutOfMemory, false)]
        {
            let message = of_machine(&MachineFault::with_files(Path::new("tmp"), kind.into()));
            assert!(message.contains("cannot keep files in the temporary folder tmp"), "{message}");
            assert_eq!(message.ends_with("to another folder"), has_remedy, "{message}");
        }
    }
}
