//! What the options of several commands share.

use std::hash::{BuildHasher, RandomState};

use clap::builder::{RangedU64ValueParser, TypedValueParser};

use super::streams::eprint_line;
use crate::contest::Subtask;

const MAX_CASES: usize = 10_000_000;

/// Parses a whole number from `least` to `most`.
pub fn number_between(least: usize, most: usize) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(least as u64..=most as u64)
}

pub fn number_of_cases() -> RangedU64ValueParser<usize> {
    number_between(1, MAX_CASES)
}

pub fn subtask_by_number() -> impl TypedValueParser<Value = Subtask> {
    number_between(1, Subtask::ALL.len()).map(|number| Subtask::ALL[number - 1])
}

/// A fresh seed, which is shown on standard error so that the run can be repeated.
pub fn pick_seed() -> u64 {
    // Hash keys come from the operating system's randomness.
    let seed = RandomState::new().hash_one(());
    eprint_line(&format!("seed: {seed}"));
    seed
}
