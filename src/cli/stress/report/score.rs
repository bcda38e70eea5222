//! The report of `--score`.

use std::io::{self, Write};

use anyhow::{Result, ensure};

use super::terms::{SANITIZED, unmeasured};
use super::{cautions, failure};
use crate::cli::streams;
use crate::cli::stress::judge::trial::Failure;
use crate::cli::stress::score::{Loss, Row, Sheet};
use crate::cli::stress::solution::Solution;
use crate::contest::{FULL_SCORE, Subtask};

/// Anything short of the full score ends in an error.
pub fn print(solution: &Solution, seed: u64, sheet: &Sheet) -> Result<()> {
    streams::print(|out| write_rows(sheet, out))?;
    for loss in &sheet.losses {
        streams::print(|out| write_heading(loss, out))?;
        failure::print_in_brief(solution, &loss.failure)?;
    }
    if !sheet.losses.is_empty() {
        failure::print_unset_variables(solution)?;
    }
    streams::print(|out| write_total(solution, seed, sheet, out))?;
    let lost_points = FULL_SCORE - sheet.points();
    ensure!(lost_points == 0, "{}: {lost_points} points lost", solution.name());
    Ok(())
}

fn write_rows(sheet: &Sheet, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "Subtask  Limit           Points  Result")?;
    for &Row { subtask, slowest_seconds } in &sheet.rows {
        let Subtask { number, limit, points, .. } = subtask;
        let (won, result) = match sheet.loss_of(subtask) {
            Some(loss) => (0, in_brief(&loss.failure)),
            None => (points, format!("passed; slowest run {slowest_seconds:.3} s")),
        };
        writeln!(out, "{number:<7}  {limit:<12}  {won:>2} of {points}  {result}")?;
    }
    Ok(())
}

fn in_brief(Failure { fault, case, .. }: &Failure) -> String {
    format!("{fault}; {}", case.size())
}

fn write_heading(loss: &Loss, out: &mut dyn Write) -> io::Result<()> {
    let numbers: Vec<String> = loss.subtasks.iter().map(|lost| lost.number.to_string()).collect();
    let noun = if numbers.len() == 1 { "subtask" } else { "subtasks" };
    let once = if loss.failure.has_repeated { "" } else { ", which came only once in two runs" };
    writeln!(out, "\nThe failure in {noun} {}{once}:", numbers.join(", "))
}

fn write_total(
    solution: &Solution,
    seed: u64,
    sheet: &Sheet,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out)?;
    if solution.is_sanitized() {
        writeln!(out, "{SANITIZED}")?;
    }
    for line in unmeasured(&sheet.passes) {
        writeln!(out, "{line}")?;
    }
    writeln!(out, "This is an estimate, from our inputs (seed {seed}) on this machine.")?;
    if let Some(caution) = cautions::of(solution) {
        writeln!(out, "Warning: {caution}")?;
    }
    writeln!(out, "Score: {} of {FULL_SCORE}", sheet.points())
}
