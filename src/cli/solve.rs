//! The default command: print the minimum penalty.

use anyhow::Result;

use super::progress;
use super::streams::{self, Source};
use crate::Instance;

pub fn run(source: &Source) -> Result<()> {
    let penalty = min_penalty(source.read_instance()?);
    streams::print(|out| writeln!(out, "{penalty}"))
}

/// Solves `instance`, with a progress bar if that takes long.
pub fn min_penalty(instance: Instance) -> u64 {
    progress::with_bar("solving", instance.meetings().len(), |bar| instance.solve(bar))
}
