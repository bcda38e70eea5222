//! The user's C++ compiler, as `CXX` and `CXXFLAGS` describe it.

use std::env;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail};

use super::checks::Checks;
use super::files::Files;
use super::mingw;
use crate::cli::echo;
use crate::cli::stress::run::outcome::Ending;
use crate::cli::stress::run::system::Supervisor;
use crate::cli::stress::run::{self, Limits};

const LIMITS: Limits = Limits { time: Duration::from_secs(120), megabytes: f64::INFINITY };
const JUDGES_FLAGS: [&str; 2] = ["-O2", "-DONLINE_JUDGE"];
/// How the name of a standard with GCC's extensions starts.
const EXTENDED: &str = "gnu++";

pub struct Compiler<'a> {
    supervisor: &'a Supervisor,
    files: &'a Files,
    /// A program, and any words that go with it, as in `ccache g++`.
    command: Vec<String>,
    user_flags: Vec<String>,
    limits: Limits,
    /// The stack that it links programs with, if it is MinGW.
    pub stack_megabytes: Option<u32>,
}

/// The outcome of one call of the compiler.
pub struct Step {
    pub has_succeeded: bool,
    pub messages: String,
}

impl<'a> Compiler<'a> {
    pub fn from_environment(supervisor: &'a Supervisor, files: &'a Files) -> Self {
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
        Self { supervisor, files, command, user_flags, limits: LIMITS, stack_megabytes: None }
    }

    /// Finds out whether it is MinGW, and which.
    pub fn ask_for_target(&mut self) -> Result<()> {
        let target = self.call(&["-dumpmachine"], &[], &self.files.object)?.messages;
        let is_told_32_bits = self.words().any(|flag| flag == "-m32");
        self.stack_megabytes = mingw::stack_megabytes(&target, is_told_32_bits);
        Ok(())
    }

    fn words(&self) -> impl Iterator<Item = &String> {
        self.command.iter().chain(&self.user_flags)
    }

    fn name(&self) -> String {
        echo::name(&self.command[0])
    }

    pub fn user_chose_standard(&self) -> bool {
        self.words().any(|word| is_standard(word))
    }

    /// Whether `standard`, or the user's, turns on GCC's extensions, and the source needs them.
    pub fn needs_extensions(&self, standard: Option<&str>) -> bool {
        let mut flags = self.words().map(String::as_str).chain(standard);
        if !flags.any(|flag| flag.contains(EXTENDED)) {
            return false;
        }
        let strict = |flag: &str| flag.replace(EXTENDED, "c++");
        let all_strict = |words: &[String]| words.iter().map(|word| strict(word)).collect();
        let judge = Self {
            command: all_strict(&self.command),
            user_flags: all_strict(&self.user_flags),
            ..*self
        };
        !judge.accepts(&[&self.files.source], standard.map(strict).as_deref())
    }

    pub fn sanitizes(&self) -> bool {
        self.words().any(|flag| flag.starts_with("-fsanitize="))
    }

    /// Makes the object file. With no `standard`, the compiler's own default holds.
    pub fn compile(&self, standard: Option<&str>) -> Result<Step> {
        let mut flags = vec!["-c", "-x", "c++"];
        flags.extend(standard);
        self.call(&flags, &[&self.files.source], &self.files.object)
    }

    /// Whether its own standard is older than C++14.
    pub fn has_old_default(&self) -> bool {
        self.accepts(&[&self.files.old_standard_probe], None)
    }

    fn accepts(&self, inputs: &[&Path], standard: Option<&str>) -> bool {
        let mut flags = vec!["-fsyntax-only", "-w", "-x", "c++"];
        flags.extend(standard);
        self.call(&flags, inputs, &self.files.object).is_ok_and(|step| step.has_succeeded)
    }

    /// Makes the program from `parts`. The sources among them are ours, so warnings are off.
    pub fn link(&self, parts: &[&Path]) -> Result<Step> {
        self.make_program(&[], parts, &self.files.program)
    }

    /// Makes a second program straight from `sources`, with `checks` built in.
    pub fn build_checked(
        &self,
        sources: &[&Path],
        standard: Option<&str>,
        checks: Checks,
    ) -> Result<Step> {
        let mut flags = vec!["-x", "c++"];
        flags.extend(checks.flags());
        flags.extend(standard);
        self.make_program(&flags, sources, &self.files.checked_program)
    }

    fn make_program(&self, flags: &[&str], parts: &[&Path], output: &Path) -> Result<Step> {
        let mut flags = [flags, &["-w"]].concat();
        let stack_flag = self.stack_megabytes.map(mingw::stack_flag);
        flags.extend(stack_flag.as_deref());
        // Another program's copy of the compiler's DLLs may come first in PATH. The sanitizers need
        // their own DLL.
        if stack_flag.is_some() && !self.sanitizes() {
            flags.push("-static");
        }
        self.call(&flags, parts, output)
    }

    fn call(&self, flags: &[&str], inputs: &[&Path], output: &Path) -> Result<Step> {
        let folder = self.supervisor.folder();
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]).args(JUDGES_FLAGS).args(flags);
        if self.sanitizes() {
            // Without it, their findings name no line.
            command.arg("-g");
        }
        command.arg("-I").arg(folder).arg("-idirafter").arg(&self.files.spare_headers);
        if let Some(home) = &self.files.home_of_copied_source {
            command.current_dir(home).args(["-iquote", "."]);
        }
        // Of two flags that disagree, the later one wins.
        command.args(inputs).args(&self.user_flags).arg("-o").arg(output);
        // A compiler that is killed leaves its own temporary files, so they go in our folder.
        command.env("TMPDIR", folder).env("TMP", folder);
        // We read its messages and the linker's, so they must be in English.
        command.env("LC_ALL", "C").env("LANGUAGE", "C");

        let run = run::run(self.supervisor, command, "", self.limits)
            .context("compiling needs a C++ compiler, `c++` or the one in CXX")?;
        let Ending::Exited(status) = run.ending else {
            bail!("the compiler {} did not finish", self.name());
        };
        let mut messages = String::from_utf8_lossy(&[run.stdout, run.stderr].concat()).into_owned();
        if !status.success() && messages.is_empty() {
            messages = format!("{}: error: {status}", self.name());
        }
        Ok(Step { has_succeeded: status.success(), messages })
    }
}

fn is_standard(flag: &str) -> bool {
    flag.starts_with("-std=") || flag.starts_with("--std")
}

fn words(text: &str) -> Vec<String> {
    text.split_whitespace().map(String::from).collect()
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    /// A supervisor kills every new child of its process, so no other unit test may start one.
    #[test]
    fn a_compiler_that_never_ends_is_stopped() {
        let supervisor = Supervisor::new().unwrap();
        let files = Files::write_in(supervisor.folder(), "mine.cpp".as_ref()).unwrap();
        let compiler = Compiler {
            supervisor: &supervisor,
            files: &files,
            command: ["sh", "-c", "sleep 600"].map(String::from).into(),
            user_flags: Vec::new(),
            limits: Limits { time: Duration::ZERO, ..LIMITS },
            stack_megabytes: None,
        };
        let error = compiler.compile(None).err().unwrap();
        assert_eq!(error.to_string(), "the compiler sh did not finish");
    }
}
