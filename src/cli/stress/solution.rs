//! The solution under test: how it is built, and how one run gets its verdict.

use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};

use super::case::{CaseResult, TestCase};
use super::program::Program;
use super::settings::Settings;
use super::verdict::{MEGABYTES_TO_STOP_AT, Rules, Verdict};
use crate::cli::cpp::{self, Build, CheckMode, Finding, Notes};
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

/// Unit tests put made-up runs in the place of an [`Executable`].
pub trait Solution {
    /// Runs it once.
    fn test(&self, case: TestCase, concurrency: Concurrency) -> Result<CaseResult>;

    /// Whether it is only the function. If not, it is a whole program.
    fn has_our_grader(&self) -> bool;

    fn has_checks(&self) -> bool;
}

#[derive(Clone, Copy)]
pub enum Concurrency<'a> {
    Alone,
    /// Up to `jobs` runs go on at a time. `is_cancelled` is set when they are no longer wanted.
    Parallel {
        jobs: usize,
        is_cancelled: &'a AtomicBool,
    },
}

/// A program that is ready to be run.
#[derive(Clone)]
pub struct Executable<'a> {
    program: &'a Program,
    /// Present if we compiled it.
    pub build: Option<Build>,
    pub notes: Notes,
    rules: Rules,
    supervisor: Arc<Supervisor>,
}

impl<'a> Executable<'a> {
    /// The error may be a [`cpp::CompileError`].
    pub fn build(settings: &'a Settings) -> Result<Self> {
        let program = &settings.program;
        let supervisor = Supervisor::new(JUDGE_MEGABYTES)
            .context("cannot set up a temporary folder and processes")?;
        let supervisor = Arc::new(supervisor);
        let build = progress::with_clock("compiling", || compile(program, &supervisor))?;
        let notes = build.as_ref().map(|build| build.notes.clone()).unwrap_or_default();
        let has_checks = notes.checks.are_on();
        let default_timeout = if has_checks { SANITIZED_TIMEOUT } else { DEFAULT_TIMEOUT };
        let rules = Rules {
            timeout: settings.timeout.unwrap_or(default_timeout),
            // The checks inflate both time and memory.
            enforce_limits: settings.enforce_limits && !has_checks,
        };
        Ok(Self { program, build, notes, rules, supervisor })
    }

    /// A function does no I/O. Any other program may not bear two copies of itself.
    pub fn default_jobs(&self) -> usize {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        if self.has_our_grader() { cores.min(MAX_DEFAULT_JOBS) } else { 1 }
    }

    /// The same solution, built to explain a failure.
    pub fn with_detailed_checks(&self) -> Result<Self> {
        let plain = self.build.as_ref().context("it is no C++ file")?;
        let build = plain.with_checks(CheckMode::Detailed)?;
        let timeout = self.rules.timeout.max(SANITIZED_TIMEOUT);
        let rules = Rules { timeout, enforce_limits: false };
        Ok(Self { notes: build.notes.clone(), build: Some(build), rules, ..self.clone() })
    }

    fn run(&self, input: &Instance, concurrency: Concurrency) -> Result<Run> {
        let mut command = match &self.build {
            Some(build) => Command::new(&build.program),
            None => Command::new(&self.program.words[0]),
        };
        command.args(&self.program.words[1..]);
        self.notes.checks.set_up(&mut command);
        let limits = self.limits(concurrency);
        let run = process::run(&self.supervisor, command, &input.to_string(), limits);
        if self.build.is_some() {
            return run;
        }
        run.map_err(|error| with_what_to_give(error, self.program.words[0].as_ref()))
    }

    /// Parallel runs share the memory in equal parts.
    fn limits<'b>(&self, concurrency: Concurrency<'b>) -> Limits<'b> {
        let (time, megabytes) = (self.rules.timeout, f64::from(MEGABYTES_TO_STOP_AT));
        match concurrency {
            Concurrency::Alone => Limits { time, megabytes, is_cancelled: None },
            Concurrency::Parallel { jobs, is_cancelled } => Limits {
                time,
                megabytes: megabytes / jobs as f64,
                // A killed program may leave files behind, which would spoil its next run.
                is_cancelled: if self.has_our_grader() { Some(is_cancelled) } else { None },
            },
        }
    }

    /// What its checks reported, if it was built with any.
    fn finding_in(&self, run: &Run) -> Option<Finding> {
        if !self.has_checks() {
            return None;
        }
        Finding::in_run(run, &self.program.source_name()?)
    }
}

impl Solution for Executable<'_> {
    fn test(&self, case: TestCase, concurrency: Concurrency) -> Result<CaseResult> {
        let mut run = self.run(&case.input, concurrency)?;
        let violation = if self.has_our_grader() { cpp::take_violation(&mut run) } else { None };
        let finding = self.finding_in(&run);
        let has_report = finding.as_ref().is_some_and(|finding| finding.has_sanitizer_report);
        let verdict = match (violation, Verdict::of(&run, case.expected, self.rules)) {
            (Some(violation), _) => Verdict::Violation(violation),
            (None, Verdict::Crash(_)) if has_report => Verdict::SanitizerFinding,
            (None, verdict) => verdict,
        };
        Ok(CaseResult { finding, ..CaseResult::new(case, verdict, run) })
    }

    fn has_our_grader(&self) -> bool {
        self.build.as_ref().is_some_and(|build| build.has_our_grader)
    }

    fn has_checks(&self) -> bool {
        self.notes.checks.are_on()
    }
}

/// A made-up solution, whose runs take no time.
#[cfg(test)]
impl<F: Fn(&Instance) -> Result<Verdict>> Solution for F {
    fn test(&self, case: TestCase, _: Concurrency) -> Result<CaseResult> {
        let verdict = self(&case.input)?;
        Ok(CaseResult::new(case, verdict, Run::default()))
    }

    fn has_our_grader(&self) -> bool {
        true
    }

    fn has_checks(&self) -> bool {
        false
    }
}

fn compile(program: &Program, supervisor: &Arc<Supervisor>) -> Result<Option<Build>> {
    let Some(source) = &program.source else { return Ok(None) };
    let plain = cpp::build(supervisor.clone(), source)?;
    Ok(Some(if program.sanitize { plain.with_checks(CheckMode::Fast)? } else { plain }))
}

/// Adds the hint if the system could not run `name`, the user's first word.
fn with_what_to_give(error: anyhow::Error, name: &Path) -> anyhow::Error {
    let Some(cause) = error.downcast_ref::<io::Error>() else { return error };
    let is_not_found = cause.kind() == ErrorKind::NotFound;
    if !name.exists() {
        let needs_hint = is_not_found || cause.kind() == ErrorKind::PermissionDenied;
        return if needs_hint { anyhow!("{error:#}\n{WHAT_TO_GIVE}") } else { error };
    }
    let noun = if name.is_dir() { "folder" } else { "file" };
    // The system did not find it on the PATH, or did not find a script's interpreter. Its "No such
    // file" would send the user looking for a typo.
    let detail = if is_not_found { String::new() } else { format!(" ({cause})") };
    anyhow!("{error}: this {noun} exists, but cannot be run as a command{detail}\n{WHAT_TO_GIVE}")
}
