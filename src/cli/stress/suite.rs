//! The test suite: where the test cases come from.

use std::path::Path;

use anyhow::{Error, Result, bail, ensure};

use super::case::{CaseOrigin, TestCase, fingerprint};
use crate::cli::cases::{Recipe, Series};
use crate::cli::echo;
use crate::cli::streams::InputSource;
use crate::cli::testset::{Answers, File, Survey, strict};
use crate::contest::Subtask;
use crate::input::{Origin, ReadError, reader};
use crate::instance::Instance;

pub enum Suite {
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
    notices: Vec<Notice>,
}

/// What there is to say of one file in a folder.
#[derive(Clone)]
pub struct Notice {
    pub kind: NoticeKind,
    /// It starts with the file's name.
    pub text: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NoticeKind {
    /// It looks like test data, but is part of no test.
    NotChecked,
    /// These two are tests that are not run.
    Damaged,
    BeyondLimits,
    /// The test is run, but its numbers may not be where its author meant.
    OddLayout,
}

impl Notice {
    fn of_damaged(error: &Error) -> Self {
        Self { kind: NoticeKind::Damaged, text: format!("{error:#}") }
    }
}

/// Which tests a suite has, as a report names them.
pub enum Scope {
    Generated { seed: u64, subtask: Option<Subtask> },
    File(String),
    Folder(String),
}

/// The input is not kept, so that memory does not grow with the size of the tests.
struct StoredTest {
    file: File,
    count: usize,
    subtasks: Vec<Subtask>,
    /// That of the input when the folder was read.
    fingerprint: u64,
}

/// A test that changed, or could not be read, when its turn came.
pub struct DamagedTest {
    pub number: usize,
    pub notice: Notice,
}

impl Suite {
    /// An input may have any form that the solver accepts. If a folder goes `by_size`, the first
    /// failure in a subtask is its smallest, and so the later tests can be skipped.
    pub fn read(path: &Path, by_size: bool) -> Result<Self> {
        let given = InputSource { file: Some(path.into()) };
        if let Some(folder) = given.folder() {
            let mut folder = Folder::read(folder);
            if by_size {
                folder.tests.sort_by_key(|test| test.count);
            }
            return Ok(Self::Folder(folder));
        }
        let input = given.read_instance()?;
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

    pub fn ensure_has_tests(&self) -> Result<()> {
        if let Self::Folder(folder) = self {
            ensure!(!folder.tests.is_empty(), "found no test to run in {}", folder.name);
        }
        Ok(())
    }

    pub fn scope(&self) -> Scope {
        match self {
            Self::Generated(all) => Scope::Generated { seed: all.seed, subtask: all.subtask },
            Self::File(case) => Scope::File(case.name()),
            Self::Folder(folder) => Scope::Folder(folder.name.clone()),
        }
    }

    pub fn notices(&self) -> &[Notice] {
        match self {
            Self::Folder(folder) => &folder.notices,
            Self::Generated(_) | Self::File(_) => &[],
        }
    }

    /// The cases after the first `done`, less those that are only for the subtasks `to_skip`.
    pub fn cases_after<'a>(
        &'a self,
        done: usize,
        to_skip: &'a [Subtask],
    ) -> Box<dyn Iterator<Item = Result<TestCase, DamagedTest>> + Send + 'a> {
        match self {
            Self::Generated(all) => {
                let recipes = all.series.iter().flat_map(|series| series.recipes());
                let rest = recipes.zip(1..).skip(done);
                let needed = rest.filter(|(recipe, _)| !to_skip.contains(&recipe.subtask));
                Box::new(needed.map(|(recipe, number)| Ok(generated_case(recipe, number))))
            }
            Self::File(case) => Box::new([Ok(case.clone())].into_iter().skip(done)),
            Self::Folder(folder) => {
                let rest = folder.tests.iter().zip(1..).skip(done);
                let needed = rest.filter(|(test, _)| !test.is_only_for(to_skip));
                Box::new(needed.map(|(test, number)| test.case(number)))
            }
        }
    }
}

fn generated_case(recipe: Recipe, number: usize) -> TestCase {
    TestCase { number, input: recipe.input(), origin: CaseOrigin::Generated(recipe.pattern) }
}

impl StoredTest {
    fn is_only_for(&self, subtasks: &[Subtask]) -> bool {
        self.subtasks.iter().all(|own| subtasks.contains(own))
    }

    fn case(&self, number: usize) -> Result<TestCase, DamagedTest> {
        let origin = CaseOrigin::File(self.file.path.clone());
        match self.read_again() {
            Ok(input) => Ok(TestCase { number, input, origin }),
            Err(error) => Err(DamagedTest { number, notice: Notice::of_damaged(&error) }),
        }
    }

    fn read_again(&self) -> Result<Instance> {
        // It may be a pipe by now, which must not be opened.
        let file = File { is_regular: self.file.path.is_file(), ..self.file.clone() };
        let input = file.read_with(Instance::read)?;
        let is_unchanged = fingerprint(&input) == self.fingerprint;
        ensure!(is_unchanged, "{}: it changed during the run", echo::name(&file.path));
        Ok(input)
    }
}

impl Folder {
    fn read(path: &Path) -> Self {
        let mut folder = Self { name: echo::name(path), ..Self::default() };
        let survey = Survey::of(&[path.into()], Answers::Optional);
        for file in &survey.unchecked {
            folder.notices.push(Notice { kind: NoticeKind::NotChecked, text: file.to_string() });
        }
        for file in survey.into_inputs() {
            if let Err(error) = folder.add(file) {
                folder.notices.push(Notice::of_damaged(&error));
            }
        }
        folder
    }

    fn add(&mut self, file: Result<File>) -> Result<()> {
        let file = file?;
        let name = echo::name(&file.path);
        let mut note = |warning| {
            self.notices
                .push(Notice { kind: NoticeKind::OddLayout, text: format!("{name}: {warning}") })
        };
        let input =
            file.read_with(|mut text| reader::read_instance(&mut text, Origin::Stream, &mut note))?;
        if let Some(limit) = broken_limit(&input) {
            let text = format!("{name}: beyond the contest's limits: {limit}");
            self.notices.push(Notice { kind: NoticeKind::BeyondLimits, text });
        } else {
            self.tests.push(StoredTest {
                file,
                count: input.meetings().len(),
                subtasks: Subtask::all_for(&input),
                fingerprint: fingerprint(&input),
            });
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
