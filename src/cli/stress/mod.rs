//! `stress`: test someone's solution against ours, and shrink the first case that it fails.

mod cases;
mod failure;
mod process;
mod shrink;

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};

use super::generate::{pick_seed, size};
use super::{progress, streams};
use crate::contest::Subtask;
use crate::echo;
use crate::instance::Instance;
use failure::Failure;

const DEFAULT_CASES: usize = 500;
const MOST_CASES: usize = 10_000_000;
const MOST_TIMEOUT_SECONDS: f64 = 86_400.0;
/// Shrinking starts no run beyond either of these.
const SHRINK_RUNS: usize = 1000;
const SHRINK_TIME: Duration = Duration::from_secs(15);

#[derive(clap::Args)]
pub struct Args {
    /// How many cases to try
    #[arg(long, value_name = "N", default_value_t = DEFAULT_CASES, value_parser = size(1, MOST_CASES))]
    cases: usize,
    /// The same seed gives the same cases. If absent, one is picked and shown
    #[arg(long)]
    seed: Option<u64>,
    /// Keep to one of the contest's subtasks
    #[arg(long, value_name = "1-5", value_parser = size(1, Subtask::ALL.len()))]
    subtask: Option<usize>,
    /// How long one run may take
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds)]
    timeout: Duration,
    /// Save the failing input to FILE
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Your program and its arguments, started with no shell. It gets each case on standard input
    #[arg(last = true, required = true)]
    command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration> {
    let seconds: f64 = text.parse()?;
    let range = 0.001..=MOST_TIMEOUT_SECONDS;
    ensure!(range.contains(&seconds), "it must be from {} to {}", range.start(), range.end());
    Ok(Duration::from_secs_f64(seconds))
}

pub fn run(args: &Args) -> Result<()> {
    let (total, seed) = (args.cases, args.seed.unwrap_or_else(pick_seed));
    let subtask = args.subtask.map_or(Subtask::FULL, |number| Subtask::ALL[number - 1]);
    let first_failure = progress::with_bar("testing", total, |bar| {
        for (number, case) in (1..).zip(cases::cases(total, subtask, seed)) {
            if let Some(failure) = args.judge(&case)? {
                return Ok(Some((number, case, failure)));
            }
            bar(number);
        }
        anyhow::Ok(None)
    })?;
    let Some((number, mut case, mut failure)) = first_failure else {
        let scope = args.subtask.map_or(String::new(), |number| format!("subtask {number}, "));
        let scope = format!("{scope}N up to {}, seed {seed}", subtask.count);
        return streams::print(|out| writeln!(out, "{total} passed, 0 failed ({scope})"));
    };

    let (fault, found_with) = (failure.fault, case.meetings().len());
    let shrinking = args.shrink(&mut case, &mut failure);
    // The report is worth having even if the file cannot be written, and the other way round.
    let saved = args.output.as_deref().map_or(Ok(()), |path| streams::save(Some(path), &case));
    streams::print(|out| {
        writeln!(out, "Case {number} of {total} failed (seed {seed}): {fault}")?;
        write!(out, "Shrunk from N = {found_with} to N = {}", case.meetings().len())?;
        match shrinking {
            Ok(()) => writeln!(out, "."),
            Err(cause) => writeln!(out, "; smaller may exist, but {cause:#}."),
        }?;
        failure.explain(&case, out)
    })?;
    saved?;
    bail!("{}: {fault}", echo::name(&args.command[0]))
}

impl Args {
    fn judge(&self, case: &Instance) -> Result<Option<Failure>> {
        let run = process::run(&self.command, case.to_string(), self.timeout)
            .with_context(|| format!("cannot run {}", echo::name(&self.command[0])))?;
        Ok(Failure::of(run, case, self.timeout))
    }

    /// Shrinks `case`, and keeps `failure` in step with it. An error says why it stopped early.
    fn shrink(&self, case: &mut Instance, failure: &mut Failure) -> Result<()> {
        let (began, mut runs) = (Instant::now(), 0);
        progress::with_bar("shrinking", SHRINK_RUNS, |bar| {
            shrink::shrink(case, |smaller| {
                let time_as_runs =
                    SHRINK_RUNS as f64 * began.elapsed().div_duration_f64(SHRINK_TIME);
                let effort = runs.max(time_as_runs as usize);
                ensure!(effort < SHRINK_RUNS, "the effort is limited");
                bar(effort);
                runs += 1;
                let again = self.judge(smaller)?.filter(|again| again.fault == failure.fault);
                Ok(again.map(|again| *failure = again).is_some())
            })
        })
    }
}

#[cfg(test)]
mod tests;
