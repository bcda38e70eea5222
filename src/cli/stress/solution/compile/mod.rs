//! Builds a C++ solution as the judge does: with a header and, unless it has a `main`, a grader.
//!
//! The source is never parsed, since macros and comments would mislead us. Which [`standard`] it
//! needs, and what it defines, are found out by trying.

mod checks;
mod compiler;
mod error;
mod files;
mod link;
pub mod mingw;
mod objections;
pub mod standard;

use std::path::Path;

use crate::cli::stress::run::error::MachineFault;
use crate::cli::stress::run::scratch::{self, Needs};
use crate::cli::stress::run::system::Supervisor;
pub use checks::Checks;
use compiler::{Compiler, Step};
pub use error::BuildError;
use files::Files;
pub use files::SIGNATURE;
use link::{Linked, link};
pub use objections::Objection;
use standard::{Attempt, Standard};

/// A linker keeps all of its libraries open. A compiler that runs out of space removes its files,
/// so the space must be free afterwards.
const TO_BUILD: Needs = Needs { open_files: 32, bytes: 16 << 20 };

pub struct Build {
    files: Files,
    pub standard: Standard,
    /// The compiler's and the linker's.
    pub warnings: String,
    pub is_sanitized: bool,
    /// The user's flags that may change how it runs.
    pub own_flags: Vec<String>,
    /// Present if it was fixed when linking.
    pub stack_megabytes: Option<u32>,
    /// Why a judge would not build it.
    pub objections: Vec<Objection>,
}

impl Build {
    pub fn program(&self) -> &Path {
        &self.files.program
    }

    /// A return type is no part of a function's symbol, so the linker lets any through.
    pub fn returns_wrong_type(&self, supervisor: &Supervisor) -> bool {
        self.has_our_grader() && self.compiler(supervisor).finds_wrong_type(self.standard.flag)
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
pub fn compile(supervisor: &Supervisor, source: &Path) -> Result<Build, BuildError> {
    source.metadata().map_err(BuildError::NoSource)?;
    let folder = supervisor.folder();
    let files =
        Files::write_in(folder, source).map_err(|cause| MachineFault::with_files(folder, cause))?;
    let mut compiler = Compiler::from_environment(supervisor, &files);
    if cfg!(windows) {
        compiler.ask_for_target()?;
    }

    let Attempt { standard, step: compiled } = standard::compile_in_any(&compiler)?;
    if !compiled.has_succeeded {
        rule_out_other_causes(&compiler, &files, folder)?;
        return Err(BuildError::Source { messages: compiled.messages });
    }
    let (linked, has_own_main) = match link(&compiler, &files)? {
        Linked::WithGrader(step) => (step, false),
        Linked::WithOwnMain(step) => (step, true),
        Linked::LacksFunction => return Err(BuildError::LacksFunction),
        Linked::Failed(step) => {
            rule_out_other_causes(&compiler, &files, folder)?;
            return Err(BuildError::Source { messages: compiled.messages + &step.messages });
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
        own_flags: compiler.own_flags(),
        stack_megabytes: compiler.stack_megabytes,
        objections,
        files,
    })
}

/// A failed build is the source's fault only if a right one would have been built.
fn rule_out_other_causes(
    compiler: &Compiler,
    files: &Files,
    folder: &Path,
) -> Result<(), BuildError> {
    scratch::ensure_met(TO_BUILD, folder)?;
    let Step { has_succeeded, messages } = compiler.link(&[&files.stand_in, &files.grader])?;
    if has_succeeded {
        return Ok(());
    }
    Err(BuildError::BrokenCompiler { name: compiler.name(), messages })
}
