//! Runs any program once, from a file to files as a judge does, under the limits that it is given.
//!
//! Make one [`Supervisor`], and call [`run`] for each run, from any thread. The result is a [`Run`], and nothing
//! that the program started is left behind. `unix/` and `windows/` each have a `Supervisor` of
//! their own.

mod capture;
mod meter;
mod outcome;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use tempfile::{NamedTempFile, TempPath};

use crate::cli::echo;
use capture::Capture;
pub use meter::Limits;
use meter::{Meter, Stopwatch};
pub use outcome::{ExitReason, MAX_OUTPUT_BYTES, Memory, Run, Time, crash_name};
#[cfg(unix)]
pub use unix::Supervisor;
#[cfg(windows)]
pub use windows::Supervisor;

/// Runs `program` with `input` on its standard input. An error means that there is no run to judge.
pub fn run(supervisor: &Supervisor, program: Command, input: &str, limits: Limits) -> Result<Run> {
    let name = echo::name(program.get_program());
    let run = run_with_files(supervisor, program, input, limits);
    supervisor.end_if_interrupted();
    run.with_context(|| format!("cannot run {name}"))
}

/// The files are all closed when it returns, those that `program` holds too.
fn run_with_files(
    supervisor: &Supervisor,
    mut program: Command,
    input: &str,
    limits: Limits,
) -> Result<Run> {
    let folder = supervisor.folder();
    let in_folder = || format!("cannot use the temporary folder {}", echo::name(folder));
    let _stdin = feed(&mut program, input, folder).with_context(in_folder)?;
    let stdout = Capture::stdout_of(&mut program, folder).with_context(in_folder)?;
    let mut stderr = Capture::stderr_of(&mut program, folder).with_context(in_folder)?;

    let has_too_much_output = || stdout.size() > MAX_OUTPUT_BYTES;
    let mut stopwatch = Stopwatch::start();
    let mut meter = Meter::new(limits);
    let exit = supervisor.run(&mut program, |megabytes| {
        stderr.empty_if_large();
        meter.note(stopwatch.lap(), megabytes);
        meter.must_stop() || has_too_much_output()
    })?;
    let clock_time = meter.time() + stopwatch.lap();
    // The system misses the children of a killed program, and we miss a peak between two samples.
    let reported = exit.memory.unwrap_or_default();
    let megabytes = meter.note_peak(reported.megabytes);
    let memory = (megabytes > 0.0).then_some(Memory { megabytes, ..reported });
    ensure!(!outcome::lacks_dll(exit.status), "a DLL is wrong or missing ({})", exit.status);

    let exit_reason = if has_too_much_output() {
        ExitReason::TooMuchOutput
    } else {
        meter.exit_reason(exit.status)
    };
    let stdout = stdout.finish().with_context(in_folder)?;
    let stderr = stderr.finish().with_context(in_folder)?;
    Ok(Run {
        exit_reason,
        clock_time,
        cpu_time: exit.cpu_time,
        memory,
        stdout: stdout.text,
        stderr: stderr.text,
        had_coloured_stdout: stdout.had_colour,
        is_stderr_cut: stderr.has_lost_middle,
    })
}

/// Gives `program` a file of `input`, which lasts until the returned path is dropped.
fn feed(program: &mut Command, input: &str, folder: &Path) -> io::Result<TempPath> {
    let file = NamedTempFile::new_in(folder)?;
    file.as_file().write_all(input.as_bytes())?;
    let path = file.into_temp_path();
    program.stdin(File::open(&path)?);
    Ok(path)
}
