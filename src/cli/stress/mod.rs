//! `stress`: test someone's solution against ours. Every mode takes the same path:
//!
//! 1. [`settings`] reads the [`options`] into decisions: the [`program`], the [`source`] of each
//!    test [`case`], the rules, and when to stop.
//! 2. [`solution`] builds the program if it is C++, and gives each run its [`verdict`].
//! 3. [`runner`] runs the cases as [`jobs`], and fills in a [`scorecard`]. It has a failure
//!    confirmed by the [`judge`], and made smaller by [`mod@shrink`].
//! 4. [`report`] formats the [`outcome`]. An input that the user will need is [`mod@save`]d.

mod case;
mod jobs;
mod judge;
mod options;
mod outcome;
mod program;
mod report;
mod runner;
mod save;
mod scorecard;
mod settings;
mod shrink;
mod solution;
mod source;
mod verdict;

use anyhow::Result;

use super::cpp::CompileError;
use case::TestCase;
pub use options::Args;
use outcome::{Outcome, OverLimit};
pub use program::are_more_tests;
use report::json;
use save::save;
use scorecard::Scorecard;
use settings::{Format, Settings};
use solution::Solution;

pub fn run(args: &Args) -> Result<()> {
    let settings = &Settings::read(args)?;
    let solution = match Solution::new(settings) {
        Err(error) if settings.format == Format::Json && error.is::<CompileError>() => {
            json::print(&Outcome::of_compile_error(settings), Vec::new())?;
            return Err(error);
        }
        solution => solution?,
    };
    let notes = solution.build.as_ref().map(|build| build.notes.clone()).unwrap_or_default();
    report::print_build(settings, &notes);

    let mut json_failures = Vec::new();
    let scorecard =
        runner::run(&solution, &settings.source, settings.goal, solution.jobs, |failure| {
            if settings.format == Format::Text {
                return report::print_failed_test(settings, failure);
            }
            let saved = save(&failure.case, settings.output.as_deref());
            json_failures.push(json::failure(failure, failure.case.file().or(saved.as_deref())));
            Ok(())
        })?;
    let is_sanitized = solution.rules.is_sanitized;
    let over_limits = if is_sanitized { Vec::new() } else { save_over_limits(&scorecard) };
    let outcome =
        Outcome { settings, has_compiled: true, notes, is_sanitized, scorecard, over_limits };
    match settings.format {
        Format::Text => explain(&outcome, &solution)?,
        Format::Json => json::print(&outcome, json_failures)?,
    }
    outcome.ensure_passed()
}

/// The user can read of a failure while the checked build looks for its cause.
fn explain(outcome: &Outcome, solution: &Solution) -> Result<()> {
    report::print_overview(outcome)?;
    for failure in outcome.failures_to_explain() {
        let (case, output) = (&failure.result.case, outcome.settings.output.as_deref());
        let is_to_save = output.is_some() || !case.fits_the_screen();
        let saved = if is_to_save { save(case, output) } else { None };
        report::failure::print(outcome, failure, saved.as_deref())?;
        report::failure::print_causes(
            outcome,
            &failure.result,
            solution.diagnose(&failure.result),
        )?;
    }
    report::print_verdict(outcome)
}

/// A failure matters more, so these count only in a pass.
fn save_over_limits(scorecard: &Scorecard) -> Vec<OverLimit> {
    let over_limits = scorecard.passes.over_limits().filter(|_| scorecard.failed == 0);
    let describe = |(case, limit): (&TestCase, String)| OverLimit {
        name: case.name(),
        limit,
        saved: save(case, None),
    };
    over_limits.map(describe).collect()
}

#[cfg(test)]
mod tests;
