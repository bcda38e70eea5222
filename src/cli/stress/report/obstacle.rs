//! Why the solution could not be tested, whose fault that is, and the remedy.

use std::io;
use std::path::Path;

use anyhow::{Error, anyhow};

use super::build::say_messages;
use super::startup;
use crate::cli::excerpt;
use crate::cli::stress::options::Args;
use crate::cli::stress::run::error::{MachineFault, RunError, Shortage};
use crate::cli::stress::run::system;
use crate::cli::stress::solution::compile::{BuildError, SIGNATURE};
use crate::echo;

/// What to do about each fault of the machine.
struct Remedies {
    folder: &'static str,
    processes: &'static str,
    compiler: &'static str,
    memory: &'static str,
}

const REMEDIES: Remedies = if cfg!(windows) {
    Remedies {
        folder: "set TEMP and TMP to a folder with an ASCII name \
                 that has free space and lets programs run",
        processes: "check that no antivirus or policy blocks new programs",
        compiler: "see its messages above, and check CXX and PATH",
        memory: "close other programs",
    }
} else {
    Remedies {
        folder: "set TMPDIR to a folder that has free space and lets programs run, \
                 as in `export TMPDIR=$HOME`",
        processes: "check that /bin/sh works",
        compiler: "see its messages above, and check CXX and `ulimit -a`",
        memory: "close other programs, or raise the limits that `ulimit -a` shows",
    }
};
const DLL_REMEDY: &str = "link it with -static, or put its compiler's bin folder first in PATH";
const USUAL_CAUSES: &str = "\
The usual causes are `#define int long long` above it, a `&` on its vectors, a mistyped
name, `static` or a namespace, and `#define _GLIBCXX_DEBUG`. A whole program needs a `main`
that is not hidden when ONLINE_JUDGE is defined.";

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
        BuildError::BadFlags { messages } => {
            say_messages(&messages, args);
            anyhow!("the compiler builds nothing with the flags in CXXFLAGS or CXX; correct them")
        }
        BuildError::BrokenCompiler { name, messages } => {
            say_messages(&messages, args);
            let problem = format!("the compiler {name} cannot build even a right solution");
            blame_the_machine(&problem, REMEDIES.compiler)
        }
        BuildError::Machine(fault) => of_machine(&fault),
    }
}

pub fn to_running(error: &RunError, args: &Args) -> Error {
    match error {
        RunError::Machine(fault) => of_machine(fault),
        RunError::Start(cause) => {
            let program = echo::name(&args.words()[0]);
            anyhow!("cannot run {program}: {cause}; {}", startup::remedy(args, cause))
        }
    }
}

fn of_machine(fault: &MachineFault) -> Error {
    match fault {
        MachineFault::Files { folder, cause } => in_folder("keep files", folder, cause),
        MachineFault::Programs { folder, cause } => in_folder("run a program", folder, cause),
        MachineFault::MissingDll(status) => {
            let problem = format!("a program cannot start, for a wrong or missing DLL ({status})");
            blame_the_machine(&problem, DLL_REMEDY)
        }
        MachineFault::Processes(cause) => {
            let problem = format!("cannot start and watch processes: {cause}");
            blame_the_machine(&problem, remedy_for_shortage(cause).unwrap_or(REMEDIES.processes))
        }
    }
}

/// We could not do `what` in `folder`.
fn in_folder(what: &str, folder: &Path, cause: &io::Error) -> Error {
    let remedy = remedy_for_shortage(cause).unwrap_or(REMEDIES.folder);
    let folder = echo::name(folder);
    // It may quote a path.
    let cause = excerpt::line(&cause.to_string());
    blame_the_machine(&format!("cannot {what} in the temporary folder {folder}: {cause}"), remedy)
}

fn blame_the_machine(problem: &str, remedy: &str) -> Error {
    anyhow!("a fault of this machine: {problem}; {remedy}")
}

fn remedy_for_shortage(cause: &io::Error) -> Option<&'static str> {
    Some(match system::shortage_of(cause)? {
        Shortage::OpenFiles => "allow more open files with `ulimit -n 1024`, or in a new terminal",
        Shortage::FileSize => "allow larger files with `ulimit -f unlimited`, or in a new terminal",
        Shortage::MemoryOrProcesses => REMEDIES.memory,
        Shortage::ExitStatuses => {
            "SIGCHLD is ignored; put `env --default-signal=CHLD` before the command"
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_folder_is_to_be_swapped_for_another() {
        let fault = MachineFault::with_files(Path::new("full"), io::ErrorKind::StorageFull.into());
        let message = of_machine(&fault).to_string();
        assert!(message.starts_with("a fault of this machine: cannot keep files"), "{message}");
        assert!(message.ends_with(REMEDIES.folder), "{message}");
    }
}
