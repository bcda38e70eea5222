//! Starts programs where there is no Unix. It measures nothing, and kills only the program itself.

use std::path::Path;
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;
use std::{env, io, thread};

use tempfile::TempDir;

use crate::cli::stress::run::error::{MachineFault, RunError, Shortage};
use crate::cli::stress::run::outcome::{Death, Exit};

const TIME_BETWEEN_LOOKS: Duration = Duration::from_millis(1);

/// Windows's exit codes for a program that it has ended.
const ACCESS_VIOLATION: u32 = 0xc000_0005;
const STACK_OVERFLOW: u32 = 0xc000_00fd;
const DIVISION_BY_ZERO: u32 = 0xc000_0094;
const FAST_FAIL: u32 = 0xc000_0409;

pub struct Supervisor {
    folder: TempDir,
}

impl Supervisor {
    pub fn new() -> Result<Self, MachineFault> {
        let folder = TempDir::with_prefix("meeting-room-")
            .map_err(|cause| MachineFault::with_files(&env::temp_dir(), cause))?;
        Ok(Self { folder })
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Runs `program` until it exits or `must_stop`, which always hears of 0 megabytes.
    pub fn run(
        &self,
        program: &mut Command,
        must_stop: impl FnMut(f64) -> bool,
    ) -> Result<Exit, RunError> {
        let child = program.spawn().map_err(RunError::Start)?;
        let status = watch(child, must_stop).map_err(MachineFault::Processes)?;
        Ok(Exit { status, cpu_time: None, memory: None })
    }
}

fn watch(mut child: Child, mut must_stop: impl FnMut(f64) -> bool) -> io::Result<ExitStatus> {
    while child.try_wait()?.is_none() && !must_stop(0.0) {
        thread::sleep(TIME_BETWEEN_LOOKS);
    }
    // This fails only if it has exited already.
    let _ = child.kill();
    child.wait()
}

pub fn shortage_of(error: &io::Error) -> Option<Shortage> {
    (error.kind() == io::ErrorKind::OutOfMemory).then_some(Shortage::MemoryOrProcesses)
}

pub fn death_of(status: ExitStatus) -> Death {
    match status.code().map(|code| code as u32) {
        Some(ACCESS_VIOLATION | STACK_OVERFLOW) => Death::BadAddress,
        Some(DIVISION_BY_ZERO | FAST_FAIL) => Death::Trapped,
        Some(_) => Death::Other,
        None => Death::Killed,
    }
}

pub fn is_marked_executable(_: &Path) -> bool {
    true
}

/// The program's file decides that here.
pub fn stack_megabytes() -> Option<u32> {
    None
}
