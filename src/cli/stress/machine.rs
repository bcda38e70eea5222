//! Faults of the machine, which must never become a verdict on the solution.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;
use std::{error, fmt};

use tempfile::{Builder, NamedTempFile};

use super::system;
use crate::cli::excerpt;
use crate::echo;

const FOLDER_REMEDY: &str =
    "set TMPDIR to a folder that has free space and lets programs run, as in `export TMPDIR=$HOME`";
const PROCESS_REMEDY: &str = "check that /bin/sh works";
const COMPILER_REMEDY: &str = "see its messages above, and check CXX, CXXFLAGS and `ulimit -a`";

/// Why a program gave no run to judge.
#[derive(Debug)]
pub enum RunError {
    /// The program's own file cannot be started.
    Program(io::Error),
    /// Anything else.
    Machine(MachineFault),
}

impl RunError {
    /// Starting a program is the one step at which either party may be at fault.
    pub fn of_start(cause: io::Error) -> Self {
        match system::remedy_for_shortage(&cause) {
            Some(_) => Self::Machine(MachineFault::with_processes(cause)),
            None => Self::Program(cause),
        }
    }
}

impl From<MachineFault> for RunError {
    fn from(fault: MachineFault) -> Self {
        Self::Machine(fault)
    }
}

#[derive(Debug)]
pub struct MachineFault {
    problem: String,
    remedy: &'static str,
}

impl MachineFault {
    /// We could not do `what` in `folder`, which is ours or the system's temporary one.
    pub fn in_folder(what: &str, folder: &Path, cause: io::Error) -> Self {
        let remedy = system::remedy_for_shortage(&cause).unwrap_or(FOLDER_REMEDY);
        let folder = echo::name(folder);
        // It may quote a path.
        let cause = excerpt::line(&cause.to_string());
        Self { problem: format!("cannot {what} in the temporary folder {folder}: {cause}"), remedy }
    }

    pub fn with_files(folder: &Path, cause: io::Error) -> Self {
        Self::in_folder("keep files", folder, cause)
    }

    pub fn with_processes(cause: io::Error) -> Self {
        Self {
            problem: format!("cannot start and watch processes: {cause}"),
            remedy: system::remedy_for_shortage(&cause).unwrap_or(PROCESS_REMEDY),
        }
    }

    pub fn with_compiler(name: &str) -> Self {
        Self {
            problem: format!("the compiler {name} cannot build even a right solution"),
            remedy: COMPILER_REMEDY,
        }
    }
}

impl fmt::Display for MachineFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a fault of this machine: {}; {}", self.problem, self.remedy)
    }
}

impl error::Error for MachineFault {}

/// A new file in `folder`, which is removed when it is dropped.
pub fn scratch_file(folder: &Path) -> io::Result<NamedTempFile> {
    // If `tempfile` opened it, an error would lose the number that decides its remedy.
    Builder::new().make_in(folder, |path| File::create_new(path))
}

/// Fails if `bytes` cannot be written in `folder`. Programs seldom say that their writes failed, so
/// this is asked before one is blamed.
pub fn ensure_room(folder: &Path, bytes: usize) -> Result<(), MachineFault> {
    let written = scratch_file(folder).and_then(|file| file.as_file().write_all(&vec![1; bytes]));
    written.map_err(|cause| MachineFault::with_files(folder, cause))
}

/// Fails if `count` more files cannot be open at once.
pub fn ensure_descriptors(folder: &Path, count: usize) -> Result<(), MachineFault> {
    let files: io::Result<Vec<_>> = (0..count).map(|_| scratch_file(folder)).collect();
    files.map(drop).map_err(|cause| MachineFault::with_files(folder, cause))
}
