//! `generate`: print one seeded input, or write a folder of tests.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::cases::{DEFAULT_CASES, Recipe, Series};
use super::options::{number_between, number_of_cases, pick_seed, subtask_by_number};
use super::streams::{Destination, write_to};
use super::{echo, progress};
use crate::contest::Subtask;
use crate::generate::{Shape, generate};
use crate::meeting::MAX_MEETINGS;

/// The options of one input, which do not go with those of a folder.
const OF_ONE_INPUT: [&str; 4] = ["count", "rooms", "shape", "output"];

#[derive(clap::Args)]
pub struct Args {
    #[arg(help = format!("The number of meetings, up to {MAX_MEETINGS}"))]
    #[arg(short = 'n', value_name = "N", value_parser = number_between(0, MAX_MEETINGS))]
    #[arg(required_unless_present = "tests")]
    count: Option<usize>,
    /// The number of rooms, at least 1
    #[arg(short = 'k', value_name = "K", value_parser = number_between(1, usize::MAX))]
    #[arg(required_unless_present = "tests")]
    rooms: Option<usize>,
    /// How the meetings are arranged
    #[arg(long, default_value = "uniform", value_parser = shape())]
    shape: Shape,
    /// The same seed gives the same input. Without it, we pick one and print it on standard error
    #[arg(long)]
    seed: Option<u64>,
    #[command(flatten)]
    destination: Destination,
    /// Write tests for every subtask to a new folder, as 001.in, 001.out and so on. Another release
    /// may write other tests for the same seed
    #[arg(long, value_name = "DIR", conflicts_with_all = OF_ONE_INPUT)]
    tests: Option<PathBuf>,
    /// With --tests: how many tests to write
    #[arg(long, value_name = "N", value_parser = number_of_cases())]
    #[arg(default_value_t = DEFAULT_CASES, conflicts_with_all = OF_ONE_INPUT)]
    cases: usize,
    /// With --tests: write tests for only this subtask
    #[arg(long, value_name = "1-5", value_parser = subtask_by_number())]
    #[arg(conflicts_with_all = OF_ONE_INPUT)]
    subtask: Option<Subtask>,
}

fn shape() -> impl TypedValueParser<Value = Shape> {
    let values =
        Shape::ALL.iter().map(|shape| PossibleValue::new(shape.name()).help(shape.summary));
    PossibleValuesParser::new(values).try_map(|name| Shape::named(&name).ok_or("no such shape"))
}

pub fn run(args: &Args) -> Result<()> {
    let seed = args.seed.unwrap_or_else(pick_seed);
    if let Some(folder) = &args.tests {
        return write_tests(folder, recipes_by_size(args.cases, args.subtask, seed));
    }
    let (count, rooms) = args.count.zip(args.rooms).expect("clap asks for both");
    args.destination.write(generate(args.shape, count, rooms, seed)?)
}

/// `total` cases, from small to large. With no `subtask`, all five share them.
fn recipes_by_size(total: usize, subtask: Option<Subtask>, seed: u64) -> Vec<Recipe> {
    let subtasks = subtask.map_or(Subtask::ALL.to_vec(), |subtask| vec![subtask]);
    let mut recipes = Vec::new();
    for (index, &subtask) in subtasks.iter().enumerate() {
        let share = (total + index) / subtasks.len();
        recipes.extend(Series { total: share, subtask, seed }.recipes());
    }
    recipes.sort_by_key(|recipe| recipe.count);
    recipes
}

fn write_tests(folder: &Path, recipes: Vec<Recipe>) -> Result<()> {
    let name = echo::name(folder);
    let entries = fs::create_dir_all(folder).and_then(|()| fs::read_dir(folder));
    let mut entries = entries.with_context(|| format!("cannot make the folder {name}"))?;
    ensure!(entries.next().is_none(), "{name} is not empty; give --tests a new folder");

    // With equal lengths, the names sort in the order of the cases.
    let digits = recipes.len().to_string().len().max(3);
    progress::with_bar("writing", recipes.len(), |bar| {
        for (recipe, number) in recipes.iter().zip(1..) {
            let path = |extension| folder.join(format!("{number:0digits$}.{extension}"));
            let input = recipe.input();
            write_to(Some(&path("in")), &input)?;
            write_to(Some(&path("out")), format!("{}\n", input.min_penalty()))?;
            bar(number);
        }
        Ok(())
    })
}
