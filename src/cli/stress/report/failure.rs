//! The report of a failure, on standard output.

use std::io::{self, Write};

use anyhow::{Result, bail};

use super::command::Suggestion;
use super::save::{Place, save};
use super::terms::{stderr_of, usage_of};
use super::{cautions, obstacle, tips};
use crate::cli::stress::cases::Series;
use crate::cli::stress::judge::trial::Failure;
use crate::cli::stress::options::Args;
use crate::cli::stress::shrink::{History, Stop};
use crate::cli::stress::solution::Solution;
use crate::cli::{excerpt, plan, streams};
use crate::echo;

const UNSTEADY: &str = "\
This did not repeat on a second run, so the input may not be the cause.
Look for uninitialised memory, reads out of bounds, or randomness.";

/// How a failure was found, unless the user gave the input.
pub struct Search {
    pub series: Series,
    pub history: History,
}

struct Report<'a> {
    solution: &'a Solution<'a>,
    failure: &'a Failure,
    search: Option<Search>,
    place: Option<&'a Place>,
}

/// Always ends in an error.
pub fn print(solution: &Solution, failure: &Failure, search: Option<Search>) -> Result<()> {
    let output = solution.args.output.as_deref();
    let is_to_save = search.is_some() && (output.is_some() || !failure.case.fits_the_screen());
    // The report is worth having even if the file cannot be written, and the other way round.
    let saving = is_to_save.then(|| save(&failure.case.input, output)).transpose();
    let place = saving.as_ref().ok().and_then(Option::as_ref);
    streams::print(|out| Report { solution, failure, search, place }.write(out))?;
    cautions::say_all(solution, failure.fault.is_excess());
    saving?;
    bail!("{}: {}", solution.name(), failure.fault)
}

impl Report<'_> {
    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        self.write_heading(out)?;
        if self.failure.case.fits_the_screen() {
            self.write_with_input(out)?;
        } else {
            self.write_without_input(out)?;
        }
        if self.place.and_then(Place::file).is_some() {
            writeln!(out, "\nTo run it on this input again:")?;
            writeln!(out, "{}", self.command_to_repeat().line().as_block())?;
        }
        Ok(())
    }

    fn write_heading(&self, out: &mut dyn Write) -> io::Result<()> {
        let Failure { case, fault, has_repeated, .. } = self.failure;
        let args = self.solution.args;
        if let Some(Search { series: Series { total, seed, .. }, history }) = &self.search {
            writeln!(out, "Case {} of {total} failed (seed {seed}): {fault}", case.number)?;
            return writeln!(out, "{}", told(history, args));
        }
        let file = echo::name(args.input.clone().unwrap_or_default());
        writeln!(out, "Case 1 of 1 failed ({file}): {fault}")?;
        if !has_repeated {
            writeln!(out, "{UNSTEADY}")?;
        }
        Ok(())
    }

    fn write_with_input(&self, out: &mut dyn Write) -> io::Result<()> {
        let input = &self.failure.case.input;
        writeln!(out, "\nInput:\n{input}")?;
        self.write_run(out)?;
        writeln!(out, "\nOur plan:")?;
        plan::table::write(input, &input.plan(), out)?;
        if let Some(place) = self.place {
            writeln!(out, "\nThe input is {place}")?;
        }
        Ok(())
    }

    fn write_without_input(&self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "\nInput:    {}", self.failure.case.summary())?;
        match self.place {
            Some(place) => writeln!(out, ", {place}")?,
            None if self.search.is_some() => {
                writeln!(out, ", not saved; -o FILE picks another place")?
            }
            None => writeln!(out)?,
        }
        self.write_run(out)
    }

    fn write_run(&self, out: &mut dyn Write) -> io::Result<()> {
        let Failure { case, run, fault, .. } = self.failure;
        writeln!(out, "Expected: {}", case.input.min_penalty())?;
        writeln!(out, "Actual:   {}", shown_answer(&run.stdout))?;
        if fault.is_excess() {
            writeln!(out, "Used:     {}", usage_of(run))?;
        }
        for line in stderr_of(run, self.solution.args) {
            writeln!(out, "{line}")?;
        }
        for tip in tips::for_failure(self.failure, self.solution, self.command_to_repeat()) {
            writeln!(out, "\n{tip}")?;
        }
        Ok(())
    }

    /// The quickest command that meets this failure again.
    fn command_to_repeat(&self) -> Suggestion {
        let same = Suggestion::like(self.solution.args);
        match (self.place.and_then(Place::file), &self.search) {
            (Some(file), _) => same.on_input(file),
            (None, Some(search)) => same.on_series(search.series),
            (None, None) => same,
        }
    }
}

fn told(history: &History, args: &Args) -> String {
    match history {
        History::Unsteady => UNSTEADY.into(),
        History::Undone => "A simpler input failed only once, so this is the original.".into(),
        History::Done { meetings_before, meetings_after, cut_short_by } => {
            let gain = if meetings_after < meetings_before {
                format!("Shrunk from N = {meetings_before} to N = {meetings_after}.")
            } else {
                "Found no failing input with fewer meetings.".into()
            };
            match cut_short_by {
                Some(stop) => format!("{gain} {}.", reason_for(stop, args)),
                None => gain,
            }
        }
    }
}

fn reason_for(stop: &Stop, args: &Args) -> String {
    match stop {
        Stop::BudgetSpent => "We stopped looking, so a smaller one may fail too".into(),
        Stop::CannotRun(error) => {
            format!("We had to stop looking: {}", obstacle::problem_of(error, args))
        }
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
