//! The cases under the given paths, and what is left unchecked there, in the order of the walk.
//!
//! There is one rule: a file that looks like test data is part of a case, or is listed. A link that
//! leads nowhere is listed too, since tests may have been behind it.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::fmt;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::classifier::Classifier;
use super::tree::{File, FileId, Tree};
use super::walk::{self, Root, WalkEntry};
use crate::cli::echo;

const FIXTURES: &str = "it tests a checker or a validator";
const EMPTY_FOLDER: &str = "no test in it";
const NO_TEST_FILE: &str = "not a test file; to test a solution, use `meeting-room stress`";

/// Whether an input needs an answer file to be a case.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Answers {
    Required,
    Optional,
}

#[derive(Default)]
pub struct Survey {
    /// An error is what fails before it can be read, such as a folder that cannot be listed.
    pub cases: Vec<Result<StoredCase>>,
    pub unchecked: Vec<Unchecked>,
}

/// An input, and the answers that must all match.
pub struct StoredCase {
    pub input: File,
    pub answers: Vec<File>,
}

pub struct Unchecked {
    path: PathBuf,
    /// `None` for test data that is simply in no case.
    reason: Option<String>,
}

impl fmt::Display for Unchecked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", echo::name(&self.path))?;
        self.reason.iter().try_for_each(|reason| write!(f, ": {reason}"))
    }
}

/// Whether `path` is an input, an answer, or a folder that has one.
pub fn is_test_data(path: &Path) -> bool {
    let Survey { cases, unchecked } = Survey::of(&[path.into()], Answers::Optional);
    cases.iter().any(Result::is_ok) || unchecked.iter().any(|file| file.reason.is_none())
}

impl Survey {
    pub fn of(paths: &[PathBuf], answers: Answers) -> Self {
        let (tree, roots) = walk::walk(paths);
        let entries = roots.iter().flat_map(|root| &root.entries);
        let given = entries.filter_map(WalkEntry::file).collect();
        let mut statuses = Statuses::decide(&Classifier::of(&tree), &given, answers);
        let mut survey = Self::default();
        for root in roots {
            survey.enter_root(root, &tree, &mut statuses);
        }
        survey
    }

    /// Each input once, though it may be linked beside several folders of answers.
    pub fn into_inputs(self) -> Vec<Result<File>> {
        let mut originals = HashSet::new();
        let mut inputs = Vec::new();
        for case in self.cases {
            match case {
                Ok(case) if !originals.insert(case.input.original) => {}
                _ => inputs.push(case.map(|case| case.input)),
            }
        }
        inputs
    }

    /// Takes each status that it enters, so a file that was given twice is entered once.
    fn enter_root(&mut self, Root { path, entries }: Root, tree: &Tree, statuses: &mut Statuses) {
        let is_accounted = |file: FileId| statuses.accounted.contains(&tree.files[file].original);
        if !entries.iter().any(|entry| entry.file().is_none_or(is_accounted)) {
            let reason = if path.is_dir() { EMPTY_FOLDER } else { NO_TEST_FILE };
            self.list(path, Some(reason.into()));
        }
        for entry in entries {
            match entry {
                WalkEntry::File(file) => self.enter_file(file, tree, statuses),
                WalkEntry::Fixtures(path) => self.list(path, Some(FIXTURES.into())),
                WalkEntry::Unreadable(error) => self.cases.push(Err(error)),
                WalkEntry::Repeat => {}
            }
        }
    }

    fn enter_file(&mut self, id: FileId, tree: &Tree, statuses: &mut Statuses) {
        let file = tree.files[id].clone();
        if let Some(answers) = statuses.answers_of_input.remove(&id) {
            let answers = answers.iter().map(|&answer| tree.files[answer].clone()).collect();
            self.cases.push(Ok(StoredCase { input: file, answers }));
        } else if statuses.unchecked.remove(&id) {
            let reason = file.open().err().map(|error| error.to_string());
            self.list(file.path, reason);
        }
    }

    fn list(&mut self, path: PathBuf, reason: Option<String>) {
        self.unchecked.push(Unchecked { path, reason });
    }
}

#[derive(Default)]
struct Statuses {
    /// The input of each case. It may have no answer.
    answers_of_input: HashMap<FileId, Vec<FileId>>,
    unchecked: HashSet<FileId>,
    /// The originals of all files that are part of a case, or are listed.
    accounted: HashSet<FileId>,
}

impl Statuses {
    /// If linked folders give a file or a whole case several paths, the first stands for all.
    fn decide(classifier: &Classifier, given: &BTreeSet<FileId>, need: Answers) -> Self {
        let files = &classifier.tree.files;
        let mut statuses = Self::default();
        let mut cases = HashSet::new();
        for &input in given {
            let answers = classifier.answers_of(input);
            let originals: Vec<FileId> =
                [input].iter().chain(&answers).map(|&id| files[id].original).collect();
            if !answers.is_empty() && cases.insert(originals.clone()) {
                statuses.accounted.extend(originals);
                statuses.answers_of_input.insert(input, answers);
            }
        }
        for &id in given {
            let file = &files[id];
            if statuses.accounted.contains(&file.original) {
                continue;
            }
            let is_data = file.name.is_always_a_case() || classifier.looks_like_data(id);
            let is_lone_input = || need == Answers::Optional && classifier.is_meant_as_input(id);
            if file.name.is_always_a_case() || (is_data && is_lone_input()) {
                statuses.answers_of_input.insert(id, Vec::new());
            } else if is_data || !file.path.exists() {
                statuses.unchecked.insert(id);
            } else {
                continue;
            }
            statuses.accounted.insert(file.original);
        }
        statuses
    }
}
