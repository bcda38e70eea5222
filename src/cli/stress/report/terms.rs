//! How every report speaks of a run: its fault, its figures and its standard error.

use std::fmt;
use std::path::Path;

use crate::cli::cpp::grader::Violation;
use crate::cli::process::outcome::crash_name;
use crate::cli::process::outcome::{MOST_OUTPUT_BYTES, Memory, Run, Time};
use crate::cli::stress::judge::fault::{Fault, MEGABYTES_TO_STOP_AT};
use crate::cli::stress::judge::passes::Passes;
use crate::cli::stress::options::Args;
use crate::cli::{echo, excerpt};
use crate::contest::{JUDGE_MEGABYTES, JUDGE_SECONDS};

pub const SANITIZED: &str =
    "CPU time and memory are not checked, since the checks in this build inflate both.";

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongAnswer => write!(f, "wrong answer"),
            Self::NoOutput => write!(f, "no output"),
            Self::Flood => write!(f, "too much output (over {} MiB)", MOST_OUTPUT_BYTES >> 20),
            Self::Violation(Violation::Output) => write!(f, "output from min_charge"),
            Self::Violation(Violation::Exit) => write!(f, "exit inside min_charge"),
            Self::Crash(status) => match crash_name(*status) {
                Some(name) => write!(f, "crash ({name}, {status})"),
                None => write!(f, "crash ({status})"),
            },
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

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if self.is_by_the_clock { "by the clock" } else { "of CPU time" };
        write!(f, "{:.3} s {kind}", self.seconds)
    }
}

pub fn usage_of(run: &Run) -> String {
    match run.memory {
        Some(memory) => format!("{} and {memory}", run.time()),
        None => format!("{}; memory is not measured", run.time()),
    }
}

/// A line for each figure that the system did not give for the passing runs.
pub fn unmeasured(passes: &Passes) -> Vec<&'static str> {
    let Some(slowest) = &passes.slowest else { return Vec::new() };
    let mut lines = Vec::new();
    if slowest.figure.is_by_the_clock {
        lines.push("CPU time is not measured here, so times are by the clock.");
    }
    if passes.largest.is_none() {
        lines.push("Memory is not measured here.");
    }
    lines
}

/// How to run the solution on a saved input. `is_over_limit` tells whether it took too much.
pub fn rerun_hint(file: &Path, is_over_limit: bool, args: &Args) -> String {
    let limits = if is_over_limit && !args.judge_limits { " --judge-limits" } else { "" };
    let hint = format!("Run it again with `--input {}{limits}`", echo::name(file));
    match &args.options_of_generated_cases()[..] {
        [] => format!("{hint}."),
        options => format!("{hint}, and without {}.", options.join(", ")),
    }
}

/// The lines that show a run's standard error. With `--input` the user is debugging, and gets all.
pub fn stderr_of(run: &Run, args: &Args) -> Vec<String> {
    let stderr = String::from_utf8_lossy(&run.stderr);
    let stderr = without_shadow_bytes(&stderr);
    let mut lines = if args.input.is_some() {
        stderr.lines().map(excerpt::whole_line).collect()
    } else {
        excerpt::lines(stderr.as_bytes(), &args.source_name())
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

/// AddressSanitizer ends its report with a map of its own memory, which no contestant needs.
fn without_shadow_bytes(stderr: &str) -> &str {
    stderr.split_once("Shadow bytes around the buggy address:").map_or(stderr, |(report, _)| report)
}
