//! `plan`: show which meetings to cancel and the group and room of each kept one.

use anyhow::Result;

use super::streams::{self, Source};
use super::{progress, report};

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
        progress::with_bar("solving", instance.meetings().len(), |bar| instance.plan_with(bar));
    let write = if args.json { report::write_json } else { report::write_table };
    streams::print(|out| write(&instance, &plan, out))
}
