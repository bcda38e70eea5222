//! Runs a program once, from a file to files as a judge does, in bounded time and space.

mod capture;
pub mod death;
pub mod error;
mod meter;
pub mod outcome;
pub mod scratch;
mod stopwatch;
pub mod system;

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;
use std::process::Command;

use tempfile::{NamedTempFile, TempPath};

use capture::Capture;
use death::Death;
use error::{MachineFault, RunError};
pub use meter::Limits;
use meter::Meter;
use outcome::{Ending, MOST_OUTPUT_BYTES, Memory, Run};
use scratch::Needs;
use stopwatch::Stopwatch;
use system::Supervisor;

/// Enough that a file system cannot tuck it into a spare corner.
const TO_ANSWER: Needs = Needs { open_files: 1, bytes: 4096 };

/// Runs `program` with `input` on its standard input.
pub fn run(
    supervisor: &Supervisor,
    program: Command,
    input: &str,
    limits: Limits,
) -> Result<Run, RunError> {
    let run = run_with_files(supervisor, program, input, limits);
    supervisor.end_if_interrupted();
    run
}

/// The files are all closed when it returns, those that `program` holds too.
fn run_with_files(
    supervisor: &Supervisor,
    mut program: Command,
    input: &str,
    limits: Limits,
) -> Result<Run, RunError> {
    let folder = supervisor.folder();
    let file_fault = |cause| MachineFault::with_files(folder, cause);
    let _stdin = feed(&mut program, input, folder).map_err(file_fault)?;
    let stdout = Capture::stdout_of(&mut program, folder).map_err(file_fault)?;
    let mut stderr = Capture::stderr_of(&mut program, folder).map_err(file_fault)?;

    let is_flooded = || stdout.size() > MOST_OUTPUT_BYTES;
    let mut stopwatch = Stopwatch::start();
    let mut meter = Meter::new(limits);
    let exit = supervisor
        .run(&mut program, |megabytes| {
            stderr.empty_if_large();
            meter.note(stopwatch.lap(), megabytes);
            meter.must_stop() || is_flooded()
        })
        .map_err(excuse_shortage)?;
    let clock_time = meter.time() + stopwatch.lap();
    // The system misses the children of a killed program, and we miss a peak between two looks.
    let told = exit.memory.unwrap_or_default();
    let megabytes = meter.note_peak(told.megabytes);
    let memory = (megabytes > 0.0).then_some(Memory { megabytes, ..told });
    if system::death_of(exit.status) == Death::MissingDll {
        return Err(MachineFault::MissingDll(exit.status).into());
    }
    if stdout.size() == 0 {
        scratch::ensure_met(TO_ANSWER, folder)?;
    }

    Ok(Run {
        ending: if is_flooded() { Ending::Flooded } else { meter.ending(exit.status) },
        clock_time,
        cpu_time: exit.cpu_time,
        memory,
        stdout: stdout.finish().map_err(file_fault)?,
        stderr: stderr.finish().map_err(file_fault)?,
    })
}

/// Starting a program is the one step at which either party may be at fault.
fn excuse_shortage(error: RunError) -> RunError {
    match error {
        RunError::Start(cause) if system::is_shortage(&cause) => {
            MachineFault::Processes(cause).into()
        }
        other => other,
    }
}

/// Gives `program` a file of `input`, which lasts until the returned path is dropped.
fn feed(program: &mut Command, input: &str, folder: &Path) -> io::Result<TempPath> {
    let file = NamedTempFile::new_in(folder)?;
    file.as_file().write_all(input.as_bytes())?;
    let path = file.into_temp_path();
    program.stdin(File::open(&path)?);
    Ok(path)
}
