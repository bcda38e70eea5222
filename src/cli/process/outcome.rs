//! What came of a run.

use std::fmt;
use std::process::ExitStatus;
use std::time::Duration;

/// A run is stopped if it prints more than this.
pub const MAX_OUTPUT_BYTES: u64 = 1 << 20;
pub const BYTES_PER_MEGABYTE: f64 = (1 << 20) as f64;

#[derive(Debug, PartialEq, Eq)]
pub enum ExitReason {
    Exited(ExitStatus),
    TimedOut,
    OutOfMemory,
    TooMuchOutput,
}

/// What the system tells of a program that has ended.
pub struct Exit {
    pub status: ExitStatus,
    /// User time alone, as QOJ's runner counts it.
    pub cpu_time: Option<Duration>,
    pub memory: Option<Memory>,
}

pub struct Run {
    pub exit_reason: ExitReason,
    /// By the clock, less any pause.
    pub clock_time: Duration,
    /// These two are `None` where the system does not tell.
    pub cpu_time: Option<Duration>,
    pub memory: Option<Memory>,
    /// These two have no colour codes, and lose their middle beyond [`MAX_OUTPUT_BYTES`].
    pub stdout: String,
    pub stderr: String,
    pub had_coloured_stdout: bool,
    pub is_stderr_cut: bool,
}

impl Run {
    pub fn has_succeeded(&self) -> bool {
        matches!(self.exit_reason, ExitReason::Exited(status) if status.success())
    }

    pub fn time(&self) -> Time {
        let seconds = self.cpu_time.unwrap_or(self.clock_time).as_secs_f64();
        Time { seconds, is_by_the_clock: self.cpu_time.is_none() }
    }

    /// A made-up run that exits cleanly, in no time.
    #[cfg(test)]
    pub fn printing(stdout: &str) -> Self {
        Self {
            exit_reason: ExitReason::Exited(ExitStatus::default()),
            clock_time: Duration::ZERO,
            cpu_time: None,
            memory: None,
            stdout: stdout.into(),
            stderr: String::new(),
            had_coloured_stdout: false,
            is_stderr_cut: false,
        }
    }
}

/// CPU time or, where that is not measured, the clock's.
#[derive(Clone, Copy)]
pub struct Time {
    pub seconds: f64,
    pub is_by_the_clock: bool,
}

/// A run's peak memory.
#[derive(Clone, Copy, Default)]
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

impl fmt::Display for Memory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_programs_own() {
            write!(f, "{:.1} MB", self.megabytes)
        } else {
            write!(f, "under {} MB", self.floor_megabytes)
        }
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if self.is_by_the_clock { "by the clock" } else { "of CPU time" };
        write!(f, "{:.3} s {kind}", self.seconds)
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
