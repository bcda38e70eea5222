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

/// The library's checks see an index that stays within a vector's spare room, which the sanitizers
/// miss. This turns on GCC's. `_GLIBCXX_DEBUG` would make a heap quadratic.
const LIBSTDCXX_CHECKS: &str = "-D_GLIBCXX_ASSERTIONS";
const SANITIZERS: &str = "-fsanitize=address,undefined";

/// No judge minds a leak.
const ASAN_FOR_ANY_PROGRAM: &str = "detect_leaks=0";
/// These name the line also after a failed assertion or a trap, and where Clang lacks its own tool
/// for that. The last one lets endless recursion end soon.
const ASAN_FOR_CHECKED_BUILD: &str = "detect_leaks=0:handle_abort=1:handle_sigill=1:\
    handle_sigtrap=1:allow_addr2line=1:detect_stack_use_after_return=0";
const UBSAN: &str = "halt_on_error=1:print_stacktrace=1";

/// What a checked build is good at.
#[derive(Clone, Copy, Debug)]
pub enum CheckMode {
    /// It is quick enough to run every input.
    Fast,
    /// It explains one failure. An optimised build may name an innocent line, and libc++ says what
    /// went wrong only at its debug level, which makes a set quadratic.
    Detailed,
}

/// Which checks a program was built with.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Checks {
    /// We added none, and the user's flags have no sanitizer.
    #[default]
    Off,
    /// Sanitizers from the user's flags.
    Users,
    Ours,
}

impl Checks {
    pub fn are_on(self) -> bool {
        self != Self::Off
    }

    /// Tells them how to behave in `command`.
    pub fn set_up(self, command: &mut Command) {
        let asan = if self == Self::Ours { ASAN_FOR_CHECKED_BUILD } else { ASAN_FOR_ANY_PROGRAM };
        set_options(command, "ASAN_OPTIONS", asan);
        if self.are_on() {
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
    mode: CheckMode,
    program: &Path,
) -> Result<Option<String>> {
    let mut sources = vec![compiler.files.source.as_path()];
    if has_our_grader {
        sources.push(&compiler.files.grader);
    }
    let (optimisation, libcxx_checks) = match mode {
        CheckMode::Fast => ("-O1", "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE"),
        CheckMode::Detailed => ("-O0", "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG"),
    };
    let mut flags = vec!["-x", "c++", LIBSTDCXX_CHECKS, libcxx_checks];
    flags.extend(standard.flag);

    let sanitized =
        compiler.with_last_flags(&[SANITIZERS, optimisation]).link(&flags, &sources, program)?;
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
