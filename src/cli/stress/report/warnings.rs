//! The words of each warning, in the text and in the JSON.

use std::fmt;

use super::phrases;
use crate::cli::cpp::SIGNATURE;
use crate::cli::stress::runner::Disturbed;
use crate::cli::stress::suite::NoticeKind;
use crate::cli::stress::warning::{OverLimit, SmallTests, UncheckedLimit, Warning};
use crate::cli::{echo, excerpt};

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
            Self::JudgeWouldNotBuild { error, has_main } => {
                write_build_warning(error.as_deref(), *has_main, f)
            }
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

fn write_build_warning(error: Option<&str>, has_main: bool, f: &mut fmt::Formatter) -> fmt::Result {
    match error {
        Some(error) => write!(
            f,
            "QOJ and Luogu may not compile it.\n\
             In a strict standard, without your flags and headers, the compiler says:\n  {}",
            excerpt::line(error)
        )?,
        None => f.write_str("QOJ and Luogu cannot link it, since it has a main.")?,
    }
    if has_main {
        write!(
            f,
            "\nThey take only this function:\n  {SIGNATURE}\n\
             Put your main between `#ifndef ONLINE_JUDGE` and `#endif`."
        )?;
    }
    Ok(())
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
