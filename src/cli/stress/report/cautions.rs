//! Why a verdict may not mean what it seems to.

use std::path::Path;

use crate::cli::cpp::{JudgeWarning, SIGNATURE};
use crate::cli::process::lookup::explicit;
use crate::cli::stress::options::Args;
use crate::cli::stress::solution::Solution;
use crate::cli::{echo, excerpt};

/// The warning that goes beside the verdict, if there is one.
pub fn of(solution: &Solution) -> Option<String> {
    match &solution.build {
        Some(build) => build.judge_warning.as_ref().map(of_judge),
        None => solution.namesake().map(|run| of_namesake(&run, solution.args)),
    }
}

fn of_judge(warning: &JudgeWarning) -> String {
    let what_they_take = format!(
        "They take only this function:\n  {SIGNATURE}\n\
         Put your main between `#ifndef ONLINE_JUDGE` and `#endif`."
    );
    match warning {
        JudgeWarning::HasMain => {
            format!("QOJ and Luogu cannot link it, since it has a main.\n{what_they_take}")
        }
        JudgeWarning::CompileError { first_error, has_main } => {
            let reason = format!(
                "QOJ and Luogu may not compile it.\n\
                 In a strict standard, without your flags and headers, the compiler says:\n  {}",
                excerpt::line(first_error)
            );
            if *has_main { format!("{reason}\n{what_they_take}") } else { reason }
        }
    }
}

fn of_namesake(run: &Path, args: &Args) -> String {
    let here = echo::name(explicit(args.words()[0].as_ref()));
    format!("this tested {}. For the program in this folder, write {here}", echo::name(run))
}
