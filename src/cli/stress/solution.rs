//! The solution under test.

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};

use super::compile::compile;
use super::failure::{Fault, MEGABYTES_TO_STOP_AT};
use super::language::is_cpp;
use super::process::{self, Limits, Run};
use super::remedy;
use super::system::Supervisor;
use crate::echo;
use crate::instance::Instance;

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

pub struct Solution {
    /// A program and its arguments.
    command: Vec<OsString>,
    timeout: Duration,
    supervisor: Supervisor,
}

/// One run, and how it failed if it did.
pub struct Verdict {
    pub fault: Option<Fault>,
    pub run: Run,
}

impl Solution {
    pub fn new(given: Given, timeout: Duration) -> Result<Self> {
        let supervisor = Supervisor::new().context("cannot set up a temporary folder")?;
        let mut command = given.words().to_vec();
        if let Some(source) = given.source() {
            ensure!(command.len() == 1, "give one C++ file alone; flags for it go in CXXFLAGS");
            command = vec![compile(&supervisor, source)?.into()];
        }
        Ok(Self { command, timeout, supervisor })
    }

    /// Runs it once.
    pub fn judge(&self, case: &Instance) -> Result<Verdict> {
        let mut program = Command::new(&self.command[0]);
        program.args(&self.command[1..]);
        let limits = Limits { time: self.timeout, megabytes: MEGABYTES_TO_STOP_AT.into() };
        let run = process::run(&self.supervisor, &mut program, &case.to_string(), limits)
            .map_err(|error| self.cannot_run(&error))?;
        Ok(Verdict { fault: Fault::of(&run, case, self.timeout), run })
    }

    fn cannot_run(&self, error: &io::Error) -> anyhow::Error {
        let program = Path::new(&self.command[0]);
        let name = echo::name(program);
        match remedy::for_program(program, error) {
            Some(remedy) => anyhow!("cannot run {name}: {error}; {remedy}"),
            None => anyhow!("cannot run {name}: {error}"),
        }
    }
}
