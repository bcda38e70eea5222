//! Calls the C++ compiler, as the user has set it up or for the official build.

use std::env::{self, consts::EXE_EXTENSION};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use super::files::Files;
use crate::cli::echo;
use crate::cli::process::{self, Limits, Supervisor};
use crate::contest::JUDGE_MEGABYTES;

const LIMITS: Limits =
    Limits { time: Duration::from_secs(120), megabytes: f64::INFINITY, is_cancelled: None };
const OFFICIAL_FLAGS: [&str; 2] = ["-O2", "-DONLINE_JUDGE"];
/// How GCC and Clang say that the linker failed. Its reason comes before that.
const LINK_SUMMARIES: [&str; 2] = ["ld returned", "linker command failed"];

#[derive(Clone)]
pub struct Compiler {
    supervisor: Arc<Supervisor>,
    pub files: Files,
    /// A program, and any words that go with it, as in `ccache g++`.
    command: Vec<String>,
    user_flags: Vec<String>,
    /// The official build has none of the user's headers.
    is_official: bool,
    limits: Limits<'static>,
    /// It sets the stack of a program, if this is MinGW.
    stack_flag: Option<String>,
}

/// The result of one call of the compiler.
pub struct CompilerOutput {
    pub has_succeeded: bool,
    pub messages: String,
}

impl CompilerOutput {
    /// The compiler's or the linker's reason for a failure, in one line.
    pub fn first_error(&self) -> String {
        let mut last_line = self.messages.as_str();
        for line in self.messages.lines() {
            if LINK_SUMMARIES.iter().any(|summary| line.contains(summary)) {
                break;
            }
            if line.contains("error:") || line.contains("undefined reference") {
                return line.into();
            }
            last_line = line;
        }
        last_line.into()
    }
}

impl Compiler {
    /// The one that `CXX` and `CXXFLAGS` describe.
    pub fn of_user(supervisor: Arc<Supervisor>, files: Files) -> Result<Self> {
        let cxx = env::var("CXX").unwrap_or_default();
        let command = if cxx.trim().is_empty() {
            vec!["c++".into()]
        } else if Path::new(&cxx).is_file() {
            // A path may hold spaces.
            vec![cxx]
        } else {
            words(&cxx)
        };
        let mut compiler = Self {
            supervisor,
            files,
            command,
            user_flags: words(&env::var("CXXFLAGS").unwrap_or_default()),
            is_official: false,
            limits: LIMITS,
            stack_flag: None,
        };
        if cfg!(windows) {
            let target = compiler.call(&["-dumpmachine"], &[], &compiler.object())?.messages;
            compiler.stack_flag = mingw_stack_flag(&target, compiler.has_flag("-m32"));
        }
        Ok(compiler)
    }

    /// The same compiler as a judge calls it. Of the user's flags, it keeps only the choice of a
    /// standard, and makes that strict.
    pub fn official(&self) -> Self {
        let strict = |word: &String| word.replace("std=gnu++", "std=c++");
        let standards = self.user_flags.iter().filter(|flag| flag.contains("-std="));
        Self {
            command: self.command.iter().map(strict).collect(),
            user_flags: standards.map(strict).collect(),
            is_official: true,
            ..self.clone()
        }
    }

    /// These `flags` win even over the user's.
    pub fn with_last_flags(&self, flags: &[&str]) -> Self {
        let mut compiler = self.clone();
        compiler.user_flags.extend(flags.iter().map(|flag| flag.to_string()));
        compiler
    }

    fn words(&self) -> impl Iterator<Item = &String> {
        self.command.iter().chain(&self.user_flags)
    }

    pub fn has_same_flags_as(&self, other: &Self) -> bool {
        self.words().eq(other.words())
    }

    /// Whether one of the user's flags starts so.
    fn has_flag(&self, start: &str) -> bool {
        self.words().any(|word| word.starts_with(start))
    }

    pub fn user_chose_standard(&self) -> bool {
        self.has_flag("-std=") || self.has_flag("--std")
    }

    pub fn sanitizes(&self) -> bool {
        self.has_flag("-fsanitize=")
    }

    /// If not, we ask for the warning of a variable that is never set. It needs an optimised build.
    pub fn user_chose_warnings(&self) -> bool {
        self.has_flag("-W")
    }

    /// Where the file called `name` is built. The official files are apart from the user's.
    fn output(&self, name: &str, extension: &str) -> PathBuf {
        let suffix = if self.is_official { "" } else { "-local" };
        self.supervisor.folder().join(format!("{name}{suffix}")).with_extension(extension)
    }

    pub fn object(&self) -> PathBuf {
        self.output("solution", "o")
    }

    pub fn program(&self, name: &str) -> PathBuf {
        self.output(name, EXE_EXTENSION)
    }

    /// Makes the object file. With no `standard`, the compiler's own default holds.
    pub fn compile(&self, standard: Option<&str>) -> Result<CompilerOutput> {
        self.read_source("-c", &self.files.source, standard)
    }

    /// Gives the errors of [`Self::compile`], and makes no file.
    pub fn check_syntax(&self, source: &Path, standard: Option<&str>) -> Result<CompilerOutput> {
        self.read_source("-fsyntax-only", source, standard)
    }

    fn read_source(
        &self,
        mode: &str,
        source: &Path,
        standard: Option<&str>,
    ) -> Result<CompilerOutput> {
        let mut flags = vec![mode, "-x", "c++"];
        flags.extend(standard);
        if self.is_official || !self.user_chose_warnings() {
            flags.push("-Wuninitialized");
        }
        self.call(&flags, &[source], &self.object())
    }

    /// Makes `program` from `parts`. Any warnings of the user's file have been given by now.
    pub fn link(&self, flags: &[&str], parts: &[&Path], program: &Path) -> Result<CompilerOutput> {
        let mut flags = [flags, &["-w"]].concat();
        flags.extend(self.stack_flag.as_deref());
        // Another program's copy of the compiler's DLLs may come first in PATH. The sanitizers need
        // their own DLL.
        if self.stack_flag.is_some() && !self.sanitizes() {
            flags.push("-static");
        }
        // Where Linux spreads addresses widely, as under Docker on Ubuntu, the AddressSanitizer of
        // GCC 12 or Clang 14 often crashes as a position-independent program starts.
        if cfg!(target_os = "linux") && self.sanitizes() {
            flags.push("-no-pie");
        }
        self.call(&flags, parts, program)
    }

    fn call(&self, flags: &[&str], inputs: &[&Path], output: &Path) -> Result<CompilerOutput> {
        let folder = self.supervisor.folder();
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]).args(OFFICIAL_FLAGS).args(flags);
        if self.sanitizes() {
            // Without it, their findings name no line.
            command.arg("-g");
        }
        self.add_header_folders(&mut command);
        // Of two flags that disagree, the later one wins.
        command.args(inputs).args(&self.user_flags).arg("-o").arg(output);
        // A compiler that is killed leaves its own temporary files, so they go in our folder.
        command.env("TMPDIR", folder).env("TMP", folder);
        // We read its messages and the linker's, so they must be in English.
        command.env("LC_ALL", "C").env("LANGUAGE", "C");
        self.run(command)
    }

    fn add_header_folders(&self, command: &mut Command) {
        let Files { users_headers, fallback_headers, .. } = &self.files;
        command.arg("-I").arg(self.supervisor.folder()).arg("-idirafter").arg(fallback_headers);
        if self.is_official {
            command.env_remove("CPATH").env_remove("CPLUS_INCLUDE_PATH");
        } else if cfg!(windows) && !users_headers.as_os_str().is_ascii() {
            // MinGW can work in a folder whose name it cannot read.
            command.current_dir(users_headers).args(["-iquote", "."]);
        } else {
            command.arg("-iquote").arg(users_headers);
        }
    }

    fn run(&self, command: Command) -> Result<CompilerOutput> {
        let name = echo::name(&self.command[0]);
        let run = process::run(&self.supervisor, command, "", self.limits)
            .context("cannot compile (CXX chooses the compiler)")?;
        ensure!(run.excess.is_none(), "the compiler {name} did not finish");
        let status = run.status;
        let mut messages = run.stdout + &run.stderr;
        if !status.success() && messages.is_empty() {
            messages = format!("{name}: error: {status}");
        }
        Ok(CompilerOutput { has_succeeded: status.success(), messages })
    }
}

fn words(text: &str) -> Vec<String> {
    text.split_whitespace().map(String::from).collect()
}

/// A 32-bit program has 2 GB of addresses in all, and seldom one free piece of 1 GB.
const NARROW_STACK_MEGABYTES: u32 = 512;

/// On Windows the stack is fixed when linking. This asks for it from a compiler whose
/// `-dumpmachine` gives `target`. `None` if it is no MinGW.
fn mingw_stack_flag(target: &str, is_told_32_bits: bool) -> Option<String> {
    if !target.contains("mingw") && !target.contains("windows-gnu") {
        return None;
    }
    let processor = target.split('-').next()?;
    let is_wide = processor.ends_with("64") && !is_told_32_bits;
    let megabytes = if is_wide { JUDGE_MEGABYTES } else { NARROW_STACK_MEGABYTES };
    Some(format!("-Wl,--stack,{}", megabytes << 20))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A run claims every new child of our process, so no other unit test may start one.
    #[cfg(unix)]
    #[test]
    fn a_compiler_that_never_ends_is_stopped() {
        let supervisor = Arc::new(Supervisor::new(8).unwrap());
        let files = Files::write_in(supervisor.folder(), "mine.cpp".as_ref(), b"").unwrap();
        let compiler = Compiler {
            command: ["sh", "-c", "sleep 600"].map(String::from).into(),
            limits: Limits { time: Duration::ZERO, ..LIMITS },
            ..Compiler::of_user(supervisor, files).unwrap()
        };
        let error = compiler.compile(None).err().unwrap();
        assert_eq!(error.to_string(), "the compiler sh did not finish");
    }

    #[test]
    fn the_reason_for_a_failed_link_is_the_linkers_own() {
        let reason = "ld: cannot find -lasan";
        for summary in [
            "collect2: error: ld returned 1 exit status",
            "clang: error: linker command failed with exit code 1 (use -v to see invocation)",
        ] {
            let messages = format!("mine.cpp:1:1: warning: unused\n{reason}\n{summary}\n");
            assert_eq!(CompilerOutput { has_succeeded: false, messages }.first_error(), reason);
        }
    }

    #[test]
    fn each_compiler_is_asked_for_the_stack_that_it_can_give() {
        let flag = |bytes| Some(format!("-Wl,--stack,{bytes}"));
        assert_eq!(mingw_stack_flag("x86_64-w64-mingw32", false), flag("1073741824"));
        assert_eq!(mingw_stack_flag("aarch64-w64-windows-gnu", false), flag("1073741824"));
        assert_eq!(mingw_stack_flag("x86_64-w64-mingw32", true), flag("536870912"));
        assert_eq!(mingw_stack_flag("i686-w64-mingw32", false), flag("536870912"));
        assert_eq!(mingw_stack_flag("mingw32", false), flag("536870912"));
        assert_eq!(mingw_stack_flag("x86_64-pc-windows-msvc", false), None);
    }
}
