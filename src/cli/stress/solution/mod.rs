//! The solution under test: from what the user typed to a program that can be judged.

pub mod compile;
pub mod overwrite;
pub mod paths;
pub mod source;

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;
use std::rc::Rc;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};

use super::judge::fault::{Fault, MEGABYTES_TO_STOP_AT, Rules};
use super::judge::trial::{Judge, Verdict};
use super::options::Args;
use super::run::system::Supervisor;
use super::run::{self, Limits};
use crate::cli::{echo, progress};
use crate::instance::Instance;
use compile::{Build, compile, grader};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(2);
/// The sanitizers make a program several times slower.
const SANITIZED_TIMEOUT: Duration = Duration::from_secs(20);
/// No judge minds a leak.
const ASAN_DEFAULTS: &str = "detect_leaks=0";
/// These name the line also after a failed assertion, and where Clang lacks its own tool for that.
const ASAN_TO_DIAGNOSE: &str = "detect_leaks=0:handle_abort=1:allow_addr2line=1";
const WHAT_TO_GIVE: &str = "\
Only C++ is compiled for you. A solution is given in one of these ways:
  stress mine.cpp
  stress ./mine                 a program that you have built
  stress -- python3 mine.py     a command, with no quotes around it";

pub struct Solution<'a> {
    pub args: &'a Args,
    /// Present if we compiled it.
    pub build: Option<Build>,
    supervisor: Rc<Supervisor>,
}

impl<'a> Solution<'a> {
    pub fn new(args: &'a Args) -> Result<Self> {
        let supervisor =
            Supervisor::new().context("cannot set up a temporary folder and processes")?;
        let supervisor = Rc::new(supervisor);
        let build = match source::of(args) {
            Some(_) if args.words().len() > 1 => {
                bail!("give one C++ file alone; flags for it go in CXXFLAGS")
            }
            Some(source) => {
                Some(progress::with_clock("compiling", || compile(supervisor.clone(), source))?)
            }
            None => None,
        };
        Ok(Self { args, build, supervisor })
    }

    pub fn name(&self) -> String {
        self.namesake().map_or_else(|| echo::name(&self.args.words()[0]), echo::name)
    }

    /// The program that is run, if the user may have meant another of its name in this folder.
    pub fn namesake(&self) -> Option<PathBuf> {
        if self.build.is_some() {
            None
        } else {
            paths::namesake_on_path(self.args.words()[0].as_ref())
        }
    }

    pub fn is_sanitized(&self) -> bool {
        self.build.as_ref().is_some_and(Build::is_sanitized)
    }

    fn rules(&self) -> Rules {
        let Args { timeout, score, judge_limits, .. } = *self.args;
        let is_sanitized = self.is_sanitized();
        let default_timeout = if is_sanitized { SANITIZED_TIMEOUT } else { DEFAULT_TIMEOUT };
        Rules {
            timeout: timeout.unwrap_or(default_timeout),
            are_judges: (score || judge_limits) && !is_sanitized,
            is_sanitized,
        }
    }

    /// Builds it again with the compiler's checks, and judges one run. `None` if it does not build.
    pub fn judge_with_checks(&self, input: &Instance) -> Option<Result<Verdict>> {
        let program = self.build.as_ref()?.with_checks()?;
        let timeout = self.rules().timeout.max(SANITIZED_TIMEOUT);
        let rules = Rules { timeout, are_judges: false, is_sanitized: true };
        let mut program = Command::new(program);
        set_defaults(&mut program, "ASAN_OPTIONS", ASAN_TO_DIAGNOSE);
        Some(self.judge_program(program, input, rules))
    }

    fn judge_program(
        &self,
        mut program: Command,
        input: &Instance,
        rules: Rules,
    ) -> Result<Verdict> {
        if rules.is_sanitized {
            set_defaults(&mut program, "UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1");
        }
        let limits = Limits { time: rules.timeout, megabytes: MEGABYTES_TO_STOP_AT.into() };
        let mut run = run::run(&self.supervisor, program, &input.to_string(), limits)?;
        let has_our_grader = self.build.as_ref().is_some_and(|build| build.has_our_grader);
        let violation = if has_our_grader { grader::take_violation(&mut run) } else { None };
        let fault = violation.map(Fault::Violation).or_else(|| Fault::of(&run, input, rules));
        Ok(Verdict { fault, run })
    }
}

/// Gives a sanitizer these `options`. The user's own come later, so they win.
fn set_defaults(command: &mut Command, variable: &str, options: &str) {
    let mut all = OsString::from(format!("{options}:"));
    all.push(env::var_os(variable).unwrap_or_default());
    command.env(variable, all);
}

impl Judge for Solution<'_> {
    fn judge(&self, input: &Instance) -> Result<Verdict> {
        let words = self.args.words();
        let mut program = match &self.build {
            Some(build) => Command::new(&build.program),
            None => Command::new(&words[0]),
        };
        program.args(&words[1..]);
        set_defaults(&mut program, "ASAN_OPTIONS", ASAN_DEFAULTS);
        let verdict = self.judge_program(program, input, self.rules());
        verdict.map_err(|error| match self.build {
            Some(_) => error,
            None => anyhow!("{error:#}\n{WHAT_TO_GIVE}"),
        })
    }
}
