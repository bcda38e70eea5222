//! The *checked build*: the same file, built to stop at its first bad index, null pointer or
//! overflow.

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use super::compiler::Compiler;
use super::standard::Standard;
use crate::cli::excerpt;

/// Those of GCC's library and of Clang's. They see an index that stays within a vector's spare
/// room, which the sanitizers miss. `_GLIBCXX_DEBUG` would make a heap quadratic.
const LIBRARY_CHECKS: [&str; 2] =
    ["-D_GLIBCXX_ASSERTIONS", "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG"];
/// With any optimisation, they may name an innocent line.
const SANITIZERS: [&str; 2] = ["-fsanitize=address,undefined", "-O0"];

/// No judge minds a leak.
const ASAN_FOR_ANY_PROGRAM: &str = "detect_leaks=0";
/// These name the line also after a failed assertion, and where Clang lacks its own tool for that.
/// The last one lets endless recursion end soon.
const ASAN_FOR_CHECKED_BUILD: &str =
    "detect_leaks=0:handle_abort=1:allow_addr2line=1:detect_stack_use_after_return=0";
const UBSAN: &str = "halt_on_error=1:print_stacktrace=1";

/// Which checks a program was built with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Checks {
    /// None that we know of.
    Unknown,
    /// Sanitizers from the user's flags.
    Users,
    Ours,
}

impl Checks {
    /// Tells them how to behave in `command`.
    pub fn set_up(self, command: &mut Command) {
        let asan = if self == Self::Ours { ASAN_FOR_CHECKED_BUILD } else { ASAN_FOR_ANY_PROGRAM };
        set_options(command, "ASAN_OPTIONS", asan);
        if self != Self::Unknown {
            set_options(command, "UBSAN_OPTIONS", UBSAN);
        }
    }
}

/// Builds `program`. If the sanitizers do not build, it has the library's checks alone, and this
/// returns the reason.
pub fn link(
    compiler: &Compiler,
    standard: Standard,
    has_our_grader: bool,
    program: &Path,
) -> Result<Option<String>> {
    let mut sources = vec![compiler.files.source.as_path()];
    if has_our_grader {
        sources.push(&compiler.files.grader);
    }
    let mut flags = vec!["-x", "c++"];
    flags.extend(LIBRARY_CHECKS.into_iter().chain(standard.flag));

    let sanitized = compiler.with_last_flags(&SANITIZERS).link(&flags, &sources, program)?;
    if sanitized.has_succeeded {
        return Ok(None);
    }
    let plain = compiler.link(&flags, &sources, program)?;
    let error = excerpt::line(&plain.first_error());
    ensure!(plain.has_succeeded, "the build with checks failed:\n  {error}");
    Ok(Some(sanitized.first_error()))
}

/// The user's own options come later, so they win.
fn set_options(command: &mut Command, variable: &str, options: &str) {
    let mut all = OsString::from(format!("{options}:"));
    all.push(env::var_os(variable).unwrap_or_default());
    command.env(variable, all);
}
