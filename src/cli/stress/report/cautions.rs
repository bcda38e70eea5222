//! Why a verdict may not mean what it seems to. Each caution is one line, beside the verdict.

use std::path::Path;

use crate::cli::echo;
use crate::cli::streams::warn;
use crate::cli::stress::options::Args;
use crate::cli::stress::solution::Solution;
use crate::cli::stress::solution::compile::{Objection, SIGNATURE};
use crate::cli::stress::solution::paths::explicit;

pub fn all(solution: &Solution) -> Vec<String> {
    let Some(build) = &solution.build else {
        return solution.namesake().iter().map(|run| of_namesake(run, solution.args)).collect();
    };
    build.objections.iter().map(of_objection).collect()
}

pub fn say_all(solution: &Solution) {
    for caution in all(solution) {
        warn(&caution);
    }
}

fn of_objection(objection: &Objection) -> String {
    match objection {
        Objection::OwnMain => format!(
            "QOJ and Luogu cannot link it, since it has a main. They take only the function \
             `{SIGNATURE}`. Put your main between `#ifndef ONLINE_JUDGE` and `#endif`."
        ),
        Objection::Extensions => "QOJ and Luogu build in strict C++, and here it compiles only \
            with GCC's extensions. Put -std=c++17 in CXXFLAGS to see the errors."
            .into(),
    }
}

fn of_namesake(run: &Path, args: &Args) -> String {
    let here = echo::name(explicit(args.words()[0].as_ref()));
    format!("this tested {}. For the program in this folder, write {here}", echo::name(run))
}
