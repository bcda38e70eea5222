//! The solution under test: from what the user typed to a program that can be judged.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;
use std::rc::Rc;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};

use super::judge::fault::{Fault, MEGABYTES_TO_STOP_AT, Rules};
use super::judge::trial::{Judge, Verdict};
use super::options::Args;
use crate::cli::cpp::checks::{self, CheckedBuild};
use crate::cli::cpp::{Build, compile, grader};
use crate::cli::process::{self, Limits, Supervisor, lookup};
use crate::cli::{echo, progress};
use crate::instance::Instance;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(2);
/// The sanitizers make a program several times slower.
const SANITIZED_TIMEOUT: Duration = Duration::from_secs(20);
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
        let Some(source) = args.source() else {
            ensure!(!args.sanitize, "--sanitize needs a C++ file, such as mine.cpp");
            return Ok(Self { args, build: None, supervisor });
        };
        ensure!(args.words().len() == 1, "give one C++ file alone; flags for it go in CXXFLAGS");
        let build = progress::with_clock("compiling", || compile(supervisor.clone(), source))?;
        if args.sanitize {
            progress::with_clock("compiling with checks", || build.checked())?;
        }
        Ok(Self { args, build: Some(build), supervisor })
    }

    pub fn name(&self) -> String {
        self.namesake().map_or_else(|| echo::name(&self.args.words()[0]), echo::name)
    }

    /// The program that is run, if the user may have meant another of its name in this folder.
    pub fn namesake(&self) -> Option<PathBuf> {
        if self.build.is_some() {
            None
        } else {
            lookup::namesake_on_path(self.args.words()[0].as_ref())
        }
    }

    pub fn is_sanitized(&self) -> bool {
        self.args.sanitize || self.build.as_ref().is_some_and(Build::is_sanitized)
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

    /// Judges one run of a checked build, under none of the judge's limits.
    pub fn judge_with_checks(&self, checked: &CheckedBuild, input: &Instance) -> Result<Verdict> {
        let timeout = self.rules().timeout.max(SANITIZED_TIMEOUT);
        let rules = Rules { timeout, are_judges: false, is_sanitized: true };
        self.judge_program(checked.command(), input, rules)
    }

    fn judge_program(&self, program: Command, input: &Instance, rules: Rules) -> Result<Verdict> {
        let limits = Limits { time: rules.timeout, megabytes: MEGABYTES_TO_STOP_AT.into() };
        let mut run = process::run(&self.supervisor, program, &input.to_string(), limits)?;
        let has_our_grader = self.build.as_ref().is_some_and(|build| build.has_our_grader);
        let violation = if has_our_grader { grader::take_violation(&mut run) } else { None };
        let fault = violation.map(Fault::Violation).or_else(|| Fault::of(&run, input, rules));
        Ok(Verdict { fault, run })
    }
}

impl Judge for Solution<'_> {
    fn judge(&self, input: &Instance) -> Result<Verdict> {
        let judge = |program| self.judge_program(program, input, self.rules());
        match &self.build {
            Some(build) if self.args.sanitize => judge(build.checked()?.command()),
            Some(build) => judge(build.command()),
            None => judge(command_of(self.args.words())).map_err(with_what_to_give),
        }
    }
}

fn command_of(words: &[OsString]) -> Command {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]);
    checks::allow_leaks(&mut command);
    command
}

fn with_what_to_give(error: anyhow::Error) -> anyhow::Error {
    anyhow!("{error:#}\n{WHAT_TO_GIVE}")
}
