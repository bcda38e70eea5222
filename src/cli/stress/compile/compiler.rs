//! The user's C++ compiler, as `CXX` and `CXXFLAGS` describe it.

use std::env;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail};

use crate::cli::stress::process::{self, Ending, Limits};
use crate::cli::stress::system::Supervisor;
use crate::echo;

const LIMITS: Limits = Limits { time: Duration::from_secs(120), megabytes: f64::INFINITY };

pub struct Compiler<'a> {
    supervisor: &'a Supervisor,
    /// A program, and any words that go with it, as in `ccache g++`.
    command: Vec<String>,
    user_flags: Vec<String>,
}

/// The outcome of one call of the compiler.
pub struct Step {
    pub has_succeeded: bool,
    pub messages: String,
}

impl<'a> Compiler<'a> {
    pub fn from_environment(supervisor: &'a Supervisor) -> Self {
        let cxx = env::var("CXX").unwrap_or_default();
        let command = if cxx.trim().is_empty() {
            vec!["c++".into()]
        } else if Path::new(&cxx).is_file() {
            // A path may hold spaces.
            vec![cxx]
        } else {
            words(&cxx)
        };
        let user_flags = words(&env::var("CXXFLAGS").unwrap_or_default());
        Self { supervisor, command, user_flags }
    }

    pub fn compile(&self, source: &Path, object: &Path) -> Result<Step> {
        self.call(&["-c", "-x", "c++"], &[source], object)
    }

    /// Links `parts`, which are objects or sources.
    pub fn link(&self, parts: &[&Path], program: &Path) -> Result<Step> {
        self.call(&[], parts, program)
    }

    fn call(&self, flags: &[&str], files: &[&Path], output: &Path) -> Result<Step> {
        let folder = self.supervisor.folder();
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]);
        command.arg("-O2").arg("-I").arg(folder);
        command.args(flags).args(files).args(&self.user_flags);
        command.arg("-o").arg(output);
        // A compiler that is killed leaves its own temporary files, so they go in our folder.
        command.env("TMPDIR", folder);

        let name = echo::name(&self.command[0]);
        let run = process::run(self.supervisor, &mut command, "", LIMITS)
            .with_context(|| format!("cannot run the compiler {name} (install one, or set CXX)"))?;
        let Ending::Exited(status) = run.ending else {
            bail!("the compiler {name} did not finish");
        };
        let messages = String::from_utf8_lossy(&[run.stdout, run.stderr].concat()).into_owned();
        Ok(Step { has_succeeded: status.success(), messages })
    }
}

fn words(text: &str) -> Vec<String> {
    text.split_whitespace().map(String::from).collect()
}
