//! All that was found, as plain data for the reports.

use std::path::PathBuf;
use std::rc::Rc;

use anyhow::{Result, bail, ensure};

use super::judge::CaseResult;
use super::runner::Goal;
use super::scorecard::Scorecard;
use super::settings::Settings;
use super::source::Source;
use crate::cli::cpp::Notes;
use crate::contest::{FULL_SCORE, Subtask};

pub struct Outcome<'a> {
    pub settings: &'a Settings,
    pub notes: &'a Notes,
    pub scorecard: Scorecard,
    pub too_slow: Option<OverLimit>,
    pub too_large: Option<OverLimit>,
}

/// A case that passed here, and would not on the judge.
pub struct OverLimit {
    pub name: String,
    pub saved: Option<PathBuf>,
}

/// A run of the checked build. It changes no verdict.
pub struct Diagnosis<'a> {
    pub result: CaseResult,
    pub notes: &'a Notes,
}

impl Outcome<'_> {
    pub fn is_scored(&self) -> bool {
        self.settings.goal == Goal::Score
    }

    /// How many cases were not needed.
    pub fn not_run(&self) -> usize {
        self.settings.source.len() - self.scorecard.overall().passes.count - self.scorecard.failed
    }

    /// The smallest failure. A score has that of each subtask, and one that they share only once.
    pub fn failures_to_explain(&self) -> Vec<&Rc<CaseResult>> {
        let mut failures = Vec::new();
        for row in self
            .scorecard
            .rows
            .iter()
            .filter(|row| self.is_scored() || row.subtask == Subtask::FULL)
        {
            let is_new = |failure: &&_| !failures.iter().any(|known| Rc::ptr_eq(*known, failure));
            failures.extend(row.failure.as_ref().filter(is_new));
        }
        failures
    }

    /// Anything but a pass, or the full score, is an error, which gives the exit code.
    pub fn ensure_passed(&self) -> Result<()> {
        let name = self.settings.program.name();
        let lost_points = FULL_SCORE - self.scorecard.points();
        ensure!(!self.is_scored() || lost_points == 0, "{name}: {lost_points} points lost");
        if let Some(failure) = &self.scorecard.overall().failure {
            bail!("{name}: {}", failure.verdict);
        }
        if let Source::Folder(folder) = &self.settings.source {
            ensure!(folder.damaged == 0, "damaged tests were not run ({folder})");
        }
        Ok(())
    }
}
