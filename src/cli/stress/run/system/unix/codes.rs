//! What this system's signals and file modes mean.

use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::ExitStatus;

use nix::sys::signal::Signal;

use crate::cli::stress::run::death::Death;

/// A shell exits with this plus the number of the signal that ended its program.
const SHELL_SIGNAL_BASE: i32 = 128;

pub fn death_of(status: ExitStatus) -> Death {
    let number = status.signal().or(status.code().map(|code| code - SHELL_SIGNAL_BASE));
    match number.map(Signal::try_from) {
        Some(Ok(Signal::SIGSEGV | Signal::SIGBUS)) => Death::BadAddress,
        Some(Ok(Signal::SIGABRT | Signal::SIGFPE | Signal::SIGILL | Signal::SIGTRAP)) => {
            Death::Trapped
        }
        _ => Death::Other,
    }
}

pub fn is_marked_executable(file: &Path) -> bool {
    file.metadata().is_ok_and(|metadata| metadata.permissions().mode() & 0o111 != 0)
}
