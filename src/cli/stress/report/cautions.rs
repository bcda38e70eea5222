//! Why a verdict may not mean what it seems to. Each caution is one line, beside the verdict.

use std::path::Path;

use super::command::Suggestion;
use crate::cli::streams::warn;
use crate::cli::stress::options::Args;
use crate::cli::stress::solution::Solution;
use crate::cli::stress::solution::compile::Objection;
use crate::cli::stress::solution::paths::explicit;
use crate::echo;

pub fn all(solution: &Solution) -> Vec<String> {
    let objections = solution.build.iter().flat_map(|build| &build.objections);
    let mut cautions: Vec<String> = objections.map(of_objection).collect();
    cautions.extend(solution.namesake().map(|run| of_namesake(&run, solution.args)));
    cautions
}

pub fn say_all(solution: &Solution) {
    for caution in all(solution) {
        warn(&caution);
    }
}

fn of_objection(objection: &Objection) -> String {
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

fn of_namesake(run: &Path, args: &Args) -> String {
    let here = explicit(args.words()[0].as_ref());
    let retry = Suggestion::like(args).starting_with(vec![here.clone().into()]).line().as_phrase();
    format!("this tested {}, and not {}. For that, try {retry}", echo::name(run), echo::name(here))
}
