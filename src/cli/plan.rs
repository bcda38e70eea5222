//! `plan`: show which meetings to cancel and which room each kept one gets.

use anyhow::Result;

use super::progress;
use super::streams::{self, Source};
use crate::plan::Plan;
use crate::report;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// Print JSON, with the meetings in input order
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<()> {
    let instance = args.source.read_instance()?;
    let plan =
        progress::with_bar("solving", instance.meetings().len(), |bar| Plan::new(instance, bar));
    streams::print(|out| {
        if args.json { report::write_json(plan, out) } else { report::write_table(&plan, out) }
    })
}
