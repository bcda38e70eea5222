//! `validate`: check a file as the problem setter would.

pub mod strict;

use anyhow::Result;

use super::streams::{self, Source};
use crate::contest::Subtask;

pub fn run(source: &Source) -> Result<()> {
    let prompt = "Waiting for a test to validate, then end of input (Ctrl-D; Ctrl-Z on Windows).";
    let test = source.read_with(prompt, strict::read)?;
    let fitting = Subtask::ALL.into_iter().filter(|subtask| subtask.admits(&test));
    let subtasks: Vec<String> = fitting.map(|subtask| subtask.number.to_string()).collect();
    streams::print(|out| writeln!(out, "valid; subtasks: {}", subtasks.join(" ")))
}
