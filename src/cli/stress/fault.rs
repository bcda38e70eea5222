//! The ways in which a run can fail.

use std::fmt;
use std::process::ExitStatus;
use std::time::Duration;

use super::process::{Ending, MOST_OUTPUT_BYTES, Run};
use crate::contest::MOST_MEGABYTES;
use crate::instance::Instance;

/// Twice the judge's memory, as the default time-out is twice its time.
pub const MEGABYTES_TO_STOP_AT: u32 = 2 * MOST_MEGABYTES;

/// Two runs fail in the same way if their faults are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    WrongAnswer,
    NoOutput,
    Flood,
    Crash(ExitStatus),
    TimeOut(Duration),
    OutOfMemory,
}

impl Fault {
    /// Judges a run of `case`, which had `timeout` to finish. `None` is a pass.
    pub fn of(run: &Run, case: &Instance, timeout: Duration) -> Option<Self> {
        match run.ending {
            Ending::TimedOut => Some(Self::TimeOut(timeout)),
            Ending::OutOfMemory => Some(Self::OutOfMemory),
            Ending::Flooded => Some(Self::Flood),
            Ending::Exited(status) if !status.success() => Some(Self::Crash(status)),
            Ending::Exited(_) => Self::of_answer(run.stdout.trim_ascii(), case),
        }
    }

    fn of_answer(answer: &[u8], case: &Instance) -> Option<Self> {
        if answer.is_empty() {
            Some(Self::NoOutput)
        } else if answer == case.min_penalty().to_string().as_bytes() {
            None
        } else {
            Some(Self::WrongAnswer)
        }
    }

    /// One slow run may be the machine's doing.
    pub fn is_slowness(self) -> bool {
        matches!(self, Self::TimeOut(_))
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongAnswer => write!(f, "wrong answer"),
            Self::NoOutput => write!(f, "no output"),
            Self::Flood => write!(f, "too much output (over {} MiB)", MOST_OUTPUT_BYTES >> 20),
            Self::Crash(status) => write!(f, "crash ({status})"),
            Self::TimeOut(limit) => write!(f, "time-out (over {} s)", limit.as_secs_f64()),
            Self::OutOfMemory => write!(f, "too much memory (over {MEGABYTES_TO_STOP_AT} MB)"),
        }
    }
}
