//! A running program, and all that it has started.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::sync::{Arc, Mutex, MutexGuard};

use nix::sys::signal::{Signal, kill};
use nix::sys::wait::waitpid;
use nix::unistd::Pid;
use wait4::ResUse;

use super::processes::{self, Target, pid_of};
use super::watchdog::Watchdog;

/// The tree of the run that is under way, if any. The Ctrl-Z thread shares it.
#[derive(Clone, Default)]
pub struct Running(Arc<Mutex<Option<ProcessTree>>>);

impl Running {
    pub fn lock(&self) -> MutexGuard<'_, Option<ProcessTree>> {
        self.0.lock().expect("no holder panics")
    }
}

pub struct ProcessTree {
    /// It leads the group in which the program starts, and kills the tree if we die.
    leader: Watchdog,
    program: Pid,
    /// The program and its descendants, as last seen.
    members: Vec<Pid>,
    /// Our descendants that are no members.
    excluded: Vec<Pid>,
}

impl ProcessTree {
    pub fn start(program: &mut Command, excluded: &[Pid]) -> io::Result<(Self, Child)> {
        // To `kill`, 0 is the shell's own group.
        let leader = Watchdog::start("kill -s KILL -- $message 0", &[])?;
        let child = program.process_group(leader.pid().as_raw()).spawn()?;
        let excluded = [excluded, &[leader.pid()]].concat();
        let mut tree = Self { leader, program: pid_of(&child), members: Vec::new(), excluded };
        tree.find_members();
        Ok((tree, child))
    }

    /// Looks for new members, and tells the leader of any change.
    pub fn find_members(&mut self) {
        let mut members = processes::our_descendants(&self.excluded);
        if !members.contains(&self.program) {
            members.push(self.program);
        }
        if members != self.members {
            self.members = members;
            let targets: Vec<String> = self.targets().iter().map(Target::to_string).collect();
            self.leader.send(&targets.join(" "));
        }
    }

    /// Any member may lead a group of its own by now. The leader's group is last, so that the
    /// leader has dealt with the others before it kills itself.
    fn targets(&self) -> Vec<Target> {
        let mut targets = Vec::new();
        for &member in &self.members {
            targets.push(Target::Process(member));
            targets.push(Target::Group(member));
        }
        targets.push(Target::Group(self.leader.pid()));
        targets
    }

    /// The memory that the members hold together, or 0 where the system does not tell.
    pub fn megabytes(&self) -> f64 {
        self.members.iter().copied().filter_map(processes::resident_megabytes).sum()
    }

    pub fn signal(&self, signal: Signal) {
        for target in self.targets() {
            target.signal(signal);
        }
    }

    /// Stops all but the leader, which is needed if we are killed during the pause.
    pub fn suspend(&mut self) {
        self.find_members();
        self.signal(Signal::SIGSTOP);
        self.leader.wake();
    }

    /// Ends what the program has left running, once it has exited itself.
    pub fn kill_leftovers(&self) {
        Target::Group(self.program).signal(Signal::SIGKILL);
        Target::Group(self.leader.pid()).signal(Signal::SIGKILL);
        // One that is being killed may just have started another, so this goes on until none is
        // found.
        loop {
            let mut has_killed = false;
            for leftover in processes::our_descendants(&self.excluded) {
                if kill(leftover, Signal::SIGKILL).is_ok() && waitpid(leftover, None).is_ok() {
                    has_killed = true;
                }
            }
            if !has_killed {
                return;
            }
        }
    }

    /// Returns what the leader used.
    pub fn dismiss_leader(mut self) -> io::Result<ResUse> {
        self.leader.dismiss()
    }
}
