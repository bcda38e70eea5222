//! The report of `--score`.

use std::io::{self, Write};

use anyhow::{Result, ensure};

use super::command::Suggestion;
use super::terms::{SANITIZED, unmeasured, usage_of};
use super::{cautions, diagnosis, tips};
use crate::cli::streams;
use crate::cli::stress::judge::trial::Failure;
use crate::cli::stress::options::Args;
use crate::cli::stress::score::{Loss, Row, Sheet};
use crate::cli::stress::solution::Solution;
use crate::contest::{FULL_SCORE, Subtask};

/// Anything short of the full score ends in an error.
pub fn print(solution: &Solution, seed: u64, sheet: &Sheet) -> Result<()> {
    streams::print(|out| {
        write_rows(sheet, out)?;
        for loss in &sheet.losses {
            write_loss(loss, solution.args, out)?;
        }
        if let Some(tip) = tips::wrong_type(sheet.losses.iter().map(|loss| &loss.failure), solution)
        {
            writeln!(out, "\n{tip}")?;
        }
        write_total(solution, seed, sheet, out)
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

fn write_loss(loss: &Loss, args: &Args, out: &mut dyn Write) -> io::Result<()> {
    let Failure { fault, case, run, has_repeated } = &loss.failure;
    let numbers: Vec<String> = loss.subtasks.iter().map(|lost| lost.number.to_string()).collect();
    let noun = if numbers.len() == 1 { "subtask" } else { "subtasks" };
    let once = if *has_repeated { "" } else { ", which came only once in two runs" };
    writeln!(out, "\nThe failure in {noun} {}{once}:", numbers.join(", "))?;
    if let Some(name) = case.pattern_name() {
        writeln!(out, "Input:    {name}")?;
    }

    let mut repeat = Suggestion::like(args).on_series(loss.series);
    if fault.is_excess() {
        writeln!(out, "Used:     {}", usage_of(run))?;
        repeat = repeat.under_judges_limits();
    }
    if let Some(finding) = diagnosis::own_finding(&loss.failure, args) {
        writeln!(out, "{finding}")?;
    }
    writeln!(out, "To see it:\n{}", repeat.line().as_block())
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
    let has_excess = sheet.losses.iter().any(|loss| loss.failure.fault.is_excess());
    for caution in cautions::all(solution, has_excess) {
        writeln!(out, "Warning: {caution}")?;
    }
    writeln!(out, "Score: {} of {FULL_SCORE}", sheet.points())
}
