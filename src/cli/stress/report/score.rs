//! The report of `--score`, on standard output.

use anyhow::Result;

use super::{phrases, warnings};
use crate::cli::streams;
use crate::cli::stress::outcome::Outcome;
use crate::cli::stress::scorecard::{Row, Scorecard};
use crate::cli::stress::source::Source;
use crate::contest::{FULL_SCORE, Subtask};

pub fn print_table(scorecard: &Scorecard) -> Result<()> {
    streams::print(|out| {
        writeln!(out, "Subtask  Limit           Points  Result")?;
        for row in &scorecard.rows {
            let Subtask { number, label, points, .. } = row.subtask;
            let won = row.points();
            let text = streams::green_or_red(describe(row), won > 0);
            writeln!(out, "{number:<7}  {label:<12}  {won:>2} of {points}  {text}")?;
        }
        Ok(())
    })
}

fn describe(Row { passes, failure, .. }: &Row) -> String {
    match (failure, &passes.slowest) {
        (Some(failure), _) => format!("{}; {}", failure.verdict, failure.case.size()),
        (None, Some(pass)) => {
            format!("passed; slowest run {:.3} s; {}", pass.run.seconds(), tests(passes.count))
        }
        (None, None) => "no test fits this subtask".into(),
    }
}

fn tests(count: usize) -> String {
    format!("{count} {}", if count == 1 { "test" } else { "tests" })
}

pub fn print_total(outcome: &Outcome) -> Result<()> {
    let Outcome { settings, scorecard, .. } = outcome;
    let source = match &settings.source {
        Source::Generated(generated) => format!("our inputs (seed {})", generated.seed),
        _ => format!("your inputs ({})", phrases::scope(settings)),
    };
    streams::print(|out| {
        writeln!(out)?;
        if let (Source::Folder(_), skipped @ 1..) = (&settings.source, outcome.not_run()) {
            writeln!(out, "{} skipped, in subtasks that were already lost.", tests(skipped))?;
        }
        for line in warnings::unchecked_limits(&scorecard.overall().passes, outcome.notes) {
            writeln!(out, "{line}")?;
        }
        writeln!(out, "This is an estimate, from {source} on this machine.")?;
        for warning in warnings::all(outcome) {
            writeln!(out, "{} {warning}", streams::warning_label())?;
        }
        let points = scorecard.points();
        let score = format!("Score: {points} of {FULL_SCORE}");
        writeln!(out, "{}", streams::green_or_red(score, points == FULL_SCORE))
    })
}
