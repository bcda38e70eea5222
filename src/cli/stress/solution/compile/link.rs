//! Links an object file: alone if it has a `main`, and otherwise with our grader.

use std::path::Path;

use super::compiler::{Compiler, Step};
use super::error::BuildError;
use super::files::Files;

/// How linkers say that a name is defined twice.
const CLASHES: [&str; 2] = ["multiple definition", "duplicate symbol"];

/// How linking went. Where there are messages, they are the linker's.
pub enum Linked {
    WithOwnMain(Step),
    WithGrader(Step),
    LacksFunction,
    Failed(Step),
}

pub fn link(compiler: &Compiler, files: &Files) -> Result<Linked, BuildError> {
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
