//! What the options of several commands share.

use std::hash::{BuildHasher, RandomState};

use clap::builder::RangedU64ValueParser;

use super::streams::eprint_line;

/// Parses a whole number from `least` to `most`.
pub fn number_between(least: usize, most: usize) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(least as u64..=most as u64)
}

/// A fresh seed, which is shown on standard error so that the run can be repeated.
pub fn pick_seed() -> u64 {
    // Hash keys come from the operating system's randomness.
    let seed = RandomState::new().hash_one(());
    eprint_line(&format!("seed: {seed}"));
    seed
}
