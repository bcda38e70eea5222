//! Runs a program once, from a file to files as a judge does, in bounded time and space.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};

use tempfile::{Builder, NamedTempFile};

use super::system::Supervisor;

/// An answer is a few bytes, so more than this is a flood.
pub const MOST_OUTPUT_BYTES: u64 = 1 << 20;
/// A running program is looked at every few milliseconds. A longer gap than this means that we
/// were suspended, which is not counted against it.
const LONGEST_GAP: Duration = Duration::from_millis(20);

pub enum Ending {
    Exited(ExitStatus),
    TimedOut,
    Flooded,
}

/// CPU time and peak memory.
#[derive(Clone, Copy)]
pub struct Usage {
    pub seconds: f64,
    pub megabytes: f64,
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
    timeout: Duration,
) -> io::Result<Run> {
    let new_file = |appends| Builder::new().append(appends).tempfile_in(supervisor.folder());
    // Standard error is emptied under the program, so that must append to it.
    let (mut stdin, out, err) = (new_file(false)?, new_file(false)?, new_file(true)?);
    stdin.write_all(input.as_bytes())?;
    let shared = |file: &NamedTempFile| file.as_file().try_clone();
    program.stdin(File::open(&stdin)?).stdout(shared(&out)?).stderr(shared(&err)?);

    let (out, err, mut stdout, mut stderr) = (out.reopen()?, err.reopen()?, vec![], vec![]);
    let (mut last_look, mut spent) = (Instant::now(), Duration::ZERO);
    let (status, usage) = supervisor.run(program, || {
        spent += std::mem::replace(&mut last_look, Instant::now()).elapsed().min(LONGEST_GAP);
        if size(&err) > 8 * MOST_OUTPUT_BYTES {
            // If this fails, the time-out still bounds the file.
            let _ = move_ends(&err, &mut stderr);
        }
        spent > timeout || size(&out) > MOST_OUTPUT_BYTES
    })?;
    let ending = if size(&out) > MOST_OUTPUT_BYTES {
        Ending::Flooded
    } else if spent > timeout {
        Ending::TimedOut
    } else {
        Ending::Exited(status)
    };
    move_ends(&out, &mut stdout)?;
    move_ends(&err, &mut stderr)?;
    Ok(Run { ending, usage, stdout, stderr })
}

fn size(file: &File) -> u64 {
    file.metadata().map_or(0, |metadata| metadata.len())
}

/// Empties `file` into `kept`, which is left with the start and the end of all that it was given.
fn move_ends(mut file: &File, kept: &mut Vec<u8>) -> io::Result<()> {
    const END: usize = MOST_OUTPUT_BYTES as usize / 2;
    file.rewind()?;
    file.take(END as u64).read_to_end(kept)?;
    file.seek(SeekFrom::Current(size(file).saturating_sub(MOST_OUTPUT_BYTES) as i64))?;
    file.take(MOST_OUTPUT_BYTES).read_to_end(kept)?;
    if kept.len() > 2 * END {
        kept.drain(END..kept.len() - END);
    }
    file.set_len(0)
}
