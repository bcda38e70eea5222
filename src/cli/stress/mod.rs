//! `stress`: test someone's solution against ours. Every mode takes the same path:
//!
//! 1. [`settings`] reads the arguments into decisions: the [`program`], the [`suite`] that has each
//!    test [`case`], the rules, and when to stop.
//! 2. [`solution`] builds the program if it is C++, and gives each run its [`verdict`].
//! 3. [`runner`] runs the cases as [`jobs`], and fills in a [`scorecard`]. A [`rerun`] confirms
//!    each failure, and [`mod@shrink`] makes it smaller.
//! 4. [`save`] writes the inputs that the user will need.
//! 5. The [`outcome`] is the one result, with each [`warning`]. Every [`report`], and the exit
//!    code, only reads it.
//! 6. In the report for people, each failure is followed by its [`diagnosis`].

mod case;
mod diagnosis;
mod jobs;
mod outcome;
mod program;
mod report;
mod rerun;
mod runner;
mod save;
mod scorecard;
mod settings;
mod shrink;
mod solution;
mod suite;
mod verdict;
mod warning;

use anyhow::Result;

use super::cpp::{CompileError, Notes};
use diagnosis::{CheckedBuild, diagnose};
use outcome::Outcome;
pub use program::are_more_tests;
pub use settings::Args;
use settings::{Format, Settings};
use solution::Executable;

pub fn run(args: &Args) -> Result<()> {
    let settings = Settings::read(args)?;
    report::print_warnings(settings.suite.warnings());
    settings.suite.ensure_has_tests()?;
    match Executable::build(&settings) {
        Ok(solution) => test(&solution, &settings),
        // Any other error means that the solution was not judged.
        Err(error) => reject(error.downcast::<CompileError>()?, &settings),
    }
}

fn test(solution: &Executable, settings: &Settings) -> Result<()> {
    report::print_build(&solution.notes, settings.program.source_name().as_deref());
    let jobs = settings.jobs.unwrap_or_else(|| solution.default_jobs());
    let on_failure = |failure: &_| report::print_failed_test(failure, settings);
    let record = runner::run(solution, &settings.suite, settings.goal, jobs, on_failure)?;
    report::print_warnings(&record.damaged);

    let saved = save::save_inputs(&record.scorecard, solution.notes.checks, &settings.saving);
    let outcome = Outcome::of(settings, &solution.notes, record, saved);
    match settings.format {
        Format::Text => report_and_diagnose(&outcome, solution)?,
        Format::Json => report::json::print(&outcome)?,
    }
    report::exit_status(&outcome)
}

/// A diagnosis takes seconds, so the user can read of each failure while it runs.
fn report_and_diagnose(outcome: &Outcome, solution: &Executable) -> Result<()> {
    report::print_overview(outcome)?;
    let checked = CheckedBuild::new();
    for example in &outcome.examples {
        report::failure::print(outcome, example)?;
        let diagnosis = diagnose(solution, &checked, &example.failure);
        report::failure::print_causes(outcome, &example.failure, diagnosis)?;
    }
    report::print_summary(outcome)
}

fn reject(error: CompileError, settings: &Settings) -> Result<()> {
    let notes = Notes { judge_builds: Some(error.judge_builds), ..Notes::default() };
    let outcome = Outcome::of_compile_error(settings, &notes, error);
    if settings.format == Format::Json {
        report::json::print(&outcome)?;
    }
    report::exit_status(&outcome)
}

#[cfg(test)]
mod tests;
