//! The solution under test: from what the user typed to a program that can be judged.

use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::path::PathBuf;
use std::process::Command;
use std::rc::Rc;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};

use super::judge::{CaseResult, Judge, JudgedRun};
use super::options::Args;
use super::verdict::{MEGABYTES_TO_STOP_AT, Rules, Verdict};
use crate::cli::cpp::{self, Build, CheckedBuild};
use crate::cli::process::{self, Limits, Supervisor, lookup};
use crate::cli::{echo, progress};
use crate::contest::JUDGE_MEGABYTES;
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

/// A run of the checked build. It changes no verdict.
pub struct Diagnosis<'a> {
    pub build: &'a CheckedBuild,
    pub judged: JudgedRun,
}

impl<'a> Solution<'a> {
    pub fn new(args: &'a Args) -> Result<Self> {
        let supervisor = Supervisor::new(JUDGE_MEGABYTES)
            .context("cannot set up a temporary folder and processes")?;
        let supervisor = Rc::new(supervisor);
        let Some(source) = args.source() else {
            ensure!(!args.sanitize, "--sanitize needs a C++ file, such as mine.cpp");
            return Ok(Self { args, build: None, supervisor });
        };
        ensure!(args.words().len() == 1, "give one C++ file alone; flags for it go in CXXFLAGS");
        let build = progress::with_clock("compiling", || cpp::build(supervisor.clone(), source))?;
        if args.sanitize {
            progress::with_clock("compiling with checks", || build.checked())?;
        }
        Ok(Self { args, build: Some(build), supervisor })
    }

    pub fn name(&self) -> String {
        echo::name(self.args.words().join(" ".as_ref()))
    }

    /// The program that is run, if the user may have meant another of its name in this folder.
    pub fn shadowing_program(&self) -> Option<PathBuf> {
        if self.build.is_some() {
            None
        } else {
            lookup::shadowing_program(self.args.words()[0].as_ref())
        }
    }

    pub fn is_sanitized(&self) -> bool {
        self.args.sanitize || self.build.as_ref().is_some_and(Build::is_sanitized)
    }

    /// The build that every case runs on, with `--sanitize`.
    pub fn checked_build(&self) -> Option<&CheckedBuild> {
        self.build.as_ref().filter(|_| self.args.sanitize)?.checked().ok()
    }

    /// After a wrong answer or a crash of a C++ file, runs its checked build once on that input.
    pub fn diagnose(&self, failure: &CaseResult) -> Option<Result<Diagnosis<'_>>> {
        let build = self.build.as_ref()?;
        let may_show = matches!(failure.verdict, Verdict::WrongAnswer | Verdict::Crash(_));
        if !may_show || self.args.sanitize {
            return None;
        }
        let timeout = self.args.timeout.unwrap_or_default().max(SANITIZED_TIMEOUT);
        let rules = Rules { timeout, enforce_limits: false, is_sanitized: true };
        Some(progress::with_clock("running it with checks", || {
            let build = build.checked()?;
            let judged = self.judge_program(build.command(), &failure.case.input, rules)?;
            Ok(Diagnosis { build, judged })
        }))
    }

    fn judge_program(&self, program: Command, input: &Instance, rules: Rules) -> Result<JudgedRun> {
        let limits = Limits { time: rules.timeout, megabytes: MEGABYTES_TO_STOP_AT.into() };
        let mut run = process::run(&self.supervisor, program, &input.to_string(), limits)?;
        let has_our_grader = self.build.as_ref().is_some_and(|build| build.has_our_grader);
        let violation = if has_our_grader { cpp::take_violation(&mut run) } else { None };
        let verdict = violation.map_or_else(|| Verdict::of(&run, input, rules), Verdict::Violation);
        Ok(JudgedRun { verdict, run })
    }
}

impl Judge for Solution<'_> {
    fn judge(&self, input: &Instance) -> Result<JudgedRun> {
        let rules = rules_for(self.args, self.is_sanitized());
        let judge = |program| self.judge_program(program, input, rules);
        match &self.build {
            Some(build) if self.args.sanitize => judge(build.checked()?.command()),
            Some(build) => judge(build.command()),
            None => judge(command_of(self.args.words())).map_err(with_what_to_give),
        }
    }
}

fn rules_for(args: &Args, is_sanitized: bool) -> Rules {
    let default_timeout = if is_sanitized { SANITIZED_TIMEOUT } else { DEFAULT_TIMEOUT };
    Rules {
        timeout: args.timeout.unwrap_or(default_timeout),
        enforce_limits: (args.score || args.judge_limits) && !is_sanitized,
        is_sanitized,
    }
}

fn command_of(words: &[OsString]) -> Command {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]);
    cpp::allow_leaks(&mut command);
    command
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

#[cfg(test)]
mod tests {
    use clap::{Args as _, FromArgMatches};

    use super::*;

    fn timeout(line: &str, is_sanitized: bool) -> u64 {
        let command = Args::augment_args(clap::Command::new("stress"));
        let args = Args::from_arg_matches(&command.get_matches_from(line.split(' '))).unwrap();
        rules_for(&args, is_sanitized).timeout.as_secs()
    }

    #[test]
    fn the_default_time_out_is_2_seconds_or_20_with_checks() {
        assert_eq!([false, true].map(|checks| timeout("stress mine.cpp", checks)), [2, 20]);
        assert_eq!([false, true].map(|checks| timeout("stress a --timeout 5", checks)), [5, 5]);
    }
}
