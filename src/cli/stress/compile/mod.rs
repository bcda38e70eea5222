//! Builds a C++ solution as the judge does: with a header and, unless it has a `main`, a grader.

mod compiler;

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::system::Supervisor;
use crate::cli::excerpt;
use crate::cli::streams::say;
use crate::cli::submission::forms::{GRADER, HEADER};
use crate::echo;
use compiler::{Compiler, Step};

/// How linkers say that a name is defined twice.
const CLASHES: [&str; 2] = ["multiple definition", "duplicate symbol"];

/// The files of one build, in the temporary folder.
struct Files {
    object: PathBuf,
    grader: PathBuf,
    program: PathBuf,
}

/// Compiles `source` in the supervisor's folder, shows any warnings, and returns the program.
pub fn compile(supervisor: &Supervisor, source: &Path) -> Result<PathBuf> {
    source.metadata().with_context(|| echo::name(source))?;
    let folder = supervisor.folder();
    let files = Files {
        object: folder.join("mine.o"),
        grader: folder.join("grader.cpp"),
        program: folder.join(format!("mine{EXE_SUFFIX}")),
    };
    fs::write(folder.join("meeting.h"), HEADER)?;
    fs::write(&files.grader, GRADER)?;

    let compiler = Compiler::from_environment(supervisor);
    let mut build = compiler.compile(source, &files.object)?;
    if build.has_succeeded {
        let linking = link(&compiler, &files)?;
        build.has_succeeded = linking.has_succeeded;
        build.messages += &linking.messages;
    }
    for line in excerpt::lines(build.messages.as_bytes()) {
        say(&line);
    }
    ensure!(build.has_succeeded, "{}: compile error", echo::name(source));
    Ok(files.program)
}

/// Only the linker knows whether there is a `main`: macros and comments hide it from us.
fn link(compiler: &Compiler, files: &Files) -> Result<Step> {
    let alone = compiler.link(&[&files.object], &files.program)?;
    if alone.has_succeeded {
        return Ok(alone);
    }
    let graded = compiler.link(&[&files.object, &files.grader], &files.program)?;
    let has_two_mains = CLASHES.iter().any(|clash| graded.messages.contains(clash));
    Ok(if has_two_mains { alone } else { graded })
}
