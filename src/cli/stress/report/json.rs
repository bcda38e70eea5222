//! The report for scripts. `docs/regression.md` defines each key, and none may change.

use std::path::Path;

use anyhow::Result;
use serde_json::{Value, json};

use super::warnings;
use crate::cli::streams;
use crate::cli::stress::judge::CaseResult;
use crate::cli::stress::outcome::Outcome;
use crate::cli::stress::scorecard::SubtaskResult;
use crate::cli::stress::source::Source;

const MAX_ANSWER_CHARS: usize = 200;
const COMPILE_ERROR: &str = "compile error";
const NO_TEST: &str = "no test";

/// `file` holds its input.
pub fn failure(failure: &CaseResult, file: Option<&Path>) -> Value {
    json!({
        "file": file.map(Path::to_string_lossy),
        "verdict": failure.verdict.name(),
        "expected": failure.case.input.min_penalty(),
        "actual": String::from_iter(failure.run.stdout.trim_ascii().chars().take(MAX_ANSWER_CHARS)),
    })
}

pub fn print(outcome: &Outcome, failures: Vec<Value>) -> Result<()> {
    let Outcome { settings, scorecard, .. } = outcome;
    let mut all_warnings = warnings::all(outcome);
    let unchecked = warnings::unchecked_limits(&scorecard.passes, outcome.is_sanitized);
    all_warnings.extend(unchecked.into_iter().map(String::from));
    let (mut skipped, mut seed) = (outcome.not_run(), None);
    match &settings.source {
        Source::Generated(generated) => seed = Some(generated.seed.to_string()),
        Source::File(_) => {}
        Source::Folder(folder) => {
            skipped += folder.damaged + folder.beyond_limits;
            all_warnings.extend(folder.warnings.clone());
        }
    }
    let mut report = json!({
        "verdict": verdict(outcome),
        "passed": scorecard.passes.count,
        "failed": scorecard.failed,
        "skipped": skipped,
        "failures": failures,
        "slowest_seconds": scorecard.passes.slowest.as_ref().map(|run| run.figure.seconds),
        "seed": seed,
        "warnings": all_warnings,
    });
    if outcome.is_scored() {
        report["score"] = scorecard.points().into();
        report["subtasks"] = scorecard.subtasks.iter().map(|row| subtask(row, outcome)).collect();
    }
    let line: String = report.to_string().chars().map(escaped).collect();
    streams::print(|out| writeln!(out, "{line}"))
}

/// JSON lets some control characters stand in a string, but they could drive a terminal.
fn escaped(c: char) -> String {
    if c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.into() }
}

/// It is "passed" just when the exit code is 0.
fn verdict(outcome: &Outcome) -> &'static str {
    match outcome.scorecard.smallest_failure() {
        Some(failure) => failure.result.verdict.name(),
        None if !outcome.has_compiled => COMPILE_ERROR,
        None if outcome.lost_points() > 0 => NO_TEST,
        None if outcome.ensure_passed().is_err() => "damaged test",
        None => "passed",
    }
}

fn subtask(row: &SubtaskResult, outcome: &Outcome) -> Value {
    let verdict = match &row.failure {
        Some(failure) => failure.result.verdict.name(),
        None if !outcome.has_compiled => COMPILE_ERROR,
        None if row.passed == 0 => NO_TEST,
        None => "passed",
    };
    json!({ "subtask": row.subtask.number, "points": row.points(), "verdict": verdict })
}
