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

impl Trees {
    pub fn start(&mut self, program: &mut Command) -> io::Result<(RunId, Child)> {
        let older = with_descendants(children(Pid::this()));
        self.idle_leaders.retain_mut(Watchdog::is_alive);
        // To `kill`, 0 is the shell's own group.
        let new_leader = || Watchdog::start("kill -s KILL -- $message 0", &[]);
        let leader = self.idle_leaders.pop().map_or_else(new_leader, Ok)?;
        let run = leader.pid();
        let child = program.process_group(run.as_raw()).spawn()?;
        let mut tree = ProcessTree { leader, program: pid_of(&child), members: Vec::new(), older };
        tree.set_members(vec![tree.program]);
        self.runs.insert(run, tree);
        Ok((run, child))
    }

    /// The runs that our `child` may be part of. A leader is part of none.
    fn owners(&self, child: Pid) -> Vec<RunId> {
        let is_idle = self.idle_leaders.iter().any(|leader| leader.pid() == child);
        if is_idle || self.runs.contains_key(&child) {
            return Vec::new();
        }
        let group = getpgid(Some(child)).ok();
        let runs = self.runs.iter();
        let sure = runs.clone().find(|(run, tree)| group == Some(**run) || child == tree.program);
        let older_runs = runs.filter(|(_, tree)| !tree.older.contains(&child));
        sure.map_or_else(|| older_runs.map(|(run, _)| *run).collect(), |(run, _)| vec![*run])
    }

    /// Looks for new members, and returns the memory that all hold together. That is 0 where the
    /// system does not tell.
    pub fn measure(&mut self, run: RunId) -> f64 {
        let mut roots = children(Pid::this());
        roots.retain(|&child| self.owners(child).contains(&run));
        let members = with_descendants(roots);
        let megabytes = members.iter().copied().filter_map(processes::resident_megabytes).sum();
        self.runs.get_mut(&run).expect("it is under way").set_members(members);
        megabytes
    }

    /// Ends what the program has left running, once it has exited itself. Returns the user time of
    /// those processes.
    pub fn finish(&mut self, run: RunId) -> Duration {
        let is_leftover = |&child: &Pid| self.owners(child) == [run] && kill(child, None).is_ok();
        let ours = children(Pid::this());
        // If not even the leader is there, this system does not show our children.
        if ours.contains(&run) && !ours.iter().any(is_leftover) {
            let mut leader = self.runs.remove(&run).expect("it is under way").leader;
            leader.send("");
            self.idle_leaders.push(leader);
            return Duration::ZERO;
        }
        signal(&[group_of(self.runs[&run].program), group_of(run)], Signal::SIGKILL);
        let mut user_time = Duration::ZERO;
        // A leftover's children become ours in their turn.
        while let Some(child) = children(Pid::this()).into_iter().find(is_leftover) {
            signal(&[child], Signal::SIGKILL);
            user_time += processes::user_time(child).unwrap_or_default();
            let _ = waitpid(child, None);
        }
        self.runs.remove(&run);
        user_time
    }

    /// Stops every run during `pause`. The leaders stay awake, in case we are killed.
    pub fn suspend_during<T>(&mut self, pause: impl FnOnce() -> T) -> T {
        for run in Vec::from_iter(self.runs.keys().copied()) {
            self.measure(run);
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
        let processes = [&self.program].into_iter().chain(&self.members);
        let targets = processes.flat_map(|&process| [process, group_of(process)]);
        targets.chain([group_of(self.leader.pid())]).collect()
    }
}

/// As `kill` takes it.
fn group_of(leader: Pid) -> Pid {
    Pid::from_raw(-leader.as_raw())
}

/// A target that is gone needs no signal, so errors are ignored.
fn signal(targets: &[Pid], signal: Signal) {
    for &target in targets {
        let _ = kill(target, signal);
    }
}
