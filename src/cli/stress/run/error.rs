//! Why a program gave no run to judge.

use std::io;
use std::path::{Path, PathBuf};
use std::process::ExitStatus;

#[derive(Debug)]
pub enum RunError {
    /// The program's own file cannot be started.
    Start(io::Error),
    Machine(MachineFault),
}

/// It must never become a verdict on the solution.
#[derive(Debug)]
pub enum MachineFault {
    /// Files cannot be kept in `folder`, which is ours or the system's temporary one.
    Files { folder: PathBuf, cause: io::Error },
    /// The program that we built in `folder` cannot be started.
    Programs { folder: PathBuf, cause: io::Error },
    /// Processes cannot be started and watched.
    Processes(io::Error),
    /// Windows ended a program before its first line, for want of a DLL.
    MissingDll(ExitStatus),
}

impl MachineFault {
    pub fn with_files(folder: &Path, cause: io::Error) -> Self {
        Self::Files { folder: folder.into(), cause }
    }
}

impl From<MachineFault> for RunError {
    fn from(fault: MachineFault) -> Self {
        Self::Machine(fault)
    }
}
