//! What is said about a C++ file that was built.

use crate::cli::excerpt;
use crate::cli::streams::{say, warn};
use crate::cli::stress::solution::Solution;
use crate::cli::stress::solution::compile::Objection;
use crate::cli::stress::solution::compile::standard::{USERS, USUAL};
use crate::echo;

pub fn say_remarks(solution: &Solution) {
    let Some(build) = &solution.build else { return };
    if ![USUAL, USERS].contains(&build.standard) {
        say(&format!("Compiled as {}, since {} failed.", build.standard.name, USUAL.name));
    }
    say_messages(&build.warnings);
}

/// One line for each reason that a judge would not build the file. They go beside the verdict.
pub fn cautions(solution: &Solution) -> Vec<String> {
    let objections = solution.build.iter().flat_map(|build| &build.objections);
    objections.map(caution).collect()
}

fn caution(objection: &Objection) -> String {
    match objection {
        Objection::OwnMain => {
            "QOJ and Luogu cannot link it, since it has a main beside min_charge. \
            Put that main between `#ifndef ONLINE_JUDGE` and `#endif`."
                .into()
        }
        Objection::OwnHeader(name) => format!(
            "QOJ and Luogu cannot compile it, since they have no {}. \
             Paste each header of your own in place of its #include.",
            echo::name(name)
        ),
        Objection::OwnOptimisation => "Luogu cannot compile it, since it refuses \
            `#pragma GCC optimize` and the optimize attribute. Remove them."
            .into(),
        Objection::Unknown => "its headers and pragmas were not checked against the judges, \
            since the compiler failed with -E."
            .into(),
    }
}

pub fn say_cautions(solution: &Solution) {
    for caution in cautions(solution) {
        warn(&caution);
    }
}

/// Passes on what the compiler said.
pub fn say_messages(messages: &str) {
    for line in excerpt::lines(messages.as_bytes()) {
        say(&line);
    }
}
