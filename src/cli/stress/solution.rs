//! The solution under test, and the likely remedy if it does not start.

use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};

use super::compile::{compile, is_cpp};
use super::failure::Fault;
use super::process::{self, Run};
use super::system::Supervisor;
use crate::echo;
use crate::instance::Instance;

pub struct Solution {
    /// A program and its arguments.
    command: Vec<OsString>,
    timeout: Duration,
    supervisor: Supervisor,
}

impl Solution {
    /// `words` are a command or, if `may_compile`, a C++ file.
    pub fn new(words: &[OsString], may_compile: bool, timeout: Duration) -> Result<Self> {
        let supervisor = Supervisor::new().context("cannot set up a temporary folder")?;
        let mut command = words.to_vec();
        if may_compile && is_cpp(words[0].as_ref()) {
            ensure!(words.len() == 1, "give one C++ file alone; flags for it go in CXXFLAGS");
            command[0] = compile(&supervisor, words[0].as_ref())?.into();
        }
        Ok(Self { command, timeout, supervisor })
    }

    /// Runs it once. No fault is a pass.
    pub fn judge(&self, case: &Instance) -> Result<(Option<Fault>, Run)> {
        let mut program = Command::new(&self.command[0]);
        program.args(&self.command[1..]);
        let run = process::run(&self.supervisor, &mut program, &case.to_string(), self.timeout)
            .map_err(|error| cannot_run(self.command[0].as_ref(), &error))?;
        Ok((Fault::of(&run, case, self.timeout), run))
    }
}

fn cannot_run(program: &Path, error: &io::Error) -> anyhow::Error {
    let name = echo::name(program);
    let is_missing = error.kind() == ErrorKind::NotFound;
    let remedy = match (is_missing, program.is_file()) {
        _ if is_cpp(program) => "; to compile it, give it without `--`".into(),
        (_, true) if program.extension().is_some_and(|ending| ending == "py") => {
            format!("; try `stress -- python3 {name}`")
        }
        (true, true) if program.components().count() == 1 => format!("; try ./{name}"),
        (true, true) => "; check the interpreter on its #! line, and its line ends".into(),
        (true, false) if name.contains(' ') => "; try it without the quotes".into(),
        (true, false) => "; check its name, and that it is built".into(),
        (false, true) => "; compile it, put its interpreter first, or `chmod +x` it".into(),
        (false, false) => String::new(),
    };
    anyhow!("cannot run {name}: {error}{remedy}")
}
