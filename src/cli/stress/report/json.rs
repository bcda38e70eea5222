//! The report for scripts. `docs/regression.md` defines each key, and none may change.

use std::path::Path;

use anyhow::Result;
use serde_json::{Value, json};

use crate::cli::streams;
use crate::cli::stress::outcome::{Failure, Outcome, SubtaskScore};
use crate::cli::stress::suite::{Notice, NoticeKind, Scope};

pub fn print(outcome: &Outcome) -> Result<()> {
    let seed = match outcome.scope {
        Scope::Generated { seed, .. } => Some(seed.to_string()),
        Scope::File(_) | Scope::Folder(_) => None,
    };
    let mut report = json!({
        "verdict": outcome.verdict.name(),
        "passed": outcome.counts.passed,
        "failed": outcome.counts.failed,
        "skipped": outcome.counts.not_run(),
        "failures": Vec::from_iter(outcome.failures.iter().map(failure)),
        "slowest_seconds": outcome.passes.slowest.as_ref().map(|pass| pass.run.seconds()),
        "seed": seed,
        "judge_builds": outcome.judge_builds,
        "warnings": warnings(outcome),
    });
    if let Some(score) = &outcome.score {
        report["subtasks"] = score.subtasks.iter().map(subtask).collect();
        report["score"] = score.points.into();
    }
    let line: String = report.to_string().chars().map(escaped).collect();
    streams::print(|out| writeln!(out, "{line}"))
}

fn failure(failure: &Failure) -> Value {
    json!({
        "file": failure.file.as_deref().map(Path::to_string_lossy),
        "verdict": failure.verdict.name(),
        "expected": failure.expected,
        "actual": failure.actual,
        "flaky": failure.is_flaky,
        "seconds": failure.seconds,
    })
}

fn subtask(SubtaskScore { verdict, record }: &SubtaskScore) -> Value {
    json!({ "subtask": record.subtask.number, "points": record.points(), "verdict": verdict.name() })
}

fn warnings(outcome: &Outcome) -> Vec<String> {
    let mut texts = Vec::new();
    texts.extend(outcome.warnings.iter().map(ToString::to_string));
    texts.extend(outcome.unchecked_limits.iter().map(ToString::to_string));
    for Notice { kind, text } in &outcome.notices {
        // Such a test was read and run, so only standard error tells of it.
        if *kind != NoticeKind::OddLayout {
            texts.push(format!("{kind}: {text}"));
        }
    }
    texts
}

/// JSON lets some control characters stand in a string, but they could drive a terminal.
fn escaped(c: char) -> String {
    if c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.into() }
}
