//! `stress`: test someone's solution against ours. Every mode takes the same path:
//!
//! 1. [`settings`] reads the arguments into decisions: the [`program`], the [`suite`] that has each
//!    test [`case`], the rules, and when to stop.
//! 2. [`solution`] builds the program if it is C++, and gives each run its [`verdict`].
//! 3. [`runner`] runs the cases as [`jobs`], and fills in a [`scorecard`]. It confirms each
//!    failure, and has [`mod@shrink`] make it smaller.
//! 4. The [`outcome`] is the one result, with each [`warning`]. Every [`report`], and the exit
//!    code, only reads it. An input that the user will need is [`mod@save`]d.

mod case;
mod jobs;
mod outcome;
mod program;
mod report;
mod runner;
mod save;
mod scorecard;
mod settings;
mod shrink;
mod solution;
mod suite;
mod verdict;
mod warning;

use std::cell::LazyCell;

use anyhow::{Result, anyhow};

use super::cpp::CompileError;
use super::progress;
use case::CaseResult;
use outcome::{Failure, Outcome};
pub use program::are_more_tests;
use report::failure::Diagnosis;
use save::save;
use scorecard::Scorecard;
pub use settings::Args;
use settings::{Format, Settings};
use solution::{Concurrency, Executable, Solution};
use suite::Suite;
use verdict::JudgeLimit;
use warning::OverLimit;

pub fn run(args: &Args) -> Result<()> {
    let settings = Settings::read(args)?;
    report::print_notices(settings.suite.notices());
    settings.suite.ensure_has_tests()?;

    let outcome = match Executable::build(&settings) {
        Ok(solution) => {
            let outcome = test(&solution, &settings)?;
            if settings.format == Format::Text {
                print_text(&outcome, &solution, &settings)?;
            }
            outcome
        }
        // Any other error means that the solution was not judged.
        Err(error) => Outcome::of_compile_error(&settings, error.downcast::<CompileError>()?),
    };
    if settings.format == Format::Json {
        report::json::print(&outcome)?;
    }
    report::exit_status(&outcome)
}

fn test(solution: &Executable, settings: &Settings) -> Result<Outcome> {
    report::print_build(&solution.notes, settings.program.source_name().as_deref());
    let jobs = settings.jobs.unwrap_or_else(|| solution.default_jobs());
    let mut failures = Vec::new();
    let record = runner::run(solution, &settings.suite, settings.goal, jobs, |failure| {
        failures.push(note_failure(failure, settings)?);
        Ok(())
    })?;
    report::print_notices(&record.damaged);
    // A failure matters more than a warning, and the checks inflate both time and memory.
    let over_limits = if failures.is_empty() && !solution.notes.checks.are_on() {
        save_passes_over_limits(&record.scorecard)
    } else {
        Vec::new()
    };
    Ok(Outcome::of(settings, &solution.notes, record, failures, over_limits))
}

/// Deals with a failure as soon as it is found. A person sees each test of a folder fail at once,
/// and a script needs each input in a file.
fn note_failure(result: &CaseResult, settings: &Settings) -> Result<Failure> {
    let mut failure = Failure::of(result);
    match (settings.format, &settings.suite) {
        (Format::Text, Suite::Folder(_)) => report::print_failed_test(result)?,
        (Format::Json, Suite::Generated(_)) => {
            failure.file = save(&result.case, settings.output.as_deref());
        }
        _ => {}
    }
    Ok(failure)
}

/// Saves the slowest and the largest pass, if the judge would not let them pass.
fn save_passes_over_limits(scorecard: &Scorecard) -> Vec<OverLimit> {
    let passes = &scorecard.overall().passes;
    let mut over_limits = Vec::new();
    for (limit, pass) in
        [(JudgeLimit::Time, &passes.slowest), (JudgeLimit::Memory, &passes.largest)]
    {
        let Some(pass) = pass else { continue };
        if limit.is_exceeded_by(&pass.run) {
            let saved = save(&pass.case, None);
            over_limits.push(OverLimit { limit, name: pass.case.name(), saved });
        }
    }
    over_limits
}

/// The user can read of a failure while the checked build looks for its cause.
fn print_text(outcome: &Outcome, solution: &Executable, settings: &Settings) -> Result<()> {
    report::print_overview(outcome)?;
    let checked = LazyCell::new(|| solution.with_detailed_checks());
    for example in &outcome.examples {
        let failure = &example.failure;
        let saved = if settings.output.is_some() || !failure.case.fits_the_screen() {
            save(&failure.case, settings.output.as_deref())
        } else {
            None
        };
        report::failure::print(outcome, example, saved.as_deref())?;

        let diagnosis = if solution.can_explain(failure.verdict) {
            Some(progress::with_clock("running it with checks", || diagnose(&checked, failure)))
        } else {
            None
        };
        report::failure::print_causes(outcome, failure, diagnosis)?;
    }
    report::print_summary(outcome)
}

fn diagnose(checked: &Result<Executable>, failure: &CaseResult) -> Result<Diagnosis> {
    let checked = checked.as_ref().map_err(|error| anyhow!("{error:#}"))?;
    let result = checked.test(failure.case.clone(), Concurrency::Alone)?;
    Ok(Diagnosis { result, sanitizers_error: checked.notes.sanitizers_error.clone() })
}

#[cfg(test)]
mod tests;
