//! Tests of the binary and the public API. One crate, so that it is linked once.

#[path = "../oracles/cases.rs"]
mod cases;
#[path = "../oracles/hard.rs"]
mod hard;
#[path = "../oracles/mod.rs"]
mod oracles;
mod support;

mod check;
mod cpp;
mod generate;
mod input;
mod library;
mod plan;
mod process;
mod program;
mod samples;
mod solver;
mod stress;
mod submission;
#[cfg(unix)]
mod terminal;
mod validate;

use meeting_room::Meeting;
