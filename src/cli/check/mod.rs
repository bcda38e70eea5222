//! `check`: [`replay`] input files against their answer files.

mod replay;

use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::streams;
use super::testset::{Answers, StoredCase, Survey};
use replay::Verdict;

#[derive(clap::Args)]
pub struct Args {
    /// Input files, or folders to search for pairs such as 1.in and 1.out
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    let Survey { cases, unchecked } = Survey::of(&args.paths, Answers::Required);
    let outcome = replay_all(cases);
    // After the count, they cannot scroll out of sight.
    for file in unchecked {
        streams::warn_as("not checked", file);
    }
    outcome
}

fn replay_all(cases: Vec<Result<StoredCase>>) -> Result<()> {
    let total = cases.len();
    ensure!(total > 0, "found no NAME.in file, or other input with an answer, to check");

    let mut failed = 0;
    for case in cases {
        let verdict = case.and_then(replay::replay).unwrap_or_else(Verdict::Error);
        if !matches!(verdict, Verdict::Right(_)) {
            failed += 1;
        }
        // This goes on even if stdout is closed, so that exit code 0 means that all cases passed.
        streams::print(|out| writeln!(out, "{verdict}"))?;
    }
    let count = format!("{} passed, {failed} failed", total - failed);
    streams::print(|out| writeln!(out, "{}", streams::green_or_red(count, failed == 0)))?;
    ensure!(failed == 0, "{failed} of {total} cases failed");
    Ok(())
}
