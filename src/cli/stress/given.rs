//! The test cases of `--input`: one file, or all the inputs in a folder.

use std::ffi::OsString;
use std::path::Path;

use anyhow::{Result, bail, ensure};

use super::options::is_cpp;
use crate::cli::cases::TestCase;
use crate::cli::echo;
use crate::cli::process::lookup;
use crate::cli::streams::{self, InputSource};
use crate::cli::testset::{self, Answers, File, Survey, strict};
use crate::input::{Origin, ReadError};
use crate::instance::Instance;

pub enum Given {
    /// It may be a pipe, which can be read only once.
    File(TestCase),
    Folder(TestFolder),
}

pub struct TestFolder {
    name: String,
    /// Only the paths are kept, so that memory does not grow with the tests.
    tests: Vec<File>,
    pub damaged: usize,
    /// How many are beyond the contest's limits.
    skipped: usize,
}

impl Given {
    /// An input may have any form that the solver accepts.
    pub fn read(path: &Path) -> Result<Self> {
        let source = InputSource { file: Some(path.into()) };
        if let Some(folder) = source.folder() {
            return TestFolder::read(folder).map(Self::Folder);
        }
        let input = source.read_instance()?;
        if let Some(limit) = broken_limit(&input) {
            let name = echo::name(path);
            bail!("{name}: {limit}; a right solution may fail beyond the contest's limits");
        }
        Ok(Self::File(TestCase::from_file(1, path, input)))
    }
}

impl TestFolder {
    /// Names each test that cannot be run.
    fn read(path: &Path) -> Result<Self> {
        let mut folder = Self { name: echo::name(path), tests: Vec::new(), damaged: 0, skipped: 0 };
        let survey = Survey::of(&[path.into()], Answers::Optional);
        for file in &survey.unchecked {
            streams::warn_as("not checked", file);
        }
        for file in survey.into_inputs() {
            if let Err(error) = file.and_then(|file| folder.add(file)) {
                streams::eprint_error(streams::NAME, &format!("damaged: {error:#}"));
                folder.damaged += 1;
            }
        }
        ensure!(folder.len() > 0, "found no test to run in {}", folder.name);
        Ok(folder)
    }

    fn add(&mut self, file: File) -> Result<()> {
        match broken_limit(&file.read_instance()?) {
            Some(limit) => {
                let name = echo::name(file.path);
                streams::warn_as(
                    "skipped",
                    format!("{name}: beyond the contest's limits: {limit}"),
                );
                self.skipped += 1;
            }
            None => self.tests.push(file),
        }
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.tests.len()
    }

    /// Reads each test again, when it is its turn. Its warnings have been given by then.
    pub fn cases(&self) -> impl Iterator<Item = Result<TestCase>> {
        self.tests.iter().zip(1..).map(|(file, number)| {
            Ok(TestCase::from_file(number, &file.path, file.read_with(Instance::read)?))
        })
    }

    /// Its name, and how many tests are left out.
    pub fn scope(&self) -> String {
        let mut scope = self.name.clone();
        for (count, kind) in [(self.damaged, "damaged"), (self.skipped, "skipped")] {
            if count > 0 {
                scope += &format!(", {count} {kind}");
            }
        }
        scope
    }
}

/// Which of the contest's limits `input` breaks.
fn broken_limit(input: &Instance) -> Option<String> {
    // The clean text has the exact format, so only a limit can be broken.
    match strict::read(&mut input.to_string().as_bytes(), Origin::Stream) {
        Err(ReadError::Invalid { cause, .. }) => Some(cause),
        _ => None,
    }
}

/// Whether the `words` after `--input FILE` are more tests, as a shell leaves them for
/// `tests/*.in`. They would be taken for the solution or its arguments.
pub fn are_more_tests(words: &[OsString]) -> bool {
    for path in words.iter().map(Path::new) {
        if !path.exists() || is_cpp(path) {
            return false;
        } else if testset::is_test_data(path) {
            return true;
        } else if lookup::file_of(path).is_some() {
            return false;
        }
    }
    false
}
