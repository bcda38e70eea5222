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

use std::cell::LazyCell;
use std::rc::Rc;

use anyhow::{Result, anyhow};

use super::cpp::CompileError;
use super::process::Run;
use super::progress;
use judge::{CaseResult, Judge};
pub use options::Args;
use outcome::{Diagnosis, Outcome, OverLimit};
pub use program::are_more_tests;
use report::json;
use save::save;
use settings::Settings;
use solution::Solution;
use verdict::{exceeds_memory_limit, exceeds_time_limit};

pub fn run(args: &Args) -> Result<()> {
    let settings = &Settings::read(args)?;
    let solution = match Solution::new(settings) {
        Err(error) if settings.is_json && error.is::<CompileError>() => {
            return json::print_compile_error(settings).and(Err(error));
        }
        solution => solution?,
    };
    let notes = &solution.notes;
    report::print_build(settings, notes);

    let jobs = settings.jobs.unwrap_or_else(|| solution.default_jobs());
    let mut json_failures = Vec::new();
    let scorecard = runner::run(&solution, &settings.source, settings.goal, jobs, |failure| {
        if !settings.is_json {
            return report::print_failed_test(settings, failure);
        }
        let saved = save(&failure.case, settings.output.as_deref());
        json_failures.push(json::failure(failure, failure.case.file().or(saved.as_deref())));
        Ok(())
    })?;

    // A failure matters more, and the checks inflate both figures.
    let is_worth_a_warning = scorecard.failed == 0 && !notes.checks.are_on();
    let over_limit = |pass: &Option<Rc<CaseResult>>, exceeds: fn(&Run) -> bool| {
        let pass = pass.as_ref().filter(|pass| is_worth_a_warning && exceeds(&pass.run))?;
        Some(OverLimit { name: pass.case.name(), saved: save(&pass.case, None) })
    };
    let too_slow = over_limit(&scorecard.overall().passes.slowest, exceeds_time_limit);
    let too_large = over_limit(&scorecard.overall().passes.largest, exceeds_memory_limit);
    let outcome = Outcome { settings, notes, scorecard, too_slow, too_large };
    if settings.is_json {
        json::print(&outcome, json_failures)?
    } else {
        explain(&outcome, &solution)?
    }
    outcome.ensure_passed()
}

/// The user can read of a failure while the checked build looks for its cause.
fn explain(outcome: &Outcome, solution: &Solution) -> Result<()> {
    report::print_overview(outcome)?;
    let checked = LazyCell::new(|| solution.checked());
    for failure in outcome.failures_to_explain() {
        let output = outcome.settings.output.as_deref();
        let is_to_save = output.is_some() || !failure.case.fits_the_screen();
        let saved = if is_to_save { save(&failure.case, output) } else { None };
        report::failure::print(outcome, failure, saved.as_deref())?;

        let diagnose = || {
            let checked = checked.as_ref().map_err(|error| anyhow!("{error:#}"))?;
            Ok(Diagnosis {
                result: checked.judge(failure.case.clone(), None)?,
                notes: &checked.notes,
            })
        };
        let diagnosis = solution
            .can_explain(failure.verdict)
            .then(|| progress::with_clock("running it with checks", diagnose));
        report::failure::print_causes(outcome, failure, diagnosis)?;
    }
    report::print_verdict(outcome)
}

#[cfg(test)]
mod tests;
