//! `stress`: test someone's solution against ours. Every mode takes the same path:
//!
//! 1. [`settings`] reads the [`options`] into decisions: the [`program`], the [`source`] of each
//!    test [`case`], the rules, and when to stop.
//! 2. [`solution`] builds the program if it is C++, and gives each run its [`verdict`].
//! 3. [`runner`] runs the cases, and fills in a [`scorecard`]. It has a failure confirmed by the
//!    [`judge`], and made smaller by [`mod@shrink`].
//! 4. [`report`] formats the [`outcome`]. An input that the user will need is [`mod@save`]d.

mod case;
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

use std::path::PathBuf;

use anyhow::Result;

use case::TestCase;
pub use options::Args;
use outcome::{Outcome, OverLimit};
pub use program::are_more_tests;
use save::save;
use scorecard::Scorecard;
use settings::Settings;
use solution::Solution;

pub fn run(args: &Args) -> Result<()> {
    let settings = &Settings::read(args)?;
    let solution = Solution::new(settings)?;
    let notes = solution.build.as_ref().map(|build| build.notes.clone()).unwrap_or_default();
    report::print_build(settings, &notes);
    let scorecard = runner::run(&solution, &settings.source, settings.goal, |failure| {
        report::print_failed_test(settings, failure)
    })?;
    let is_sanitized = solution.rules.is_sanitized;
    let over_limits = if is_sanitized { Vec::new() } else { save_over_limits(&scorecard) };
    let outcome = &Outcome { settings, notes, is_sanitized, scorecard, over_limits };

    report::print_overview(outcome)?;
    for failure in outcome.failures_to_explain() {
        let saved = save_if_needed(&failure.result.case, settings);
        report::failure::print(outcome, failure, saved.as_deref())?;
        // The user can read that much while the checked build is made.
        let diagnosis = solution.diagnose(&failure.result);
        report::failure::print_causes(outcome, diagnosis.as_ref())?;
    }
    report::print_verdict(outcome)?;
    outcome.ensure_passed()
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

fn save_if_needed(case: &TestCase, settings: &Settings) -> Option<PathBuf> {
    let is_needed = settings.output.is_some() || !case.fits_the_screen();
    if is_needed { save(case, settings.output.as_deref()) } else { None }
}

#[cfg(test)]
mod tests;
