//! What we know of the cause of a failure, without running the solution again.

use std::process::ExitStatus;

use crate::cli::stress::judge::fault::Fault;
use crate::cli::stress::judge::trial::Failure;
use crate::cli::stress::run::death::Death;
use crate::cli::stress::run::system;
use crate::cli::stress::solution::Solution;
use crate::cli::stress::solution::compile::mingw;
use crate::contest::JUDGE_MEGABYTES;

const FREOPEN: &str = "\
It printed nothing even for one meeting. If it opens files, as freopen does,
make it read standard input and write to standard output instead.";
const WRONG_TYPE: &str =
    "min_charge must return long long. The judge's grader misreads any other type.";
const GIVE_THE_SOURCE: &str =
    "If it is C++, give stress its source, and we will look for the line.";

pub fn for_failure(failure: &Failure, solution: &Solution) -> Option<String> {
    match failure.fault {
        Fault::NoOutput if failure.case.input.meetings().len() == 1 => Some(FREOPEN.into()),
        Fault::WrongAnswer => wrong_type([failure], solution).map(String::from),
        Fault::Crash(status) => for_crash(status, solution),
        _ => None,
    }
}

/// The tip, if a wrong return type may be behind one of the `failures`.
pub fn wrong_type<'a>(
    failures: impl IntoIterator<Item = &'a Failure>,
    solution: &Solution,
) -> Option<&'static str> {
    // It is slow to find out. A narrow type shows in a large answer, and a float in the first case.
    let is_suspect = |Failure { fault, case, .. }: &Failure| {
        let is_large = case.input.min_penalty() > i32::MAX as u64;
        *fault == Fault::WrongAnswer && (is_large || case.number == 1)
    };
    (failures.into_iter().any(is_suspect) && solution.returns_wrong_type()).then_some(WRONG_TYPE)
}

fn for_crash(status: ExitStatus, solution: &Solution) -> Option<String> {
    match (system::death_of(status), solution.stack_megabytes()) {
        (Death::BadAddress | Death::StackOverflow, Some(size)) if size < JUDGE_MEGABYTES => {
            Some(format!("Its stack was only {size} MB; the judge's is {JUDGE_MEGABYTES} MB."))
        }
        (Death::StackOverflow, None) => Some(format!(
            "To give it the judge's stack, link it with `{}`.",
            mingw::stack_flag(JUDGE_MEGABYTES)
        )),
        // Scripts and the JVM fail by an exit code of their own, and have said where.
        (Death::Other, _) => None,
        _ => solution.build.is_none().then(|| GIVE_THE_SOURCE.into()),
    }
}
