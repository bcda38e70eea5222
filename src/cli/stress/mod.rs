//! `stress`: test someone's solution against ours.
//!
//! 1. [`solution`] turns the [`options`] into a program, and builds it if it is C++.
//! 2. [`scorecard`] runs the test cases, which are generated or [`given`]. [`judge`] gives each one
//!    its [`verdict`].
//! 3. [`mod@shrink`] makes a failing input smaller, and [`mod@save`] keeps it in a file.
//! 4. [`report`] prints what the other steps found.

mod given;
mod judge;
mod options;
mod report;
mod save;
mod scorecard;
mod shrink;
mod solution;
mod verdict;

use anyhow::{Result, bail, ensure};

use super::cases::{Series, TestCase};
use super::{progress, streams};
use crate::contest::{FULL_SCORE, Subtask};
pub use given::are_more_tests;
use given::{Given, TestFolder};
use judge::CaseResult;
pub use options::Args;
use save::save;
use scorecard::{Passes, Scorecard};
use shrink::shrink;
use solution::Solution;

/// Anything but a pass, or the full score, ends in an error, which gives the exit code.
pub fn run(args: &Args) -> Result<()> {
    save::ensure_harmless(args)?;
    // A bad file is refused before the wait for the compiler.
    let given = args.input.as_deref().map(Given::read).transpose()?;
    let solution = Solution::new(args)?;
    report::build::print_remarks(&solution);
    match given {
        Some(Given::File(case)) => test_file(&solution, case),
        Some(Given::Folder(folder)) => test_folder(&solution, &folder),
        None if args.score => score_series(&solution, args.series()),
        None => test_series(&solution, args.series()),
    }
}

fn test_series(solution: &Solution, series: Series) -> Result<()> {
    let mut scorecard = Scorecard::new();
    let failure = progress::with_bar("testing", series.total, |bar| {
        scorecard
            .run_until_failure(solution, series.cases().inspect(|case| bar(case.number)).map(Ok))
    })?;
    report::pass::print_remarks(&scorecard.passes);
    let Some(mut failure) = failure else {
        let scope = report::pass::describe_series(series, solution.args);
        return finish_pass(solution, &scorecard.passes, &scope);
    };
    let shrinking = shrink(solution, &mut failure);
    let heading = report::failure::heading_in_series(&failure, series, &shrinking);
    explain(solution, &failure, &heading)?;
    finish_failure(solution, &failure)
}

fn score_series(solution: &Solution, series: Series) -> Result<()> {
    let scorecard = progress::with_bar("scoring", series.total * Subtask::ALL.len(), |bar| {
        Scorecard::of_each_subtask(solution, series, bar)
    })?;
    report::pass::print_remarks(&scorecard.passes);
    finish_score(solution, &scorecard, &format!("our inputs (seed {})", series.seed))
}

fn test_file(solution: &Solution, case: TestCase) -> Result<()> {
    let name = case.name();
    let mut scorecard = Scorecard::new();
    match scorecard.run_until_failure(solution, [Ok(case)].into_iter())? {
        Some(failure) => scorecard.add_failure(failure),
        None => report::pass::print_whole_stderr(&scorecard.passes, solution.args),
    }
    finish_given(solution, &scorecard, &name)
}

fn test_folder(solution: &Solution, folder: &TestFolder) -> Result<()> {
    let mut scorecard = Scorecard::new();
    progress::with_bar("testing", folder.len(), |bar| {
        let mut cases = folder.cases().map(|case| case.inspect(|case| bar(case.number)));
        while let Some(failure) = scorecard.run_until_failure(solution, &mut cases)? {
            report::failure::print_name(&failure)?;
            scorecard.add_failure(failure);
        }
        anyhow::Ok(())
    })?;
    report::pass::print_remarks(&scorecard.passes);
    if scorecard.failed > 0 {
        streams::print(|out| writeln!(out))?;
    }
    finish_given(solution, &scorecard, &folder.scope())?;
    ensure!(folder.damaged == 0, "damaged tests were not run ({})", folder.scope());
    Ok(())
}

/// `scope` tells which cases were run.
fn finish_given(solution: &Solution, scorecard: &Scorecard, scope: &str) -> Result<()> {
    if solution.args.score {
        return finish_score(solution, scorecard, &format!("your inputs ({scope})"));
    }
    let Some(failure) = scorecard.smallest_failure() else {
        return finish_pass(solution, &scorecard.passes, scope);
    };
    let total = scorecard.passes.count + scorecard.failed;
    explain(solution, failure, &report::failure::heading(failure, total, &failure.case.name()))?;
    if !solution.args.is_debugging() {
        report::failure::print_count(scorecard, scope)?;
    }
    finish_failure(solution, failure)
}

fn finish_score(solution: &Solution, scorecard: &Scorecard, source: &str) -> Result<()> {
    report::score::print_table(scorecard)?;
    for (failure, subtasks) in scorecard.failures() {
        explain(solution, failure, &report::score::heading(failure, &subtasks, solution.args))?;
    }
    report::score::print_total(solution, scorecard, source)?;
    let lost_points = FULL_SCORE - scorecard.points();
    ensure!(lost_points == 0, "{}: {lost_points} points lost", solution.name());
    Ok(())
}

fn finish_pass(solution: &Solution, passes: &Passes, scope: &str) -> Result<()> {
    report::pass::print(solution, passes, scope)?;
    if solution.is_sanitized() {
        return Ok(());
    }
    for (case, limit) in passes.over_limits() {
        let saved = if solution.args.input.is_some() { None } else { save(&case.input, None) };
        report::pass::warn_of_limit(case, &limit, saved.as_deref(), solution.args);
    }
    Ok(())
}

fn finish_failure(solution: &Solution, failure: &CaseResult) -> Result<()> {
    report::build::warn_beside_verdict(solution);
    bail!("{}: {}", solution.name(), failure.verdict)
}

/// Saves the input if the user will need it, reports the failure, and then looks for its line.
fn explain(solution: &Solution, failure: &CaseResult, heading: &str) -> Result<()> {
    let Args { input, output, .. } = solution.args;
    let is_to_save = input.is_none() && (output.is_some() || !failure.case.fits_the_screen());
    let saved = if is_to_save { save(&failure.case.input, output.as_deref()) } else { None };
    report::failure::print(heading, failure, saved.as_deref(), solution.args)?;
    if let Some(diagnosis) = solution.diagnose(failure) {
        report::build::print_diagnosis(&diagnosis, solution.args)?;
    }
    report::build::print_unset_variables(solution)
}

#[cfg(test)]
mod tests;
