//! All that `stress` prints. A report only formats: it runs nothing, and saves nothing.
//!
//! This file has the frame of the report for people. Inside it go each [`failure`], the [`score`]
//! and the [`warnings`]. Verdicts go to standard output, and remarks to standard error. The
//! report for scripts is [`json`].

pub mod failure;
pub mod json;
mod phrases;
mod score;
mod warnings;

use anyhow::Result;

use super::judge::CaseResult;
use super::outcome::Outcome;
use super::scorecard::Passes;
use super::settings::Settings;
use super::source::Source;
use crate::cli::streams::{self, eprint_line, green_or_red};
use crate::cli::{cpp, excerpt};

/// What the compiler had to say.
pub fn print_build(settings: &Settings, notes: &cpp::Notes) {
    if let Some(standard) = notes.unusual_standard {
        eprint_line(&format!("Compiled as {standard}, since C++17 failed."));
    }
    for line in excerpt::lines(&notes.messages, settings.program.source_name().as_deref()) {
        eprint_line(&line);
    }
}

/// Each failing test of a folder gets a line at once.
pub fn print_failed_test(settings: &Settings, failure: &CaseResult) -> Result<()> {
    let Source::Folder(_) = settings.source else { return Ok(()) };
    let label = green_or_red("FAILED", false);
    streams::print(|out| writeln!(out, "{label}  {}: {}", failure.case.name(), failure.verdict))
}

/// What comes before the failures are explained.
pub fn print_overview(outcome: &Outcome) -> Result<()> {
    let Outcome { settings, scorecard, .. } = outcome;
    let passes = &scorecard.overall().passes;
    print_stderr_of_passes(passes, settings);
    if passes.flaky > 0 {
        eprint_line(&format!("Cases that were too slow once, and then passed: {}", passes.flaky));
    }
    if scorecard.failed > 0 && matches!(settings.source, Source::Folder(_)) {
        streams::print(|out| writeln!(out))?;
    }
    if outcome.is_scored() { score::print_table(scorecard) } else { Ok(()) }
}

fn print_stderr_of_passes(passes: &Passes, settings: &Settings) {
    let Some(CaseResult { case, run, .. }) = passes.first_with_stderr.as_deref() else { return };
    if settings.is_debugging() {
        for line in phrases::stderr_lines(run, settings) {
            eprint_line(&line);
        }
    } else {
        let line = excerpt::line(run.stderr.trim_ascii().lines().next().unwrap_or_default());
        let runs = format!("{} of the passing runs", passes.with_stderr);
        eprint_line(&format!("{runs} wrote to stderr. The first, {}, wrote:\n{line}", case.name()));
    }
}

/// The end of the report: the score, or else the count.
pub fn print_verdict(outcome: &Outcome) -> Result<()> {
    if outcome.is_scored() {
        return score::print_total(outcome);
    }
    let Outcome { settings, scorecard, .. } = outcome;
    let has_passed = scorecard.failed == 0;
    let count = format!("{} passed, {} failed", scorecard.overall().passes.count, scorecard.failed);
    let count = format!("{} ({})", green_or_red(count, has_passed), phrases::scope(settings));
    if has_passed {
        streams::print(|out| writeln!(out, "{count}"))?;
    } else if let Source::Folder(_) = settings.source {
        streams::print(|out| writeln!(out, "\n{count}"))?;
    }
    for warning in warnings::all(outcome) {
        streams::warn(&warning);
    }
    if has_passed {
        print_usage(outcome);
    }
    Ok(())
}

fn print_usage(Outcome { notes, scorecard, .. }: &Outcome) {
    let passes = &scorecard.overall().passes;
    let is_telling = |_: &&CaseResult| !notes.checks.are_on();
    let has_memory = |pass: &&CaseResult| is_telling(pass) && pass.run.megabytes > 0.0;
    if let Some(CaseResult { case, run, .. }) = passes.slowest.as_deref().filter(is_telling) {
        eprint_line(&format!("Slowest run: {} ({case})", phrases::time(run)));
    }
    if let Some(CaseResult { case, run, .. }) = passes.largest.as_deref().filter(has_memory) {
        let which = if run.is_memory_a_bound { String::new() } else { format!(" ({case})") };
        eprint_line(&format!("Largest run: {} of memory{which}", phrases::memory(run)));
    }
    for line in warnings::unchecked_limits(passes, notes) {
        eprint_line(line);
    }
}
