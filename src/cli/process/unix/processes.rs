//! Other processes: how to signal them, and what Linux tells of them in `/proc`. Other systems tell
//! nothing.

use std::process::Child;
use std::{fmt, fs};

use nix::sys::signal::{Signal, kill, killpg};
use nix::unistd::Pid;

/// The processes below us, each before its children. The `excluded` and theirs are left out.
pub fn our_descendants(excluded: &[Pid]) -> Vec<Pid> {
    let mut found = Vec::new();
    let mut unexplored = vec![Pid::this()];
    while let Some(parent) = unexplored.pop() {
        for child in children(parent) {
            if !excluded.contains(&child) {
                found.push(child);
                unexplored.push(child);
            }
        }
    }
    found
}

/// Each thread lists only the children that it started itself.
fn children(parent: Pid) -> Vec<Pid> {
    let Ok(threads) = fs::read_dir(format!("/proc/{parent}/task")) else {
        return Vec::new();
    };
    let mut children = Vec::new();
    for thread in threads.flatten() {
        let list = fs::read_to_string(thread.path().join("children")).unwrap_or_default();
        children.extend(list.split_whitespace().flat_map(str::parse).map(Pid::from_raw));
    }
    children
}

/// The memory that `process` holds now. Address space that it has only reserved does not count.
pub fn resident_megabytes(process: Pid) -> Option<f64> {
    let status = fs::read(format!("/proc/{process}/status")).ok()?;
    // It starts with the program's name, which may be cut in the middle of a character.
    let status = String::from_utf8_lossy(&status);
    let size = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
    let kilobytes: f64 = size.strip_suffix("kB")?.trim().parse().ok()?;
    Some(kilobytes / 1024.0)
}

/// Whom a signal is sent to.
#[derive(Clone, Copy)]
pub enum Target {
    Process(Pid),
    /// The process group that this process leads, if there is one.
    Group(Pid),
}

impl Target {
    /// A target that is gone needs no signal, so errors are ignored.
    pub fn signal(self, signal: Signal) {
        let _ = match self {
            Self::Process(process) => kill(process, signal),
            Self::Group(leader) => killpg(leader, signal),
        };
    }
}

/// As the shell's `kill` takes it.
impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Process(process) => write!(f, "{process}"),
            Self::Group(leader) => write!(f, "-{leader}"),
        }
    }
}

pub fn pid_of(child: &Child) -> Pid {
    Pid::from_raw(child.id() as i32)
}
