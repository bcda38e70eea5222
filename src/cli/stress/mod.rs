//! `stress`: test someone's solution against ours.
//!
//! [`cases`] makes the inputs, and [`trial`] runs the [`solution`] on them until one fails. That one
//! goes through [`shrink`] to the [`report`]. What the passing runs used goes to [`remarks`].
//! [`score`] holds one such trial for each subtask instead.

mod cases;
mod command_line;
mod compile;
mod fault;
mod language;
mod machine;
mod overwrite;
mod process;
mod remarks;
mod remedy;
mod report;
mod save;
mod score;
mod shrink;
mod solution;
// `--cfg portable` lets a Unix machine compile the code for the others.
#[cfg_attr(all(unix, not(portable)), path = "unix/mod.rs")]
#[cfg_attr(any(not(unix), portable), path = "portable.rs")]
mod system;
mod tips;
mod trial;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, bail, ensure};

use super::options::{number_between, pick_seed};
use super::{progress, streams};
use crate::contest::Subtask;
use cases::{DEFAULT_CASES, DEFAULT_CASES_TO_SCORE, Series};
use remarks::Remarks;
use report::Report;
use solution::{Choices, Given, Solution};
use trial::Failure;

const MOST_CASES: usize = 10_000_000;
const MOST_TIMEOUT_SECONDS: f64 = 86_400.0;

#[derive(clap::Args)]
pub struct Args {
    /// Estimate its points out of 150, subtask by subtask, under the judge's limits
    #[arg(long, conflicts_with_all = ["subtask", "output"])]
    score: bool,
    /// How many random inputs to try [default: 500, or 150 for each subtask with --score]
    #[arg(long, value_name = "N", value_parser = number_between(1, MOST_CASES))]
    cases: Option<usize>,
    /// The same seed gives the same inputs. If absent, one is picked and shown
    #[arg(long)]
    seed: Option<u64>,
    /// Keep to one subtask: 1 has N <= 16, 2 has K = 1, 3 has W = 1, 4 has N <= 250
    #[arg(long, value_name = "1-5", value_parser = number_between(1, Subtask::ALL.len()))]
    subtask: Option<usize>,
    /// Fail a run that takes longer than this by the clock [default: 2, or 20 with -fsanitize]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Also fail a run that takes over the judge's 1 s of CPU time or 1024 MB
    #[arg(long)]
    judge_limits: bool,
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
    fn series(&self) -> Series {
        let default_total = if self.score { DEFAULT_CASES_TO_SCORE } else { DEFAULT_CASES };
        Series {
            total: self.cases.unwrap_or(default_total),
            subtask: self.subtask.map_or(Subtask::FULL, |number| Subtask::ALL[number - 1]),
            seed: self.seed.unwrap_or_else(pick_seed),
        }
    }

    fn choices(&self) -> Choices {
        Choices { timeout: self.timeout, wants_judges_limits: self.score || self.judge_limits }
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
    let solution = Solution::new(args.given(), args.choices())?;
    let series = args.series();
    if args.score {
        score::run(&solution, series.total, series.seed)
    } else {
        test(&solution, series, args)
    }
}

fn test(solution: &Solution, series: Series, args: &Args) -> Result<()> {
    let mut remarks = Remarks::default();
    let failure = progress::with_bar("testing", series.total, |bar| {
        trial::first_failure(solution, series.cases(), |pass| {
            remarks.note(pass);
            bar(pass.case.number);
        })
    })?;
    remarks.say_oddities();
    match failure {
        Some(failure) => report_failure(solution, series, failure, args.output.as_deref()),
        None => {
            report_pass(series, args.subtask)?;
            remarks.say_usage(solution.is_sanitized());
            Ok(())
        }
    }
}

fn report_pass(series: Series, chosen_subtask: Option<usize>) -> Result<()> {
    let Series { total, subtask, seed } = series;
    let chosen = chosen_subtask.map_or(String::new(), |number| format!("subtask {number}, "));
    let scope = format!("{chosen}N up to {}, seed {seed}", subtask.count);
    streams::print(|out| writeln!(out, "{total} passed, 0 failed ({scope})"))
}

/// Always ends in an error, which gives the exit code.
fn report_failure(
    solution: &Solution,
    series: Series,
    mut failure: Failure,
    output: Option<&Path>,
) -> Result<()> {
    let history = shrink::shrink(solution, &mut failure);
    // The report is worth having even if the file cannot be written, and the other way round.
    let saving = if output.is_some() || !failure.case.fits_the_screen() {
        save::save(&failure.case.input, output).map(Some)
    } else {
        Ok(None)
    };
    let report = Report {
        series,
        failure: &failure,
        history,
        saved: saving.as_ref().ok().and_then(Option::as_deref),
        tips: tips::for_failure(&failure, solution, &series.options()),
    };
    streams::print(|out| report.write(out))?;
    saving?;
    bail!("{}: {}", solution.name(), failure.fault)
}
