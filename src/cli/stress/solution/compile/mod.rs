//! Builds a C++ solution as the judge does: with a header and, unless it has a `main`, a grader.
//!
//! The source is never parsed, since macros and comments would mislead us. Which [`standard`] it
//! needs, and what it defines, are found out by trying. The preprocessor tells of the judges'
//! [`objections`].

mod compiler;
mod error;
mod files;
mod link;
pub mod mingw;
mod objections;
pub mod standard;

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use crate::cli::stress::run::error::MachineFault;
use crate::cli::stress::run::scratch::{self, Needs};
use crate::cli::stress::run::system::Supervisor;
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
        !self.objections.contains(&Objection::OwnMain)
            && Compiler::from_environment(supervisor, &self.files)
                .finds_wrong_type(self.standard.flag)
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
    objections.extend(objections_to_text(&compiler, &files, standard)?);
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

fn objections_to_text(
    compiler: &Compiler,
    files: &Files,
    standard: Standard,
) -> Result<Vec<Objection>, BuildError> {
    if !compiler.preprocess(standard.flag)?.has_succeeded {
        return Ok(vec![Objection::Unknown]);
    }
    let text = File::open(&files.preprocessed).map(BufReader::new);
    Ok(text.and_then(objections::in_preprocessed).unwrap_or(vec![Objection::Unknown]))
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
