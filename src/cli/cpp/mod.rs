//! Builds a C++ solution, plainly or with checks, and reads what its runs report.
//!
//! - [`build`] first tries the *official* build, which is how the judge builds a file: alone, with
//!   a grader, in a strict standard, and with none of the user's flags or headers. A file that
//!   builds only in some other way is built in that way, and its [`Notes`] say why.
//! - [`Build::with_checks`] builds it again with the sanitizers, whose report gives a [`Finding`].
//! - [`take_violation`] tells whether `min_charge` printed or exited.
//!
//! The source is never parsed, since macros and comments would mislead us. Which [`standard`] it
//! needs, and whether it has a `main`, are found out by trying.

mod checks;
mod compiler;
mod files;
mod finding;
mod grader;
mod standard;
mod trial;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, fs};

use anyhow::{Context, Result};

use crate::cli::echo;
use crate::cli::process::Supervisor;
pub use checks::{CheckMode, Checks};
use compiler::Compiler;
use files::Files;
pub use files::{GRADER, SIGNATURE, is_cpp};
pub use finding::{Finding, before_report};
pub use grader::{Violation, take_violation};
use standard::Standard;
use trial::{PLAIN_PROGRAM, Trial};

#[derive(Clone)]
pub struct Build {
    compiler: Compiler,
    pub program: PathBuf,
    standard: Standard,
    /// If not, the file has a `main` of its own.
    pub has_our_grader: bool,
    pub notes: Notes,
}

/// What there is to say of a file that did build.
#[derive(Clone, Default)]
pub struct Notes {
    /// The name of its standard, if we had to look for one because C++17 failed.
    pub unusual_standard: Option<&'static str>,
    /// The compiler's and the linker's.
    pub messages: String,
    /// Whether a judge with a grader would compile and link it. `None` if we did not build it.
    pub judge_builds: Option<bool>,
    /// The first error of the official build, if that fails.
    pub official_error: Option<String>,
    /// A `main` clashes with the grader's.
    pub has_main: bool,
    /// The compiler's lines on variables that may never be set.
    pub unset_variables: Vec<String>,
    pub checks: Checks,
    /// Why the sanitizers are not among our checks.
    pub sanitizers_error: Option<String>,
}

/// The file does not build, even with the user's own flags and headers.
#[derive(Clone, Debug)]
pub struct CompileError {
    message: String,
    /// It is true if only the user's flags make it fail.
    pub judge_builds: bool,
}

impl fmt::Display for CompileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for CompileError {}

/// Builds `source` in the supervisor's folder. The error may be a [`CompileError`].
pub fn build(supervisor: Arc<Supervisor>, source: &Path) -> Result<Build> {
    let text = fs::read(source).with_context(|| echo::name(source))?;
    let folder = supervisor.folder();
    let files = Files::write_in(folder, source, &text)
        .with_context(|| format!("cannot use the temporary folder {}", echo::name(folder)))?;
    let users_compiler = Compiler::of_user(supervisor, files)?;

    let official = Trial::make(users_compiler.official())?;
    let official_error = official.error_on_the_judge()?;
    let judge_builds = official_error.is_none() && !official.has_main;
    let local = if official.stands_for(&users_compiler)? {
        None
    } else {
        Some(Trial::make(users_compiler)?)
    };
    let tested = local.as_ref().unwrap_or(&official);
    if !tested.has_succeeded() {
        return Err(CompileError { message: tested.error_message(source), judge_builds }.into());
    }

    // The judge does not see a `main`, or any other code, that the user's flags add.
    let submitted = if official.has_succeeded() { &official } else { tested };
    let notes = Notes {
        unusual_standard: tested.attempt.standard.name_if_unusual(),
        messages: tested.messages_to_show(),
        judge_builds: Some(judge_builds),
        official_error,
        has_main: submitted.has_main,
        unset_variables: submitted.unset_variables(),
        checks: if tested.compiler.sanitizes() { Checks::Users } else { Checks::Off },
        sanitizers_error: None,
    };
    Ok(Build {
        compiler: tested.compiler.clone(),
        program: tested.compiler.program(PLAIN_PROGRAM),
        standard: tested.attempt.standard,
        has_our_grader: !tested.has_main,
        notes,
    })
}

impl Build {
    /// The same file, built again with our checks.
    pub fn with_checks(&self, mode: CheckMode) -> Result<Self> {
        let program = self.compiler.program(&format!("checked-{mode:?}"));
        let sanitizers_error =
            checks::link(&self.compiler, self.standard, self.has_our_grader, mode, &program)?;
        let notes = Notes { checks: Checks::Ours, sanitizers_error, ..self.notes.clone() };
        Ok(Self { program, notes, ..self.clone() })
    }
}
