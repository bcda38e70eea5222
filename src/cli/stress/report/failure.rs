//! The report of a failure, on standard output.

use std::io::{self, Write};
use std::path::Path;
use std::rc::Rc;

use anyhow::Result;

use super::{phrases, warnings};
use crate::cli::cpp::Finding;
use crate::cli::stress::judge::{CaseResult, Shrinking, StopReason};
use crate::cli::stress::outcome::{Diagnosis, Outcome};
use crate::cli::stress::settings::Settings;
use crate::cli::stress::source::Source;
use crate::cli::stress::verdict::Verdict;
use crate::cli::{echo, excerpt, plan, streams};

const MAX_UNSET_VARIABLES: usize = 5;
const FLAKY: &str = "\
This did not repeat on a second run, so the input may not be the cause.
Look for uninitialised memory, reads out of bounds, or randomness.";
const NO_OUTPUT: &str =
    "A program must read standard input, and print the answer on standard output.";
const TIME_OUT: &str = "\
The time-out is by the clock, so it counts waiting, printing, and other programs on this machine.
If the CPU time is low, give a longer one with --timeout SECONDS.";
const VIOLATION: &str = "\
min_charge must return its answer, and print nothing.
For debugging, write to standard error (std::cerr).";

/// `saved` is where the input went, if it was saved.
pub fn print(outcome: &Outcome, failure: &Rc<CaseResult>, saved: Option<&Path>) -> Result<()> {
    let CaseResult { case, verdict, is_flaky, .. } = &**failure;
    streams::print(|out| {
        if outcome.is_scored() {
            write_subtasks(&outcome.scorecard.lost_by(failure), failure, out)?;
        } else {
            write_heading(&outcome.settings.source, failure, out)?;
            write_shrinking(failure, out)?;
        }
        if *is_flaky {
            writeln!(out, "{FLAKY}")?;
        }
        if case.fits_the_screen() {
            writeln!(out, "\nInput:\n{}", case.input)?;
        } else {
            writeln!(out, "\nInput:    {}", case.summary())?;
        }
        write_run(failure, outcome.settings, out)?;
        // A score may have several failures, so each is kept short.
        if *verdict == Verdict::WrongAnswer && case.fits_the_screen() && !outcome.is_scored() {
            writeln!(out, "\nOur plan:")?;
            plan::table::write(&case.input, &case.input.plan(), out)?;
        }
        if let Some(path) = saved {
            writeln!(out, "\n{}", phrases::saved_as(path, verdict.is_over_limit()))?;
        }
        Ok(())
    })
}

fn write_subtasks(lost: &[usize], failure: &CaseResult, out: &mut dyn Write) -> io::Result<()> {
    let numbers: Vec<String> = lost.iter().map(usize::to_string).collect();
    let noun = if numbers.len() == 1 { "subtask" } else { "subtasks" };
    let file = failure.case.file().map(|file| format!(" ({})", echo::name(file)));
    writeln!(out, "\nThe failure in {noun} {}{}:", numbers.join(", "), file.unwrap_or_default())
}

fn write_heading(source: &Source, failure: &CaseResult, out: &mut dyn Write) -> io::Result<()> {
    let origin = match source {
        Source::Generated(generated) => format!("seed {}", generated.seed),
        _ => failure.case.name(),
    };
    let verdict = streams::green_or_red(failure.verdict, false);
    writeln!(out, "Case {} of {} failed ({origin}): {verdict}", failure.case.number, source.len())
}

fn write_shrinking(failure: &CaseResult, out: &mut dyn Write) -> io::Result<()> {
    let Some(Shrinking { meetings_before: before, stopped_by }) = &failure.shrinking else {
        return Ok(());
    };
    let after = failure.case.count();
    if after < *before {
        writeln!(out, "Shrunk from N = {before} to N = {after}.")?;
    }
    match stopped_by {
        Some(StopReason::FailedOnce) => {
            writeln!(out, "A simpler input failed only once, so this is the original.")
        }
        _ if after == 1 => Ok(()),
        None if after < *before => Ok(()),
        None => writeln!(out, "Found no failing input with fewer meetings."),
        Some(StopReason::BudgetSpent) => {
            writeln!(out, "We stopped looking, so a simpler input may fail too.")
        }
        Some(StopReason::CannotRun(error)) => writeln!(out, "We had to stop looking: {error:#}"),
    }
}

fn write_run(failure: &CaseResult, settings: &Settings, out: &mut dyn Write) -> io::Result<()> {
    let CaseResult { case, verdict, run, .. } = failure;
    writeln!(out, "Expected: {}", case.input.min_penalty())?;
    writeln!(out, "Actual:   {}", shown_answer(&run.stdout))?;
    if verdict.is_over_limit() {
        writeln!(out, "Used:     {} and {}", phrases::time(run), phrases::memory(run))?;
    }
    // A finding stands for the sanitizer's whole report, unless the user is debugging.
    if *verdict != Verdict::SanitizerFinding || settings.is_debugging() {
        for line in phrases::stderr_lines(run, settings) {
            writeln!(out, "{line}")?;
        }
    }
    match verdict {
        Verdict::StoppedAtTimeout(_) => writeln!(out, "\n{TIME_OUT}"),
        Verdict::NoOutput => writeln!(out, "\n{NO_OUTPUT}"),
        Verdict::Violation(_) => writeln!(out, "\n{VIOLATION}"),
        _ => Ok(()),
    }
}

/// What the checked build and the compiler have to say of a failure.
pub fn print_causes(
    outcome: &Outcome,
    failure: &CaseResult,
    diagnosis: Option<Result<Diagnosis>>,
) -> Result<()> {
    let found = failure.finding.as_ref().filter(|_| failure.verdict == Verdict::SanitizerFinding);
    streams::print(|out| {
        match (found, diagnosis) {
            (Some(found), diagnosis) => {
                // The checked build is surer of the line.
                let again = diagnosis.and_then(|diagnosis| diagnosis.ok()?.result.finding);
                let finding = shown_finding(again.as_ref().unwrap_or(found));
                writeln!(out, "\nThe sanitizers found:\n{finding}")?;
            }
            (None, Some(Ok(diagnosis))) => write_diagnosis(&diagnosis, out)?,
            (None, Some(Err(error))) => {
                writeln!(out, "\nWe could not run it with checks: {error:#}")?
            }
            (None, None) => {}
        }
        if !outcome.notes.unset_variables.is_empty() {
            writeln!(out, "\nThe compiler warned:")?;
        }
        for line in outcome.notes.unset_variables.iter().take(MAX_UNSET_VARIABLES) {
            writeln!(out, "  {}", excerpt::line(line))?;
        }
        Ok(())
    })
}

fn write_diagnosis(diagnosis: &Diagnosis, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "\nWe ran it again with checks, ")?;
    match &diagnosis.result.finding {
        Some(finding) => writeln!(out, "which found:\n{}", shown_finding(finding))?,
        None => writeln!(out, "which reported nothing. Result: {}", diagnosis.result.verdict)?,
    }
    warnings::missing_sanitizers(diagnosis.notes)
        .map_or(Ok(()), |note| writeln!(out, "Note: {note}"))
}

/// The user's line and the tool's headline, indented.
fn shown_finding(Finding { place, headline, .. }: &Finding) -> String {
    let place = place.as_ref().map(|place| format!("  {}\n", echo::name(place)));
    format!("{}  {}", place.unwrap_or_default(), excerpt::line(headline))
}

/// Anything but a number is put in quotes.
fn shown_answer(stdout: &str) -> String {
    let answer = stdout.trim_ascii();
    if answer.is_empty() {
        "nothing".into()
    } else if answer.parse::<i128>().is_ok() {
        excerpt::line(answer)
    } else {
        format!("\"{}\"", excerpt::line(answer))
    }
}
