//! The reasons why a verdict may not mean what it seems to.

use std::path::PathBuf;

use super::scorecard::{Passes, Scorecard};
use super::verdict::{JudgeLimit, Verdict};
use crate::cli::cpp::{Checks, Notes};
use crate::contest::Subtask;

#[derive(Clone)]
pub enum Warning {
    /// These four are about a file in the folder of tests, and each text starts with its name. This
    /// file looks like test data, but is part of no test.
    NotChecked(String),
    /// These two are tests that are not run.
    Damaged(String),
    BeyondLimits(String),
    /// The test is run, but its numbers may not be where its author meant.
    OddLayout(String),

    /// We ran a program on the PATH, but this folder has another of that name.
    Shadowed {
        tested: PathBuf,
        here: PathBuf,
    },
    /// This folder of tests was given as an argument of the solution.
    UnusedTests(PathBuf),
    /// The official build gave this error.
    JudgeMayNotCompile(String),
    /// The file has a `main`. That is no mistake, but only some judges take such a file.
    WholeProgram,
    /// It has the reason why they did not build.
    NoSanitizers(String),
    ColouredAnswer,
    /// The subtasks that were won on tests far below their limit, each with its largest N.
    SmallTests(Vec<(Subtask, usize)>),
    /// A case that passed here, and would not on the judge.
    OverLimit {
        limit: JudgeLimit,
        name: String,
        saved: Option<PathBuf>,
    },
    /// A case that failed beside other runs, and then passed alone.
    Disturbed {
        name: String,
        verdict: Verdict,
        jobs: usize,
    },

    /// For these three reasons, the passing runs say nothing about a limit of the judge.
    InflatedByChecks,
    NoCpuTime,
    NoMemory,
}

pub fn on_build(notes: &Notes) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if let Some(error) = &notes.official_error {
        warnings.push(Warning::JudgeMayNotCompile(error.clone()));
    }
    if notes.has_main {
        warnings.push(Warning::WholeProgram);
    }
    if let Some(error) = &notes.sanitizers_error {
        warnings.push(Warning::NoSanitizers(error.clone()));
    }
    warnings
}

pub fn on_passes(scorecard: &Scorecard, is_scored: bool) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if scorecard.overall().passes.had_colour {
        warnings.push(Warning::ColouredAnswer);
    }
    let mut small = Vec::new();
    for record in &scorecard.subtasks {
        let most_meetings = record.passes.most_meetings;
        if record.points() > 0 && 2 * most_meetings < record.subtask.max_meetings {
            small.push((record.subtask, most_meetings));
        }
    }
    if is_scored && !small.is_empty() {
        warnings.push(Warning::SmallTests(small));
    }
    warnings
}

pub fn on_unchecked_limits(passes: &Passes, checks: Checks) -> Vec<Warning> {
    if checks.are_on() {
        return vec![Warning::InflatedByChecks];
    }
    let mut warnings = Vec::new();
    if passes.slowest.as_ref().is_some_and(|pass| pass.run.cpu_time.is_none()) {
        warnings.push(Warning::NoCpuTime);
    }
    if passes.largest.as_ref().is_some_and(|pass| pass.run.megabytes == 0.0) {
        warnings.push(Warning::NoMemory);
    }
    warnings
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::stress::tests::score;

    #[test]
    fn a_figure_that_the_system_does_not_give_is_said_to_be_missing() {
        let scorecard = score(1, 1, |_| false);
        let warnings = on_unchecked_limits(&scorecard.overall().passes, Checks::Off);
        assert!(matches!(warnings[..], [Warning::NoCpuTime, Warning::NoMemory]));
    }
}
