//! Builds a C++ solution, plainly or with checks, and reads what its runs report.
//!
//! - [`build`] builds a file as the judge does: alone, with a grader, in a strict standard, and
//!   with none of the user's flags or headers. A file that builds only in some other way is built
//!   in that way, and its [`Warnings`] say why.
//! - [`Build::checked`] builds it again with the sanitizers, whose report gives a [`Finding`].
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

use std::cell::OnceCell;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::rc::Rc;

use anyhow::{Context, Error, Result, anyhow};

use crate::cli::process::Supervisor;
use crate::cli::{echo, excerpt};
pub use checks::{CheckedBuild, allow_leaks};
use compiler::{Compiler, CompilerOutput};
use files::Files;
pub use files::SIGNATURE;
pub use finding::Finding;
pub use grader::{Violation, take_violation};
use standard::{Attempt, Standard, USERS, USUAL};

/// How linkers say that a name is defined twice.
const CLASHES: [&str; 2] = ["multiple definition", "duplicate symbol"];
const USUAL_CAUSES: &str = "\
Look for `#define int long long` above it, a `&` on its vectors, a mistyped name,
`static`, a namespace, or `#define _GLIBCXX_DEBUG`.";

pub struct Build {
    compiler: Compiler,
    program: PathBuf,
    standard: Standard,
    /// If not, the file has a `main` of its own.
    pub has_our_grader: bool,
    /// The compiler's and the linker's.
    messages: String,
    pub warnings: Warnings,
    /// It is made when it is first needed.
    checked: OnceCell<Result<CheckedBuild>>,
}

/// What is wrong with a file that did build.
pub struct Warnings {
    /// The first error of the judge's build, if that fails.
    pub judges_error: Option<String>,
    /// A `main` clashes with the grader's.
    pub has_main: bool,
    /// The compiler's lines on variables that may never be set.
    pub unset_variables: Vec<String>,
}

/// Builds `source` in the supervisor's folder.
pub fn build(supervisor: Rc<Supervisor>, source: &Path) -> Result<Build> {
    let text = fs::read(source).with_context(|| echo::name(source))?;
    let folder = supervisor.folder();
    let files = Files::write_in(folder, source, &text)
        .with_context(|| format!("cannot use the temporary folder {}", echo::name(folder)))?;
    let user = Compiler::of_user(supervisor, files)?;
    let judge = user.as_judge();
    let build_as_user = || build_with(&user)?.map_err(|failure| compile_error(source, &failure));

    match build_with(&judge)? {
        Ok(mut build) => {
            let error = standard::error_without_extensions(&judge, build.standard)?;
            build.warnings.judges_error = error;
            if user.has_same_flags_as(&judge) {
                return Ok(build);
            }
            // The judge does not see a `main` that the user's flags add.
            Ok(Build { warnings: build.warnings, ..build_as_user()? })
        }
        // A typo needs no second search through the standards.
        Err(failure) if failure.repeats_with(&user)? => Err(compile_error(source, &failure)),
        Err(failure) => {
            let mut build = build_as_user()?;
            build.warnings.judges_error = Some(failure.output.first_error());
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
        warnings: Warnings {
            judges_error: None,
            has_main: !has_our_grader,
            unset_variables: warnings_of_unset_variables(&messages),
        },
        messages,
        checked: OnceCell::new(),
    }))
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
    let mut lines = excerpt::lines(messages, &source.to_string_lossy());
    if messages.lines().any(is_missing_function) {
        lines.push(format!("The grader calls exactly this function:\n  {SIGNATURE}"));
        lines.push(USUAL_CAUSES.into());
    }
    anyhow!("{}: compile error\n{}", echo::name(source), lines.join("\n"))
}

/// As the linkers of GNU, LLVM and Apple say it.
fn is_missing_function(line: &str) -> bool {
    let says_missing = line.contains("undefined") || line.contains("referenced from");
    says_missing && line.contains("min_charge(")
}

impl Build {
    /// Whether the user's flags have put the sanitizers in it.
    pub fn is_sanitized(&self) -> bool {
        self.compiler.sanitizes()
    }

    /// The name of its standard, if we had to look for one because C++17 failed.
    pub fn unusual_standard(&self) -> Option<&'static str> {
        (![USUAL, USERS].contains(&self.standard)).then_some(self.standard.name)
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.program);
        checks::allow_leaks(&mut command);
        if self.is_sanitized() {
            checks::stop_at_undefined_behaviour(&mut command);
        }
        command
    }

    pub fn checked(&self) -> Result<&CheckedBuild> {
        let build = || CheckedBuild::new(&self.compiler, self.standard.flag, self.has_our_grader);
        self.checked.get_or_init(build).as_ref().map_err(|error| anyhow!("{error:#}"))
    }

    /// The compiler's messages, unless all its warnings are of unset variables and we asked for
    /// those. Such a warning is often false, so it waits for a failure.
    pub fn messages(&self) -> &str {
        let ours = warnings_of_unset_variables(&self.messages).len();
        let are_only_ours = ours > 0 && ours == self.messages.matches("warning:").count();
        if are_only_ours && !self.compiler.user_chose_warnings() { "" } else { &self.messages }
    }
}

fn warnings_of_unset_variables(messages: &str) -> Vec<String> {
    let is_one = |line: &&str| line.contains("warning:") && line.contains("uninitialized");
    messages.lines().filter(is_one).map(String::from).collect()
}
