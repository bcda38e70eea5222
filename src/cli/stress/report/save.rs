//! Keeps an input in a file, for the user to run again.

use std::fmt;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::cli::{echo, streams};
use crate::instance::Instance;

/// Where an input went.
pub enum Place {
    File(PathBuf),
    /// That is what `-o -` means.
    StandardOutput,
}

/// Saves `input` as `chosen`, or else under a name of its own.
pub fn save(input: &Instance, chosen: Option<&Path>) -> Result<Place> {
    let path = chosen.map_or_else(|| default_path(input), PathBuf::from);
    streams::write_to(Some(&path), input)?;
    Ok(streams::named_file(Some(&path))
        .map_or(Place::StandardOutput, |file| Place::File(file.into())))
}

impl Place {
    pub fn file(&self) -> Option<&Path> {
        match self {
            Self::File(path) => Some(path),
            Self::StandardOutput => None,
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path) => write!(f, "saved as {}", echo::name(path)),
            Self::StandardOutput => write!(f, "printed above this report"),
        }
    }
}

/// It follows from the contents, so it is the same when a run is repeated, and overwrites no other
/// input.
fn default_path(input: &Instance) -> PathBuf {
    let digest = BuildHasherDefault::<DefaultHasher>::default().hash_one(input.meetings());
    format!("./stress-{:08x}.txt", (digest ^ input.rooms() as u64) as u32).into()
}
