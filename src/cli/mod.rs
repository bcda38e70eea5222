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
mod testset;
mod usage;
mod validate;

use std::ffi::OsString;
use std::process::ExitCode;

use anyhow::{Result, anyhow};

use arguments::{Cli, Command};
use streams::{InputSource, NAME};

const BAD_USAGE: u8 = 2;

/// Runs the command that `args`, without the program's name, ask for.
pub fn run(args: Vec<OsString>) -> ExitCode {
    if let Some(message) = usage::expanded_glob(&args) {
        return bad_usage(&message);
    }
    let outcome = match arguments::parse(&args) {
        Ok(cli) => dispatch(cli),
        Err(error) if error.use_stderr() => return bad_usage(&usage::message(&args, &error)),
        Err(help) => streams::print(|out| write!(out, "{help}")),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            streams::eprint_error(NAME, &format!("{error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn bad_usage(message: &str) -> ExitCode {
    match message.trim_end().strip_prefix("error: ") {
        Some(error) => streams::eprint_error("error", error),
        // A command that lacks its arguments gets its help.
        None => streams::eprint_line(message.trim_end()),
    }
    ExitCode::from(BAD_USAGE)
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
