//! `check`: replay input files against their answer files.
//!
//! 1. [`walk`] lists each folder once, which gives a [`tree`].
//! 2. [`pairing`] finds each [`candidate`] pair of an input and an answer, by their [`name`]s
//!    alone.
//! 3. [`classifier`] decides which candidates make a case. It sniffs the [`contents`] where names
//!    leave a doubt.
//! 4. [`survey`] puts the cases in order, and lists all test data that they leave over.
//! 5. [`replay`] solves each case, and compares the result with each [`answer`].
//!
//! Other commands use the first four steps to find the inputs in a folder: see [`inputs_in`].

mod answer;
mod candidate;
mod classifier;
mod contents;
mod name;
mod pairing;
mod replay;
mod survey;
mod tree;
mod walk;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::{echo, streams};
use replay::{StoredCase, Verdict};
use survey::{Answers, Survey, Unchecked};
pub use tree::File;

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
    warn_of(&unchecked);
    outcome
}

fn warn_of(unchecked: &[Unchecked]) {
    for note in unchecked {
        streams::warn_as("not checked", &note.to_string());
    }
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

/// The inputs under `folder`, with or without an answer. An error stands for a part that cannot be
/// searched. Any other test data that is in no case is listed on standard error.
pub fn inputs_in(folder: &Path) -> Result<Vec<Result<File>>> {
    let Survey { cases, unchecked } = Survey::of(&[folder.into()], Answers::Optional);
    warn_of(&unchecked);
    ensure!(!cases.is_empty(), "found no test in {}", echo::name(folder));
    // One input may be linked beside several folders of answers.
    let mut originals = HashSet::new();
    let mut inputs: Vec<Result<File>> = cases.into_iter().map(|case| Ok(case?.input)).collect();
    inputs.retain(|input| input.as_ref().map_or(true, |file| originals.insert(file.original)));
    Ok(inputs)
}

/// Whether `path` is an input, an answer, or a folder that has one.
pub fn is_test_data(path: &Path) -> bool {
    Survey::of(&[path.into()], Answers::Optional).has_test_data()
}
