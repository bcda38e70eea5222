//! `validate`: check a file as the problem setter would.

use anyhow::Result;

use super::streams::{self, Source};
use crate::input;

pub fn run(source: &Source) -> Result<()> {
    let prompt = "Waiting for a test to validate, then end of input (Ctrl-D; Ctrl-Z on Windows).";
    let subtasks = source.read_with(prompt, |bytes, _| input::validate(bytes))?;
    let subtasks: Vec<String> = subtasks.iter().map(u8::to_string).collect();
    streams::print(|out| writeln!(out, "valid; subtasks: {}", subtasks.join(" ")))
}
