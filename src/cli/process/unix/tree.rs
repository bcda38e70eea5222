//! The programs that are running, each with all that it has started.
//!
//! A process whose parent ends becomes our child. Its group tells whose it is. If it has left that
//! group, it may be part of any run that is older than it. Each of those then watches it, and the
//! last of them to end kills it.

use std::collections::HashMap;
use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::time::Duration;

use nix::sys::signal::{Signal, kill};
use nix::sys::wait::waitpid;
use nix::unistd::{Pid, getpgid};

use super::clock::Clock;
use super::processes::{self, children, pid_of, with_descendants};
use super::watchdog::Watchdog;

/// A run goes by the process group in which its program starts.
pub type RunId = Pid;

#[derive(Default)]
pub struct Trees {
    runs: HashMap<RunId, ProcessTree>,
    /// Starting a leader costs as much as a quick run, so these wait for the next one.
    idle_leaders: Vec<Watchdog>,
}

struct ProcessTree {
    /// It leads that group, and kills the tree if we die.
    leader: Watchdog,
    program: Pid,
    /// The program and its descendants, as last seen. Only Linux shows them.
    members: Vec<Pid>,
    /// Our descendants from before the run, such as the jobs of a shell that `exec`ed us.
    older: Vec<Pid>,
}

pub struct Started {
    pub run: RunId,
    pub child: Child,
    /// The time on the clock.
    pub began: Duration,
}

impl Trees {
    pub fn start(&mut self, program: &mut Command, clock: &Clock) -> io::Result<Started> {
        let older = with_descendants(children(Pid::this()));
        let leader = self.idle_or_new_leader()?;
        let run = leader.pid();
        let began = clock.now();
        let child = program.process_group(run.as_raw()).spawn()?;
        let mut tree = ProcessTree { leader, program: pid_of(&child), members: Vec::new(), older };
        tree.set_members(vec![tree.program]);
        self.runs.insert(run, tree);
        Ok(Started { run, child, began })
    }

    fn idle_or_new_leader(&mut self) -> io::Result<Watchdog> {
        self.idle_leaders.retain_mut(Watchdog::is_alive);
        match self.idle_leaders.pop() {
            Some(leader) => Ok(leader),
            // To `kill`, 0 is the shell's own group.
            None => Watchdog::start("kill -s KILL -- $message 0", &[]),
        }
    }

    /// The runs that our `child` may be part of.
    fn owners(&self, child: Pid) -> Vec<RunId> {
        if self.is_leader(child) {
            return Vec::new();
        }
        let group = getpgid(Some(child));
        let mut older_runs = Vec::new();
        for (&run, tree) in &self.runs {
            if child == tree.program || group == Ok(run) {
                return vec![run];
            }
            if !tree.older.contains(&child) {
                older_runs.push(run);
            }
        }
        older_runs
    }

    fn is_leader(&self, child: Pid) -> bool {
        let is_idle = self.idle_leaders.iter().any(|leader| leader.pid() == child);
        is_idle || self.runs.contains_key(&child)
    }

    /// The processes of `run` now. Where the system does not list children, that is the program.
    pub fn find_members(&mut self, run: RunId) -> Vec<Pid> {
        let program = self.runs[&run].program;
        let mut roots = vec![program];
        for child in children(Pid::this()) {
            if child != program && self.owners(child).contains(&run) {
                roots.push(child);
            }
        }
        let members = with_descendants(roots);
        self.runs.get_mut(&run).expect("it is under way").set_members(members.clone());
        members
    }

    /// Ends what the program has left running, once it has exited itself. Returns the user time of
    /// those processes.
    pub fn finish(&mut self, run: RunId) -> Duration {
        let our_children = children(Pid::this());
        // If not even the leader is there, this system does not show our children.
        let are_children_shown = our_children.contains(&run);
        if are_children_shown && self.find_leftover(run, &our_children).is_none() {
            self.keep_leader_for_next_run(run);
            return Duration::ZERO;
        }
        let user_time = self.kill_leftovers(run);
        self.runs.remove(&run);
        user_time
    }

    fn keep_leader_for_next_run(&mut self, run: RunId) {
        let mut leader = self.runs.remove(&run).expect("it is under way").leader;
        leader.send("");
        self.idle_leaders.push(leader);
    }

    /// This kills the leader too. Returns the user time of the others.
    fn kill_leftovers(&self, run: RunId) -> Duration {
        signal(&[group_of(self.runs[&run].program), group_of(run)], Signal::SIGKILL);
        let mut user_time = Duration::ZERO;
        // A leftover's children become ours in their turn.
        while let Some(leftover) = self.find_leftover(run, &children(Pid::this())) {
            signal(&[leftover], Signal::SIGKILL);
            user_time += processes::user_time(leftover).unwrap_or_default();
            let _ = waitpid(leftover, None);
        }
        user_time
    }

    /// One of `our_children` that can be part of no other run, and that we are allowed to kill.
    fn find_leftover(&self, run: RunId, our_children: &[Pid]) -> Option<Pid> {
        our_children.iter().copied().find(|&child| self.owners(child) == [run] && may_kill(child))
    }

    /// Stops every run during `pause`. The leaders stay awake, in case we are killed.
    pub fn suspend_during<T>(&mut self, pause: impl FnOnce() -> T) -> T {
        for run in Vec::from_iter(self.runs.keys().copied()) {
            self.find_members(run);
            signal(&self.runs[&run].targets(), Signal::SIGSTOP);
            signal(&[run], Signal::SIGCONT);
        }
        let result = pause();
        for tree in self.runs.values() {
            signal(&tree.targets(), Signal::SIGCONT);
        }
        result
    }
}

impl ProcessTree {
    /// Tells the leader of any change.
    fn set_members(&mut self, members: Vec<Pid>) {
        if members != self.members {
            self.members = members;
            let targets: Vec<String> = self.targets().iter().map(Pid::to_string).collect();
            self.leader.send(&targets.join(" "));
        }
    }

    /// Any member may lead a group of its own by now. The leader's group is last, so that the
    /// leader has dealt with the others before it kills itself.
    fn targets(&self) -> Vec<Pid> {
        let mut targets = vec![self.program, group_of(self.program)];
        for &member in &self.members {
            targets.extend([member, group_of(member)]);
        }
        targets.push(group_of(self.leader.pid()));
        targets
    }
}

/// As `kill` takes it.
fn group_of(leader: Pid) -> Pid {
    Pid::from_raw(-leader.as_raw())
}

fn may_kill(process: Pid) -> bool {
    // With no signal, this only checks.
    kill(process, None).is_ok()
}

/// A target that is gone needs no signal, so errors are ignored.
fn signal(targets: &[Pid], signal: Signal) {
    for &target in targets {
        let _ = kill(target, signal);
    }
}
