//! Runs a program so that it can be measured and suspended, and so that none of it is left behind.
//!
//! - **Who starts whom.** For each run we start a [`watchdog`] shell in a new process group, and then
//!   the program in that group. One signal then reaches all that the program starts, and none of the
//!   terminal's signals reaches it behind our back.
//! - **Who watches.** A thread waits for the program to exit. Meanwhile we look at its [`family`]
//!   every few milliseconds, to add up its memory, and because programs such as `timeout` leave
//!   the group.
//! - **Who suspends.** Ctrl-Z reaches only us, so the [`ctrl_z`] thread stops the family and then us.
//! - **Who kills.** We do, when the caller asks for it and after every run. If we die first, the
//!   watchdog kills the family, and a second one removes our [`folder`]. No handler of ours could do
//!   that after `kill -9`.

mod ctrl_z;
mod family;
mod folder;
mod inherited;
mod procfs;
mod target;
mod watchdog;

use std::io;
use std::path::Path;
use std::process::{Child, Command};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use nix::sys::signal::Signal;
use nix::unistd::Pid;
use wait4::{ResUse, Wait4};

use super::process::{Exit, Usage};
use family::{Family, Running};
use folder::Folder;

const TIME_BETWEEN_LOOKS: Duration = Duration::from_millis(5);
const BYTES_PER_MEGABYTE: f64 = (1 << 20) as f64;

pub struct Supervisor {
    folder: Folder,
    running: Running,
    /// Our children that are no part of any run, such as those of a shell that `exec`ed us.
    spared: Vec<Pid>,
}

impl Supervisor {
    pub fn new() -> io::Result<Self> {
        inherited::set_stack_limit()?;
        inherited::forbid_core_files()?;
        inherited::adopt_orphans();
        let running = Running::default();
        ctrl_z::forward_to(running.clone())?;
        let folder = Folder::new()?;
        let spared = procfs::our_descendants(&[]);
        Ok(Self { folder, running, spared })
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
        let child = self.start(program)?;
        let outcome = self.watch(&wait_in_background(child), must_stop);
        self.kill_leftovers();

        let ResUse { status, rusage } = outcome?;
        let usage = Usage {
            seconds: (rusage.utime + rusage.stime).as_secs_f64(),
            megabytes: rusage.maxrss as f64 / BYTES_PER_MEGABYTE,
        };
        Ok(Exit { status, usage: Some(usage) })
    }

    fn start(&self, program: &mut Command) -> io::Result<Child> {
        // Ctrl-Z waits for this lock, so it never misses a program that is just starting.
        let mut running = self.running.lock();
        let (family, child) = Family::start(program, &self.spared)?;
        *running = Some(family);
        Ok(child)
    }

    fn watch(
        &self,
        exit: &Receiver<io::Result<ResUse>>,
        mut must_stop: impl FnMut(f64) -> bool,
    ) -> io::Result<ResUse> {
        loop {
            if let Ok(outcome) = exit.recv_timeout(TIME_BETWEEN_LOOKS) {
                return outcome;
            }
            let mut running = self.running.lock();
            let family = running.as_mut().expect("a run is under way");
            family.find_members();
            if must_stop(family.megabytes()) {
                family.signal(Signal::SIGKILL);
            }
        }
    }

    fn kill_leftovers(&self) {
        let mut running = self.running.lock();
        running.take().expect("a run is under way").kill_leftovers();
    }
}

/// Waiting cannot be given a time limit, so a thread does it and sends the outcome.
fn wait_in_background(mut child: Child) -> Receiver<io::Result<ResUse>> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(child.wait4()));
    receiver
}
