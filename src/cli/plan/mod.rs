//! `plan`: show which meetings to cancel and the group and room of each kept one.

mod json;
pub mod table;
mod timeline;

use anyhow::Result;

use super::progress;
use super::streams::{self, InputSource};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: InputSource,
    /// Print JSON, with the meetings in input order
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<()> {
    let instance = args.source.read_instance()?;
    let plan =
        progress::with_bar("solving", instance.meetings().len(), |bar| instance.plan_with(bar));
    let write = if args.json { json::write } else { table::write };
    streams::print(|out| write(&instance, &plan, out))
}
