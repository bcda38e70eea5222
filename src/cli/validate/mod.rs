//! `validate`: check files as the problem setter would.

pub mod strict;

use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::streams::{self, InputSource};
use crate::cli::echo;
use crate::contest::Subtask;

#[derive(clap::Args)]
pub struct Args {
    /// The input files; standard input if absent or "-"
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    if args.files.len() > 1 {
        return run_on_each(&args.files);
    }
    let verdict = validate(&InputSource { file: args.files.first().cloned() })?;
    streams::print(|out| writeln!(out, "{verdict}"))
}

fn run_on_each(files: &[PathBuf]) -> Result<()> {
    let mut failed = 0;
    for file in files {
        let source = InputSource { file: Some(file.clone()) };
        let line = match validate(&source) {
            Ok(verdict) => format!("{}: {verdict}", echo::name(source.name())),
            Err(error) => {
                failed += 1;
                format!("{error:#}")
            }
        };
        streams::print(|out| writeln!(out, "{line}"))?;
    }
    ensure!(failed == 0, "{failed} of {} files failed", files.len());
    Ok(())
}

/// What is said of a valid test. An error starts with the file's name.
fn validate(source: &InputSource) -> Result<String> {
    let prompt = "Waiting for a test to validate, then end of input (Ctrl-D; Ctrl-Z on Windows).";
    let test = source.read_with(prompt, strict::read)?;
    let fitting = Subtask::ALL.into_iter().filter(|subtask| subtask.admits(&test));
    let subtasks: Vec<String> = fitting.map(|subtask| subtask.number.to_string()).collect();
    Ok(format!("valid; subtasks: {}", subtasks.join(" ")))
}
