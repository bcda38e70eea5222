//! Runs a program once, from a file to files as a judge does, in bounded time and space.

mod capture;
mod meter;
mod stopwatch;

use std::fs::File;
use std::io::{self, Write};
use std::process::{Command, ExitStatus};

use tempfile::NamedTempFile;

use super::system::Supervisor;
use capture::Capture;
pub use meter::Limits;
use meter::Meter;
use stopwatch::Stopwatch;

/// An answer is a few bytes, so more than this is a flood.
pub const MOST_OUTPUT_BYTES: u64 = 1 << 20;

#[derive(Debug, PartialEq, Eq)]
pub enum Ending {
    Exited(ExitStatus),
    TimedOut,
    OutOfMemory,
    Flooded,
}

/// CPU time and peak memory.
#[derive(Clone, Copy)]
pub struct Usage {
    pub seconds: f64,
    pub megabytes: f64,
}

/// What the system tells of a program that has ended.
pub struct Exit {
    pub status: ExitStatus,
    pub usage: Option<Usage>,
}

pub struct Run {
    pub ending: Ending,
    /// `None` where the system does not tell.
    pub usage: Option<Usage>,
    /// Each of these has lost its middle if there was much.
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

/// Runs `program` with `input` on its standard input.
pub fn run(
    supervisor: &Supervisor,
    program: &mut Command,
    input: &str,
    limits: Limits,
) -> io::Result<Run> {
    let folder = supervisor.folder();
    let mut stdin = NamedTempFile::new_in(folder)?;
    stdin.write_all(input.as_bytes())?;
    program.stdin(File::open(&stdin)?);
    let stdout = Capture::stdout_of(program, folder)?;
    let mut stderr = Capture::stderr_of(program, folder)?;

    let is_flooded = || stdout.size() > MOST_OUTPUT_BYTES;
    let mut stopwatch = Stopwatch::start();
    let mut meter = Meter::new(limits);
    let mut exit = supervisor.run(program, |megabytes| {
        stderr.empty_if_large();
        meter.note(stopwatch.lap(), megabytes);
        meter.must_stop() || is_flooded()
    })?;
    if let Some(usage) = &mut exit.usage {
        // The system misses the children of a killed program, and we miss a peak between two looks.
        usage.megabytes = meter.note_peak(usage.megabytes);
    }

    let ending = if is_flooded() { Ending::Flooded } else { meter.ending(exit.status) };
    Ok(Run { ending, usage: exit.usage, stdout: stdout.finish()?, stderr: stderr.finish()? })
}
