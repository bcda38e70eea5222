//! The default command: print the minimum penalty.

use anyhow::Result;

use super::progress;
use super::streams::{self, Source};

pub fn run(source: &Source) -> Result<()> {
    let instance = source.read_instance()?;
    let penalty = progress::with_bar(instance.meetings().len(), |bar| instance.solve(bar));
    streams::print(|out| writeln!(out, "{penalty}"))
}
