//! Runs a program so that it can be measured, and so that none of it is left behind.
//!
//! Each run is a [`family`]. We look at it every few milliseconds, to add up its memory. Ctrl-C is
//! heard by a thread, which ends the family and removes our [`folder`].

mod calls;
mod family;
mod folder;

use std::path::Path;
use std::process::{self, Child, Command, ExitStatus};
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;
use std::{io, thread};

use tempfile::TempDir;

use crate::cli::stress::run::death::Death;
use crate::cli::stress::run::error::{MachineFault, RunError, Shortage};
use crate::cli::stress::run::outcome::{Exit, Memory};
use family::Family;

const TIME_BETWEEN_LOOKS: Duration = Duration::from_millis(2);
/// The exit code that Ctrl-C gives a program with no handler.
const STATUS_CONTROL_C_EXIT: u32 = 0xc000_013a;

pub struct Supervisor {
    folder: TempDir,
    /// The family of the run that is under way, if any. The Ctrl-C thread takes this lock and never
    /// gives it back, so that nothing is started or reported after that.
    running: Arc<Mutex<Option<Family>>>,
}

impl Supervisor {
    pub fn new() -> Result<Self, MachineFault> {
        calls::forbid_dialogs();
        let supervisor = Self { folder: folder::create()?, running: Arc::default() };
        supervisor
            .clear_up_on_ctrl_c()
            .map_err(|cause| MachineFault::Processes(io::Error::other(cause)))?;
        Ok(supervisor)
    }

    fn clear_up_on_ctrl_c(&self) -> Result<(), ctrlc::Error> {
        let running = Arc::clone(&self.running);
        let path = self.folder().to_owned();
        ctrlc::set_handler(move || {
            let mut running = running.lock().expect("no holder panics");
            *running = None;
            folder::remove(&path);
            process::exit(STATUS_CONTROL_C_EXIT as i32);
        })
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
    ) -> Result<Exit, RunError> {
        let mut child = self.start(program)?;
        let status = self.watch(&mut child, must_stop);
        let family = self.running().take().expect("a run is under way");
        let peak = family::peak_megabytes(&child);
        Ok(Exit {
            status: status.map_err(MachineFault::Processes)?,
            cpu_time: family.cpu_time(),
            memory: peak.map(|megabytes| Memory { megabytes, floor_megabytes: 0.0 }),
        })
    }

    fn start(&self, program: &mut Command) -> Result<Child, RunError> {
        let mut running = self.running();
        let (family, child) = Family::start(program)?;
        *running = Some(family);
        Ok(child)
    }

    fn watch(
        &self,
        child: &mut Child,
        mut must_stop: impl FnMut(f64) -> bool,
    ) -> io::Result<ExitStatus> {
        loop {
            thread::sleep(TIME_BETWEEN_LOOKS);
            if let Some(status) = child.try_wait()? {
                return Ok(status);
            }
            let megabytes = self.running().as_ref().map_or(0.0, Family::megabytes);
            if must_stop(megabytes) {
                // This fails only if it has just exited.
                let _ = child.kill();
            }
        }
    }

    fn running(&self) -> MutexGuard<'_, Option<Family>> {
        self.running.lock().expect("no holder panics")
    }
}

impl Drop for Supervisor {
    fn drop(&mut self) {
        let _until_ctrl_c_is_done = self.running();
        folder::remove(self.folder());
    }
}

pub fn death_of(status: ExitStatus) -> Death {
    Death::of_windows_status(status.code().unwrap_or_default() as u32)
}

pub fn shortage_of(error: &io::Error) -> Option<Shortage> {
    (error.kind() == io::ErrorKind::OutOfMemory).then_some(Shortage::MemoryOrProcesses)
}

/// Windows has no such mark.
pub fn is_marked_executable(_: &Path) -> bool {
    true
}

/// Each program's own file decides that here.
pub fn stack_megabytes() -> Option<u32> {
    None
}
