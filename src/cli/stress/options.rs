//! The arguments of `stress`, as the user typed them.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, ensure};

use crate::cli::options::{number_between, number_of_cases, subtask_by_number};
use crate::contest::Subtask;

const MAX_TIMEOUT_SECONDS: f64 = 86_400.0;
/// Each holds several files open, and many systems allow 1,024.
const MAX_JOBS: usize = 64;

#[derive(clap::Args)]
pub struct Args {
    /// Estimate its points out of 150, subtask by subtask, under the judge's limits
    #[arg(long, conflicts_with_all = ["subtask", "output"])]
    pub score: bool,
    /// Run it on a folder of tests instead, or on one input with all of its standard error shown
    #[arg(long, value_name = "PATH", conflicts_with_all = ["cases", "seed", "subtask", "output"])]
    pub input: Option<PathBuf>,
    /// How many random inputs to try [default: 500, or 350 for each subtask with --score]
    #[arg(long, value_name = "N", value_parser = number_of_cases())]
    pub cases: Option<usize>,
    /// The same seed gives the same inputs. If absent, one is picked and shown
    #[arg(long)]
    pub seed: Option<u64>,
    /// Keep to one subtask: 1 has N <= 16, 2 has K = 1, 3 has W = 1, 4 has N <= 250
    #[arg(long, value_name = "1-5", value_parser = subtask_by_number())]
    pub subtask: Option<Subtask>,
    /// Fail a run that takes longer than this by the clock [default: 2, or 20 with --sanitize]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Also fail a run that takes over the judge's 1 s of CPU time or 1024 MB
    #[arg(long)]
    pub judge_limits: bool,
    /// Build a C++ file so that a bad index, a null pointer or an overflow fails the case
    #[arg(long)]
    pub sanitize: bool,
    /// How many runs at a time [default: one for each core, up to 8, for a C++ file with no main;
    /// otherwise 1]
    #[arg(short, long, value_name = "N", value_parser = number_between(1, MAX_JOBS))]
    pub jobs: Option<usize>,
    /// Print one JSON object in place of the report
    #[arg(long)]
    pub json: bool,
    /// Save the failing input to FILE
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// A C++ file such as mine.cpp, built with $CXX and $CXXFLAGS, or a program such as ./mine
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    pub solution: Vec<OsString>,
    /// Or, after --, a program with options of its own: -- java -Xss64m Main
    #[arg(last = true)]
    pub command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration> {
    let seconds: f64 = text.parse()?;
    let range = 0.001..=MAX_TIMEOUT_SECONDS;
    ensure!(range.contains(&seconds), "it must be from {} to {}", range.start(), range.end());
    Ok(Duration::from_secs_f64(seconds))
}
