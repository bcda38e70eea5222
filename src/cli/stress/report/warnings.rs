//! Why a verdict may not mean what it seems to.

use super::phrases;
use crate::cli::cpp::{Notes, SIGNATURE};
use crate::cli::excerpt;
use crate::cli::stress::outcome::{Outcome, OverLimit};
use crate::cli::stress::scorecard::{Passes, Scorecard};
use crate::contest::Subtask;

const COLOUR: &str = "the answer came with colour codes. We dropped them, but a judge does not.";

pub fn all(outcome: &Outcome) -> Vec<String> {
    let Outcome { settings, notes, scorecard, over_limits, .. } = outcome;
    let mut warnings = settings.doubts.clone();
    warnings.extend(judge_warning(notes));
    warnings.extend(notes.sanitizers_error.as_deref().map(missing_sanitizers));
    warnings.extend(scorecard.passes.had_colour.then(|| COLOUR.into()));
    warnings.extend(small_tests(scorecard).filter(|_| outcome.is_scored()));
    for OverLimit { name, limit, saved } in over_limits {
        let mut warning = format!("{name} was above the judge's limit of {limit}");
        if let Some(path) = saved {
            warning += &format!("\n{}", phrases::saved_as(path, true));
        }
        warnings.push(warning);
    }
    warnings
}

/// Of the subtasks that were won on tests far below their limit.
fn small_tests(scorecard: &Scorecard) -> Option<String> {
    let mut lines = String::new();
    for row in scorecard.subtasks.iter().filter(|row| row.points() > 0) {
        let (largest, Subtask { number, max_meetings, .. }) = (row.most_meetings, row.subtask);
        if 2 * largest < max_meetings {
            lines += &format!("\n  subtask {number}: N up to {largest} of {max_meetings}");
        }
    }
    (!lines.is_empty()).then(|| format!("the tests are small, so the judge may give less.{lines}"))
}

fn judge_warning(Notes { judges_error, has_main, .. }: &Notes) -> Option<String> {
    let mut warning = match judges_error {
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

pub fn missing_sanitizers(error: &str) -> String {
    let error = excerpt::line(error);
    format!("only the library's checks are on. The sanitizers did not build:\n  {error}")
}

/// A line for each figure of the passing runs that says nothing about the judge's limits.
pub fn unchecked_limits(passes: &Passes, is_sanitized: bool) -> Vec<&'static str> {
    if is_sanitized {
        return vec!["CPU time and memory are not checked, since the checks inflate both."];
    }
    let Some(slowest) = &passes.slowest else { return Vec::new() };
    let mut lines = Vec::new();
    if slowest.figure.is_by_the_clock {
        lines.push("CPU time is not measured here, so times are by the clock.");
    }
    if passes.largest.is_none() {
        lines.push("Memory is not measured here.");
    }
    lines
}

#[cfg(test)]
mod tests {
    use crate::cli::stress::tests::score;

    #[test]
    fn a_figure_that_the_system_does_not_give_is_said_to_be_missing() {
        let lines = super::unchecked_limits(&score(1, 1, |_| false).passes, false);
        assert!(lines[0].starts_with("CPU time is not") && lines[1].starts_with("Memory is not"));
    }
}
