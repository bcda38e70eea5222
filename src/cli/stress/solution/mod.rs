//! The solution under test: from what the user typed to a program that can be judged.

pub mod compile;
pub mod overwrite;
pub mod paths;
pub mod source;

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use super::judge::fault::{Fault, MEGABYTES_TO_STOP_AT, Rules};
use super::judge::trial::{Judge, Verdict};
use super::options::Args;
use super::run::error::{MachineFault, RunError};
use super::run::system::{self, Supervisor};
use super::run::{self, Limits};
use crate::cli::progress;
use crate::echo;
use crate::instance::Instance;
use compile::{Build, BuildError, compile};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(2);
/// The sanitizers make a program several times slower.
const SANITIZED_TIMEOUT: Duration = Duration::from_secs(20);

pub struct Solution<'a> {
    pub args: &'a Args,
    /// Present if we compiled it.
    pub build: Option<Build>,
    supervisor: Supervisor,
}

impl<'a> Solution<'a> {
    pub fn new(args: &'a Args) -> Result<Self, BuildError> {
        let supervisor = Supervisor::new()?;
        let build = match source::of(args) {
            Some(_) if args.words().len() > 1 => return Err(BuildError::NotAlone),
            Some(source) => {
                Some(progress::with_clock("compiling", || compile(&supervisor, source))?)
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

    /// It takes as long as a compile to find out.
    pub fn returns_wrong_type(&self) -> bool {
        self.build.as_ref().is_some_and(|build| build.returns_wrong_type(&self.supervisor))
    }

    pub fn is_sanitized(&self) -> bool {
        self.build.as_ref().is_some_and(|build| build.is_sanitized)
    }

    /// `None` if the program's own file decides it, and we did not link that.
    pub fn stack_megabytes(&self) -> Option<u32> {
        self.build.as_ref().and_then(|build| build.stack_megabytes).or_else(system::stack_megabytes)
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

    fn command(&self) -> Command {
        let words = self.args.words();
        let mut command = match &self.build {
            Some(build) => Command::new(build.program()),
            None => Command::new(&words[0]),
        };
        command.args(&words[1..]);
        // No judge minds a leak.
        set_defaults(&mut command, "ASAN_OPTIONS", "detect_leaks=0");
        if self.is_sanitized() {
            set_defaults(&mut command, "UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1");
        }
        command
    }

    /// If we made the program and chose its place, it is not the user's fault that it does not start.
    fn excuse_own_build(&self, error: RunError) -> RunError {
        match error {
            RunError::Start(cause) if self.build.is_some() => {
                MachineFault::Programs { folder: self.supervisor.folder().into(), cause }.into()
            }
            other => other,
        }
    }
}

/// Gives a sanitizer these `options`. The user's own come later, so they win.
fn set_defaults(command: &mut Command, variable: &str, options: &str) {
    let mut all = OsString::from(format!("{options}:"));
    all.push(env::var_os(variable).unwrap_or_default());
    command.env(variable, all);
}

impl Judge for Solution<'_> {
    fn judge(&self, input: &Instance) -> Result<Verdict, RunError> {
        let rules = self.rules();
        let limits = Limits { time: rules.timeout, megabytes: MEGABYTES_TO_STOP_AT.into() };
        let run = run::run(&self.supervisor, self.command(), &input.to_string(), limits)
            .map_err(|error| self.excuse_own_build(error))?;
        Ok(Verdict { fault: Fault::of(&run, input, rules), run })
    }
}
