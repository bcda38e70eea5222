//! The solution under test, ready to be run and judged.

use std::io::{self, ErrorKind};
use std::process::Command;
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};

use super::case::TestCase;
use super::judge::{CaseResult, Crowd, Judge};
use super::program::Program;
use super::settings::Settings;
use super::verdict::{MEGABYTES_TO_STOP_AT, Rules, Verdict};
use crate::cli::cpp::{self, Build, CheckMode, Checks, Finding, Notes};
use crate::cli::process::{self, Limits, Run, Supervisor};
use crate::cli::progress;
use crate::contest::JUDGE_MEGABYTES;
use crate::instance::Instance;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(2);
/// The sanitizers make a program several times slower.
const SANITIZED_TIMEOUT: Duration = Duration::from_secs(20);
const MAX_DEFAULT_JOBS: usize = 8;
const WHAT_TO_GIVE: &str = "\
Only C++ is compiled for you. A solution is given in one of these ways:
  stress mine.cpp
  stress ./mine                 a program that you have built
  stress -- python3 mine.py     a command, with no quotes around it";

#[derive(Clone)]
pub struct Solution<'a> {
    program: &'a Program,
    /// Present if we compiled it.
    build: Option<Build>,
    pub notes: Notes,
    rules: Rules,
    supervisor: Arc<Supervisor>,
}

impl<'a> Solution<'a> {
    pub fn new(settings: &'a Settings) -> Result<Self> {
        let Settings { program, timeout, enforce_limits, .. } = settings;
        let supervisor = Supervisor::new(JUDGE_MEGABYTES)
            .context("cannot set up a temporary folder and processes")?;
        let supervisor = Arc::new(supervisor);
        let build = progress::with_clock("compiling", || build(program, &supervisor))?;
        let notes = build.as_ref().map(|build| build.notes.clone()).unwrap_or_default();
        let default_timeout =
            if notes.checks.are_on() { SANITIZED_TIMEOUT } else { DEFAULT_TIMEOUT };
        let rules =
            Rules { timeout: timeout.unwrap_or(default_timeout), enforce_limits: *enforce_limits };
        Ok(Self { program, build, notes, rules, supervisor })
    }

    /// A function does no I/O. Any other program may not bear two copies of itself.
    pub fn default_jobs(&self) -> usize {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        if self.has_our_grader() { cores.min(MAX_DEFAULT_JOBS) } else { 1 }
    }

    fn has_our_grader(&self) -> bool {
        self.build.as_ref().is_some_and(|build| build.has_our_grader)
    }

    /// Whether its checked build may show the cause of this verdict.
    pub fn can_explain(&self, verdict: Verdict) -> bool {
        match verdict {
            Verdict::WrongAnswer | Verdict::Crash(_) => self.build.is_some(),
            // Our sanitizers might clash with the user's.
            Verdict::SanitizerFinding => self.notes.checks == Checks::Ours,
            _ => false,
        }
    }

    pub fn checked(&self) -> Result<Self> {
        let build =
            self.build.as_ref().context("it is no C++ file")?.with_checks(CheckMode::Detailed)?;
        let rules = Rules { timeout: self.rules.timeout.max(SANITIZED_TIMEOUT), ..self.rules };
        Ok(Self { notes: build.notes.clone(), build: Some(build), rules, ..self.clone() })
    }

    fn run(&self, input: &Instance, crowd: Option<&Crowd>) -> Result<Run> {
        let words = &self.program.words;
        let file = self.build.as_ref().map_or(&*words[0], |build| build.program.as_ref());
        let mut command = Command::new(file);
        self.notes.checks.set_up(command.args(&words[1..]));
        let megabytes =
            f64::from(MEGABYTES_TO_STOP_AT) / crowd.map_or(1, |crowd| crowd.jobs) as f64;
        let is_cancelled = crowd.map(|crowd| &crowd.is_cancelled);
        let limits = Limits { time: self.rules.timeout, megabytes, is_cancelled };
        let run = process::run(&self.supervisor, command, &input.to_string(), limits);
        if self.build.is_none() { run.map_err(with_what_to_give) } else { run }
    }
}

impl Judge for Solution<'_> {
    fn judge(&self, case: TestCase, crowd: Option<&Crowd>) -> Result<CaseResult> {
        let mut run = self.run(&case.input, crowd)?;
        let violation = if self.has_our_grader() { cpp::take_violation(&mut run) } else { None };
        let has_checks = self.notes.checks.are_on();
        let checked_file = self.program.source_name().filter(|_| has_checks);
        let finding = checked_file.and_then(|file| Finding::in_run(&run, &file));
        let has_report = finding.as_ref().is_some_and(|finding| finding.has_sanitizer_report);

        // Even a warning of the judge's limits must come from a run that was alone.
        let enforce_limits = (self.rules.enforce_limits || crowd.is_some()) && !has_checks;
        let rules = Rules { enforce_limits, ..self.rules };
        let verdict = match (violation, Verdict::of(&run, &case.input, rules)) {
            (Some(violation), _) => Verdict::Violation(violation),
            (None, Verdict::Crash(_)) if has_report => Verdict::SanitizerFinding,
            (None, verdict) => verdict,
        };
        Ok(CaseResult { finding, ..CaseResult::new(case, verdict, run) })
    }
}

fn build(program: &Program, supervisor: &Arc<Supervisor>) -> Result<Option<Build>> {
    let Some(source) = &program.source else { return Ok(None) };
    let plain = cpp::build(supervisor.clone(), source)?;
    Ok(Some(if program.sanitize { plain.with_checks(CheckMode::Fast)? } else { plain }))
}

/// Adds the hint if the system finds no program in the user's first word.
fn with_what_to_give(error: anyhow::Error) -> anyhow::Error {
    match error.downcast_ref().map(io::Error::kind) {
        Some(ErrorKind::NotFound | ErrorKind::PermissionDenied) => {
            anyhow!("{error:#}\n{WHAT_TO_GIVE}")
        }
        _ => error,
    }
}
