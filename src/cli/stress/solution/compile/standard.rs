//! Finds the C++ standard in which a file compiles.

use std::path::Path;

use super::compiler::{Compiler, Step};
use super::error::BuildError;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Standard {
    pub name: &'static str,
    pub flag: Option<&'static str>,
}

/// It takes most files of the others, and compiles sooner than C++20.
pub const USUAL: Standard = Standard { name: "C++17", flag: Some("-std=c++17") };
/// GCC 9 knows it only by this flag.
const CPP20: Standard = Standard { name: "C++20", flag: Some("-std=c++2a") };
const CPP14: Standard = Standard { name: "C++14", flag: Some("-std=c++14") };
const DEFAULT: Standard = Standard { name: "the compiler's default", flag: None };
pub const USERS: Standard = Standard { name: "the one in CXXFLAGS", flag: None };

pub struct Attempt {
    pub standard: Standard,
    pub step: Step,
}

/// The first attempt that succeeds, or else the one with the fewest errors. That one is likeliest
/// to be in the standard that the author meant.
pub fn compile_in_any(compiler: &Compiler, source: &Path) -> Result<Attempt, BuildError> {
    if compiler.user_chose_standard() {
        return Ok(Attempt { standard: USERS, step: compiler.compile(source, None)? });
    }
    let mut failures = Vec::new();
    for standard in [USUAL, CPP20, CPP14, DEFAULT] {
        let attempt = Attempt { standard, step: compiler.compile(source, standard.flag)? };
        if attempt.step.has_succeeded {
            return Ok(attempt);
        }
        failures.push(attempt);
    }
    let errors = |attempt: &Attempt| attempt.step.messages.matches("error").count();
    Ok(failures.into_iter().min_by_key(errors).expect("there are standards"))
}
