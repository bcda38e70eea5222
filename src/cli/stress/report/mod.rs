//! All that `stress` prints: of a C++ [`build`], a [`pass`], a [`failure`] and a [`score`]. A
//! report runs nothing, and saves nothing. This file has the phrases that they share.

pub mod build;
pub mod failure;
pub mod pass;
pub mod score;

use std::path::Path;

use super::options::Args;
use super::scorecard::Passes;
use crate::cli::cpp::Finding;
use crate::cli::process::{MAX_OUTPUT_BYTES, Run};
use crate::cli::{echo, excerpt, streams};

/// A line for each figure of the passing runs that says nothing about the judge's limits.
fn unchecked_limits(passes: &Passes, is_sanitized: bool) -> Vec<&'static str> {
    if is_sanitized {
        return vec!["CPU time and memory are not checked, since the checks inflate both."];
    }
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

/// Where an input went, and how to run it again. `is_over_limit` tells whether it took too much.
fn describe_saved(path: &Path, is_over_limit: bool, args: &Args) -> String {
    let Some(file) = streams::named_file(Some(path)).map(echo::name) else {
        return "The input is printed above this report".into();
    };
    let limits = if is_over_limit && !args.judge_limits { " --judge-limits" } else { "" };
    let without = match &args.options_of_generated_cases()[..] {
        [] => String::new(),
        options => format!(", and without {}", options.join(", ")),
    };
    format!("The input is saved as {file}\nRun it again with `--input {file}{limits}`{without}.")
}

/// The user's line and the tool's headline, indented.
fn describe_finding(run: &Run, args: &Args) -> Option<String> {
    let file = args.source_name();
    let Finding { line, headline, .. } = Finding::in_run(run, &file)?;
    let headline = excerpt::line(&headline);
    Some(match line {
        Some(line) => format!("  {}:{line}\n  {headline}", echo::name(file)),
        None => format!("  {headline}"),
    })
}

/// The lines that show a run's standard error. A user who is debugging gets all.
fn stderr_lines(run: &Run, args: &Args) -> Vec<String> {
    // AddressSanitizer ends its report with a map of its own memory, which no contestant needs.
    let stderr =
        run.stderr.split("Shadow bytes around the buggy address:").next().unwrap_or_default();
    let mut lines = if args.is_debugging() {
        stderr.lines().map(excerpt::whole_line).collect()
    } else {
        excerpt::lines(stderr, &args.source_name())
    };
    for line in &mut lines {
        line.insert_str(0, "Stderr:   ");
    }
    if args.is_debugging() && run.is_stderr_cut {
        let limit = MAX_OUTPUT_BYTES >> 20;
        lines.push(format!("It wrote over {limit} MiB to stderr, so the middle is left out."));
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::cases::Series;
    use crate::cli::stress::scorecard::Scorecard;
    use crate::cli::stress::verdict::Verdict;
    use crate::contest::Subtask;
    use crate::instance::Instance;

    #[test]
    fn a_figure_that_the_system_does_not_give_is_said_to_be_missing() {
        let cases = Series { total: 1, subtask: Subtask::ALL[0], seed: 1 }.cases();
        let mut scorecard = Scorecard::new();
        scorecard.run_until_failure(&|_: &Instance| Ok(Verdict::Passed), cases.map(Ok)).unwrap();
        let lines = unchecked_limits(&scorecard.passes, false);
        assert!(lines[0].starts_with("CPU time is not") && lines[1].starts_with("Memory is not"));
    }
}
