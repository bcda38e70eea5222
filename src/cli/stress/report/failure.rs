//! The report of a failure, on standard output.

use std::io::{self, Write};

use anyhow::Result;

use super::phrases;
use crate::cli::cpp::{self, Finding};
use crate::cli::stress::case::{CaseResult, Shrinking, StopReason};
use crate::cli::stress::diagnosis::Diagnosis;
use crate::cli::stress::outcome::{Example, Outcome};
use crate::cli::stress::settings::Settings;
use crate::cli::stress::suite::Suite;
use crate::cli::stress::verdict::Verdict;
use crate::cli::{echo, excerpt, plan, streams};

const MAX_UNSET_VARIABLES: usize = 5;
const FLAKY: &str = "\
This did not repeat on a second run, so the input may not be the cause.
Look for uninitialised memory, reads out of bounds, or randomness.";
const NO_OUTPUT: &str =
    "A program must read standard input, and print the answer on standard output.";
const TIME_OUT: &str = "\
The time-out also counts sleeping and printing, and a very busy machine can cause one.
If the CPU time is low, give a longer time-out with --timeout SECONDS.";
const VIOLATION: &str = "\
min_charge must return its answer, and print nothing.
For debugging, write to standard error (std::cerr).";

pub fn print(outcome: &Outcome, example: &Example) -> Result<()> {
    let failure = example.failure.as_ref();
    let CaseResult { case, verdict, is_flaky, .. } = failure;
    streams::print(|out| {
        if outcome.score().is_some() {
            write_subtasks(&example.subtasks, failure, out)?;
        } else {
            write_heading(&outcome.settings.suite, failure, out)?;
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
        if let Some(plan) = &example.plan {
            writeln!(out, "\nOur plan:")?;
            plan::table::write(&case.input, plan, out)?;
        }
        if let Some(path) = outcome.saved.get(&case.number) {
            writeln!(out, "\n{}", phrases::saved_as(path, verdict.is_over_limit()))?;
        }
        Ok(())
    })
}

fn write_subtasks(lost: &[usize], failure: &CaseResult, out: &mut dyn Write) -> io::Result<()> {
    let numbers: Vec<String> = lost.iter().map(usize::to_string).collect();
    let noun = if numbers.len() == 1 { "subtask" } else { "subtasks" };
    write!(out, "\nThe failure in {noun} {}", numbers.join(", "))?;
    if let Some(file) = failure.case.file() {
        write!(out, " ({})", echo::name(file))?;
    }
    writeln!(out, ": {}", streams::green_or_red(failure.verdict, false))
}

fn write_heading(suite: &Suite, failure: &CaseResult, out: &mut dyn Write) -> io::Result<()> {
    let origin = match suite {
        Suite::Generated(generated) => format!("seed {}", generated.seed),
        Suite::File(_) | Suite::Folder(_) => failure.case.name(),
    };
    let verdict = streams::green_or_red(failure.verdict, false);
    let (number, total) = (failure.case.number, suite.len());
    writeln!(out, "Case {number} of {total} failed ({origin}): {verdict}")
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
    writeln!(out, "Expected: {}", case.expected)?;
    writeln!(out, "Actual:   {}", shown_answer(&run.stdout))?;
    if verdict.is_over_limit() {
        writeln!(out, "Used:     {} and {}", phrases::time(run), phrases::memory(run))?;
    }
    // A finding stands for the sanitizer's own report, unless the user is debugging.
    let stderr = if *verdict == Verdict::SanitizerFinding && !settings.is_debugging() {
        phrases::stderr_excerpt(&cpp::before_report(&run.stderr), settings)
    } else {
        phrases::stderr_lines(run, settings)
    };
    for line in stderr {
        writeln!(out, "{line}")?;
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
    streams::print(|out| {
        match (&failure.finding, diagnosis) {
            (Some(finding), diagnosis) if failure.verdict == Verdict::SanitizerFinding => {
                writeln!(out, "\nThe sanitizers found:")?;
                write_finding(surer_finding(finding, &diagnosis), out)?;
            }
            (_, Some(Ok(diagnosis))) => write_diagnosis(&diagnosis, out)?,
            (_, Some(Err(error))) => writeln!(out, "\nWe could not run it with checks: {error:#}")?,
            (_, None) => {}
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

/// The build of a diagnosis is not optimised, so it is surer of the line.
fn surer_finding<'a>(first: &'a Finding, diagnosis: &'a Option<Result<Diagnosis>>) -> &'a Finding {
    match diagnosis {
        Some(Ok(diagnosis)) => diagnosis.result.finding.as_ref().unwrap_or(first),
        Some(Err(_)) | None => first,
    }
}

fn write_diagnosis(diagnosis: &Diagnosis, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "\nWe ran it again with checks, ")?;
    if let Some(finding) = &diagnosis.result.finding {
        writeln!(out, "which found:")?;
        write_finding(finding, out)?;
    } else {
        writeln!(out, "which reported nothing. Result: {}", diagnosis.result.verdict)?;
    }
    if let Some(error) = &diagnosis.sanitizers_error {
        writeln!(out, "Note: {}", phrases::no_sanitizers(error))?;
    }
    Ok(())
}

/// The user's line and the tool's headline, indented.
fn write_finding(finding: &Finding, out: &mut dyn Write) -> io::Result<()> {
    if let Some(place) = &finding.place {
        writeln!(out, "  {}", echo::name(place))?;
    }
    writeln!(out, "  {}", excerpt::line(&finding.headline))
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
