//! The default command: print the minimum penalty.

use anyhow::{Result, anyhow};

use super::streams::{self, Source};
use super::{progress, usage};

pub fn run(source: &Source) -> Result<()> {
    let instance = source.read_instance().map_err(|error| {
        match source.file.as_ref().and_then(|file| usage::command_tip(file.as_os_str())) {
            Some(tip) => anyhow!("{error:#}; {tip}"),
            None => error,
        }
    })?;
    let penalty = progress::solve(instance);
    streams::print(|out| writeln!(out, "{penalty}"))
}
