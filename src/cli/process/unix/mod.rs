//! Runs a program so that it can be measured and suspended, and so that none of it is left behind.
//!
//! - **Who starts whom.** Each run has a [`watchdog`] shell that leads a process group, and we
//!   start the program in that group. One signal then reaches all that the program starts, and none
//!   of the terminal's signals reaches it behind our back.
//! - **Who watches.** A thread waits for the program to exit. Meanwhile we poll its process
//!   [`tree`] every few milliseconds, to add up its memory, and because programs such as `timeout`
//!   leave the group.
//! - **Who suspends.** Ctrl-Z reaches only us, so the [`ctrl_z`] thread stops every tree and then
//!   us.
//! - **Who kills.** We do, when the caller asks for it and after every run. If we die first, the
//!   watchdog kills the tree, and a second one removes our [`TempFolder`]. No handler of ours could
//!   do that after `kill -9`.

mod ctrl_z;
mod inherited;
mod processes;
mod tree;
mod watchdog;

use std::io;
use std::path::Path;
use std::process::{Child, Command};
use std::sync::{Arc, Mutex, MutexGuard, mpsc};
use std::thread;
use std::time::Duration;

use nix::sys::signal::{Signal, kill};
use wait4::{ResUse, Wait4};

use crate::cli::process::run::{BYTES_PER_MEGABYTE, Run};
use processes::{our_peak_megabytes, pid_of};
use tree::{RunId, Trees};
use watchdog::TempFolder;

const POLL_INTERVAL: Duration = Duration::from_millis(5);
/// The system's figures for two processes of the same size differ by less than this.
const MEGABYTES_OF_NOISE: f64 = 0.5;

pub struct Supervisor {
    temp: TempFolder,
    /// Ctrl-Z waits for this lock, so it never misses a program that is just starting.
    trees: Arc<Mutex<Trees>>,
}

impl Supervisor {
    /// Programs get a stack of `stack_megabytes`.
    pub fn new(stack_megabytes: u32) -> io::Result<Self> {
        inherited::set_all(stack_megabytes)?;
        let trees = Arc::default();
        ctrl_z::forward_to(Arc::downgrade(&trees))?;
        Ok(Self { temp: TempFolder::new()?, trees })
    }

    /// A temporary folder, which goes when we do.
    pub fn folder(&self) -> &Path {
        self.temp.folder.path()
    }

    /// Runs `program` until it exits or `must_stop`, and then kills whatever it has started.
    /// `must_stop` is given how many megabytes the program holds. The result has only what the
    /// system tells.
    pub fn run(
        &self,
        program: &mut Command,
        must_stop: impl FnMut(f64) -> bool,
    ) -> io::Result<Run> {
        let (run, child) = self.trees().start(program)?;
        let program = self.watch(run, child, must_stop);
        let time_of_leftovers = self.trees().finish(run);
        let ResUse { status, rusage } = program?;
        let megabytes = rusage.maxrss as f64 / BYTES_PER_MEGABYTE;
        let our_size = our_peak_megabytes().map_or(0.0, |peak| (peak + MEGABYTES_OF_NOISE).ceil());
        Ok(Run {
            status,
            // A killed script's own figure lacks what it had started.
            cpu_time: Some(rusage.utime + time_of_leftovers),
            megabytes: megabytes.max(our_size),
            is_memory_a_bound: megabytes < our_size,
            ..Run::default()
        })
    }

    /// Here Ctrl-C ends us at once, and the watchdogs clear up.
    pub fn end_if_interrupted(&self) {}

    fn trees(&self) -> MutexGuard<'_, Trees> {
        self.trees.lock().expect("no holder panics")
    }

    fn watch(
        &self,
        run: RunId,
        mut child: Child,
        mut must_stop: impl FnMut(f64) -> bool,
    ) -> io::Result<ResUse> {
        let program = pid_of(&child);
        // Waiting cannot be given a time limit, so a thread does it.
        let (sender, exit) = mpsc::channel();
        thread::Builder::new().spawn(move || sender.send(child.wait4()))?;
        loop {
            if let Ok(usage) = exit.recv_timeout(POLL_INTERVAL) {
                return usage;
            }
            let megabytes = self.trees().measure(run);
            if must_stop(megabytes) {
                let _ = kill(program, Signal::SIGKILL);
            }
        }
    }
}
