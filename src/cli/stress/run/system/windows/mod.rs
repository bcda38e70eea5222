//! Runs a program so that it can be measured, and so that none of it is left behind.
//!
//! Each run is a [`family`]. We look at it every few milliseconds, to add up its memory. Ctrl-C only
//! stops the run. We end once its files are closed, since until then our [`folder`] cannot be removed.

mod calls;
mod family;
mod folder;

use std::path::Path;
use std::process::{self, Child, Command, ExitStatus};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{io, thread};

use tempfile::TempDir;

use crate::cli::stress::run::outcome::{Exit, Memory};
use family::Family;

/// The programs of MSYS2 and Cygwin cannot.
pub const MAY_APPEND: bool = false;

const TIME_BETWEEN_LOOKS: Duration = Duration::from_millis(2);
/// The exit code that Ctrl-C gives a program with no handler.
const STATUS_CONTROL_C_EXIT: u32 = 0xc000_013a;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub struct Supervisor {
    folder: TempDir,
}

impl Supervisor {
    pub fn new() -> io::Result<Self> {
        calls::forbid_dialogs();
        ctrlc::set_handler(|| IS_INTERRUPTED.store(true, Ordering::Relaxed))
            .map_err(io::Error::other)?;
        Ok(Self { folder: folder::create()? })
    }

    /// A temporary folder, which goes when we do.
    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Runs `program` until it exits or `must_stop`, and then kills whatever it has started.
    /// `must_stop` hears how many megabytes the program holds.
    pub fn run(
        &self,
        program: &mut Command,
        must_stop: impl FnMut(f64) -> bool,
    ) -> io::Result<Exit> {
        let (family, mut child) = Family::start(program)?;
        let status = watch(&family, &mut child, must_stop)?;
        let peak = family::peak_megabytes(&child);
        let memory = peak.map(|megabytes| Memory { megabytes, floor_megabytes: 0.0 });
        Ok(Exit { status, cpu_time: family.cpu_time(), memory })
    }

    /// Call it after each run, when no file in the folder is open.
    pub fn end_if_interrupted(&self) {
        if IS_INTERRUPTED.load(Ordering::Relaxed) {
            folder::remove(self.folder());
            process::exit(STATUS_CONTROL_C_EXIT as i32);
        }
    }
}

impl Drop for Supervisor {
    fn drop(&mut self) {
        folder::remove(self.folder());
    }
}

fn watch(
    family: &Family,
    child: &mut Child,
    mut must_stop: impl FnMut(f64) -> bool,
) -> io::Result<ExitStatus> {
    loop {
        thread::sleep(TIME_BETWEEN_LOOKS);
        if let Some(status) = child.try_wait()? {
            return Ok(status);
        }
        if must_stop(family.megabytes()) || IS_INTERRUPTED.load(Ordering::Relaxed) {
            // This fails only if it has just exited.
            let _ = child.kill();
        }
    }
}
