//! The report of a failure, on standard output.

use std::io::{self, Write};

use anyhow::{Result, bail};

use super::build::say_cautions;
use super::command::Suggestion;
use super::terms::usage_of;
use super::{obstacle, save, tips};
use crate::cli::stress::cases::Series;
use crate::cli::stress::judge::trial::Failure;
use crate::cli::stress::options::Args;
use crate::cli::stress::shrink::{History, Stop};
use crate::cli::stress::solution::Solution;
use crate::cli::{excerpt, plan, streams};

const UNSTEADY: &str = "\
This did not repeat on a second run, so the input may not be the cause.
Look for uninitialised memory, reads out of bounds, or randomness";

struct Report<'a> {
    series: Series,
    failure: &'a Failure,
    history: String,
    /// Where the input was saved, in words, if it was.
    saved: Option<&'a str>,
    tips: Vec<String>,
}

/// Always ends in an error.
pub fn print(
    solution: &Solution,
    series: Series,
    failure: &Failure,
    history: &History,
) -> Result<()> {
    let output = solution.args.output.as_deref();
    // The report is worth having even if the file cannot be written, and the other way round.
    let saving = if output.is_some() || !failure.case.fits_the_screen() {
        save::save(&failure.case.input, output).map(Some)
    } else {
        Ok(None)
    };
    let report = Report {
        series,
        failure,
        history: told(history, solution.args),
        saved: saving.as_ref().ok().and_then(Option::as_deref),
        tips: tips::for_failure(
            failure,
            solution,
            Suggestion::like(solution.args).on_series(series),
        ),
    };
    streams::print(|out| report.write(out))?;
    say_cautions(solution);
    saving?;
    bail!("{}: {}", solution.name(), failure.fault)
}

fn told(history: &History, args: &Args) -> String {
    match history {
        History::Unsteady => UNSTEADY.into(),
        History::Undone => "A simpler input failed only once, so this is the original".into(),
        History::Done { meetings_before, meetings_after, cut_short_by } => {
            let gain = if meetings_after < meetings_before {
                format!("Shrunk from N = {meetings_before} to N = {meetings_after}")
            } else {
                "Found no failing input with fewer meetings".into()
            };
            match cut_short_by {
                Some(stop) => format!("{gain}; smaller may exist, but {}", reason_for(stop, args)),
                None => gain,
            }
        }
    }
}

fn reason_for(stop: &Stop, args: &Args) -> String {
    match stop {
        Stop::EffortSpent => "the effort is limited".into(),
        Stop::NoGain => "shrinking had stopped gaining".into(),
        Stop::CannotRun(error) => obstacle::to_running(error, args).to_string(),
    }
}

impl Report<'_> {
    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let Failure { case, fault, .. } = self.failure;
        let Series { total, seed, .. } = self.series;
        writeln!(out, "Case {} of {total} failed (seed {seed}): {fault}", case.number)?;
        writeln!(out, "{}.", self.history)?;
        if case.fits_the_screen() {
            self.write_with_input(out)
        } else {
            let place = self.saved.unwrap_or("not saved; -o FILE picks another place");
            writeln!(out, "\nInput:    {}, {place}", case.summary())?;
            self.write_run(out)
        }
    }

    fn write_with_input(&self, out: &mut dyn Write) -> io::Result<()> {
        let input = &self.failure.case.input;
        writeln!(out, "\nInput:\n{input}")?;
        self.write_run(out)?;
        writeln!(out, "\nOur plan:")?;
        plan::table::write(input, &input.plan(), out)?;
        if let Some(place) = self.saved {
            writeln!(out, "\nThe input is {place}")?;
        }
        Ok(())
    }

    fn write_run(&self, out: &mut dyn Write) -> io::Result<()> {
        let Failure { case, run, fault, .. } = self.failure;
        writeln!(out, "Expected: {}", case.input.min_penalty())?;
        writeln!(out, "Actual:   {}", shown_answer(&run.stdout))?;
        if fault.is_excess() {
            writeln!(out, "Used:     {}", usage_of(run))?;
        }
        for line in excerpt::lines(&run.stderr) {
            writeln!(out, "Stderr:   {line}")?;
        }
        for tip in &self.tips {
            writeln!(out, "\n{tip}")?;
        }
        Ok(())
    }
}

/// Anything but a number is put in quotes.
fn shown_answer(stdout: &[u8]) -> String {
    let answer = String::from_utf8_lossy(stdout.trim_ascii());
    if answer.is_empty() {
        "nothing".into()
    } else if answer.parse::<i128>().is_ok() {
        excerpt::line(&answer)
    } else {
        format!("\"{}\"", excerpt::line(&answer))
    }
}
