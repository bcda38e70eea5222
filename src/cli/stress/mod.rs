//! `stress`: test someone's solution against ours, and shrink the first case that it fails.

mod cases;
mod command_line;
mod compile;
mod failure;
mod language;
mod machine;
mod overwrite;
mod process;
mod purposes;
mod remarks;
mod remedy;
mod shrink;
mod solution;
#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(not(unix), path = "portable.rs")]
mod system;
mod tips;

use std::ffi::OsString;
use std::mem;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, bail, ensure};

use super::generate::{pick_seed, size};
use super::{progress, streams};
use crate::contest::Subtask;
use crate::instance::Instance;
use failure::{Failure, Fault};
use remarks::{Remarks, save};
use solution::{Given, Solution};

const DEFAULT_CASES: usize = 500;
const MOST_CASES: usize = 10_000_000;
const MOST_TIMEOUT_SECONDS: f64 = 86_400.0;
/// Shrinking starts no run beyond either of these.
const SHRINK_RUNS: usize = 1000;
const SHRINK_TIME: Duration = Duration::from_secs(15);
const UNSTEADY: &str = "\
This did not repeat on a second run, so the input may not be the cause.
Look for uninitialised memory, reads out of bounds, or randomness";

#[derive(clap::Args)]
pub struct Args {
    /// How many random inputs to try
    #[arg(long, value_name = "N", default_value_t = DEFAULT_CASES, value_parser = size(1, MOST_CASES))]
    cases: usize,
    /// The same seed gives the same inputs. If absent, one is picked and shown
    #[arg(long)]
    seed: Option<u64>,
    /// Keep to one subtask: 1 has N <= 16, 2 has K = 1, 3 has W = 1, 4 has N <= 250
    #[arg(long, value_name = "1-5", value_parser = size(1, Subtask::ALL.len()))]
    subtask: Option<usize>,
    /// Fail a run that takes longer than this by the clock [default: 2, or 20 with -fsanitize]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Save the failing input to FILE
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// A C++ file such as mine.cpp, built with $CXX and $CXXFLAGS, or a program such as ./mine
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    solution: Vec<OsString>,
    /// Or, after --, a program with options of its own: -- java -Xss64m Main
    #[arg(last = true)]
    command: Vec<OsString>,
}

impl Args {
    fn options_to_repeat(&self, seed: u64) -> String {
        let mut options = format!("--seed {seed}");
        if self.cases != DEFAULT_CASES {
            options += &format!(" --cases {}", self.cases);
        }
        if let Some(subtask) = self.subtask {
            options += &format!(" --subtask {subtask}");
        }
        options
    }

    fn given(&self) -> Given<'_> {
        if self.command.is_empty() {
            Given::Plain(&self.solution)
        } else {
            Given::Verbatim(&self.command)
        }
    }
}

fn seconds(text: &str) -> Result<Duration> {
    let seconds: f64 = text.parse()?;
    let range = 0.001..=MOST_TIMEOUT_SECONDS;
    ensure!(range.contains(&seconds), "it must be from {} to {}", range.start(), range.end());
    Ok(Duration::from_secs_f64(seconds))
}

pub fn run(args: &Args) -> Result<()> {
    if let Some(output) = &args.output {
        overwrite::ensure_harmless(output, args.given())?;
    }
    let solution = Solution::new(args.given(), args.timeout)?;
    let (total, seed) = (args.cases, args.seed.unwrap_or_else(pick_seed));
    let subtask = args.subtask.map_or(Subtask::FULL, |number| Subtask::ALL[number - 1]);
    let mut remarks = Remarks::default();
    let first_failure = progress::with_bar("testing", total, |bar| {
        for (number, case) in (1..).zip(cases::cases(total, subtask, seed)) {
            if let Some(found) = try_case(&solution, number, case, &mut remarks)? {
                return Ok(Some((number, found)));
            }
            bar(number);
        }
        anyhow::Ok(None)
    })?;
    remarks.say_oddities();
    let Some((number, (mut failure, repeats))) = first_failure else {
        let scope = args.subtask.map_or(String::new(), |number| format!("subtask {number}, "));
        let scope = format!("{scope}N up to {}, seed {seed}", subtask.count);
        streams::print(|out| writeln!(out, "{total} passed, 0 failed ({scope})"))?;
        remarks.say_usage(solution.is_sanitized());
        return Ok(());
    };

    let history = if repeats { shrink_failure(&solution, &mut failure) } else { UNSTEADY.into() };
    // The report is worth having even if the file cannot be written, and the other way round.
    let is_wanted = args.output.is_some() || !failure.fits_the_screen();
    let saved = is_wanted.then(|| save(args.output.as_deref(), &failure.case)).transpose();
    let tips = tips::for_failure(&failure, &solution, &args.options_to_repeat(seed));
    streams::print(|out| {
        writeln!(out, "Case {number} of {total} failed (seed {seed}): {}", failure.fault)?;
        writeln!(out, "{history}.")?;
        let whereabouts = saved.as_ref().ok().and_then(Option::as_deref);
        failure.explain(
            whereabouts.unwrap_or("not saved; -o FILE picks another place"),
            &tips,
            out,
        )?;
        match whereabouts {
            Some(place) if failure.fits_the_screen() => writeln!(out, "\nThe input is {place}"),
            _ => Ok(()),
        }
    })?;
    saved?;
    bail!("{}: {}", solution.name(), failure.fault)
}

/// How `case` fails, if it does, and whether a second run fails in the same way.
fn try_case(
    solution: &Solution,
    number: usize,
    case: Instance,
    remarks: &mut Remarks,
) -> Result<Option<(Failure, bool)>> {
    let mut verdict = solution.judge(&case)?;
    while let Some(fault) = verdict.fault {
        let run = mem::replace(&mut verdict, solution.judge(&case)?).run;
        let repeats = verdict.fault == Some(fault);
        if repeats || !matches!(fault, Fault::TimeOut(_)) {
            return Ok(Some((Failure { fault, case, run }, repeats)));
        }
        remarks.forgiven.push(number);
    }
    remarks.note_pass(number, &case, &verdict.run);
    Ok(None)
}

/// Puts a smaller failure of the same kind in place of `failure`, and says how that went.
fn shrink_failure(solution: &Solution, failure: &mut Failure) -> String {
    let (mut spent, mut runs, mut case) = (Duration::ZERO, 0, failure.case.clone());
    let (fault, found_with) = (Some(failure.fault), case.meetings().len());
    let shrinking = progress::with_bar("shrinking", SHRINK_RUNS, |bar| {
        shrink::shrink(&mut case, |smaller| {
            let time_as_runs = SHRINK_RUNS as f64 * spent.div_duration_f64(SHRINK_TIME);
            let effort = runs.max(time_as_runs as usize);
            ensure!(effort < SHRINK_RUNS, "the effort is limited");
            bar(effort);
            runs += 1;
            let verdict = solution.judge(smaller)?;
            spent += verdict.run.time;
            Ok(verdict.fault == fault)
        })
    });
    if case != failure.case {
        match solution.judge(&case) {
            Ok(again) if again.fault == fault => (failure.case, failure.run) = (case, again.run),
            _ => return "A simpler input failed only once, so this is the original".into(),
        }
    }
    let outcome = match failure.case.meetings().len() {
        count if count < found_with => format!("Shrunk from N = {found_with} to N = {count}"),
        _ => "Found no failing input with fewer meetings".into(),
    };
    match shrinking {
        Ok(()) => outcome,
        Err(cause) => format!("{outcome}; smaller may exist, but {cause:#}"),
    }
}

#[cfg(test)]
mod tests;
