//! Runs any program once, from a file to files as a judge does, under the limits that it is given.
//!
//! Make one [`Supervisor`], and call [`run()`] for each run, from any thread. Nothing that the
//! program started is left behind. `unix/` and `windows/` each have a `Supervisor` of their own.

mod capture;
mod meter;
mod own_time;
mod run;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::fs::File;
use std::io::{self, Seek, Write};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, anyhow, ensure};

use crate::cli::echo;
use capture::Capture;
pub use meter::Limits;
use meter::Meter;
pub use run::{Excess, MAX_OUTPUT_BYTES, Run, crash_name};
#[cfg(unix)]
pub use unix::Supervisor;
#[cfg(windows)]
pub use windows::Supervisor;

/// On Windows, the programs of MSYS2 and Cygwin cannot write to a file that was opened to append.
const MAY_APPEND: bool = cfg!(unix);

/// Runs `program` with `input` on its standard input. An error means that there is no run to judge.
/// It holds an [`io::Error`] only if the system could not start the program, or wait for it.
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
    let in_folder = |error: io::Error| {
        anyhow!("cannot use the temporary folder {}: {error}", echo::name(folder))
    };
    program.stdin(file_of(input, folder).map_err(in_folder)?);
    let (stdout, writer) = Capture::new(false, folder).map_err(in_folder)?;
    program.stdout(writer);
    let (mut stderr, writer) = Capture::new(MAY_APPEND, folder).map_err(in_folder)?;
    program.stderr(writer);

    let has_too_much_output = || stdout.size() > MAX_OUTPUT_BYTES;
    let mut meter = Meter::new(limits);
    let mut run = supervisor.run(&mut program, |reading| {
        stderr.empty_if_large();
        meter.note(reading);
        meter.must_stop() || has_too_much_output()
    })?;
    ensure!(!run::lacks_dll(run.status), "a DLL is wrong or missing ({})", run.status);
    meter.finish(&mut run);
    if has_too_much_output() {
        run.excess = Some(Excess::Output);
    }
    let stdout = stdout.finish().map_err(in_folder)?;
    let stderr = stderr.finish().map_err(in_folder)?;
    (run.stdout, run.had_coloured_stdout) = (stdout.text, stdout.had_colour);
    (run.stderr, run.is_stderr_cut) = (stderr.text, stderr.has_lost_middle);
    Ok(run)
}

/// It has no name, and goes when it is closed.
fn file_of(input: &str, folder: &Path) -> io::Result<File> {
    let mut file = tempfile::tempfile_in(folder)?;
    file.write_all(input.as_bytes())?;
    file.rewind()?;
    Ok(file)
}
