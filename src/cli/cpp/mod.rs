//! Builds a C++ solution, plainly or with checks, and reads what its runs report.
//!
//! - [`build`] builds a file as the judge does: alone, with a grader, in a strict standard, and
//!   with none of the user's flags or headers. A file that builds only in some other way is built
//!   in that way, and its [`Notes`] say why.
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

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, fs};

use anyhow::{Context, Error, Result};

use crate::cli::process::Supervisor;
use crate::cli::{echo, excerpt};
pub use checks::{Checks, Purpose};
use compiler::{Compiler, CompilerOutput};
use files::Files;
pub use files::{SIGNATURE, is_cpp};
pub use finding::Finding;
pub use grader::{Violation, take_violation};
use standard::{Attempt, Standard, USERS, USUAL};

/// How linkers say that a name is defined twice.
const CLASHES: [&str; 2] = ["multiple definition", "duplicate symbol"];
const USUAL_CAUSES: &str = "\
Look for `#define int long long` above it, a `&` on its vectors, a mistyped name,
`static`, a namespace, or `#define _GLIBCXX_DEBUG`.";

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
    /// The first error of the judge's build, if that fails.
    pub judges_error: Option<String>,
    /// A `main` clashes with the grader's.
    pub has_main: bool,
    /// The compiler's lines on variables that may never be set.
    pub unset_variables: Vec<String>,
    pub checks: Checks,
    /// Why the sanitizers are not among our checks.
    pub sanitizers_error: Option<String>,
}

/// The file itself is at fault. It holds the whole message.
#[derive(Debug)]
pub struct CompileError(String);

impl fmt::Display for CompileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Builds `source` in the supervisor's folder.
pub fn build(supervisor: Arc<Supervisor>, source: &Path) -> Result<Build> {
    let text = fs::read(source).with_context(|| echo::name(source))?;
    let folder = supervisor.folder();
    let files = Files::write_in(folder, source, &text)
        .with_context(|| format!("cannot use the temporary folder {}", echo::name(folder)))?;
    let user = Compiler::of_user(supervisor, files)?;
    let judge = user.as_judge();
    let build_as_user = || build_with(&user)?.map_err(|failure| compile_error(source, &failure));

    match build_with(&judge)? {
        Ok(mut build) => {
            let judges_error = standard::error_without_extensions(&judge, build.standard)?;
            // The judge does not see a `main` that the user's flags add.
            let Notes { has_main, unset_variables, .. } = build.notes.clone();
            if !user.has_same_flags_as(&judge) {
                build = build_as_user()?;
            }
            build.notes = Notes { judges_error, has_main, unset_variables, ..build.notes };
            Ok(build)
        }
        // A typo needs no second search through the standards.
        Err(failure) if failure.repeats_with(&user)? => Err(compile_error(source, &failure)),
        Err(failure) => {
            let mut build = build_as_user()?;
            build.notes.judges_error = Some(failure.output.first_error());
            Ok(build)
        }
    }
}

/// The inner error is the attempt in which the file failed to compile or to link.
fn build_with(compiler: &Compiler) -> Result<Result<Build, Attempt>> {
    let compiled = standard::compile_in_any(compiler)?;
    if !compiled.output.has_succeeded {
        return Ok(Err(compiled));
    }
    let program = compiler.program("solution");
    let (linked, has_our_grader) = link(compiler, &program)?;
    let Attempt { standard, output } = compiled;
    let messages = output.messages + &linked.messages;
    if !linked.has_succeeded {
        return Ok(Err(Attempt { standard, output: CompilerOutput { messages, ..linked } }));
    }
    Ok(Ok(Build {
        compiler: compiler.clone(),
        program,
        standard,
        has_our_grader,
        notes: notes_on(compiler, standard, messages, has_our_grader),
    }))
}

fn notes_on(compiler: &Compiler, standard: Standard, messages: String, is_graded: bool) -> Notes {
    let is_of_unset = |line: &&str| line.contains("warning:") && line.contains("uninitialized");
    let unset_variables: Vec<String> =
        messages.lines().filter(is_of_unset).map(String::from).collect();
    // We asked for those warnings. They are often false, so they wait for a failure.
    let has_only_ours = !compiler.user_chose_warnings()
        && !unset_variables.is_empty()
        && unset_variables.len() == messages.matches("warning:").count();
    Notes {
        unusual_standard: (![USUAL, USERS].contains(&standard)).then_some(standard.name),
        messages: if has_only_ours { String::new() } else { messages },
        has_main: !is_graded,
        unset_variables,
        checks: if compiler.sanitizes() { Checks::Users } else { Checks::Unknown },
        ..Notes::default()
    }
}

/// Links the object file with our grader or, if it has a `main`, alone. The flag is true for the
/// grader.
fn link(compiler: &Compiler, program: &Path) -> Result<(CompilerOutput, bool)> {
    let object = compiler.object();
    let graded = compiler.link(&[], &[&object, &compiler.files.grader], program)?;
    if graded.has_succeeded {
        return Ok((graded, true));
    }
    let alone = compiler.link(&[], &[&object], program)?;
    let has_main =
        alone.has_succeeded || CLASHES.iter().any(|clash| graded.messages.contains(clash));
    Ok(if has_main { (alone, false) } else { (graded, true) })
}

/// The compiler's messages follow the verdict.
fn compile_error(source: &Path, failure: &Attempt) -> Error {
    let messages = &failure.output.messages;
    let mut lines = excerpt::lines(messages, Some(&source.to_string_lossy()));
    if messages.lines().any(is_missing_function) {
        lines.push(format!("The grader calls exactly this function:\n  {SIGNATURE}"));
        lines.push(USUAL_CAUSES.into());
    }
    Error::msg(CompileError(format!("{}: compile error\n{}", echo::name(source), lines.join("\n"))))
}

/// As the linkers of GNU, LLVM and Apple say it.
fn is_missing_function(line: &str) -> bool {
    let says_missing = line.contains("undefined") || line.contains("referenced from");
    says_missing && line.contains("min_charge(")
}

impl Build {
    /// The same file, built again with our checks.
    pub fn with_checks(&self, purpose: Purpose) -> Result<Self> {
        let program = self.compiler.program(&format!("checked-to-{purpose:?}"));
        let sanitizers_error =
            checks::link(&self.compiler, self.standard, self.has_our_grader, purpose, &program)?;
        let notes = Notes { checks: Checks::Ours, sanitizers_error, ..self.notes.clone() };
        Ok(Self { program, notes, ..self.clone() })
    }
}
