//! What faults and figures are called, in every report.

use std::fmt;

use crate::cli::stress::judge::fault::{Fault, MEGABYTES_TO_STOP_AT};
use crate::cli::stress::run::outcome::{MOST_OUTPUT_BYTES, Memory, Run};
use crate::contest::{JUDGE_MEGABYTES, JUDGE_SECONDS};

pub const SANITIZED: &str =
    "CPU time and memory are not checked, since the sanitizers inflate both.";

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongAnswer => write!(f, "wrong answer"),
            Self::NoOutput => write!(f, "no output"),
            Self::Flood => write!(f, "too much output (over {} MiB)", MOST_OUTPUT_BYTES >> 20),
            Self::Crash(status) => write!(f, "crash ({status})"),
            Self::SanitizerFinding => write!(f, "error found by a sanitizer"),
            Self::TimeOut(limit) => write!(f, "time-out (over {} s)", limit.as_secs_f64()),
            Self::OutOfMemory => write!(f, "too much memory (over {MEGABYTES_TO_STOP_AT} MB)"),
            Self::OverJudgesTime => write!(f, "too slow (over {JUDGE_SECONDS} s)"),
            Self::OverJudgesMemory => write!(f, "too much memory (over {JUDGE_MEGABYTES} MB)"),
        }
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

pub fn usage_of(run: &Run) -> String {
    let seconds = run.seconds();
    match run.usage {
        Some(usage) => format!("{seconds:.3} s of CPU time and {}", usage.memory),
        None => format!("{seconds:.3} s by the clock"),
    }
}
