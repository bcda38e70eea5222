//! What is seen of a run, while it goes on and when it has ended.

use std::process::ExitStatus;
use std::time::Duration;

/// A run is stopped if it prints more than this.
pub const MAX_OUTPUT_BYTES: u64 = 1 << 20;
pub const BYTES_PER_MEGABYTE: f64 = (1 << 20) as f64;

/// Why we stopped a run, or would have if it had not ended first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Excess {
    Time,
    Memory,
    Output,
}

/// One look at a run that is under way.
#[derive(Default)]
pub struct Reading {
    /// Since it started, less any pause.
    pub clock_time: Duration,
    /// The memory that it holds now, or 0 where the system does not tell.
    pub megabytes: f64,
    /// Those of all its processes. Only Linux tells of them.
    pub threads: Vec<ThreadTimes>,
}

pub struct ThreadTimes {
    pub id: u32,
    pub on_core: Duration,
    /// How long it was ready to run, while no core was free.
    pub waiting: Duration,
}

#[derive(Default)]
pub struct Run {
    pub status: ExitStatus,
    pub excess: Option<Excess>,
    /// By the clock, less any pause.
    pub clock_time: Duration,
    /// User time alone, as QOJ's runner counts it. `None` where the system does not tell.
    pub cpu_time: Option<Duration>,
    /// Its peak memory, or 0 where the system does not tell.
    pub megabytes: f64,
    /// A process starts as a copy of us, and the system counts that. So the figure may be only an
    /// upper bound.
    pub is_memory_a_bound: bool,
    /// These two have no colour codes, and lose their middle beyond [`MAX_OUTPUT_BYTES`].
    pub stdout: String,
    pub stderr: String,
    pub had_coloured_stdout: bool,
    pub is_stderr_cut: bool,
}

impl Run {
    pub fn has_succeeded(&self) -> bool {
        self.excess.is_none() && self.status.success()
    }

    /// Whether it ended by the signal with which the system frees memory.
    #[cfg(unix)]
    pub fn was_killed(&self) -> bool {
        use std::os::unix::process::ExitStatusExt;
        self.status.signal() == Some(nix::sys::signal::Signal::SIGKILL as i32)
    }

    /// Windows kills no program to free memory.
    #[cfg(windows)]
    pub fn was_killed(&self) -> bool {
        false
    }

    /// CPU time or, where that is not measured, the clock's.
    pub fn seconds(&self) -> f64 {
        self.cpu_time.unwrap_or(self.clock_time).as_secs_f64()
    }
}

/// Windows's status codes. On Unix, a signal comes with its name, and no exit code is this large.
const CRASHES: [(u32, &str); 3] = [
    (0xc000_0005, "access violation"),
    (0xc000_00fd, "stack overflow"),
    (0xc000_0094, "division by zero"),
];
/// A DLL is absent, of another version, or for another processor.
const BAD_DLLS: [u32; 3] = [0xc000_0135, 0xc000_0139, 0xc000_007b];

pub fn crash_name(status: ExitStatus) -> Option<&'static str> {
    let code = status.code()? as u32;
    CRASHES.iter().find(|(crash, _)| *crash == code).map(|(_, name)| *name)
}

/// Whether Windows ended the program before its first line.
pub fn lacks_dll(status: ExitStatus) -> bool {
    status.code().is_some_and(|code| BAD_DLLS.contains(&(code as u32)))
}
