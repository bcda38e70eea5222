//! How every report speaks of a run: its fault, its figures and its standard error.

use std::fmt;

use crate::cli::excerpt;
use crate::cli::stress::judge::fault::{Fault, MEGABYTES_TO_STOP_AT};
use crate::cli::stress::options::Args;
use crate::cli::stress::run::outcome::{MOST_OUTPUT_BYTES, Memory, Run};
use crate::cli::stress::solution::source;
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

/// The lines that show a run's standard error. With `--input` the user is debugging, and gets all.
pub fn stderr_of(run: &Run, args: &Args) -> Vec<String> {
    let mut lines = if args.input.is_some() {
        String::from_utf8_lossy(&run.stderr).lines().map(excerpt::whole_line).collect()
    } else {
        excerpt::lines(&run.stderr, &source::ending_in_messages(args))
    };
    for line in &mut lines {
        line.insert_str(0, "Stderr:   ");
    }
    if args.input.is_some() && run.stderr.len() as u64 > MOST_OUTPUT_BYTES {
        let limit = MOST_OUTPUT_BYTES >> 20;
        lines.push(format!("It wrote over {limit} MiB to stderr, so the middle is left out."));
    }
    lines
}
