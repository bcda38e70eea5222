//! Finds the reasons why a verdict may not mean what it seems to.

use std::path::{Path, PathBuf};

use super::runner::Disturbed;
use super::scorecard::{Passes, Scorecard};
use super::settings::{Goal, Settings};
use super::verdict::JudgeLimit;
use crate::cli::cpp::Notes;
use crate::contest::Subtask;

pub enum Warning {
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
    SmallTests(Vec<SmallTests>),
    OverLimit(OverLimit),
    Disturbed(Disturbed),
}

/// A subtask that was won on tests far below its limit.
pub struct SmallTests {
    pub subtask: Subtask,
    pub most_meetings: usize,
}

/// A case that passed here, and would not on the judge.
pub struct OverLimit {
    pub limit: JudgeLimit,
    pub name: String,
    pub saved: Option<PathBuf>,
}

/// A reason why the figures of the passing runs say nothing about a limit of the judge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UncheckedLimit {
    InflatedByChecks,
    NoCpuTime,
    NoMemory,
}

pub fn before_running(settings: &Settings, notes: &Notes) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if let Some(tested) = &settings.shadowing_program {
        let here = Path::new(".").join(&settings.program.words[0]);
        warnings.push(Warning::Shadowed { tested: tested.clone(), here });
    }
    if let Some(folder) = &settings.unused_tests {
        warnings.push(Warning::UnusedTests(folder.clone()));
    }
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

pub fn on_passes(scorecard: &Scorecard, goal: Goal) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if scorecard.overall().passes.had_colour {
        warnings.push(Warning::ColouredAnswer);
    }
    let small = won_on_small_tests(scorecard);
    if goal == Goal::Score && !small.is_empty() {
        warnings.push(Warning::SmallTests(small));
    }
    warnings
}

fn won_on_small_tests(scorecard: &Scorecard) -> Vec<SmallTests> {
    let mut small = Vec::new();
    for record in &scorecard.subtasks {
        let most_meetings = record.passes.most_meetings;
        if record.points() > 0 && 2 * most_meetings < record.subtask.max_meetings {
            small.push(SmallTests { subtask: record.subtask, most_meetings });
        }
    }
    small
}

pub fn unchecked_limits(passes: &Passes, notes: &Notes) -> Vec<UncheckedLimit> {
    if notes.checks.are_on() {
        return vec![UncheckedLimit::InflatedByChecks];
    }
    let mut unchecked = Vec::new();
    if passes.slowest.as_ref().is_some_and(|pass| pass.run.cpu_time.is_none()) {
        unchecked.push(UncheckedLimit::NoCpuTime);
    }
    if passes.largest.as_ref().is_some_and(|pass| pass.run.megabytes == 0.0) {
        unchecked.push(UncheckedLimit::NoMemory);
    }
    unchecked
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::stress::tests::score;

    #[test]
    fn a_figure_that_the_system_does_not_give_is_said_to_be_missing() {
        let scorecard = score(1, 1, |_| false);
        let unchecked = unchecked_limits(&scorecard.overall().passes, &Notes::default());
        assert_eq!(unchecked, [UncheckedLimit::NoCpuTime, UncheckedLimit::NoMemory]);
    }
}
