//! The default command: print the minimum penalty.

use anyhow::{Result, anyhow};

use super::streams::{self, Source};
use super::{progress, usage};
use crate::instance::Instance;

pub fn run(source: &Source) -> Result<()> {
    let instance = source.read_instance().map_err(|error| {
        match source.file.as_ref().and_then(|file| usage::command_tip(file.as_os_str())) {
            Some(tip) => anyhow!("{error:#}; {tip}"),
            None => error,
        }
    })?;
    let penalty = min_penalty(instance);
    streams::print(|out| writeln!(out, "{penalty}"))
}

/// Solves `instance`, with a progress bar if that takes long.
pub fn min_penalty(instance: Instance) -> u64 {
    progress::with_bar("solving", instance.meetings().len(), |bar| instance.solve(bar))
}
