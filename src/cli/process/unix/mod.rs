//! Runs a program so that it can be measured and suspended, and so that none of it is left behind.
//!
//! - **Who starts whom.** Each run has a [`watchdog`] shell that leads a process group, and we
//!   start the program in that group. One signal then reaches all that the program starts, and none
//!   of the terminal's signals reaches it behind our back.
//! - **Who watches.** A thread waits for the program to exit. Meanwhile we poll its process
//!   [`tree`] every few milliseconds, for its memory and its waits, and because programs such as
//!   `timeout` leave the group.
//! - **Who suspends.** Ctrl-Z reaches only us, so the [`ctrl_z`] thread stops the [`clock`],
//!   every tree, and then us.
//! - **Who kills.** We do, when the caller asks for it and after every run. If we die first, the
//!   watchdog kills the tree, and a second one removes our [`TempFolder`]. No handler of ours could
//!   do that after `kill -9`.

mod clock;
mod ctrl_z;
mod inherited;
mod processes;
mod tree;
mod watchdog;

use std::io;
use std::path::Path;
use std::process::Command;
use std::sync::{Arc, Mutex, MutexGuard, mpsc};
use std::thread;
use std::time::Duration;

use nix::sys::signal::{Signal, kill};
use wait4::{ResUse, Wait4};

use crate::cli::process::run::{BYTES_PER_MEGABYTE, Reading, Run};
use clock::Clock;
use processes::{our_peak_megabytes, pid_of};
use tree::{RunId, Started, Trees};
use watchdog::TempFolder;

const POLL_INTERVAL: Duration = Duration::from_millis(5);
/// The system's figures for two processes of the same size differ by less than this.
const MEGABYTES_OF_NOISE: f64 = 0.5;

pub struct Supervisor {
    temp: TempFolder,
    /// Ctrl-Z waits for this lock, so it never misses a program that is just starting.
    trees: Arc<Mutex<Trees>>,
    clock: Arc<Clock>,
}

/// How a program ended, and after how long by the clock.
struct Exit {
    usage: io::Result<ResUse>,
    clock_time: Duration,
}

impl Supervisor {
    /// Programs get a stack of `stack_megabytes`.
    pub fn new(stack_megabytes: u32) -> io::Result<Self> {
        inherited::set_all(stack_megabytes)?;
        let trees = Arc::default();
        let clock = Arc::new(Clock::new());
        ctrl_z::forward_to(Arc::downgrade(&trees), clock.clone())?;
        Ok(Self { temp: TempFolder::new()?, trees, clock })
    }

    /// A temporary folder, which goes when we do.
    pub fn folder(&self) -> &Path {
        self.temp.folder.path()
    }

    /// Runs `program` until it exits or `must_stop`, and then kills whatever it has started.
    /// The result has only what the system tells.
    pub fn run(
        &self,
        program: &mut Command,
        must_stop: impl FnMut(&Reading) -> bool,
    ) -> io::Result<Run> {
        let started = self.trees().start(program, &self.clock)?;
        let run = started.run;
        let exit = self.watch(started, must_stop);
        let time_of_leftovers = self.trees().finish(run);
        let Exit { usage, clock_time } = exit?;
        let ResUse { status, rusage } = usage?;
        let megabytes = rusage.maxrss as f64 / BYTES_PER_MEGABYTE;
        let our_size = our_peak_megabytes().map_or(0.0, |peak| (peak + MEGABYTES_OF_NOISE).ceil());
        Ok(Run {
            status,
            clock_time,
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
        Started { run, mut child, began }: Started,
        mut must_stop: impl FnMut(&Reading) -> bool,
    ) -> io::Result<Exit> {
        let program = pid_of(&child);
        // Waiting cannot be given a time limit, so a thread does it. That thread also reads the
        // clock, since a poll may be held up by other runs.
        let (sender, exits) = mpsc::channel();
        let clock = self.clock.clone();
        thread::Builder::new().spawn(move || {
            let usage = child.wait4();
            sender.send(Exit { usage, clock_time: clock.now() - began })
        })?;
        loop {
            if let Ok(exit) = exits.recv_timeout(POLL_INTERVAL) {
                return Ok(exit);
            }
            let reading = self.read(run, began);
            // A reading from after the exit would make the run seem longer than it was.
            if let Ok(exit) = exits.try_recv() {
                return Ok(exit);
            }
            if must_stop(&reading) {
                let _ = kill(program, Signal::SIGKILL);
            }
        }
    }

    fn read(&self, run: RunId, began: Duration) -> Reading {
        let members = self.trees().find_members(run);
        let mut reading = Reading { clock_time: self.clock.now() - began, ..Reading::default() };
        for member in members {
            reading.megabytes += processes::resident_megabytes(member).unwrap_or(0.0);
            reading.threads.extend(processes::thread_times(member));
        }
        reading
    }
}
