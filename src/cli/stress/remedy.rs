//! What to do about a solution that does not start.

use std::io::{self, ErrorKind};
use std::path::Path;

use super::language::is_cpp;
use crate::echo;

/// The likely remedy, given that starting `program` gave `error`.
pub fn for_program(program: &Path, error: &io::Error) -> Option<String> {
    let name = echo::name(program);
    let is_missing = error.kind() == ErrorKind::NotFound;
    if is_cpp(program) {
        return Some("to compile it, give it without `--`".into());
    }
    if !program.is_file() {
        return is_missing.then(|| for_absent_file(&name).into());
    }
    Some(if program.extension().is_some_and(|ending| ending == "py") {
        format!("try `stress -- python3 {name}`")
    } else if !is_missing {
        "compile it, put its interpreter first, or `chmod +x` it".into()
    } else if program.components().count() == 1 {
        format!("try ./{name}")
    } else {
        "check the interpreter on its #! line, and its line ends".into()
    })
}

fn for_absent_file(name: &str) -> &'static str {
    if name.contains(' ') {
        "try it without the quotes"
    } else {
        "check its name, and that it is built"
    }
}
