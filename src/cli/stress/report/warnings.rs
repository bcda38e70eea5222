//! The words of each warning, in the text and in the JSON.

use std::fmt;

use super::phrases;
use crate::cli::cpp::SIGNATURE;
use crate::cli::stress::runner::Disturbed;
use crate::cli::stress::suite::NoticeKind;
use crate::cli::stress::warning::{OverLimit, SmallTests, UncheckedLimit, Warning};
use crate::cli::{echo, excerpt};

impl Warning {
    /// The word that stands before it.
    pub fn label(&self) -> &'static str {
        match self {
            Self::WholeProgram => "note",
            _ => "warning",
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Shadowed { tested, here } => {
                let (tested, here) = (echo::name(tested), echo::name(here));
                write!(f, "this tested {tested}. For the program in this folder, write {here}")
            }
            Self::UnusedTests(folder) => {
                let folder = echo::name(folder);
                write!(f, "the tests in {folder} were not run. For that, write --input {folder}")
            }
            Self::JudgeMayNotCompile(error) => write!(
                f,
                "a judge may not compile this file.\n\
                 In a strict standard, without your flags and headers, the compiler says:\n  {}",
                excerpt::line(error)
            ),
            Self::WholeProgram => write!(
                f,
                "this file has a main, so it is a whole program.\n\
                 QOJ 2556 and Codeforces Gym 103627 E take a whole program as it is.\n\
                 QOJ 4089 and Luogu P11980 need this function alone, with no main:\n  {SIGNATURE}"
            ),
            Self::NoSanitizers(error) => f.write_str(&phrases::no_sanitizers(error)),
            Self::ColouredAnswer => f.write_str(
                "the answer came with colour codes. We dropped them, but a judge does not.",
            ),
            Self::SmallTests(subtasks) => write_small_tests(subtasks, f),
            Self::OverLimit(over_limit) => write_over_limit(over_limit, f),
            Self::Disturbed(Disturbed { name, verdict, jobs }) => write!(
                f,
                "{name} failed with {jobs} jobs ({}), but passed when it ran alone.\n\
                 We went on with fewer jobs. To run only one case at a time, add --jobs 1.",
                verdict.name()
            ),
        }
    }
}

fn write_small_tests(subtasks: &[SmallTests], f: &mut fmt::Formatter) -> fmt::Result {
    f.write_str("the tests are small, so the judge may give less.")?;
    for SmallTests { subtask, most_meetings } in subtasks {
        let (number, limit) = (subtask.number, subtask.max_meetings);
        write!(f, "\n  subtask {number}: N up to {most_meetings} of {limit}")?;
    }
    Ok(())
}

fn write_over_limit(over_limit: &OverLimit, f: &mut fmt::Formatter) -> fmt::Result {
    let OverLimit { limit, name, saved } = over_limit;
    write!(f, "{name} was above the judge's limit of {limit}")?;
    if let Some(path) = saved {
        write!(f, "\n{}", phrases::saved_as(path, true))?;
    }
    Ok(())
}

impl fmt::Display for UncheckedLimit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::InflatedByChecks => {
                "CPU time and memory are not checked, since the checks inflate both."
            }
            Self::NoCpuTime => "CPU time is not measured here, so times are by the clock.",
            Self::NoMemory => "Memory is not measured here.",
        })
    }
}

/// The label that stands before a notice.
impl fmt::Display for NoticeKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotChecked => "not checked",
            Self::Damaged => "damaged",
            Self::BeyondLimits => "skipped",
            Self::OddLayout => "warning",
        })
    }
}
