//! What is said about a C++ file that was built.

use super::diagnosis::without_sanitizers;
use crate::cli::cpp::standard::{USERS, USUAL};
use crate::cli::excerpt;
use crate::cli::streams::{say, warn};
use crate::cli::stress::solution::Solution;

pub fn say_remarks(solution: &Solution) {
    let Some(build) = &solution.build else { return };
    if ![USUAL, USERS].contains(&build.standard) {
        say(&format!("Compiled as {}, since {} failed.", build.standard.name, USUAL.name));
    }
    for line in excerpt::lines(build.messages().as_bytes(), &solution.args.source_name()) {
        say(&line);
    }
    if solution.args.sanitize {
        if let Some(note) = build.checked().ok().and_then(without_sanitizers) {
            warn(&note);
        }
    }
}
