//! The default command: print the minimum penalty.

use anyhow::Result;

use super::streams::{self, Source};

pub fn run(source: &Source) -> Result<()> {
    let penalty = source.read_instance()?.min_penalty();
    streams::print(|out| writeln!(out, "{penalty}"))
}
