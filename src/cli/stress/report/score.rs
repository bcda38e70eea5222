//! The report of `--score`.

use std::io::{self, Write};

use anyhow::{Result, ensure};

use super::build::cautions;
use super::command::Suggestion;
use super::terms::{SANITIZED, usage_of};
use crate::cli::stress::judge::fault::Fault;
use crate::cli::stress::judge::score::{Loss, Row, Sheet};
use crate::cli::stress::judge::trial::Failure;
use crate::cli::stress::solution::Solution;
use crate::cli::{excerpt, streams};
use crate::contest::{FULL_SCORE, Subtask};

/// Anything short of the full score ends in an error.
pub fn print(solution: &Solution, seed: u64, sheet: &Sheet) -> Result<()> {
    streams::print(|out| {
        write_rows(sheet, out)?;
        for loss in &sheet.losses {
            write_how_to_repeat(loss, solution, out)?;
        }
        writeln!(out)?;
        if solution.is_sanitized() {
            writeln!(out, "{SANITIZED}")?;
        } else if !sheet.is_measured {
            writeln!(out, "Times are by the clock. CPU time and memory are not measured here.")?;
        }
        writeln!(out, "This is an estimate, from our inputs (seed {seed}) on this machine.")?;
        for caution in cautions(solution) {
            writeln!(out, "Warning: {caution}")?;
        }
        writeln!(out, "Score: {} of {FULL_SCORE}", sheet.points())
    })?;
    let lost_points = FULL_SCORE - sheet.points();
    ensure!(lost_points == 0, "{}: {lost_points} points lost", solution.name());
    Ok(())
}

fn write_rows(sheet: &Sheet, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "Subtask  Limit           Points  Result")?;
    for &Row { subtask, slowest_seconds } in &sheet.rows {
        let Subtask { number, limit, points, .. } = subtask;
        let (won, result) = match sheet.loss_of(subtask) {
            Some(loss) => (0, cause_of(&loss.failure)),
            None => (points, format!("passed; slowest run {slowest_seconds:.3} s")),
        };
        writeln!(out, "{number:<7}  {limit:<12}  {won:>2} of {points}  {result}")?;
    }
    Ok(())
}

fn cause_of(failure: &Failure) -> String {
    let Failure { fault, case, run, has_repeated } = failure;
    let mut cause = fault.to_string();
    if fault.is_excess() {
        cause += &format!(", using {}", usage_of(run));
    }
    if !has_repeated {
        cause += ", though only once in two runs";
    }
    format!("{cause}; {}", case.summary())
}

fn write_how_to_repeat(loss: &Loss, solution: &Solution, out: &mut dyn Write) -> io::Result<()> {
    let numbers: Vec<String> = loss.subtasks.iter().map(|lost| lost.number.to_string()).collect();
    let noun = if numbers.len() == 1 { "subtask" } else { "subtasks" };
    writeln!(out, "\nTo repeat and shrink the failure in {noun} {}:", numbers.join(", "))?;
    let mut repeat = Suggestion::like(solution.args).on_series(loss.series);
    if loss.failure.fault.is_excess() {
        repeat = repeat.under_judges_limits();
    }
    writeln!(out, "{}", repeat.line().as_block())?;
    if loss.failure.fault == Fault::SanitizerFinding {
        for line in excerpt::lines(&loss.failure.run.stderr) {
            writeln!(out, "Stderr:   {line}")?;
        }
    }
    Ok(())
}
