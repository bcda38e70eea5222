//! What is said about a C++ file that was built.

use crate::cli::excerpt;
use crate::cli::streams::say;
use crate::cli::stress::options::Args;
use crate::cli::stress::solution::compile::Objection;
use crate::cli::stress::solution::compile::standard::{USERS, USUAL};
use crate::cli::stress::solution::{Solution, source};

pub fn say_remarks(solution: &Solution) {
    let Some(build) = &solution.build else { return };
    if ![USUAL, USERS].contains(&build.standard) {
        let is_extended = build.objections.contains(&Objection::Extensions);
        let extended = if is_extended { ", with GCC's extensions" } else { "" };
        say(&format!(
            "Compiled as {}{extended}, since {} failed.",
            build.standard.name, USUAL.name
        ));
    }
    say_messages(&build.warnings, solution.args);
}

/// Passes on what the compiler said.
fn say_messages(messages: &str, args: &Args) {
    for line in excerpt::lines(messages.as_bytes(), &source::ending_in_messages(args)) {
        say(&line);
    }
}
