//! The report of a failure, on standard output.

use std::io::{self, Write};

use anyhow::{Result, bail};

use super::save::{Place, save};
use super::terms::{rerun_hint, stderr_of, usage_of};
use super::{cautions, diagnosis};
use crate::cli::cases::Series;
use crate::cli::stress::diagnosis::diagnose;
use crate::cli::stress::judge::fault::Fault;
use crate::cli::stress::judge::trial::Failure;
use crate::cli::stress::shrink::{History, Stop};
use crate::cli::stress::solution::Solution;
use crate::cli::{echo, excerpt, plan, streams};

const MOST_WARNINGS: usize = 5;
const UNSTEADY: &str = "\
This did not repeat on a second run, so the input may not be the cause.
Look for uninitialised memory, reads out of bounds, or randomness.";

const NO_OUTPUT: &str =
    "A program must read standard input, and print the answer on standard output.";
const VIOLATION: &str = "\
min_charge must return its answer, and print nothing.
For debugging, write to standard error (std::cerr).";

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
    let report = Report { solution, failure, search, place };
    streams::print(|out| report.write(out))?;
    if let Some(warning) = cautions::of(solution) {
        streams::warn(&warning);
    }
    print_diagnosis(solution, failure)?;
    print_unset_variables(solution)?;
    saving?;
    bail!("{}: {}", solution.name(), failure.fault)
}

/// For `--score`: the input, or where it is saved, and what came of the run.
pub fn print_in_brief(solution: &Solution, failure: &Failure) -> Result<()> {
    let is_to_save = !failure.case.fits_the_screen();
    let saving = is_to_save.then(|| save(&failure.case.input, None)).transpose();
    let place = saving.unwrap_or_else(|error| {
        streams::warn(&format!("{error:#}"));
        None
    });
    let report = Report { solution, failure, search: None, place: place.as_ref() };
    streams::print(|out| {
        report.write_input(out)?;
        report.write_run(out)?;
        report.write_place(out)
    })?;
    print_diagnosis(solution, failure)
}

/// It takes seconds, so it comes after the report.
fn print_diagnosis(solution: &Solution, failure: &Failure) -> Result<()> {
    let Some(result) = diagnose(solution, failure) else { return Ok(()) };
    streams::print(|out| writeln!(out, "\n{}", diagnosis::told(&result, solution.args)))
}

pub fn print_unset_variables(solution: &Solution) -> Result<()> {
    let warnings = solution.build.iter().flat_map(|build| &build.unset_variables);
    let lines: Vec<String> = warnings.take(MOST_WARNINGS).map(|line| excerpt::line(line)).collect();
    if lines.is_empty() {
        return Ok(());
    }
    streams::print(|out| writeln!(out, "\nThe compiler warned:\n  {}", lines.join("\n  ")))
}

impl Report<'_> {
    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let Failure { case, fault, .. } = self.failure;
        self.write_heading(out)?;
        self.write_input(out)?;
        self.write_run(out)?;
        if *fault == Fault::WrongAnswer && case.fits_the_screen() {
            writeln!(out, "\nOur plan:")?;
            plan::table::write(&case.input, &case.input.plan(), out)?;
        }
        self.write_place(out)
    }

    fn write_heading(&self, out: &mut dyn Write) -> io::Result<()> {
        let Failure { case, fault, has_repeated, .. } = self.failure;
        let args = self.solution.args;
        if let Some(Search { series: Series { total, seed, .. }, history }) = &self.search {
            writeln!(out, "Case {} of {total} failed (seed {seed}): {fault}", case.number)?;
            return writeln!(out, "{}", told(history));
        }
        let file = echo::name(args.input.clone().unwrap_or_default());
        writeln!(out, "Case 1 of 1 failed ({file}): {fault}")?;
        if !has_repeated {
            writeln!(out, "{UNSTEADY}")?;
        }
        Ok(())
    }

    fn write_input(&self, out: &mut dyn Write) -> io::Result<()> {
        let case = &self.failure.case;
        if case.fits_the_screen() {
            return writeln!(out, "\nInput:\n{}", case.input);
        }
        writeln!(out, "\nInput:    {}", case.summary())
    }

    fn write_run(&self, out: &mut dyn Write) -> io::Result<()> {
        let Failure { case, run, fault, .. } = self.failure;
        writeln!(out, "Expected: {}", case.input.min_penalty())?;
        writeln!(out, "Actual:   {}", shown_answer(&run.stdout))?;
        if fault.is_excess() {
            writeln!(out, "Used:     {}", usage_of(run))?;
        }
        let args = self.solution.args;
        let finding =
            diagnosis::finding_in(run, args).filter(|_| *fault == Fault::SanitizerFinding);
        let finding = finding.map(|finding| format!("The sanitizers found:\n{finding}"));
        // A finding stands for the sanitizer's whole report, unless the user is debugging.
        if finding.is_none() || args.input.is_some() {
            for line in stderr_of(run, args) {
                writeln!(out, "{line}")?;
            }
        }
        let hint = match fault {
            Fault::NoOutput => Some(NO_OUTPUT),
            Fault::Violation(_) => Some(VIOLATION),
            _ => None,
        };
        if let Some(cause) = finding.as_deref().or(hint) {
            writeln!(out, "\n{cause}")?;
        }
        Ok(())
    }

    fn write_place(&self, out: &mut dyn Write) -> io::Result<()> {
        let Some(place) = self.place else { return Ok(()) };
        writeln!(out, "\nThe input is {place}")?;
        if let Some(file) = place.file() {
            let is_over_limit = self.failure.fault.is_excess();
            writeln!(out, "{}", rerun_hint(file, is_over_limit, self.solution.args))?;
        }
        Ok(())
    }
}

fn told(history: &History) -> String {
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
                Some(stop) => format!("{gain}\n{}.", reason_for(stop)),
                None => gain,
            }
        }
    }
}

fn reason_for(stop: &Stop) -> String {
    match stop {
        Stop::BudgetSpent => "We stopped looking, so a smaller one may fail too".into(),
        Stop::CannotRun(error) => {
            format!("We had to stop looking: {error:#}")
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
