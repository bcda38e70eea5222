//! The solution, as the user named it.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use which::which;

use crate::cli::cpp::is_cpp;
use crate::cli::echo;
use crate::cli::testset::is_test_data;

pub struct Program {
    /// A C++ file alone, or a command and its arguments. There is at least one word.
    pub words: Vec<OsString>,
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Command,
    Cpp,
    /// C++, with checks on every input.
    SanitizedCpp,
}

impl Program {
    pub fn name(&self) -> String {
        echo::name(self.words.join(" ".as_ref()))
    }

    /// The file to compile.
    pub fn source(&self) -> Option<&Path> {
        (self.kind != Kind::Command).then(|| Path::new(&self.words[0]))
    }

    /// The name of that file, without its folder.
    pub fn source_name(&self) -> Option<String> {
        Some(self.source()?.file_name()?.to_string_lossy().into_owned())
    }

    /// What the user may have meant in place of this command.
    pub fn doubts(&self, has_tests: bool) -> Vec<String> {
        let Self { words, kind: Kind::Command } = self else { return Vec::new() };
        let mut doubts = Vec::new();
        let here = Path::new(".").join(&words[0]);
        if let Some(tested) = other_program(&words[0], &here) {
            let (tested, here) = (echo::name(tested), echo::name(here));
            doubts.push(format!(
                "this tested {tested}. For the program in this folder, write {here}"
            ));
        }
        let last = words[1..].last().map(Path::new);
        if let Some(folder) = last.filter(|path| !has_tests && path.is_dir() && is_test_data(path))
        {
            let folder = echo::name(folder);
            doubts.push(format!(
                "the tests in {folder} were not run. For that, write --input {folder}"
            ));
        }
        doubts
    }
}

/// The program that `name` runs, if `here` is a program too and not the same.
fn other_program(name: &OsStr, here: &Path) -> Option<PathBuf> {
    let (run, here) = (which(name).ok()?, which(here).ok()?);
    (!same_file::is_same_file(here, &run).ok()?).then_some(run)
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
