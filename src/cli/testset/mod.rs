//! Finds the tests in a folder, and their answers.
//!
//! 1. [`walk`] lists the folders, which gives a [`tree`].
//! 2. [`pairing`] finds each [`candidate`] pair of an input and an answer, by their [`name`]s
//!    alone.
//! 3. [`classifier`] decides which candidates make a case. It sniffs the [`contents`] where names
//!    leave a doubt.
//! 4. [`survey`] puts the cases in order, and lists all test data that they leave over.
//!
//! [`answer`] reads an answer file, and [`strict`] reads an input as the problem setter would.

pub mod answer;
mod candidate;
mod classifier;
mod contents;
mod name;
mod pairing;
pub mod strict;
mod survey;
mod tree;
mod walk;

pub use survey::{Answers, StoredCase, Survey, is_test_data};
pub use tree::File;
