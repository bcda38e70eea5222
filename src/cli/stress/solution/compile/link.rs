//! Links an object file: alone if it has a `main`, and otherwise with our grader.

use anyhow::Result;

use super::compiler::{Compiler, Step};
use super::files::Files;

/// How linkers say that a name is defined twice.
const CLASHES: [&str; 2] = ["multiple definition", "duplicate symbol"];

/// How linking went. Where there are messages, they are the linker's.
pub enum Linked {
    WithOwnMain(Step),
    WithGrader(Step),
    Failed(Step),
}

pub fn link(compiler: &Compiler, files: &Files) -> Result<Linked> {
    let alone = compiler.link(&[&files.object])?;
    if alone.has_succeeded {
        return Ok(Linked::WithOwnMain(alone));
    }
    let graded = compiler.link(&[&files.object, &files.grader])?;
    if graded.has_succeeded {
        return Ok(Linked::WithGrader(graded));
    }

    let has_main = CLASHES.iter().any(|clash| graded.messages.contains(clash));
    Ok(Linked::Failed(if has_main { alone } else { graded }))
}
