//! `generate`: print a seeded instance.

use anyhow::Result;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::options::{number_between, pick_seed};
use super::streams::Destination;
use crate::generate::{Shape, generate};
use crate::meeting::MAX_MEETINGS;

#[derive(clap::Args)]
pub struct Args {
    #[arg(help = format!("The number of meetings, up to {MAX_MEETINGS}"))]
    #[arg(short = 'n', value_name = "N", value_parser = number_between(0, MAX_MEETINGS))]
    count: usize,
    /// The number of rooms, at least 1
    #[arg(short = 'k', value_name = "K", value_parser = number_between(1, usize::MAX))]
    rooms: usize,
    /// How the meetings are laid out
    #[arg(long, default_value = "uniform", value_parser = shape())]
    shape: Shape,
    /// The same seed gives the same input. If absent, one is picked and shown on standard error
    #[arg(long)]
    seed: Option<u64>,
    #[command(flatten)]
    destination: Destination,
}

fn shape() -> impl TypedValueParser<Value = Shape> {
    let values =
        Shape::ALL.iter().map(|shape| PossibleValue::new(shape.name()).help(shape.summary));
    PossibleValuesParser::new(values).try_map(|name| Shape::named(&name).ok_or("no such shape"))
}

pub fn run(args: &Args) -> Result<()> {
    let seed = args.seed.unwrap_or_else(pick_seed);
    args.destination.write(generate(args.shape, args.count, args.rooms, seed)?)
}
