//! The solution under test.

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Result, anyhow, ensure};

use super::cases::Series;
use super::command_line;
use super::compile::{Build, compile};
use super::fault::{Fault, MEGABYTES_TO_STOP_AT, Rules};
use super::language::is_cpp;
use super::machine::{MachineFault, RunError};
use super::process::{self, Limits};
use super::remedy;
use super::system::Supervisor;
use super::trial::{Judge, Verdict};
use crate::echo;
use crate::instance::Instance;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(2);
/// The sanitizers make a program several times slower.
const SANITIZED_TIMEOUT: Duration = Duration::from_secs(20);

/// How the user gave the solution. Either form has at least one word.
#[derive(Clone, Copy)]
pub enum Given<'a> {
    /// A C++ file, or a program and its arguments.
    Plain(&'a [OsString]),
    /// After `--`: a program and its arguments, which is never compiled.
    Verbatim(&'a [OsString]),
}

impl<'a> Given<'a> {
    pub fn words(self) -> &'a [OsString] {
        match self {
            Self::Plain(words) | Self::Verbatim(words) => words,
        }
    }

    /// The file to compile, if there is one.
    pub fn source(self) -> Option<&'a Path> {
        match self {
            Self::Plain([first, ..]) if is_cpp(first.as_ref()) => Some(first.as_ref()),
            _ => None,
        }
    }
}

/// What the user has said about limits.
#[derive(Clone, Copy)]
pub struct Choices {
    pub timeout: Option<Duration>,
    pub wants_judges_limits: bool,
}

pub struct Solution<'a> {
    given: Given<'a>,
    /// Present if we compiled it.
    build: Option<Build>,
    choices: Choices,
    supervisor: Supervisor,
}

impl<'a> Solution<'a> {
    pub fn new(given: Given<'a>, choices: Choices) -> Result<Self> {
        let supervisor = Supervisor::new()?;
        let mut build = None;
        if let Some(source) = given.source() {
            let is_alone = given.words().len() == 1;
            ensure!(is_alone, "give one C++ file alone; flags for it go in CXXFLAGS");
            build = Some(compile(&supervisor, source)?);
        }
        Ok(Self { given, build, choices, supervisor })
    }

    pub fn name(&self) -> String {
        echo::name(&self.given.words()[0])
    }

    pub fn is_compiled(&self) -> bool {
        self.build.is_some()
    }

    pub fn is_sanitized(&self) -> bool {
        self.build.as_ref().is_some_and(|build| build.is_sanitized)
    }

    fn rules(&self) -> Rules {
        let Choices { timeout, wants_judges_limits } = self.choices;
        if self.is_sanitized() {
            Rules { timeout: timeout.unwrap_or(SANITIZED_TIMEOUT), are_judges: false }
        } else {
            Rules { timeout: timeout.unwrap_or(DEFAULT_TIMEOUT), are_judges: wants_judges_limits }
        }
    }

    fn command(&self) -> Command {
        let words = self.given.words();
        let mut command = match &self.build {
            Some(build) => Command::new(&build.program),
            None => Command::new(&words[0]),
        };
        command.args(&words[1..]);
        // No judge minds a leak. The user's own options come later, so they win.
        let mut sanitizer_options = OsString::from("detect_leaks=0:");
        sanitizer_options.push(env::var_os("ASAN_OPTIONS").unwrap_or_default());
        command.env("ASAN_OPTIONS", sanitizer_options);
        command
    }

    fn blame(&self, error: RunError) -> anyhow::Error {
        match error {
            RunError::Machine(fault) => fault.into(),
            // We made this file and chose its place.
            RunError::Program(cause) if self.is_compiled() => {
                MachineFault::in_folder("run a program", self.supervisor.folder(), cause).into()
            }
            RunError::Program(cause) => {
                let remedy = remedy::for_command(self.given.words(), &cause);
                anyhow!("cannot run {}: {cause}; {remedy}", self.name())
            }
        }
    }

    /// The command that meets `fault` among the cases of `series` again.
    pub fn command_to_repeat(&self, series: Series, fault: Fault) -> String {
        let mut options = series.options();
        if let Some(timeout) = self.choices.timeout {
            options += &format!(" --timeout {}", timeout.as_secs_f64());
        }
        if fault.is_excess() {
            options += " --judge-limits";
        }
        self.command_line("", &options)
    }

    /// The command that tests it with `options`. It is built as it was now, with `more_flags` too.
    pub fn command_line(&self, more_flags: &str, options: &str) -> String {
        let mut parts = Vec::new();
        if self.is_compiled() {
            let cxx = env::var("CXX").unwrap_or_default();
            let flags = format!("{} {more_flags}", env::var("CXXFLAGS").unwrap_or_default());
            for (variable, value) in [("CXX", cxx.trim()), ("CXXFLAGS", flags.trim())] {
                if !value.is_empty() {
                    parts.push(format!("{variable}={}", command_line::word(value)));
                }
            }
        }
        parts.push(command_line::stress());
        parts.push(options.into());
        if let Given::Verbatim(_) = self.given {
            parts.push("--".into());
        }
        parts.push(command_line::words(self.given.words()));
        parts.join(" ")
    }
}

impl Judge for Solution<'_> {
    fn judge(&self, input: &Instance) -> Result<Verdict> {
        let rules = self.rules();
        let limits = Limits { time: rules.timeout, megabytes: MEGABYTES_TO_STOP_AT.into() };
        let run = process::run(&self.supervisor, &mut self.command(), &input.to_string(), limits)
            .map_err(|error| self.blame(error))?;
        Ok(Verdict { fault: Fault::of(&run, input, rules), run })
    }
}
