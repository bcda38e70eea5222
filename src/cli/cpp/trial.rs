//! One try at making a program of the user's file: compiling it, and then linking it.

use std::path::Path;

use anyhow::Result;

use super::compiler::{Compiler, CompilerOutput};
use super::files::SIGNATURE;
use super::standard::{self, Attempt};
use crate::cli::{echo, excerpt};

/// The name of the program that a trial makes.
pub const PLAIN_PROGRAM: &str = "solution";
/// How linkers say that a name is defined twice.
const CLASHES: [&str; 2] = ["multiple definition", "duplicate symbol"];
const USUAL_CAUSES: &str = "\
Look for `#define int long long` above it, a `&` on its vectors, a mistyped name,
`static`, a namespace, or `#define _GLIBCXX_DEBUG`.";

pub struct Trial {
    pub compiler: Compiler,
    /// Its output is that of compiling and linking together.
    pub attempt: Attempt,
    /// If so, the file was linked without our grader.
    pub has_main: bool,
}

impl Trial {
    /// An error means that the compiler could not be run. The file's own errors are in the trial.
    pub fn make(compiler: Compiler) -> Result<Self> {
        let attempt = standard::compile_in_any(&compiler)?;
        let mut trial = Self { compiler, attempt, has_main: false };
        if trial.has_succeeded() {
            let linked = trial.link()?;
            trial.attempt.output.messages += &linked.messages;
            trial.attempt.output.has_succeeded = linked.has_succeeded;
        }
        Ok(trial)
    }

    /// Links the object file with our grader or, if it turns out to have a `main`, alone.
    fn link(&mut self) -> Result<CompilerOutput> {
        let compiler = &self.compiler;
        let (object, program) = (compiler.object(), compiler.program(PLAIN_PROGRAM));
        let with_grader = compiler.link(&[], &[&object, &compiler.files.grader], &program)?;
        if with_grader.has_succeeded {
            return Ok(with_grader);
        }
        let alone = compiler.link(&[], &[&object], &program)?;
        let has_clash = CLASHES.iter().any(|clash| with_grader.messages.contains(clash));
        self.has_main = alone.has_succeeded || has_clash;
        Ok(if self.has_main { alone } else { with_grader })
    }

    pub fn has_succeeded(&self) -> bool {
        self.attempt.output.has_succeeded
    }

    /// For the official trial: the first error that the judge would give.
    pub fn error_on_the_judge(&self) -> Result<Option<String>> {
        if self.has_succeeded() {
            standard::error_without_extensions(&self.compiler, self.attempt.standard)
        } else {
            Ok(Some(self.attempt.output.first_error()))
        }
    }

    /// Whether a trial with `other` would end in the same way, and so need not be made.
    pub fn stands_for(&self, other: &Compiler) -> Result<bool> {
        if self.has_succeeded() {
            Ok(other.has_same_flags_as(&self.compiler))
        } else {
            // A typo needs no second search through the standards.
            self.attempt.repeats_with(other)
        }
    }

    /// The compiler's lines on variables that may never be set.
    pub fn unset_variables(&self) -> Vec<String> {
        let is_of_unset = |line: &&str| line.contains("warning:") && line.contains("uninitialized");
        self.attempt.output.messages.lines().filter(is_of_unset).map(String::from).collect()
    }

    /// We asked for the warnings on unset variables. They are often false, so if there are no
    /// others, they wait for a failure.
    pub fn messages_to_show(&self) -> String {
        let messages = &self.attempt.output.messages;
        let of_unset = self.unset_variables().len();
        let are_all_of_unset = of_unset > 0 && of_unset == messages.matches("warning:").count();
        if are_all_of_unset && !self.compiler.user_chose_warnings() {
            return String::new();
        }
        messages.clone()
    }

    /// For a trial that failed: the verdict, and then the compiler's messages.
    pub fn error_message(&self, source: &Path) -> String {
        let messages = &self.attempt.output.messages;
        let mut lines = excerpt::lines(messages, Some(&source.to_string_lossy()));
        if messages.lines().any(is_missing_function) {
            lines.push(format!("The grader calls exactly this function:\n  {SIGNATURE}"));
            lines.push(USUAL_CAUSES.into());
        }
        format!("{}: compile error\n{}", echo::name(source), lines.join("\n"))
    }
}

/// As the linkers of GNU, LLVM and Apple say it.
fn is_missing_function(line: &str) -> bool {
    let says_missing = line.contains("undefined") || line.contains("referenced from");
    says_missing && line.contains("min_charge(")
}
