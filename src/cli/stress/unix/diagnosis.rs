//! What this system's error numbers, signals and file modes mean.

use std::io;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::ExitStatus;

use nix::errno::Errno;
use nix::sys::signal::Signal;

use crate::cli::stress::tips::Death;

/// A shell exits with this plus the number of the signal that ended its program.
const SHELL_SIGNAL_BASE: i32 = 128;

/// The remedy, if `error` means that the system withholds something that any run needs.
pub fn remedy_for_shortage(error: &io::Error) -> Option<&'static str> {
    match Errno::from_raw(error.raw_os_error()?) {
        Errno::EMFILE => Some("allow more open files with `ulimit -n 1024`, or in a new terminal"),
        Errno::EFBIG => Some("allow larger files with `ulimit -f unlimited`, or in a new terminal"),
        Errno::ENFILE | Errno::EAGAIN | Errno::ENOMEM => {
            Some("close other programs, or raise the limits that `ulimit -a` shows")
        }
        Errno::ECHILD => {
            Some("SIGCHLD is ignored; put `env --default-signal=CHLD` before the command")
        }
        _ => None,
    }
}

pub fn death_of(status: ExitStatus) -> Death {
    let number = status.signal().or(status.code().map(|code| code - SHELL_SIGNAL_BASE));
    match number.map(Signal::try_from) {
        Some(Ok(Signal::SIGSEGV | Signal::SIGBUS)) => Death::BadAddress,
        Some(Ok(Signal::SIGABRT | Signal::SIGFPE | Signal::SIGILL | Signal::SIGTRAP)) => {
            Death::Trapped
        }
        Some(Ok(Signal::SIGKILL)) => Death::Killed,
        _ => Death::Other,
    }
}

pub fn is_marked_executable(file: &Path) -> bool {
    file.metadata().is_ok_and(|metadata| metadata.permissions().mode() & 0o111 != 0)
}
