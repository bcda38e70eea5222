//! Builds a C++ solution as the judge does: with a header and, unless it has a `main`, a grader.
//!
//! The source is never parsed, since macros and comments would mislead us. Which standard it needs,
//! and what it defines, are found out by trying.

mod compiler;
mod files;

use std::path::{Path, PathBuf};
use std::{fs, io};

use anyhow::{Context, Result, bail};

use super::command_line::explicit;
use super::machine::{self, MachineFault};
use super::system::Supervisor;
use crate::cli::excerpt;
use crate::cli::streams::{say, warn};
use crate::echo;
use compiler::{Compiler, Step};
use files::{Files, SIGNATURE};

struct Standard {
    name: &'static str,
    flag: Option<&'static str>,
}

/// In the order in which they are tried. C++17 takes most files of the other two, and compiles
/// sooner than C++20, which GCC 9 knows only as `c++2a`.
const STANDARDS: [Standard; 4] = [
    Standard { name: "C++17", flag: Some("-std=c++17") },
    Standard { name: "C++20", flag: Some("-std=c++2a") },
    Standard { name: "C++14", flag: Some("-std=c++14") },
    Standard { name: "the compiler's default", flag: None },
];

/// How linkers say that a name is defined twice.
const CLASHES: [&str; 2] = ["multiple definition", "duplicate symbol"];
/// How the symbol of a function `min_charge` starts, whatever its parameters are.
const FUNCTION_SYMBOL: &[u8] = b"_Z10min_charge";
/// A compiler that runs out of space removes its files, so this much must be free afterwards.
const ROOM_TO_COMPILE_BYTES: usize = 16 << 20;
/// A linker keeps all of its libraries open.
const DESCRIPTORS_TO_LINK: usize = 32;

const TWO_MAINS: &str = "\
has both min_charge and a main, so QOJ and Luogu cannot link it with their grader.
It is tested with its own main. Before you submit it, put that main, or the #include
that brings it, between `#ifndef ONLINE_JUDGE` and `#endif`.";
const USUAL_CAUSES: &str = "\
The usual causes are `#define int long long` above it, a `&` on its vectors, a mistyped
name, `static` or a namespace, and `#define _GLIBCXX_DEBUG`. A whole program needs a `main`
that is not hidden when ONLINE_JUDGE is defined.";

pub struct Build {
    pub program: PathBuf,
    pub is_sanitized: bool,
}

/// How linking went. Where there are messages, they are the linker's.
enum Linked {
    WithOwnMain(Step),
    WithGrader(Step),
    LacksFunction,
    Failed(Step),
}

/// Compiles `source` in the supervisor's folder, and shows any warnings.
pub fn compile(supervisor: &Supervisor, source: &Path) -> Result<Build> {
    source.metadata().with_context(|| echo::name(source))?;
    let folder = supervisor.folder();
    let files = Files::write_in(folder).map_err(|cause| MachineFault::with_files(folder, cause))?;
    let compiler = Compiler::from_environment(supervisor, &files);
    let name = echo::name(source);

    let compiled = compile_in_any_standard(&compiler, source)?;
    show(&compiled);
    if !compiled.has_succeeded {
        rule_out_the_machine(&compiler, &files, folder)?;
        bail!("{name}: compile error");
    }
    match link(&compiler, &files)? {
        Linked::WithGrader(step) => show(&step),
        Linked::WithOwnMain(step) => {
            show(&step);
            if has_function(&files.object)
                .map_err(|cause| MachineFault::with_files(folder, cause))?
            {
                warn(&format!("{name} {TWO_MAINS}"));
            }
        }
        Linked::LacksFunction => {
            let wanted = format!("min_charge is missing, or is not exactly\n  {SIGNATURE}");
            bail!("{name}: compile error: {wanted}\n{USUAL_CAUSES}");
        }
        Linked::Failed(step) => {
            show(&step);
            rule_out_the_machine(&compiler, &files, folder)?;
            bail!("{name}: compile error");
        }
    }
    let is_sanitized = compiler.sanitizes();
    Ok(Build { program: files.program, is_sanitized })
}

/// The first attempt that succeeds, or else the one with the fewest errors. That one is likeliest
/// to be in the standard that the author meant.
fn compile_in_any_standard(compiler: &Compiler, source: &Path) -> Result<Step> {
    // GCC takes `@a.cpp` for a file of options.
    let is_misleading = source.as_os_str().as_encoded_bytes().starts_with(b"@");
    let source = if is_misleading { explicit(source) } else { source.into() };
    if compiler.user_chose_standard() {
        return compiler.compile(&source, None);
    }
    let mut failures = Vec::new();
    for standard in &STANDARDS {
        let attempt = compiler.compile(&source, standard.flag)?;
        if attempt.has_succeeded {
            if !failures.is_empty() {
                say(&format!("Compiled as {}, since {} failed.", standard.name, STANDARDS[0].name));
            }
            return Ok(attempt);
        }
        failures.push(attempt);
    }
    let errors = |attempt: &Step| attempt.messages.matches("error").count();
    Ok(failures.into_iter().min_by_key(errors).expect("there are standards"))
}

fn link(compiler: &Compiler, files: &Files) -> Result<Linked> {
    let alone = compiler.link(&[&files.object])?;
    if alone.has_succeeded {
        return Ok(Linked::WithOwnMain(alone));
    }
    let graded = compiler.link(&[&files.object, &files.grader])?;
    if graded.has_succeeded {
        return Ok(Linked::WithGrader(graded));
    }

    // If it links once we supply the function, then that is what it lacks.
    let has_main = CLASHES.iter().any(|clash| graded.messages.contains(clash));
    let mut parts: Vec<&Path> = vec![&files.object, &files.stand_in];
    if !has_main {
        parts.push(&files.grader);
    }
    if compiler.link(&parts)?.has_succeeded {
        return Ok(Linked::LacksFunction);
    }
    Ok(Linked::Failed(if has_main { alone } else { graded }))
}

/// Every format of object file holds the names of its symbols as plain text.
fn has_function(object: &Path) -> io::Result<bool> {
    let bytes = fs::read(object)?;
    Ok(bytes.windows(FUNCTION_SYMBOL.len()).any(|window| window == FUNCTION_SYMBOL))
}

/// A failed build is the source's fault only if a right one would have been built.
fn rule_out_the_machine(compiler: &Compiler, files: &Files, folder: &Path) -> Result<()> {
    machine::ensure_room(folder, ROOM_TO_COMPILE_BYTES)?;
    machine::ensure_descriptors(folder, DESCRIPTORS_TO_LINK)?;
    if !compiler.link(&[&files.stand_in, &files.grader])?.has_succeeded {
        return Err(MachineFault::with_compiler(&compiler.name()).into());
    }
    Ok(())
}

fn show(step: &Step) {
    for line in excerpt::lines(step.messages.as_bytes()) {
        say(&line);
    }
}
