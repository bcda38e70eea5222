//! The commands that we suggest.

use std::env;

use super::shell;
use crate::cli::stress::cases::{DEFAULT_CASES, Series};
use crate::cli::stress::judge::fault::Fault;
use crate::cli::stress::solution::Solution;
use crate::contest::Subtask;

/// The options of `stress` that give these cases.
pub fn options_for(series: Series) -> String {
    let mut options = format!("--seed {}", series.seed);
    if series.total != DEFAULT_CASES {
        options += &format!(" --cases {}", series.total);
    }
    if series.subtask != Subtask::FULL {
        options += &format!(" --subtask {}", series.subtask.number);
    }
    options
}

/// The command that meets `fault` among the cases of `series` again.
pub fn to_repeat(solution: &Solution, series: Series, fault: Fault) -> String {
    let mut options = options_for(series);
    if let Some(timeout) = solution.args.timeout {
        options += &format!(" --timeout {}", timeout.as_secs_f64());
    }
    if fault.is_excess() {
        options += " --judge-limits";
    }
    line(solution, "", &options)
}

/// The command that tests it with `options`. It is built as it was now, with `more_flags` too.
pub fn line(solution: &Solution, more_flags: &str, options: &str) -> String {
    let mut parts = Vec::new();
    if solution.build.is_some() {
        let cxx = env::var("CXX").unwrap_or_default();
        let flags = format!("{} {more_flags}", env::var("CXXFLAGS").unwrap_or_default());
        for (variable, value) in [("CXX", cxx.trim()), ("CXXFLAGS", flags.trim())] {
            if !value.is_empty() {
                parts.push(format!("{variable}={}", shell::word(value)));
            }
        }
    }
    parts.push(shell::stress());
    parts.push(options.into());
    if !solution.args.command.is_empty() {
        parts.push("--".into());
    }
    parts.push(shell::words(solution.args.words()));
    parts.join(" ")
}
