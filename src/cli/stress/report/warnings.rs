//! The words of each warning, in the text and in the JSON.

use std::fmt;

use super::phrases;
use crate::cli::cpp::SIGNATURE;
use crate::cli::stress::warning::Warning;
use crate::cli::{echo, excerpt};
use crate::contest::Subtask;

impl Warning {
    /// The word that stands before it.
    pub fn label(&self) -> &'static str {
        match self {
            Self::NotChecked(_) => "not checked",
            Self::Damaged(_) => "damaged",
            Self::BeyondLimits(_) => "skipped",
            Self::WholeProgram | Self::InflatedByChecks | Self::NoCpuTime | Self::NoMemory => {
                "note"
            }
            _ => "warning",
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotChecked(text)
            | Self::Damaged(text)
            | Self::BeyondLimits(text)
            | Self::OddLayout(text) => f.write_str(text),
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
            Self::SmallTests(subtasks) => {
                f.write_str("the tests are small, so the judge may give less.")?;
                for (Subtask { number, max_meetings, .. }, largest) in subtasks {
                    write!(f, "\n  subtask {number}: N up to {largest} of {max_meetings}")?;
                }
                Ok(())
            }
            Self::OverLimit { limit, name, saved } => {
                write!(f, "{name} was above the judge's limit of {limit}")?;
                match saved {
                    Some(path) => write!(f, "\n{}", phrases::saved_as(path, true)),
                    None => Ok(()),
                }
            }
            Self::Disturbed { name, verdict, jobs } => write!(
                f,
                "{name} failed with {jobs} jobs ({}), but passed when it ran alone.\n\
                 We went on with fewer jobs. To run only one case at a time, add --jobs 1.",
                verdict.name()
            ),
            Self::InflatedByChecks => {
                f.write_str("CPU time and memory are not checked, since the checks inflate both.")
            }
            Self::NoCpuTime => {
                f.write_str("CPU time is not measured here, so times are by the clock.")
            }
            Self::NoMemory => f.write_str("Memory is not measured here."),
        }
    }
}
