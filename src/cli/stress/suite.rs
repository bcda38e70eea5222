//! The test suite: where the test cases come from.

use std::path::Path;

use anyhow::{Error, Result, bail, ensure};

use super::case::{CaseOrigin, TestCase, fingerprint};
use super::warning::Warning;
use crate::cli::cases::{Recipe, Series};
use crate::cli::echo;
use crate::cli::streams::InputSource;
use crate::cli::testset::{Answers, File, Survey};
use crate::contest::{self, Subtask};
use crate::input::{Origin, reader};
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
    pub name: String,
    tests: Vec<StoredTest>,
    warnings: Vec<Warning>,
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
    pub error: Error,
}

impl Suite {
    /// An input may have any form that the solver accepts. If a folder goes `by_size`, the first
    /// failure in a subtask is its smallest, and so the later tests are not needed.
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
        if let Err(limit) = contest::check_limits(&input) {
            let name = echo::name(path);
            bail!("{name}: {limit}; a right solution may fail beyond the contest's limits");
        }
        Ok(Self::File(TestCase::new(1, input, CaseOrigin::File(path.into()))))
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

    /// Those about the files in a folder.
    pub fn warnings(&self) -> &[Warning] {
        match self {
            Self::Folder(folder) => &folder.warnings,
            Self::Generated(_) | Self::File(_) => &[],
        }
    }

    /// The cases after the first `done`, less those that are only for `lost` subtasks.
    pub fn cases_after<'a>(
        &'a self,
        done: usize,
        lost: &'a [Subtask],
    ) -> Box<dyn Iterator<Item = Result<TestCase, DamagedTest>> + Send + 'a> {
        match self {
            Self::Generated(all) => {
                let recipes = all.series.iter().flat_map(|series| series.recipes());
                let rest = recipes.zip(1..).skip(done);
                let needed = rest.filter(|(recipe, _)| !lost.contains(&recipe.subtask));
                Box::new(needed.map(|(recipe, number)| Ok(generated_case(recipe, number))))
            }
            Self::File(case) => Box::new([Ok(case.clone())].into_iter().skip(done)),
            Self::Folder(folder) => {
                let rest = folder.tests.iter().zip(1..).skip(done);
                let needed = rest.filter(|(test, _)| !test.is_only_for(lost));
                Box::new(needed.map(|(test, number)| test.case(number)))
            }
        }
    }
}

fn generated_case(recipe: Recipe, number: usize) -> TestCase {
    TestCase::new(number, recipe.input(), CaseOrigin::Generated(recipe.pattern))
}

impl StoredTest {
    fn is_only_for(&self, subtasks: &[Subtask]) -> bool {
        self.subtasks.iter().all(|own| subtasks.contains(own))
    }

    fn case(&self, number: usize) -> Result<TestCase, DamagedTest> {
        let input = self.read_again().map_err(|error| DamagedTest { number, error })?;
        Ok(TestCase::new(number, input, CaseOrigin::File(self.file.path.clone())))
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
            folder.warnings.push(Warning::NotChecked(file.to_string()));
        }
        for file in survey.into_inputs() {
            if let Err(error) = folder.add(file) {
                folder.warnings.push(Warning::Damaged(format!("{error:#}")));
            }
        }
        folder
    }

    fn add(&mut self, file: Result<File>) -> Result<()> {
        let file = file?;
        let name = echo::name(&file.path);
        let mut warn = |text| self.warnings.push(Warning::OddLayout(format!("{name}: {text}")));
        let input =
            file.read_with(|mut text| reader::read_instance(&mut text, Origin::Stream, &mut warn))?;
        if let Err(limit) = contest::check_limits(&input) {
            let text = format!("{name}: beyond the contest's limits: {limit}");
            self.warnings.push(Warning::BeyondLimits(text));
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
