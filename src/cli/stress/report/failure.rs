//! The report of a failure, on standard output.

use std::io::{self, Write};
use std::path::Path;

use anyhow::Result;

use super::{describe_finding, describe_saved, stderr_lines};
use crate::cli::cases::Series;
use crate::cli::stress::judge::CaseResult;
use crate::cli::stress::options::Args;
use crate::cli::stress::scorecard::Scorecard;
use crate::cli::stress::shrink::{Shrinking, StopReason};
use crate::cli::stress::verdict::Verdict;
use crate::cli::{excerpt, plan, streams};

const FLAKY: &str = "\
This did not repeat on a second run, so the input may not be the cause.
Look for uninitialised memory, reads out of bounds, or randomness.";
const NO_OUTPUT: &str =
    "A program must read standard input, and print the answer on standard output.";
const VIOLATION: &str = "\
min_charge must return its answer, and print nothing.
For debugging, write to standard error (std::cerr).";

/// The line for each failing test of a folder.
pub fn print_name(CaseResult { case, verdict, .. }: &CaseResult) -> Result<()> {
    let label = streams::green_or_red("FAILED", false);
    streams::print(|out| writeln!(out, "{label}  {}: {verdict}", case.name()))
}

pub fn print_count(Scorecard { passes, failed, .. }: &Scorecard, scope: &str) -> Result<()> {
    let count = format!("{} passed, {failed} failed", passes.count);
    streams::print(|out| writeln!(out, "\n{} ({scope})", streams::green_or_red(count, false)))
}

/// `source` tells where the case came from.
pub fn heading(failure: &CaseResult, total: usize, source: &str) -> String {
    let verdict = streams::green_or_red(failure.verdict, false);
    format!("Case {} of {total} failed ({source}): {verdict}", failure.case.number)
}

pub fn heading_in_series(failure: &CaseResult, series: Series, shrinking: &Shrinking) -> String {
    let mut lines = vec![heading(failure, series.total, &format!("seed {}", series.seed))];
    match shrinking {
        Shrinking::NotTried => {}
        Shrinking::Undone => {
            lines.push("A simpler input failed only once, so this is the original.".into());
        }
        Shrinking::Done { meetings_before, stopped_by } => {
            let meetings = failure.case.input.meetings().len();
            if meetings < *meetings_before {
                lines.push(format!("Shrunk from N = {meetings_before} to N = {meetings}."));
            } else if meetings > 1 && stopped_by.is_none() {
                lines.push("Found no failing input with fewer meetings.".into());
            }
            lines.extend(stopped_by.as_ref().filter(|_| meetings > 1).map(describe_stop));
        }
    }
    lines.join("\n")
}

fn describe_stop(reason: &StopReason) -> String {
    match reason {
        StopReason::BudgetSpent => "We stopped looking, so a simpler input may fail too.".into(),
        StopReason::CannotRun(error) => format!("We had to stop looking: {error:#}"),
    }
}

/// `saved` is where the input went, if it was saved.
pub fn print(heading: &str, failure: &CaseResult, saved: Option<&Path>, args: &Args) -> Result<()> {
    let CaseResult { case, verdict, is_flaky, .. } = failure;
    streams::print(|out| {
        writeln!(out, "{heading}")?;
        if *is_flaky {
            writeln!(out, "{FLAKY}")?;
        }
        if case.fits_the_screen() {
            writeln!(out, "\nInput:\n{}", case.input)?;
        } else {
            writeln!(out, "\nInput:    {}", case.summary())?;
        }
        write_run(failure, args, out)?;
        // A score may have several failures, so each is kept short.
        if *verdict == Verdict::WrongAnswer && case.fits_the_screen() && !args.score {
            writeln!(out, "\nOur plan:")?;
            plan::table::write(&case.input, &case.input.plan(), out)?;
        }
        if let Some(path) = saved {
            writeln!(out, "\n{}", describe_saved(path, verdict.is_over_limit(), args))?;
        }
        Ok(())
    })
}

fn write_run(failure: &CaseResult, args: &Args, out: &mut dyn Write) -> io::Result<()> {
    let CaseResult { case, verdict, run, .. } = failure;
    writeln!(out, "Expected: {}", case.input.min_penalty())?;
    writeln!(out, "Actual:   {}", shown_answer(&run.stdout))?;
    if verdict.is_over_limit() {
        match run.memory {
            Some(memory) => writeln!(out, "Used:     {} and {memory}", run.time())?,
            None => writeln!(out, "Used:     {}; memory is not measured", run.time())?,
        }
    }
    let has_finding = *verdict == Verdict::SanitizerFinding;
    let finding = if has_finding { describe_finding(run, args) } else { None };
    // A finding stands for the sanitizer's whole report, unless the user is debugging.
    if finding.is_none() || args.is_debugging() {
        for line in stderr_lines(run, args) {
            writeln!(out, "{line}")?;
        }
    }
    match (finding, verdict) {
        (Some(finding), _) => writeln!(out, "\nThe sanitizers found:\n{finding}"),
        (_, Verdict::NoOutput) => writeln!(out, "\n{NO_OUTPUT}"),
        (_, Verdict::Violation(_)) => writeln!(out, "\n{VIOLATION}"),
        _ => Ok(()),
    }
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
