//! Whom a signal is sent to.

use std::fmt;
use std::process::Child;

use nix::sys::signal::{Signal, kill, killpg};
use nix::unistd::Pid;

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
