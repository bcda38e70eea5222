//! The command line: arguments in, exit code out.

mod arguments;
mod cases;
mod check;
mod cpp;
mod echo;
mod excerpt;
mod generate;
mod options;
mod plan;
mod process;
mod progress;
mod streams;
mod stress;
mod submission;
mod usage;
mod validate;

use std::ffi::OsString;
use std::process::ExitCode;

use anyhow::{Result, anyhow};

use arguments::{Cli, Command};
use streams::InputSource;

const BAD_USAGE: u8 = 2;

/// Runs the command that `args`, without the program's name, ask for.
pub fn run(args: Vec<OsString>) -> ExitCode {
    if let Some(message) = usage::expanded_glob(&args) {
        streams::eprint_line(&message);
        return ExitCode::from(BAD_USAGE);
    }
    let outcome = match arguments::parse(&args) {
        Ok(cli) => dispatch(cli),
        Err(error) if error.use_stderr() => {
            streams::eprint_line(usage::message(&args, &error).trim_end());
            return ExitCode::from(BAD_USAGE);
        }
        Err(help) => streams::print(|out| write!(out, "{help}")),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            streams::eprint_as_program(&format!("{error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn dispatch(cli: Cli) -> Result<()> {
    match cli.command {
        None => solve(&cli.source),
        Some(Command::Plan(args)) => plan::run(&args),
        Some(Command::Validate(args)) => validate::run(&args),
        Some(Command::Generate(args)) => generate::run(&args),
        Some(Command::Check(args)) => check::run(&args),
        Some(Command::Stress(args)) => stress::run(&args),
        Some(Command::Submission(args)) => submission::run(&args),
    }
}

/// The default command: print the minimum penalty.
fn solve(source: &InputSource) -> Result<()> {
    let instance = source.read_instance().map_err(|error| {
        match source.file.as_ref().and_then(|file| usage::command_hint(file.as_os_str())) {
            Some(hint) => anyhow!("{error:#}; {hint}"),
            None => error,
        }
    })?;
    let penalty = progress::solve(instance);
    streams::print(|out| writeln!(out, "{penalty}"))
}
