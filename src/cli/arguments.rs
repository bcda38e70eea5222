//! The commands, and how the arguments choose one.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::{Parser, Subcommand};

use super::streams::{InputSource, NAME};
use super::{check, generate, plan, stress, submission, validate};

const FORMAT_HELP: &str = "\
Input:
  N K       N meetings and K rooms
  S E W     N times: a meeting from S to E, ends included, and its penalty W

  Kept meetings that overlap or touch, directly or through other kept meetings,
  need different rooms.

Example:
  $ echo 5 2  1 4 1  3 6 2  5 8 5  7 10 2  9 12 1 | meeting-room
  3

Exit codes: 0 success, 1 bad input or a failure, 2 bad usage";

/// Print the least total penalty of meetings to cancel so that the rest fit K rooms
#[derive(Default, Parser)]
#[command(name = NAME, bin_name = NAME, no_binary_name = true, version, after_help = FORMAT_HELP)]
#[command(args_conflicts_with_subcommands = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub source: InputSource,
}

#[derive(Subcommand)]
pub enum Command {
    /// Show which meetings to cancel, and the room of each kept one
    Plan(plan::Args),
    /// Check that inputs have the contest's limits and exact format
    Validate(validate::Args),
    /// Print a random input, or write a folder of tests
    Generate(generate::Args),
    /// Solve each input file, and compare with its stored answer
    Check(check::Args),
    /// Test your own solution, and show a small input that it fails on
    Stress(stress::Args),
    /// Print our solution as one source file for an online judge
    Submission(submission::Args),
}

pub fn parse(args: &[OsString]) -> Result<Cli, clap::Error> {
    match args {
        // Judges pass no arguments, so they need not pay for building the parser.
        [] => Ok(Cli::default()),
        // Kept only for released scripts: `meeting-room stress` solves a file named `stress`.
        [name, rest @ ..]
            if name == "stress" && (rest.is_empty() || rest == ["--"]) && is_file(name) =>
        {
            Cli::try_parse_from(["--", "stress"])
        }
        _ => Cli::try_parse_from(args),
    }
}

fn is_file(name: &OsStr) -> bool {
    Path::new(name).metadata().is_ok_and(|metadata| !metadata.is_dir())
}
