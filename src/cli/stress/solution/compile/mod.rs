//! Builds a C++ solution as the judge does: with a header and, unless it has a `main`, a grader.
//!
//! The source is never parsed, since macros and comments would mislead us. Which [`standard`] it
//! needs, and what it defines, are found out by trying.

mod checks;
mod compiler;
mod files;
mod link;
mod mingw;
mod objections;
pub mod standard;

use std::path::Path;

use anyhow::{Context, Error, Result, anyhow};

use crate::cli::stress::run::system::Supervisor;
use crate::cli::{echo, excerpt};
pub use checks::Checks;
use compiler::Compiler;
use files::Files;
pub use files::SIGNATURE;
use link::{Linked, link};
pub use objections::Objection;
use standard::{Attempt, Standard};

const USUAL_CAUSES: &str = "\
Look for `#define int long long` above it, a `&` on its vectors, a mistyped name, `static`,
a namespace, or `#define _GLIBCXX_DEBUG`.";

pub struct Build {
    files: Files,
    pub standard: Standard,
    /// The compiler's and the linker's.
    pub warnings: String,
    pub is_sanitized: bool,
    /// Present if it was fixed when linking.
    pub stack_megabytes: Option<u32>,
    /// Why a judge would not build it.
    pub objections: Vec<Objection>,
}

impl Build {
    pub fn program(&self) -> &Path {
        &self.files.program
    }

    /// The best that its compiler has. Only MinGW fixes the stack when linking.
    pub fn checks(&self) -> Checks {
        if self.stack_megabytes.is_some() { Checks::Library } else { Checks::Sanitizers }
    }

    /// Builds it again with those checks, and returns that program if it could.
    pub fn with_checks(&self, supervisor: &Supervisor) -> Option<&Path> {
        let mut sources = vec![self.files.source.as_path()];
        if self.has_our_grader() {
            sources.push(&self.files.grader);
        }
        let compiler = self.compiler(supervisor);
        let step = compiler.build_checked(&sources, self.standard.flag, self.checks()).ok()?;
        step.has_succeeded.then_some(&self.files.checked_program)
    }

    fn has_our_grader(&self) -> bool {
        !self.objections.contains(&Objection::OwnMain)
    }

    fn compiler<'a>(&'a self, supervisor: &'a Supervisor) -> Compiler<'a> {
        let mut compiler = Compiler::from_environment(supervisor, &self.files);
        compiler.stack_megabytes = self.stack_megabytes;
        compiler
    }
}

/// Compiles `source` in the supervisor's folder.
pub fn compile(supervisor: &Supervisor, source: &Path) -> Result<Build> {
    source.metadata().with_context(|| echo::name(source))?;
    let folder = supervisor.folder();
    let files = Files::write_in(folder, source)
        .with_context(|| format!("cannot use the temporary folder {}", echo::name(folder)))?;
    let mut compiler = Compiler::from_environment(supervisor, &files);
    if cfg!(windows) {
        compiler.ask_for_target()?;
    }

    let Attempt { standard, step: compiled } = standard::compile_in_any(&compiler)?;
    if !compiled.has_succeeded {
        return Err(compile_error(source, &compiled.messages));
    }
    let (linked, has_own_main) = match link(&compiler, &files)? {
        Linked::WithGrader(step) => (step, false),
        Linked::WithOwnMain(step) => (step, true),
        Linked::Failed(step) => {
            return Err(compile_error(source, &(compiled.messages + &step.messages)));
        }
    };
    let mut objections = Vec::new();
    if has_own_main {
        objections.push(Objection::OwnMain);
    }
    // Every default has the extensions, and is tried only when the strict standards have failed.
    if standard == standard::DEFAULT || compiler.needs_extensions(standard.flag) {
        objections.push(Objection::Extensions);
    }
    Ok(Build {
        standard,
        warnings: compiled.messages + &linked.messages,
        is_sanitized: compiler.sanitizes(),
        stack_megabytes: compiler.stack_megabytes,
        objections,
        files,
    })
}

/// The compiler's `messages` follow the verdict.
fn compile_error(source: &Path, messages: &str) -> Error {
    let name = source.file_name().unwrap_or_default().to_string_lossy();
    let mut lines = excerpt::lines(messages.as_bytes(), &name);
    if messages.lines().any(is_missing_function) {
        lines.push(format!(
            "The grader calls exactly this function:\n  {SIGNATURE}\n{USUAL_CAUSES}"
        ));
    }
    anyhow!("{}: compile error\n{}", echo::name(source), lines.join("\n"))
}

/// As the linkers of GNU, LLVM and Apple say it.
fn is_missing_function(line: &str) -> bool {
    let says_missing = line.contains("undefined") || line.contains("referenced from");
    says_missing && line.contains("min_charge(")
}
