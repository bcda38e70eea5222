//! The solution under test, ready to be run and judged.

use std::io::{self, ErrorKind};
use std::process::Command;
use std::sync::{Arc, OnceLock};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};

use super::case::TestCase;
use super::judge::{CaseResult, Crowd, Judge};
use super::outcome::Diagnosis;
use super::program::{Kind, Program};
use super::settings::Settings;
use super::verdict::{MEGABYTES_TO_STOP_AT, Rules, Verdict};
use crate::cli::cpp::{self, Build, Checks, Finding, Purpose};
use crate::cli::process::{self, Limits, Supervisor};
use crate::cli::progress;
use crate::contest::JUDGE_MEGABYTES;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(2);
/// The sanitizers make a program several times slower.
const SANITIZED_TIMEOUT: Duration = Duration::from_secs(20);
const MAX_DEFAULT_JOBS: usize = 8;
const WHAT_TO_GIVE: &str = "\
Only C++ is compiled for you. A solution is given in one of these ways:
  stress mine.cpp
  stress ./mine                 a program that you have built
  stress -- python3 mine.py     a command, with no quotes around it";

pub struct Solution<'a> {
    program: &'a Program,
    pub rules: Rules,
    pub jobs: usize,
    /// Present if we compiled it.
    pub build: Option<Build>,
    /// It is made when a failure first needs it.
    checked: OnceLock<Result<Build>>,
    supervisor: Arc<Supervisor>,
}

impl<'a> Solution<'a> {
    pub fn new(settings: &'a Settings) -> Result<Self> {
        let supervisor = Supervisor::new(JUDGE_MEGABYTES)
            .context("cannot set up a temporary folder and processes")?;
        let supervisor = Arc::new(supervisor);
        let build = progress::with_clock("compiling", || build(&settings.program, &supervisor))?;
        let is_sanitized = build.as_ref().is_some_and(|build| build.checks != Checks::Unknown);
        let default_timeout = if is_sanitized { SANITIZED_TIMEOUT } else { DEFAULT_TIMEOUT };
        let rules = Rules {
            timeout: settings.timeout.unwrap_or(default_timeout),
            enforce_limits: settings.enforce_limits && !is_sanitized,
            is_sanitized,
        };
        let jobs = settings.jobs.unwrap_or_else(|| default_jobs(build.as_ref()));
        Ok(Self {
            program: &settings.program,
            rules,
            jobs,
            build,
            checked: OnceLock::new(),
            supervisor,
        })
    }

    /// After a failure of a C++ file, runs its checked build once on that input.
    pub fn diagnose(&self, failure: &CaseResult) -> Option<Result<Diagnosis>> {
        let build = self.build.as_ref()?;
        let may_show_more = match failure.verdict {
            Verdict::WrongAnswer | Verdict::Crash(_) => true,
            // Our sanitizers might clash with the user's.
            Verdict::SanitizerFinding => build.checks == Checks::Ours,
            _ => false,
        };
        if !may_show_more {
            return None;
        }
        let timeout = self.rules.timeout.max(SANITIZED_TIMEOUT);
        let rules = Rules { timeout, enforce_limits: false, is_sanitized: true };
        Some(progress::with_clock("running it with checks", || {
            let checked = self.checked.get_or_init(|| build.with_checks(Purpose::EXPLAIN));
            let checked = checked.as_ref().map_err(|error| anyhow!("{error:#}"))?;
            let result = self.run(Some(checked), failure.case.clone(), rules, None)?;
            Ok(Diagnosis { result, sanitizers_error: checked.notes.sanitizers_error.clone() })
        }))
    }

    /// With no `build`, it runs the user's command.
    fn run(
        &self,
        build: Option<&Build>,
        case: TestCase,
        rules: Rules,
        crowd: Option<&Crowd>,
    ) -> Result<CaseResult> {
        let words = &self.program.words;
        let mut command = Command::new(build.map_or(&*words[0], |build| build.program.as_ref()));
        command.args(&words[1..]);
        build.map_or(Checks::Unknown, |build| build.checks).set_up(&mut command);
        let limits = Limits {
            time: rules.timeout,
            megabytes: f64::from(MEGABYTES_TO_STOP_AT)
                / crowd.map_or(1.0, |crowd| crowd.jobs as f64),
            is_cancelled: crowd.map(|crowd| &crowd.is_cancelled),
        };
        let mut run = process::run(&self.supervisor, command, &case.input.to_string(), limits)?;

        let has_our_grader = build.is_some_and(|build| build.has_our_grader);
        let violation = if has_our_grader { cpp::take_violation(&mut run) } else { None };
        let checked_file = self.program.source_name().filter(|_| rules.is_sanitized);
        let finding = checked_file.and_then(|file| Finding::in_run(&run, &file));
        let has_report = finding.as_ref().is_some_and(|finding| finding.has_sanitizer_report);
        let verdict = match (violation, Verdict::of(&run, &case.input, rules)) {
            (Some(violation), _) => Verdict::Violation(violation),
            (None, Verdict::Crash(_)) if has_report => Verdict::SanitizerFinding,
            (None, verdict) => verdict,
        };
        Ok(CaseResult { case, verdict, run, finding, is_flaky: false })
    }
}

impl Judge for Solution<'_> {
    fn judge(&self, case: TestCase, crowd: Option<&Crowd>) -> Result<CaseResult> {
        let mut rules = self.rules;
        // Even a warning of the judge's limits must come from a run that was alone.
        rules.enforce_limits |= crowd.is_some() && !rules.is_sanitized;
        let result = self.run(self.build.as_ref(), case, rules, crowd);
        if self.build.is_none() { result.map_err(with_what_to_give) } else { result }
    }
}

/// A function does no I/O. Any other program may not bear two copies of itself.
fn default_jobs(build: Option<&Build>) -> usize {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    if build.is_some_and(|build| build.has_our_grader) { cores.min(MAX_DEFAULT_JOBS) } else { 1 }
}

fn build(program: &Program, supervisor: &Arc<Supervisor>) -> Result<Option<Build>> {
    let Some(source) = program.source() else { return Ok(None) };
    let plain = cpp::build(supervisor.clone(), source)?;
    Ok(Some(if program.kind == Kind::SanitizedCpp {
        plain.with_checks(Purpose::FIND)?
    } else {
        plain
    }))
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
