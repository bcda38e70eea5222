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

use std::fs::{self, File};
use std::io::{self, BufReader};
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

/// How the symbol of a function `min_charge` starts, whatever its parameters are.
const FUNCTION_SYMBOL: &[u8] = b"_Z10min_charge";
/// A linker keeps all of its libraries open. A compiler that runs out of space removes its files,
/// so the space must be free afterwards.
const TO_BUILD: Needs = Needs { open_files: 32, bytes: 16 << 20 };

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

    /// A return type is no part of a function's symbol, so the linker lets any through.
    pub fn returns_wrong_type(&self, supervisor: &Supervisor) -> bool {
        has_function(&self.files.object).unwrap_or(false)
            && Compiler::from_environment(supervisor, &self.files)
                .finds_wrong_type(self.standard.flag)
    }
}

/// Compiles `source` in the supervisor's folder.
pub fn compile(supervisor: &Supervisor, source: &Path) -> Result<Build, BuildError> {
    source.metadata().map_err(BuildError::NoSource)?;
    let folder = supervisor.folder();
    let file_fault = |cause| MachineFault::with_files(folder, cause);
    let files = Files::write_in(folder, source).map_err(file_fault)?;
    let mut compiler = Compiler::from_environment(supervisor, &files);
    if cfg!(windows) {
        compiler.ask_for_target()?;
    }

    let Attempt { standard, step: compiled } = standard::compile_in_any(&compiler)?;
    if !compiled.has_succeeded {
        rule_out_other_causes(&compiler, &files, folder)?;
        return Err(BuildError::Source { messages: compiled.messages });
    }
    let (linked, clashes_with_grader) = match link(&compiler, &files)? {
        Linked::WithGrader(step) => (step, false),
        Linked::WithOwnMain(step) => (step, has_function(&files.object).map_err(file_fault)?),
        Linked::LacksFunction => return Err(BuildError::LacksFunction),
        Linked::Failed(step) => {
            rule_out_other_causes(&compiler, &files, folder)?;
            return Err(BuildError::Source { messages: compiled.messages + &step.messages });
        }
    };
    let mut objections = Vec::new();
    if clashes_with_grader {
        objections.push(Objection::OwnMain);
    }
    objections.extend(objections_to_text(&compiler, &files, standard)?);
    Ok(Build {
        standard,
        warnings: compiled.messages + &linked.messages,
        is_sanitized: compiler.sanitizes(),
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

/// Every format of object file holds the names of its symbols as plain text.
fn has_function(object: &Path) -> io::Result<bool> {
    let bytes = fs::read(object)?;
    Ok(bytes.windows(FUNCTION_SYMBOL.len()).any(|window| window == FUNCTION_SYMBOL))
}

/// A failed build is the source's fault only if a right one would have been built.
fn rule_out_other_causes(
    compiler: &Compiler,
    files: &Files,
    folder: &Path,
) -> Result<(), BuildError> {
    scratch::ensure_met(TO_BUILD, folder)?;
    let right_solution = [files.stand_in.as_path(), &files.grader];
    let Step { has_succeeded, messages } = compiler.link(&right_solution)?;
    if has_succeeded {
        return Ok(());
    }
    match compiler.without_flags() {
        Some(bare) if bare.link(&right_solution)?.has_succeeded => {
            Err(BuildError::BadFlags { messages })
        }
        _ => Err(BuildError::BrokenCompiler { name: compiler.name(), messages }),
    }
}
