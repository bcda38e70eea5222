//! What to try next after a failure. Each tip is given only where it can help.

use std::env;
use std::process::ExitStatus;

use super::command::Suggestion;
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
const SHORT_ARRAY: &str =
    "A wrong answer that needs so large an input is most often an array that is too short.";
/// How a sanitizer and Rust say it. Both catch the signal, and then exit in their own way.
const STACK_OVERFLOW_REPORTS: [&str; 2] = ["stack-overflow", "overflowed its stack"];

/// The best that the system's usual compiler has for finding a bad index.
struct Checks {
    flags: &'static str,
    purpose: &'static str,
    name: &'static str,
}

const CHECKS: Checks = if cfg!(windows) {
    Checks {
        flags: "-D_GLIBCXX_ASSERTIONS",
        purpose: "catch an index outside a vector",
        name: "the library's checks",
    }
} else {
    Checks {
        flags: "-g -fsanitize=address,undefined",
        purpose: "find the line",
        name: "the sanitizers",
    }
};

/// `repeat` is the command that meets the failure again.
pub fn for_failure(failure: &Failure, solution: &Solution, repeat: Suggestion) -> Vec<String> {
    match failure.fault {
        Fault::NoOutput if failure.case.input.meetings().len() == 1 => vec![FREOPEN.into()],
        Fault::WrongAnswer => for_wrong_answer(failure, solution, repeat).into_iter().collect(),
        Fault::Crash(status) => for_crash(status, &failure.run.stderr, solution, repeat),
        Fault::SanitizerFinding if reports_overflow(&failure.run.stderr) => {
            vec![stack_tip(solution)]
        }
        _ => Vec::new(),
    }
}

fn for_wrong_answer(failure: &Failure, solution: &Solution, repeat: Suggestion) -> Option<String> {
    if let Some(tip) = wrong_type([failure], solution) {
        return Some(tip.into());
    }
    // The user's own input has not been shrunk, so its size says nothing.
    let stays_large = !failure.case.fits_the_screen() && solution.args.input.is_none();
    if !stays_large {
        return None;
    }
    Some(format!("{SHORT_ARRAY}\n{}", checks_tip(solution, repeat)?))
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

fn for_crash(
    status: ExitStatus,
    stderr: &[u8],
    solution: &Solution,
    repeat: Suggestion,
) -> Vec<String> {
    let death = system::death_of(status);
    let mut tips = Vec::new();
    if matches!(death, Death::BadAddress | Death::StackOverflow) || reports_overflow(stderr) {
        tips.push(stack_tip(solution));
    }
    // Scripts and the JVM fail by an exit code of their own, and have said where.
    if death != Death::Other || solution.build.is_some() {
        tips.extend(checks_tip(solution, repeat));
    }
    tips
}

fn reports_overflow(stderr: &[u8]) -> bool {
    let stderr = String::from_utf8_lossy(stderr);
    STACK_OVERFLOW_REPORTS.iter().any(|report| stderr.contains(report))
}

fn stack_tip(solution: &Solution) -> String {
    let cause = "It may have run out of stack, by deep recursion or a huge local array.";
    let size = match solution.stack_megabytes() {
        Some(size) if size < JUDGE_MEGABYTES => format!(
            "The stack was {size} MB, all that this system allows; the judge's is {JUDGE_MEGABYTES} MB."
        ),
        Some(size) => format!("The stack was {size} MB, as on the judge."),
        None => format!(
            "To give it the judge's stack, link it with `{}`.",
            mingw::stack_flag(JUDGE_MEGABYTES)
        ),
    };
    format!("{cause}\n{size}")
}

fn checks_tip(solution: &Solution, repeat: Suggestion) -> Option<String> {
    let Checks { flags, purpose, name } = CHECKS;
    if solution.build.is_none() {
        return Some(format!("If it is C++, build it with `{flags}` to {purpose}."));
    }
    if solution.is_sanitized() || env::var("CXXFLAGS").is_ok_and(|given| given.contains(flags)) {
        return None;
    }
    let command = repeat.built_with(flags).line().as_block();
    Some(format!("To {purpose}, build it with {name}:\n{command}"))
}
