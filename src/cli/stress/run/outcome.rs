//! What came of a run.

use std::process::ExitStatus;
use std::time::Duration;

/// An answer is a few bytes, so more than this is a flood.
pub const MOST_OUTPUT_BYTES: u64 = 1 << 20;

#[derive(Debug, PartialEq, Eq)]
pub enum Ending {
    Exited(ExitStatus),
    TimedOut,
    OutOfMemory,
    Flooded,
}

/// What the system tells of a program that has ended.
pub struct Exit {
    pub status: ExitStatus,
    pub usage: Option<Usage>,
}

pub struct Run {
    pub ending: Ending,
    /// By the clock, less any pause.
    pub time: Duration,
    /// `None` where the system does not tell.
    pub usage: Option<Usage>,
    /// Each is longer than [`MOST_OUTPUT_BYTES`] only if it has lost its middle.
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

impl Run {
    /// CPU time or, where that is not measured, time by the clock.
    pub fn seconds(&self) -> f64 {
        self.usage.map_or(self.time.as_secs_f64(), |usage| usage.cpu_seconds)
    }

    /// A made-up run that exits cleanly, in no time.
    #[cfg(test)]
    pub fn printing(stdout: &str) -> Self {
        Self {
            ending: Ending::Exited(ExitStatus::default()),
            time: Duration::ZERO,
            usage: None,
            stdout: stdout.into(),
            stderr: Vec::new(),
        }
    }
}

/// How a program crashed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Death {
    /// It touched memory that it does not have, which is also how its stack runs out.
    BadAddress,
    /// By a failed assertion, a division by zero or the like.
    Trapped,
    /// From outside.
    Killed,
    /// Mostly, by an exit code of its own.
    Other,
}

#[derive(Clone, Copy)]
pub struct Usage {
    /// User time alone, as QOJ's runner counts it.
    pub cpu_seconds: f64,
    pub memory: Memory,
}

/// A run's peak memory.
#[derive(Clone, Copy)]
pub struct Memory {
    pub megabytes: f64,
    /// A process starts as a copy of us, and the system counts that. So a figure below this floor
    /// may be our size and not the program's.
    pub floor_megabytes: f64,
}

impl Memory {
    pub fn is_programs_own(self) -> bool {
        self.megabytes >= self.floor_megabytes
    }

    pub fn upper_bound(self) -> f64 {
        self.megabytes.max(self.floor_megabytes)
    }
}
