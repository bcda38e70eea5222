//! The command line: arguments in, exit code out. Each command has its own file.

mod check;
mod excerpt;
mod generate;
mod plan;
mod progress;
mod report;
mod solve;
mod streams;
mod stress;
mod submission;
mod usage;
mod validate;

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

use streams::{Source, say};

const NAME: &str = "meeting-room";
const BAD_USAGE: u8 = 2;

const FORMAT_HELP: &str = "\
Input:
  N K       N meetings and K rooms
  S E W     N times: a meeting from S to E, ends included, that costs W to cancel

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
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    source: Source,
}

#[derive(Subcommand)]
enum Command {
    /// Show which meetings to cancel, and the room of each kept one
    Plan(plan::Args),
    /// Check that an input keeps to the contest's limits and exact format
    Validate(Source),
    /// Print a random input
    Generate(generate::Args),
    /// Check stored answers: solve each input file and compare
    Check(check::Args),
    /// Test your own solution, and show a small input that it fails on
    Stress(stress::Args),
    /// Print our solution as one source file for an online judge
    Submission(submission::Args),
}

/// Runs the command that `args`, without the program's name, ask for.
pub fn run(args: Vec<OsString>) -> ExitCode {
    let outcome = match parse(&args) {
        Ok(cli) => dispatch(cli),
        Err(error) if error.use_stderr() => {
            say(usage::message(&args, &error).trim_end());
            return ExitCode::from(BAD_USAGE);
        }
        Err(help) => streams::print(|out| write!(out, "{help}")),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            say(&format!("{NAME}: {error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn parse(args: &[OsString]) -> Result<Cli, clap::Error> {
    let is_file = |name| Path::new(name).metadata().is_ok_and(|metadata| !metadata.is_dir());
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

fn dispatch(cli: Cli) -> Result<()> {
    match cli.command {
        None => solve::run(&cli.source),
        Some(Command::Plan(args)) => plan::run(&args),
        Some(Command::Validate(source)) => validate::run(&source),
        Some(Command::Generate(args)) => generate::run(&args),
        Some(Command::Check(args)) => check::run(&args),
        Some(Command::Stress(args)) => stress::run(&args),
        Some(Command::Submission(args)) => submission::run(&args),
    }
}
