//! Why a verdict may not mean what it seems to.

use std::path::Path;

use super::phrases;
use crate::cli::cpp::{Notes, SIGNATURE};
use crate::cli::stress::outcome::{Outcome, OverLimit};
use crate::cli::stress::program::Program;
use crate::cli::stress::scorecard::{Passes, Scorecard};
use crate::cli::{echo, excerpt};
use crate::contest::{JUDGE_MEGABYTES, JUDGE_SECONDS, Subtask};

const COLOUR: &str = "the answer came with colour codes. We dropped them, but a judge does not.";

pub fn all(outcome: &Outcome) -> Vec<String> {
    let Outcome { settings, notes, scorecard, too_slow, too_large } = outcome;
    let warnings = [
        settings.shadowing_program.as_ref().map(|tested| shadowed(tested, &settings.program)),
        settings.unused_tests.as_ref().map(echo::name).map(|folder| {
            format!("the tests in {folder} were not run. For that, write --input {folder}")
        }),
        judge_warning(notes),
        missing_sanitizers(notes),
        scorecard.overall().passes.had_colour.then(|| COLOUR.into()),
        small_tests(scorecard).filter(|_| outcome.is_scored()),
        too_slow.as_ref().map(|case| over_limit(case, format!("{JUDGE_SECONDS} s"))),
        too_large.as_ref().map(|case| over_limit(case, format!("{JUDGE_MEGABYTES} MB"))),
    ];
    warnings.into_iter().flatten().collect()
}

fn shadowed(tested: &Path, program: &Program) -> String {
    let here = echo::name(Path::new(".").join(&program.words[0]));
    format!("this tested {}. For the program in this folder, write {here}", echo::name(tested))
}

fn over_limit(OverLimit { name, saved }: &OverLimit, limit: String) -> String {
    let hint = saved.as_ref().map(|path| format!("\n{}", phrases::saved_as(path, true)));
    format!("{name} was above the judge's limit of {limit}{}", hint.unwrap_or_default())
}

/// Of the subtasks that were won on tests far below their limit.
fn small_tests(scorecard: &Scorecard) -> Option<String> {
    let mut lines = String::new();
    for row in scorecard.rows.iter().filter(|row| row.points() > 0) {
        let Subtask { number, max_meetings, .. } = row.subtask;
        let largest = row.passes.most_meetings;
        if 2 * largest < max_meetings {
            lines += &format!("\n  subtask {number}: N up to {largest} of {max_meetings}");
        }
    }
    (!lines.is_empty()).then(|| format!("the tests are small, so the judge may give less.{lines}"))
}

fn judge_warning(Notes { official_error, has_main, .. }: &Notes) -> Option<String> {
    let mut warning = match official_error {
        Some(error) => format!(
            "QOJ and Luogu may not compile it.\n\
             In a strict standard, without your flags and headers, the compiler says:\n  {}",
            excerpt::line(error)
        ),
        None if *has_main => "QOJ and Luogu cannot link it, since it has a main.".into(),
        None => return None,
    };
    if *has_main {
        warning += &format!(
            "\nThey take only this function:\n  {SIGNATURE}\n\
             Put your main between `#ifndef ONLINE_JUDGE` and `#endif`."
        );
    }
    Some(warning)
}

pub fn missing_sanitizers(notes: &Notes) -> Option<String> {
    let error = excerpt::line(notes.sanitizers_error.as_ref()?);
    Some(format!("only the library's checks are on. The sanitizers did not build:\n  {error}"))
}

/// A line for each figure of the passing runs that says nothing about the judge's limits.
pub fn unchecked_limits(passes: &Passes, notes: &Notes) -> Vec<&'static str> {
    if notes.checks.are_on() {
        return vec!["CPU time and memory are not checked, since the checks inflate both."];
    }
    let mut lines = Vec::new();
    if passes.slowest.as_ref().is_some_and(|pass| pass.run.cpu_time.is_none()) {
        lines.push("CPU time is not measured here, so times are by the clock.");
    }
    if passes.largest.as_ref().is_some_and(|pass| pass.run.megabytes == 0.0) {
        lines.push("Memory is not measured here.");
    }
    lines
}

#[cfg(test)]
mod tests {
    use crate::cli::stress::tests::score;

    #[test]
    fn a_figure_that_the_system_does_not_give_is_said_to_be_missing() {
        let lines =
            super::unchecked_limits(&score(1, 1, |_| false).overall().passes, &<_>::default());
        assert!(lines[0].starts_with("CPU time is not") && lines[1].starts_with("Memory is not"));
    }
}
