//! The command line: arguments in, exit code out. Each command has its own file.

mod arguments;
mod check;
mod echo;
mod excerpt;
mod generate;
mod options;
mod plan;
mod progress;
mod solve;
mod streams;
mod stress;
mod submission;
mod usage;
mod validate;

use std::ffi::OsString;
use std::process::ExitCode;

use anyhow::Result;

use arguments::{Cli, Command};

const BAD_USAGE: u8 = 2;

/// Runs the command that `args`, without the program's name, ask for.
pub fn run(args: Vec<OsString>) -> ExitCode {
    let outcome = match arguments::parse(&args) {
        Ok(cli) => dispatch(cli),
        Err(error) if error.use_stderr() => {
            streams::say(usage::message(&args, &error).trim_end());
            return ExitCode::from(BAD_USAGE);
        }
        Err(help) => streams::print(|out| write!(out, "{help}")),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            streams::say_as_program(&format!("{error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn dispatch(cli: Cli) -> Result<()> {
    match cli.command {
        None => solve::run(&cli.source),
        Some(Command::Plan(args)) => plan::run(&args),
        Some(Command::Validate(args)) => validate::run(&args),
        Some(Command::Generate(args)) => generate::run(&args),
        Some(Command::Check(args)) => check::run(&args),
        Some(Command::Stress(args)) => stress::run(&args),
        Some(Command::Submission(args)) => submission::run(&args),
    }
}
