//! Finds a C++ standard in which a file compiles, in as few attempts as will do.
//!
//! Each attempt takes seconds. If the usual standard fails, we go to the newest, and then back to
//! C++14. If the first error is still there at either end, the standards on the way to that end
//! would have it too, and are left out.

use anyhow::Result;

use super::compiler::{Compiler, CompilerOutput};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Standard {
    name: &'static str,
    pub flag: Option<&'static str>,
}

/// It takes most files of the others, and compiles sooner than the newer ones.
const USUAL: Standard = Standard { name: "C++17", flag: Some("-std=c++17") };
const USERS: Standard = Standard { name: "the one in CXX or CXXFLAGS", flag: None };
/// Older compilers know these two only by their draft names.
const CPP23: Standard = Standard { name: "C++23", flag: Some("-std=c++2b") };
const CPP20: Standard = Standard { name: "C++20", flag: Some("-std=c++2a") };
const CPP14: Standard = Standard { name: "C++14", flag: Some("-std=c++14") };
/// It takes nearly all files of C++14, so it is tried in its place. No judge has these last two.
const GNU14: Standard = Standard { name: "GNU C++14", flag: Some("-std=gnu++14") };
const DEFAULT: Standard = Standard { name: "the compiler's default", flag: None };

impl Standard {
    /// Its name, if we had to look for it because the usual one failed.
    pub fn name_if_unusual(self) -> Option<&'static str> {
        match self {
            USUAL | USERS => None,
            _ => Some(self.name),
        }
    }
}

pub struct Attempt {
    pub standard: Standard,
    pub output: CompilerOutput,
}

/// The first attempt that succeeds, or else the one with the fewest errors. That one is likeliest
/// to be in the standard that the author meant.
pub fn compile_in_any(compiler: &Compiler) -> Result<Attempt> {
    if compiler.user_chose_standard() {
        return Attempt::make(compiler, USERS);
    }
    let usual = Attempt::make(compiler, USUAL)?;
    if usual.output.has_succeeded {
        return Ok(usual);
    }
    let newer = if usual.asks_for_cpp20() { [CPP20, CPP23] } else { [CPP23, CPP20] };
    let mut failures = vec![usual];
    for standard in newer.into_iter().chain([GNU14, CPP14, DEFAULT]) {
        if is_ruled_out(standard, &failures, compiler)? {
            continue;
        }
        let other = Attempt::make(compiler, standard)?;
        if other.output.has_succeeded {
            return Ok(other);
        }
        failures.push(other);
    }
    let rank = |failure: &Attempt| (failure.is_unknown_standard(), failure.errors().count());
    Ok(failures.into_iter().min_by_key(rank).expect("the usual one is there"))
}

/// Whether a standard beyond `standard` has failed as the usual one did. `failures` start with that
/// of the usual standard.
fn is_ruled_out(standard: Standard, failures: &[Attempt], compiler: &Compiler) -> Result<bool> {
    let beyond = match standard {
        CPP20 => CPP23,
        CPP14 => GNU14,
        DEFAULT if !has_old_default(compiler)? => GNU14,
        _ => return Ok(false),
    };
    match failures.iter().find(|failure| failure.standard == beyond) {
        Some(failure) => Ok(failure.fails_like(&failures[0])),
        None => Ok(false),
    }
}

/// Whether the compiler's own default is older than C++14.
fn has_old_default(compiler: &Compiler) -> Result<bool> {
    Ok(compiler.check_syntax(&compiler.files.old_standard_probe, None)?.has_succeeded)
}

/// The first error, if a file that compiles in `standard` needs that one's extensions.
pub fn error_without_extensions(compiler: &Compiler, standard: Standard) -> Result<Option<String>> {
    let strict = match standard {
        GNU14 => CPP14,
        DEFAULT => USUAL,
        _ => return Ok(None),
    };
    let output = compiler.check_syntax(&compiler.files.source, strict.flag)?;
    Ok(if output.has_succeeded { None } else { Some(output.first_error()) })
}

impl Attempt {
    fn make(compiler: &Compiler, standard: Standard) -> Result<Self> {
        Ok(Self { standard, output: compiler.compile(standard.flag)? })
    }

    /// Whether another compiler fails with the very same messages.
    pub fn repeats_with(&self, compiler: &Compiler) -> Result<bool> {
        let output = compiler.check_syntax(&compiler.files.source, self.standard.flag)?;
        Ok(!output.has_succeeded && output.messages == self.output.messages)
    }

    fn errors(&self) -> impl Iterator<Item = &str> {
        self.output.messages.lines().filter(|line| line.contains("error:"))
    }

    /// Whether their first errors are at one place. The wording may differ between standards.
    fn fails_like(&self, other: &Self) -> bool {
        let is_about_source = !self.is_unknown_standard() && !other.is_unknown_standard();
        is_about_source && self.place_of_first_error() == other.place_of_first_error()
    }

    fn place_of_first_error(&self) -> Option<&str> {
        self.errors().next()?.split("error:").next()
    }

    /// Whether the compiler is too old for our flag, and so never looked at the source.
    fn is_unknown_standard(&self) -> bool {
        self.standard.flag.is_some_and(|flag| self.errors().any(|error| error.contains(flag)))
    }

    fn asks_for_cpp20(&self) -> bool {
        let messages = self.output.messages.to_ascii_lowercase();
        messages.contains("c++20") || messages.contains("c++2a")
    }
}
