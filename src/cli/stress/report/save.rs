//! Keeps an input in a file, for the user to run again.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::cli::streams;
use crate::echo;
use crate::instance::Instance;

/// Saves `input` as `chosen`, or else under a name of its own. Returns words that say where.
pub fn save(input: &Instance, chosen: Option<&Path>) -> Result<String> {
    let path = chosen.map_or_else(|| default_path(input), PathBuf::from);
    streams::write_to(Some(&path), input)?;
    Ok(format!("saved as {}", echo::name(path)))
}

/// It follows from the contents, so it is the same when a run is repeated, and overwrites no other
/// input.
fn default_path(input: &Instance) -> PathBuf {
    let digest = BuildHasherDefault::<DefaultHasher>::default().hash_one(input.meetings());
    format!("./stress-{:08x}.txt", (digest ^ input.rooms() as u64) as u32).into()
}
