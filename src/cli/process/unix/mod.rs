//! Runs a program so that it can be measured and suspended, and so that none of it is left behind.
//!
//! - **Who starts whom.** For each run we start a [`watchdog`] shell in a new process group, and
//!   then the program in that group. One signal then reaches all that the program starts, and none
//!   of the terminal's signals reaches it behind our back.
//! - **Who watches.** A thread waits for the program to exit. Meanwhile we poll its process
//!   [`tree`] every few milliseconds, to add up its memory, and because programs such as `timeout`
//!   leave the group.
//! - **Who suspends.** Ctrl-Z reaches only us, so the [`ctrl_z`] thread stops that tree and then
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
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::signal::Signal;
use nix::sys::time::TimeValLike;
use nix::unistd::Pid;
use wait4::{ResUse, Wait4};

use crate::cli::process::outcome::{BYTES_PER_MEGABYTE, Exit, Memory};
use tree::{ProcessTree, Running};
use watchdog::TempFolder;

const POLL_INTERVAL: Duration = Duration::from_millis(5);
/// The system's figures for two processes of the same size differ by less than this.
const MEGABYTES_OF_NOISE: f64 = 0.5;

pub struct Supervisor {
    folder: TempFolder,
    running: Running,
    /// Our children that are no part of any run, such as those of a shell that `exec`ed us.
    excluded: Vec<Pid>,
}

impl Supervisor {
    /// Programs get a stack of `stack_megabytes`.
    pub fn new(stack_megabytes: u32) -> io::Result<Self> {
        inherited::set_all(stack_megabytes)?;
        let running = Running::default();
        ctrl_z::forward_to(running.clone())?;
        let folder = TempFolder::new()?;
        let excluded = processes::our_descendants(&[]);
        Ok(Self { folder, running, excluded })
    }

    /// A temporary folder, which goes when we do.
    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Runs `program` until it exits or `must_stop`, and then kills whatever it has started.
    /// `must_stop` is given how many megabytes the program holds.
    pub fn run(
        &self,
        program: &mut Command,
        must_stop: impl FnMut(f64) -> bool,
    ) -> io::Result<Exit> {
        let time_before = time_of_ended_children()?;
        let child = self.start(program)?;
        let program = self.watch(child, must_stop);
        let leader = self.finish();

        let (program, leader) = (program?, leader?);
        let time_after = time_of_ended_children()?;
        // This holds what a killed script had started too, which the script's own figure lacks.
        let cpu_time = (time_after - time_before).saturating_sub(leader.rusage.utime);
        let memory = memory_of(&program, &leader);
        Ok(Exit { status: program.status, cpu_time: Some(cpu_time), memory: Some(memory) })
    }

    /// Here Ctrl-C ends us at once, and the watchdogs clear up.
    pub fn end_if_interrupted(&self) {}

    fn start(&self, program: &mut Command) -> io::Result<Child> {
        // Ctrl-Z waits for this lock, so it never misses a program that is just starting.
        let mut running = self.running.lock();
        let (tree, child) = ProcessTree::start(program, &self.excluded)?;
        *running = Some(tree);
        Ok(child)
    }

    fn watch(
        &self,
        mut child: Child,
        mut must_stop: impl FnMut(f64) -> bool,
    ) -> io::Result<ResUse> {
        // Waiting cannot be given a time limit, so a thread does it.
        let (sender, exit) = mpsc::channel();
        thread::Builder::new().spawn(move || sender.send(child.wait4()))?;
        loop {
            if let Ok(outcome) = exit.recv_timeout(POLL_INTERVAL) {
                return outcome;
            }
            let mut running = self.running.lock();
            let tree = running.as_mut().expect("a run is under way");
            tree.find_members();
            if must_stop(tree.megabytes()) {
                tree.signal(Signal::SIGKILL);
            }
        }
    }

    /// Leaves nothing of the run, and returns what the group's leader used.
    fn finish(&self) -> io::Result<ResUse> {
        let mut running = self.running.lock();
        let tree = running.take().expect("a run is under way");
        tree.kill_leftovers();
        tree.dismiss_leader()
    }
}

/// The user time of all the processes that we have waited for.
fn time_of_ended_children() -> io::Result<Duration> {
    let microseconds = getrusage(UsageWho::RUSAGE_CHILDREN)?.user_time().num_microseconds();
    Ok(Duration::from_micros(microseconds as u64))
}

/// The `leader` started just before the `program` and did nothing, so its size is the floor.
fn memory_of(program: &ResUse, leader: &ResUse) -> Memory {
    let megabytes = |process: &ResUse| process.rusage.maxrss as f64 / BYTES_PER_MEGABYTE;
    Memory {
        megabytes: megabytes(program),
        floor_megabytes: (megabytes(leader) + MEGABYTES_OF_NOISE).ceil(),
    }
}
