//! All that `stress` prints. A report only formats: it solves, runs and saves nothing.
//!
//! This file has the frame of the report for people, with the score. Inside it go each [`failure`]
//! and the [`warnings`]. Verdicts go to standard output, and remarks to standard error. The report
//! for scripts is [`json`].

pub mod failure;
pub mod json;
mod phrases;
mod warnings;

use anyhow::{Result, bail};

use super::case::CaseResult;
use super::outcome::{Counts, Outcome, OverallVerdict};
use super::scorecard::{Passes, Scorecard, SubtaskRecord};
use super::settings::{Format, Settings};
use super::suite::{Generated, Suite};
use super::warning::Warning;
use crate::cli::streams::{self, eprint_line, green_or_red};
use crate::cli::{cpp, excerpt};
use crate::contest::{FULL_SCORE, Subtask};

pub fn print_warnings(warnings: &[Warning]) {
    for warning in warnings {
        streams::warn_as(warning.label(), warning);
    }
}

/// What the compiler had to say.
pub fn print_build(notes: &cpp::Notes, source_name: Option<&str>) {
    if let Some(standard) = notes.unusual_standard {
        eprint_line(&format!("Compiled as {standard}, since C++17 failed."));
    }
    for line in excerpt::lines(&notes.messages, source_name) {
        eprint_line(&line);
    }
}

/// A person sees each test of a folder fail at once.
pub fn print_failed_test(failure: &CaseResult, settings: &Settings) -> Result<()> {
    if settings.format == Format::Json || !matches!(settings.suite, Suite::Folder(_)) {
        return Ok(());
    }
    let label = green_or_red("FAILED", false);
    streams::print(|out| writeln!(out, "{label}  {}: {}", failure.case.name(), failure.verdict))
}

/// What comes before the failures are explained.
pub fn print_overview(outcome: &Outcome) -> Result<()> {
    let passes = &outcome.scorecard.overall().passes;
    print_stderr_of_passes(passes, outcome.settings);
    let flaky = passes.flaky;
    if flaky > 0 {
        eprint_line(&format!("Cases that were too slow once, and then passed: {flaky}"));
    }
    if has_failed_lines(outcome) {
        streams::print(|out| writeln!(out))?;
    }
    if outcome.score().is_some() {
        print_score_table(&outcome.scorecard)?;
    }
    Ok(())
}

/// Whether [`print_failed_test`] has printed anything.
fn has_failed_lines(outcome: &Outcome) -> bool {
    matches!(outcome.settings.suite, Suite::Folder(_)) && outcome.counts.failed > 0
}

fn print_stderr_of_passes(passes: &Passes, settings: &Settings) {
    let Some(first) = &passes.first_with_stderr else { return };
    if settings.is_debugging() {
        for line in phrases::stderr_lines(&first.run, settings) {
            eprint_line(&line);
        }
    } else {
        let line = excerpt::line(first.run.stderr.trim_ascii().lines().next().unwrap_or_default());
        let runs = format!("{} of the passing runs", passes.with_stderr);
        let name = first.case.name();
        eprint_line(&format!("{runs} wrote to stderr. The first, {name}, wrote:\n{line}"));
    }
}

fn print_score_table(scorecard: &Scorecard) -> Result<()> {
    streams::print(|out| {
        writeln!(out, "Subtask  Limit           Points  Result")?;
        for record in &scorecard.subtasks {
            let Subtask { number, label, points, .. } = record.subtask;
            let won = record.points();
            let text = green_or_red(describe(record), won > 0);
            writeln!(out, "{number:<7}  {label:<12}  {won:>2} of {points}  {text}")?;
        }
        Ok(())
    })
}

fn describe(SubtaskRecord { passes, failure, .. }: &SubtaskRecord) -> String {
    match (failure, &passes.slowest) {
        (Some(failure), _) => format!("{}; {}", failure.verdict, failure.case.size()),
        (None, Some(pass)) => {
            format!("passed; slowest run {:.3} s; {}", pass.run.seconds(), tests(passes.count))
        }
        (None, None) => "no test fits this subtask".into(),
    }
}

fn tests(count: usize) -> String {
    format!("{count} {}", if count == 1 { "test" } else { "tests" })
}

/// The end of the report: the score, or else the counts.
pub fn print_summary(outcome: &Outcome) -> Result<()> {
    match outcome.score() {
        Some(points) => print_total_score(outcome, points),
        None => print_counts(outcome),
    }
}

fn print_total_score(outcome: &Outcome, points: u32) -> Result<()> {
    let inputs = match &outcome.settings.suite {
        Suite::Generated(generated) => format!("our inputs (seed {})", generated.seed),
        Suite::File(_) | Suite::Folder(_) => format!("your inputs ({})", scope(outcome)),
    };
    streams::print(|out| {
        writeln!(out)?;
        let not_needed = outcome.counts.not_needed;
        if has_failed_lines(outcome) && not_needed > 0 {
            writeln!(out, "{} not needed, in subtasks that were already lost.", tests(not_needed))?;
        }
        writeln!(out, "This is an estimate, from {inputs} on this machine.")?;
        let is_cpp = outcome.settings.program.source.is_some();
        if points > 0 && is_cpp && !outcome.notes.checks.are_on() {
            writeln!(out, "A bad index can go unnoticed here. To look for one, add --sanitize.")?;
        }
        for warning in &outcome.warnings {
            writeln!(out, "{} {warning}", streams::warning_label(warning.label()))?;
        }
        let total = format!("Score: {points} of {FULL_SCORE}");
        writeln!(out, "{}", green_or_red(total, points == FULL_SCORE))
    })
}

fn print_counts(outcome: &Outcome) -> Result<()> {
    let Counts { passed, failed, .. } = outcome.counts;
    let counts = green_or_red(format!("{passed} passed, {failed} failed"), failed == 0);
    if failed == 0 {
        streams::print(|out| writeln!(out, "{counts} ({})", scope(outcome)))?;
    } else if has_failed_lines(outcome) {
        streams::print(|out| writeln!(out, "\n{counts} ({})", scope(outcome)))?;
    }
    print_warnings(&outcome.warnings);
    // The checks inflate both figures.
    if failed == 0 && !outcome.notes.checks.are_on() {
        print_time_and_memory(&outcome.scorecard.overall().passes);
    }
    Ok(())
}

fn print_time_and_memory(passes: &Passes) {
    let (Some(slowest), Some(largest)) = (&passes.slowest, &passes.largest) else { return };
    eprint_line(&format!("Slowest run: {} ({})", phrases::time(&slowest.run), slowest.case));
    let memory = phrases::memory(&largest.run);
    if largest.run.is_memory_a_bound {
        eprint_line(&format!("Largest run: {memory} of memory"));
    } else if largest.run.megabytes > 0.0 {
        eprint_line(&format!("Largest run: {memory} of memory ({})", largest.case));
    }
}

/// Which cases were run.
fn scope(outcome: &Outcome) -> String {
    match &outcome.settings.suite {
        Suite::Generated(Generated { seed, subtask: None, .. }) => {
            format!("N up to {}, seed {seed}", Subtask::FULL.max_meetings)
        }
        Suite::Generated(Generated { seed, subtask: Some(subtask), .. }) => {
            format!("subtask {}, N up to {}, seed {seed}", subtask.number, subtask.max_meetings)
        }
        Suite::File(case) => case.name(),
        Suite::Folder(folder) => {
            let Counts { damaged, beyond_limits, .. } = outcome.counts;
            let mut text = folder.name.clone();
            for (count, kind) in [(damaged, "damaged"), (beyond_limits, "skipped")] {
                if count > 0 {
                    text += &format!(", {count} {kind}");
                }
            }
            text
        }
    }
}

/// Anything but a pass is an error. That is the last line of every report, and gives the exit code.
pub fn exit_status(outcome: &Outcome) -> Result<()> {
    let name = outcome.settings.program.name();
    match (&outcome.verdict, outcome.score()) {
        (OverallVerdict::Passed, _) => Ok(()),
        (OverallVerdict::CompileError(error), _) => bail!("{error}"),
        (OverallVerdict::DamagedTest, _) => {
            bail!("damaged tests were not run ({})", scope(outcome))
        }
        (_, Some(points)) => bail!("{name}: {} points lost", FULL_SCORE - points),
        (OverallVerdict::Failed(verdict), None) => bail!("{name}: {verdict}"),
        (OverallVerdict::NoTest, None) => bail!("{name}: no test was run"),
    }
}
