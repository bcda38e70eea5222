//! The report of `--score`, on standard output.

use anyhow::Result;

use super::{build, unchecked_limits};
use crate::cli::streams;
use crate::cli::stress::judge::CaseResult;
use crate::cli::stress::options::Args;
use crate::cli::stress::scorecard::{Scorecard, SubtaskResult};
use crate::cli::stress::solution::Solution;
use crate::contest::{FULL_SCORE, Subtask};

pub fn print_table(scorecard: &Scorecard) -> Result<()> {
    streams::print(|out| {
        writeln!(out, "Subtask  Limit           Points  Result")?;
        for result in &scorecard.subtasks {
            let Subtask { number, label, points, .. } = result.subtask;
            let won = result.points();
            let text = streams::green_or_red(describe(result), won > 0);
            writeln!(out, "{number:<7}  {label:<12}  {won:>2} of {points}  {text}")?;
        }
        Ok(())
    })
}

fn describe(result: &SubtaskResult) -> String {
    match (&result.failure, result.slowest_seconds) {
        (Some(failure), _) => format!("{}; {}", failure.verdict, failure.case.size()),
        (None, Some(seconds)) => format!("passed; slowest run {seconds:.3} s"),
        (None, None) => "no test fits this subtask".into(),
    }
}

/// For the report of the failure that lost these `subtasks`.
pub fn heading(failure: &CaseResult, subtasks: &[usize], args: &Args) -> String {
    let numbers: Vec<String> = subtasks.iter().map(usize::to_string).collect();
    let noun = if numbers.len() == 1 { "subtask" } else { "subtasks" };
    let file = args.input.as_ref().map_or(String::new(), |_| format!(" ({})", failure.case.name()));
    format!("\nThe failure in {noun} {}{file}:", numbers.join(", "))
}

/// `source` tells where the cases came from.
pub fn print_total(solution: &Solution, scorecard: &Scorecard, source: &str) -> Result<()> {
    streams::print(|out| {
        writeln!(out)?;
        for line in unchecked_limits(&scorecard.passes, solution.is_sanitized()) {
            writeln!(out, "{line}")?;
        }
        writeln!(out, "This is an estimate, from {source} on this machine.")?;
        for warning in build::warnings(solution) {
            writeln!(out, "{} {warning}", streams::warning_label())?;
        }
        let points = scorecard.points();
        let score = format!("Score: {points} of {FULL_SCORE}");
        writeln!(out, "{}", streams::green_or_red(score, points == FULL_SCORE))
    })
}
