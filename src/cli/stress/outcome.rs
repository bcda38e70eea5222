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
    pub has_compiled: bool,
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

impl<'a> Outcome<'a> {
    pub fn of_compile_error(settings: &'a Settings) -> Self {
        let (notes, scorecard, over_limits) = (cpp::Notes::default(), Scorecard::new(), Vec::new());
        Self { settings, has_compiled: false, notes, is_sanitized: false, scorecard, over_limits }
    }

    pub fn is_scored(&self) -> bool {
        self.settings.goal == Goal::Score
    }

    /// How many cases were not needed.
    pub fn not_run(&self) -> usize {
        self.settings.source.len() - self.scorecard.passes.count - self.scorecard.failed
    }

    pub fn failures_to_explain(&self) -> Vec<&Failure> {
        if self.is_scored() {
            self.scorecard.failures()
        } else {
            Vec::from_iter(self.scorecard.smallest_failure())
        }
    }

    pub fn lost_points(&self) -> u32 {
        if self.is_scored() { FULL_SCORE - self.scorecard.points() } else { 0 }
    }

    /// Anything but a pass, or the full score, is an error, which gives the exit code.
    pub fn ensure_passed(&self) -> Result<()> {
        let name = self.settings.program.name();
        ensure!(self.lost_points() == 0, "{name}: {} points lost", self.lost_points());
        if let Some(failure) = self.scorecard.smallest_failure() {
            bail!("{name}: {}", failure.result.verdict);
        }
        if let Source::Folder(folder) = &self.settings.source {
            ensure!(folder.damaged == 0, "damaged tests were not run ({folder})");
        }
        Ok(())
    }
}
