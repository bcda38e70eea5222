//! All that was found, as plain data for the reports.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};

use super::judge::CaseResult;
use super::runner::Goal;
use super::scorecard::{Failure, Scorecard};
use super::settings::Settings;
use super::source::Source;
use crate::cli::cpp;
use crate::contest::FULL_SCORE;

pub struct Outcome<'a> {
    pub settings: &'a Settings,
    pub notes: cpp::Notes,
    pub is_sanitized: bool,
    pub scorecard: Scorecard,
    pub over_limits: Vec<OverLimit>,
}

/// A case that passed here, and would not on the judge.
pub struct OverLimit {
    pub name: String,
    pub limit: String,
    pub saved: Option<PathBuf>,
}

/// A run of the checked build. It changes no verdict.
pub struct Diagnosis {
    pub result: CaseResult,
    /// Why that build has the library's checks alone.
    pub sanitizers_error: Option<String>,
}

impl Outcome<'_> {
    pub fn is_scored(&self) -> bool {
        self.settings.goal == Goal::Score
    }

    pub fn failures_to_explain(&self) -> Vec<&Failure> {
        if self.is_scored() {
            self.scorecard.failures()
        } else {
            Vec::from_iter(self.scorecard.smallest_failure())
        }
    }

    /// Anything but a pass, or the full score, is an error, which gives the exit code.
    pub fn ensure_passed(&self) -> Result<()> {
        let name = self.settings.program.name();
        if self.is_scored() {
            let lost_points = FULL_SCORE - self.scorecard.points();
            ensure!(lost_points == 0, "{name}: {lost_points} points lost");
        } else if let Some(failure) = self.scorecard.smallest_failure() {
            bail!("{name}: {}", failure.result.verdict);
        }
        if let Source::Folder(folder) = &self.settings.source {
            ensure!(folder.damaged == 0, "damaged tests were not run ({folder})");
        }
        Ok(())
    }
}
