//! Where the test cases come from.

use std::fmt;
use std::path::Path;

use anyhow::{Result, bail, ensure};

use super::case::{CaseOrigin, TestCase};
use crate::cli::cases::Series;
use crate::cli::echo;
use crate::cli::streams::{self, InputSource};
use crate::cli::testset::{Answers, File, Survey, strict};
use crate::contest::Subtask;
use crate::input::{Origin, ReadError};
use crate::instance::Instance;

pub enum Source {
    Generated(Generated),
    /// It may be a pipe, which can be read only once.
    File(TestCase),
    Folder(Folder),
}

pub struct Generated {
    /// One after another, all from `seed`.
    pub series: Vec<Series>,
    pub seed: u64,
    /// The one that the user named.
    pub subtask: Option<Subtask>,
}

#[derive(Default)]
pub struct Folder {
    name: String,
    tests: Vec<StoredTest>,
    /// These two count the tests that are left out.
    pub damaged: usize,
    pub beyond_limits: usize,
    /// They were given as it was read.
    pub warnings: Vec<String>,
}

/// The input is not kept, so that memory does not grow with the size of the tests.
struct StoredTest {
    file: File,
    count: usize,
    subtasks: Vec<Subtask>,
}

impl Source {
    /// An input may have any form that the solver accepts. If a folder goes `by_size`, the first
    /// failure in a subtask is its smallest, and so the later tests can be skipped.
    pub fn read(path: &Path, by_size: bool) -> Result<Self> {
        let source = InputSource { file: Some(path.into()) };
        if let Some(folder) = source.folder() {
            let mut folder = Folder::read(folder)?;
            if by_size {
                folder.tests.sort_by_key(|test| test.count);
            }
            return Ok(Self::Folder(folder));
        }
        let input = source.read_instance()?;
        if let Some(limit) = broken_limit(&input) {
            let name = echo::name(path);
            bail!("{name}: {limit}; a right solution may fail beyond the contest's limits");
        }
        Ok(Self::File(TestCase { number: 1, input, origin: CaseOrigin::File(path.into()) }))
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Generated(all) => all.series.iter().map(|series| series.total).sum(),
            Self::File(_) => 1,
            Self::Folder(folder) => folder.tests.len(),
        }
    }

    /// The cases after the first `done`, less those that are only for subtasks that are `settled`.
    pub fn cases_after<'a>(
        &'a self,
        done: usize,
        settled: &'a [Subtask],
    ) -> Box<dyn Iterator<Item = Result<TestCase>> + Send + 'a> {
        match self {
            Self::Generated(all) => {
                let recipes = all.series.iter().flat_map(|series| series.recipes());
                let rest = recipes.zip(1..).skip(done);
                let needed = rest.filter(|(recipe, _)| !settled.contains(&recipe.subtask));
                Box::new(needed.map(|(recipe, number)| {
                    let origin = CaseOrigin::Generated(recipe.pattern);
                    Ok(TestCase { number, input: recipe.input(), origin })
                }))
            }
            Self::File(case) => Box::new([Ok(case.clone())].into_iter().skip(done)),
            Self::Folder(folder) => {
                let tests = folder.tests.iter().zip(1..).skip(done);
                let is_open = |subtask| !settled.contains(subtask);
                let needed = tests.filter(move |(test, _)| test.subtasks.iter().any(is_open));
                Box::new(needed.map(|(test, number)| stored_case(&test.file, number)))
            }
        }
    }
}

/// Reads the file again. Its warnings have been given by now.
fn stored_case(file: &File, number: usize) -> Result<TestCase> {
    let input = file.read_with(Instance::read)?;
    Ok(TestCase { number, input, origin: CaseOrigin::File(file.path.clone()) })
}

impl Folder {
    /// Names each test that cannot be run.
    fn read(path: &Path) -> Result<Self> {
        let mut folder = Self { name: echo::name(path), ..Self::default() };
        let survey = Survey::of(&[path.into()], Answers::Optional);
        for file in &survey.unchecked {
            folder.warn("not checked", file);
        }
        for file in survey.into_inputs() {
            if let Err(error) = file.and_then(|file| folder.add(file)) {
                folder.warn("damaged", format!("{error:#}"));
                folder.damaged += 1;
            }
        }
        ensure!(!folder.tests.is_empty(), "found no test to run in {}", folder.name);
        Ok(folder)
    }

    fn add(&mut self, file: File) -> Result<()> {
        let input = file.read_instance()?;
        if let Some(limit) = broken_limit(&input) {
            let name = echo::name(file.path);
            self.warn("skipped", format!("{name}: beyond the contest's limits: {limit}"));
            self.beyond_limits += 1;
        } else {
            let (count, subtasks) = (input.meetings().len(), Subtask::all_for(&input));
            self.tests.push(StoredTest { file, count, subtasks });
        }
        Ok(())
    }

    fn warn(&mut self, label: &str, message: impl fmt::Display) {
        streams::warn_as(label, &message);
        self.warnings.push(format!("{label}: {message}"));
    }
}

/// Its name, and how many tests are left out.
impl fmt::Display for Folder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.name)?;
        for (count, kind) in [(self.damaged, "damaged"), (self.beyond_limits, "skipped")] {
            if count > 0 {
                write!(f, ", {count} {kind}")?;
            }
        }
        Ok(())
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
