//! Starts and measures programs, suspends them with us, and leaves nothing of them behind.

use std::io::{self, Write};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::{Mutex, mpsc};
use std::time::Duration;
use std::{env, fs, thread};

use nix::sys::resource::{Resource, getrlimit, rlim_t, setrlimit};
use nix::sys::signal::{SigSet, Signal, kill, raise};
use nix::{sys::wait::waitpid, unistd::Pid};
use tempfile::TempDir;
use wait4::Wait4;

use super::process::Usage;
use crate::contest::MOST_MEGABYTES;

/// Whom to signal to reach all of the running program. A negative number is a process group.
static TARGETS: Mutex<Vec<i32>> = Mutex::new(Vec::new());

pub struct Supervisor {
    folder: TempDir,
    _sweeper: Watchdog,
    /// Our children that are no part of any run, such as those of a shell that `exec`ed us.
    spared: Vec<i32>,
}

impl Supervisor {
    pub fn new() -> io::Result<Self> {
        // Children inherit the limit. If the system refuses it, they get what they would anyway.
        let (soft, hard) = getrlimit(Resource::RLIMIT_STACK)?;
        let stack = (rlim_t::from(MOST_MEGABYTES) << 20).clamp(soft, hard);
        let _ = setrlimit(Resource::RLIMIT_STACK, stack, hard);
        // Orphans become our children, so that none is lost from sight.
        #[cfg(target_os = "linux")]
        let _ = nix::sys::prctl::set_child_subreaper(true);
        // Children inherit this too. One that stopped just before its `exec` would hang us.
        let ctrl_z = SigSet::from(Signal::SIGTSTP);
        ctrl_z.thread_block()?;

        let mut sweeper = Watchdog::start(r#"command -p rm -rf -- "$0/${told:?}""#)?;
        let folder = TempDir::with_prefix("meeting-room-")?;
        sweeper.tell(&folder.path().file_name().unwrap_or_default().to_string_lossy());
        thread::spawn(move || while ctrl_z.wait().and_then(|_| suspend(ctrl_z)).is_ok() {});
        Ok(Self { folder, _sweeper: sweeper, spared: descendants(Pid::this().as_raw(), &[]) })
    }

    /// A temporary folder, which goes when we do.
    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Runs `program` until it exits or `must_stop`, and then kills whatever it has started.
    pub fn run(
        &self,
        program: &mut Command,
        mut must_stop: impl FnMut() -> bool,
    ) -> io::Result<(ExitStatus, Option<Usage>)> {
        // Ctrl-Z waits for this lock, so it never misses a program that is just starting.
        let mut targets = TARGETS.lock().expect("no holder panics");
        let mut leader = Watchdog::start("kill -s KILL -- $told 0")?;
        let group = leader.0.id() as i32;
        let mut child = program.process_group(group).spawn()?;
        let (pid, spared) = (child.id() as i32, [&self.spared[..], &[group]].concat());
        let (sender, exit) = mpsc::channel();
        thread::spawn(move || sender.send(child.wait4()));

        let family = || descendants(Pid::this().as_raw(), &spared);
        let outcome = loop {
            // Some programs, such as `timeout`, leave the group for one of their own.
            let each = family().into_iter().chain([pid]).flat_map(|pid| [pid, -pid]);
            let all: Vec<i32> = each.chain([-group]).collect();
            if *targets != all {
                leader.tell(&all.iter().map(i32::to_string).collect::<Vec<_>>().join(" "));
                *targets = all;
            }
            drop(targets);
            let outcome = exit.recv_timeout(Duration::from_millis(5));
            targets = TARGETS.lock().expect("no holder panics");
            match outcome {
                Ok(outcome) => break outcome,
                Err(_) if must_stop() => signal(&targets, Signal::SIGKILL),
                Err(_) => {}
            }
        };
        targets.clear();
        signal(&[-pid, -group], Signal::SIGKILL);
        let end = |&pid: &Pid| kill(pid, Signal::SIGKILL).and_then(|()| waitpid(pid, None)).is_ok();
        while family().into_iter().map(Pid::from_raw).filter(end).count() > 0 {}

        let wait4::ResUse { status, rusage } = outcome?;
        let seconds = (rusage.utime + rusage.stime).as_secs_f64();
        Ok((status, Some(Usage { seconds, megabytes: rusage.maxrss as f64 / f64::from(1 << 20) })))
    }
}

/// Stops the program and then us, as Ctrl-Z would if we shared a group, until `fg`.
fn suspend(ctrl_z: SigSet) -> nix::Result<()> {
    let targets = TARGETS.lock().expect("no holder panics");
    signal(&targets, Signal::SIGSTOP);
    // The group's leader stays awake, in case we are killed meanwhile.
    signal(targets.last().map(|group| -group).as_slice(), Signal::SIGCONT);
    let stopped = raise(Signal::SIGTSTP).and_then(|()| ctrl_z.thread_unblock());
    signal(&targets, Signal::SIGCONT);
    stopped.and_then(|()| ctrl_z.thread_block())
}

/// Targets that are gone need no signal, so errors are ignored.
fn signal(targets: &[i32], signal: Signal) {
    targets.iter().for_each(|&target| _ = kill(Pid::from_raw(target), signal));
}

/// The processes below `parent`, each before its children. Only Linux lists them.
fn descendants(parent: i32, spared: &[i32]) -> Vec<i32> {
    let list = fs::read_to_string(format!("/proc/{parent}/task/{parent}/children"));
    let children = list.iter().flat_map(|list| list.split_whitespace()).flat_map(str::parse);
    let with_descendants = |child| [vec![child], descendants(child, spared)].concat();
    children.filter(|child| !spared.contains(child)).flat_map(with_descendants).collect()
}

/// A shell in a group of its own, which clears up if we die. No handler of ours could do so after
/// `kill -9`. It is dismissed on drop.
struct Watchdog(Child);

impl Watchdog {
    /// In `action`, `$told` is the last line that it was told, and `$0` the system's temporary folder.
    fn start(action: &str) -> io::Result<Self> {
        // The system hangs up on a stopped group when its parent dies.
        let script = format!("trap '' HUP; while read line; do told=$line; done; {action}");
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", &script]).arg(env::temp_dir()).process_group(0);
        Ok(Self(shell.stdin(Stdio::piped()).stderr(Stdio::null()).spawn()?))
    }

    fn tell(&mut self, line: &str) {
        // It may have caught a Ctrl-Z as it started, or been stopped by the program.
        signal(&[self.0.id() as i32], Signal::SIGCONT);
        let _ =
            self.0.stdin.as_ref().map(|mut pipe| pipe.write_all(format!("{line}\n").as_bytes()));
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}
