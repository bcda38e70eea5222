//! Why there is no program to test.

use std::io;

use crate::cli::stress::run::error::MachineFault;

/// Where there are `messages`, they are the compiler's.
#[derive(Debug)]
pub enum BuildError {
    /// Other words follow the C++ file.
    NotAlone,
    NoSource(io::Error),
    /// The source does not compile, or does not link.
    Source {
        messages: String,
    },
    /// It would link if it had the function that the grader calls.
    LacksFunction,
    NoCompiler {
        name: String,
        cause: io::Error,
    },
    EndlessCompiler {
        name: String,
    },
    /// It cannot build even a right solution, with the flags that the user gave.
    BrokenCompiler {
        name: String,
        messages: String,
    },
    Machine(MachineFault),
}

impl From<MachineFault> for BuildError {
    fn from(fault: MachineFault) -> Self {
        Self::Machine(fault)
    }
}
