//! What is said about a C++ file that was built.

use crate::cli::excerpt;
use crate::cli::streams::{say, warn};
use crate::cli::stress::solution::Solution;
use crate::cli::stress::solution::compile::standard::{USERS, USUAL};

const TWO_MAINS: &str = "\
has both min_charge and a main, so QOJ and Luogu cannot link it with their grader.
It is tested with its own main. Before you submit it, put that main, or the #include
that brings it, between `#ifndef ONLINE_JUDGE` and `#endif`.";

pub fn say_remarks(solution: &Solution) {
    let Some(build) = &solution.build else { return };
    if ![USUAL, USERS].contains(&build.standard) {
        say(&format!("Compiled as {}, since {} failed.", build.standard.name, USUAL.name));
    }
    say_messages(&build.warnings);
    if build.clashes_with_grader {
        warn(&format!("{} {TWO_MAINS}", solution.name()));
    }
}

/// Passes on what the compiler said.
pub fn say_messages(messages: &str) {
    for line in excerpt::lines(messages.as_bytes()) {
        say(&line);
    }
}
