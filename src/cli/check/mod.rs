//! `check`: replay input files against their answer files.
//!
//! 1. [`walk`] lists each folder once, which gives a [`tree`].
//! 2. [`pairing`] links inputs to answers by their names alone, following the table in [`rules`].
//! 3. [`outcome`] says what each file is. It looks at the [`contents`] where names leave a doubt.
//! 4. [`survey`] puts the cases, and all that is left unchecked, in order.
//! 5. [`replay`] solves each case.

mod contents;
mod listing;
mod name;
mod outcome;
mod pairing;
mod replay;
mod rules;
mod survey;
mod tree;
mod walk;

use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::streams;
use crate::echo;
use replay::Verdict;
use survey::{Survey, Unchecked};

#[derive(clap::Args)]
pub struct Args {
    /// Input files, or folders to search for pairs such as 1.in and 1.out
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    let Survey { cases, unchecked } = Survey::of(&args.paths);
    for Unchecked { path, reason } in unchecked {
        streams::say_as_program(&format!("not checked: {}: {reason}", echo::name(path)));
    }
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
    streams::print(|out| writeln!(out, "{} passed, {failed} failed", total - failed))?;
    ensure!(failed == 0, "{failed} of {total} cases failed");
    Ok(())
}
