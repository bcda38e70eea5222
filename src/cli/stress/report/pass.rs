//! What we say of runs that passed. Only the verdict goes to standard output.

use std::path::Path;

use anyhow::Result;

use super::{build, describe_saved, stderr_lines, unchecked_limits};
use crate::cli::cases::{Series, TestCase};
use crate::cli::excerpt;
use crate::cli::streams::{self, eprint_line, warn};
use crate::cli::stress::judge::CaseResult;
use crate::cli::stress::options::Args;
use crate::cli::stress::scorecard::{Passes, Peak};
use crate::cli::stress::solution::Solution;

pub fn describe_series(Series { subtask, seed, .. }: Series, args: &Args) -> String {
    let chosen = args.subtask.map_or(String::new(), |_| format!("subtask {}, ", subtask.number));
    format!("{chosen}N up to {}, seed {seed}", subtask.max_meetings)
}

/// `scope` tells which cases these were.
pub fn print(solution: &Solution, passes: &Passes, scope: &str) -> Result<()> {
    let count = format!("{} passed, 0 failed", passes.count);
    streams::print(|out| writeln!(out, "{} ({scope})", streams::green_or_red(count, true)))?;
    build::warn_beside_verdict(solution);
    if !solution.is_sanitized() {
        print_usage(passes);
    }
    for line in unchecked_limits(passes, solution.is_sanitized()) {
        eprint_line(line);
    }
    Ok(())
}

fn print_usage(passes: &Passes) {
    if let Some(Peak { figure: time, case }) = &passes.slowest {
        eprint_line(&format!("Slowest run: {time} ({case})"));
    }
    if let Some(Peak { figure: memory, case }) = &passes.largest {
        let which = if memory.is_programs_own() { format!(" ({case})") } else { String::new() };
        eprint_line(&format!("Largest run: {memory} of memory{which}"));
    }
}

/// `saved` is where the input went, if it was saved.
pub fn warn_of_limit(case: &TestCase, limit: &str, saved: Option<&Path>, args: &Args) {
    warn(&format!("{} was above the judge's limit of {limit}", case.name()));
    if let Some(path) = saved {
        eprint_line(&describe_saved(path, true, args));
    }
}

pub fn print_remarks(passes: &Passes) {
    print_doubts(passes);
    if let Some(CaseResult { case, run, .. }) = &passes.first_with_stderr {
        let line = excerpt::line(run.stderr.trim_ascii().lines().next().unwrap_or_default());
        let runs = format!("{} of the passing runs", passes.with_stderr);
        eprint_line(&format!("{runs} wrote to stderr. The first, {}, wrote:\n{line}", case.name()));
    }
}

/// In place of the remarks, when the user is debugging one input.
pub fn print_whole_stderr(passes: &Passes, args: &Args) {
    for line in passes.first_with_stderr.iter().flat_map(|pass| stderr_lines(&pass.run, args)) {
        eprint_line(&line);
    }
    print_doubts(passes);
}

/// What we let pass, and a judge may not.
fn print_doubts(passes: &Passes) {
    if passes.had_colour {
        warn("the answer came with colour codes. We dropped them, but a judge does not.");
    }
    if passes.flaky > 0 {
        eprint_line(&format!("Cases that were too slow once, and then passed: {}", passes.flaky));
    }
}
