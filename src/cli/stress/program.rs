//! The solution, as the user named it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use which::which;

use super::warning::Warning;
use crate::cli::cpp::is_cpp;
use crate::cli::echo;
use crate::cli::testset::is_test_data;

pub struct Program {
    /// A C++ file alone, or a command and its arguments. There is at least one word.
    pub words: Vec<OsString>,
    /// That file.
    pub source: Option<PathBuf>,
    /// Whether it is built with checks for every input.
    pub sanitize: bool,
}

impl Program {
    pub fn name(&self) -> String {
        echo::name(self.words.join(" ".as_ref()))
    }

    /// The name of the C++ file, without its folder.
    pub fn source_name(&self) -> Option<String> {
        Some(self.source.as_ref()?.file_name()?.to_string_lossy().into_owned())
    }

    pub fn warning_if_shadowed(&self) -> Option<Warning> {
        if self.source.is_some() {
            return None;
        }
        let name = &self.words[0];
        let tested = which(name).ok()?;
        let here = Path::new(".").join(name);
        match same_file::is_same_file(which(&here).ok()?, &tested) {
            Ok(false) => Some(Warning::Shadowed { tested, here }),
            Ok(true) | Err(_) => None,
        }
    }

    /// Its last argument, if that is a folder of tests.
    pub fn folder_of_tests(&self) -> Option<PathBuf> {
        let last = Path::new(self.words[1..].last()?);
        if last.is_dir() && is_test_data(last) { Some(last.into()) } else { None }
    }
}

/// Whether the `words` after `--input FILE` are more tests, as a shell leaves them for
/// `tests/*.in`. They would be taken for the solution or its arguments.
pub fn are_more_tests(words: &[OsString]) -> bool {
    for path in words.iter().map(Path::new) {
        if !path.exists() || is_cpp(path) {
            return false;
        } else if is_test_data(path) {
            return true;
        } else if which(path).is_ok() {
            return false;
        }
    }
    false
}
