//! The report for scripts. `docs/regression.md` defines each key, and none may change.

use anyhow::Result;
use serde_json::{Value, json};

use crate::cli::streams;
use crate::cli::stress::outcome::Outcome;
use crate::cli::stress::scorecard::{FailedCase, Failure, SubtaskRecord};
use crate::cli::stress::suite::Suite;
use crate::cli::stress::warning::Warning;

pub fn print(outcome: &Outcome) -> Result<()> {
    let seed = match &outcome.settings.suite {
        Suite::Generated(generated) => Some(generated.seed.to_string()),
        Suite::File(_) | Suite::Folder(_) => None,
    };
    let scorecard = &outcome.scorecard;
    let slowest = scorecard.overall().passes.slowest.as_ref();
    let mut report = json!({
        "verdict": outcome.verdict.name(),
        "passed": outcome.counts.passed,
        "failed": outcome.counts.failed,
        "skipped": outcome.counts.not_run(),
        "failures": Vec::from_iter(scorecard.failures.iter().map(|one| failure(one, outcome))),
        "slowest_seconds": slowest.map(|pass| pass.run.seconds()),
        "seed": seed,
        "judge_builds": outcome.notes.judge_builds,
        "warnings": warnings(outcome),
    });
    if let Some(points) = outcome.score() {
        report["subtasks"] = scorecard.subtasks.iter().map(|one| subtask(one, outcome)).collect();
        report["score"] = points.into();
    }
    let line: String = report.to_string().chars().map(escaped).collect();
    streams::print(|out| writeln!(out, "{line}"))
}

fn failure(failure: &Failure, outcome: &Outcome) -> Value {
    let file = match &failure.case {
        FailedCase::File(path) => Some(path),
        FailedCase::Generated(case) => outcome.saved.get(&case.number),
    };
    json!({
        "file": file.map(|path| path.to_string_lossy()),
        "verdict": failure.verdict.name(),
        "expected": failure.expected,
        "actual": failure.actual,
        "flaky": failure.is_flaky,
        "seconds": failure.seconds,
    })
}

fn subtask(record: &SubtaskRecord, outcome: &Outcome) -> Value {
    let verdict = outcome.verdict_on(record).name();
    json!({ "subtask": record.subtask.number, "points": record.points(), "verdict": verdict })
}

fn warnings(outcome: &Outcome) -> Vec<String> {
    let mut texts = Vec::from_iter(outcome.warnings.iter().map(Warning::to_string));
    for warning in &outcome.file_warnings {
        // Such a test was read and run, so only standard error tells of it.
        if !matches!(warning, Warning::OddLayout(_)) {
            texts.push(format!("{}: {warning}", warning.label()));
        }
    }
    texts
}

/// JSON lets some control characters stand in a string, but they could drive a terminal.
fn escaped(c: char) -> String {
    if c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.into() }
}
