//! The report for scripts. `docs/regression.md` defines each key, and none may change.

use std::path::Path;

use anyhow::Result;
use serde_json::{Value, json};

use super::warnings;
use crate::cli::cpp::Notes;
use crate::cli::streams;
use crate::cli::stress::judge::CaseResult;
use crate::cli::stress::outcome::Outcome;
use crate::cli::stress::scorecard::{Row, Scorecard};
use crate::cli::stress::settings::Settings;
use crate::cli::stress::source::Source;
use crate::contest::FULL_SCORE;

const MAX_ANSWER_CHARS: usize = 200;
const PASSED: &str = "passed";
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

pub fn print_compile_error(settings: &Settings) -> Result<()> {
    let (notes, scorecard) = (&Notes::default(), Scorecard::new());
    let outcome = Outcome { settings, notes, scorecard, too_slow: None, too_large: None };
    print_with(&outcome, Vec::new(), |_| "compile error")
}

pub fn print(outcome: &Outcome, failures: Vec<Value>) -> Result<()> {
    print_with(outcome, failures, |row| match &row.failure {
        Some(failure) => failure.verdict.name(),
        None if row.passes.count == 0 => NO_TEST,
        None => PASSED,
    })
}

fn print_with(outcome: &Outcome, failures: Vec<Value>, verdict: fn(&Row) -> &str) -> Result<()> {
    let Outcome { settings, notes, scorecard, .. } = outcome;
    let passes = &scorecard.overall().passes;
    let mut all_warnings = warnings::all(outcome);
    all_warnings.extend(warnings::unchecked_limits(passes, notes).into_iter().map(String::from));
    let (mut skipped, mut seed) = (outcome.not_run(), None);
    match &settings.source {
        Source::Generated(generated) => seed = Some(generated.seed.to_string()),
        Source::File(_) => {}
        Source::Folder(folder) => {
            skipped += folder.damaged + folder.beyond_limits;
            all_warnings.extend(folder.warnings.clone());
        }
    }
    // It is "passed" just when the exit code is 0.
    let overall = match verdict(scorecard.overall()) {
        PASSED if outcome.is_scored() && scorecard.points() < FULL_SCORE => NO_TEST,
        PASSED if outcome.ensure_passed().is_err() => "damaged test",
        other => other,
    };
    let mut report = json!({
        "verdict": overall,
        "passed": passes.count,
        "failed": scorecard.failed,
        "skipped": skipped,
        "failures": failures,
        "slowest_seconds": passes.slowest.as_ref().map(|pass| pass.run.seconds()),
        "seed": seed,
        "warnings": all_warnings,
    });
    if outcome.is_scored() {
        let subtask = |row: &Row| {
            let number = row.subtask.number;
            json!({ "subtask": number, "points": row.points(), "verdict": verdict(row) })
        };
        report["subtasks"] = scorecard.rows.iter().map(subtask).collect();
        report["score"] = scorecard.points().into();
    }
    let line: String = report.to_string().chars().map(escaped).collect();
    streams::print(|out| writeln!(out, "{line}"))
}

/// JSON lets some control characters stand in a string, but they could drive a terminal.
fn escaped(c: char) -> String {
    if c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.into() }
}
