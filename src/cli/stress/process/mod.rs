//! Runs a program once, from a file to files as a judge does, in bounded time and space.

mod capture;
mod meter;
mod stopwatch;
pub mod usage;

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::time::Duration;

use tempfile::TempPath;

use super::machine::{self, MachineFault, RunError};
use super::system::Supervisor;
use capture::Capture;
pub use meter::Limits;
use meter::Meter;
use stopwatch::Stopwatch;
use usage::Usage;

/// An answer is a few bytes, so more than this is a flood.
pub const MOST_OUTPUT_BYTES: u64 = 1 << 20;
/// Enough that a file system cannot tuck it into a spare corner.
const ROOM_TO_ANSWER_BYTES: usize = 4096;

#[derive(Debug, PartialEq, Eq)]
pub enum Ending {
    Exited(ExitStatus),
    TimedOut,
    OutOfMemory,
    Flooded,
}

/// What the system tells of a program that has ended.
pub struct Exit {
    pub status: ExitStatus,
    pub usage: Option<Usage>,
}

pub struct Run {
    pub ending: Ending,
    /// By the clock, less any pause.
    pub time: Duration,
    /// `None` where the system does not tell.
    pub usage: Option<Usage>,
    /// Each of these has lost its middle if there was much.
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

impl Run {
    /// CPU time or, where that is not measured, time by the clock.
    pub fn seconds(&self) -> f64 {
        self.usage.map_or(self.time.as_secs_f64(), |usage| usage.cpu_seconds)
    }

    pub fn what_it_used(&self) -> String {
        let seconds = self.seconds();
        match self.usage {
            Some(usage) => format!("{seconds:.3} s of CPU time and {}", usage.memory),
            None => format!("{seconds:.3} s by the clock"),
        }
    }

    /// A made-up run that exits cleanly, in no time.
    #[cfg(test)]
    pub fn printing(stdout: &str) -> Self {
        Self {
            ending: Ending::Exited(ExitStatus::default()),
            time: Duration::ZERO,
            usage: None,
            stdout: stdout.into(),
            stderr: Vec::new(),
        }
    }
}

/// Runs `program` with `input` on its standard input.
pub fn run(
    supervisor: &Supervisor,
    program: &mut Command,
    input: &str,
    limits: Limits,
) -> Result<Run, RunError> {
    let folder = supervisor.folder();
    let file_fault = |cause| MachineFault::with_files(folder, cause);
    let _stdin = feed(program, input, folder).map_err(file_fault)?;
    let stdout = Capture::stdout_of(program, folder).map_err(file_fault)?;
    let mut stderr = Capture::stderr_of(program, folder).map_err(file_fault)?;

    let is_flooded = || stdout.size() > MOST_OUTPUT_BYTES;
    let mut stopwatch = Stopwatch::start();
    let mut meter = Meter::new(limits);
    let mut exit = supervisor.run(program, |megabytes| {
        stderr.empty_if_large();
        meter.note(stopwatch.lap(), megabytes);
        meter.must_stop() || is_flooded()
    })?;
    let time = meter.time() + stopwatch.lap();
    if let Some(usage) = &mut exit.usage {
        // The system misses the children of a killed program, and we miss a peak between two looks.
        usage.memory.megabytes = meter.note_peak(usage.memory.megabytes);
    }
    if stdout.size() == 0 {
        machine::ensure_room(folder, ROOM_TO_ANSWER_BYTES)?;
    }

    Ok(Run {
        ending: if is_flooded() { Ending::Flooded } else { meter.ending(exit.status) },
        time,
        usage: exit.usage,
        stdout: stdout.finish().map_err(file_fault)?,
        stderr: stderr.finish().map_err(file_fault)?,
    })
}

/// Gives `program` a file of `input`, which lasts until the returned path is dropped.
fn feed(program: &mut Command, input: &str, folder: &Path) -> io::Result<TempPath> {
    let file = machine::scratch_file(folder)?;
    file.as_file().write_all(input.as_bytes())?;
    let path = file.into_temp_path();
    program.stdin(File::open(&path)?);
    Ok(path)
}
