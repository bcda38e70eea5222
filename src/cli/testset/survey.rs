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
        let given = roots.iter().flat_map(Root::files).collect();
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
        let is_accounted = |entry: &WalkEntry| match entry {
            WalkEntry::File(file) => statuses.accounted.contains(&tree.files[*file].original),
            _ => true,
        };
        if !entries.iter().any(is_accounted) {
            let reason = if path.is_dir() { EMPTY_FOLDER } else { NO_TEST_FILE };
            self.list(path, Some(reason.into()));
        }
        for entry in entries {
            match entry {
                WalkEntry::File(file) => {
                    if let Some(status) = statuses.of_file.remove(&file) {
                        self.enter_file(tree.files[file].clone(), status, tree);
                    }
                }
                WalkEntry::Fixtures(path) => self.list(path, Some(FIXTURES.into())),
                WalkEntry::Unreadable(error) => self.cases.push(Err(error)),
                WalkEntry::Repeat => {}
            }
        }
    }

    fn enter_file(&mut self, file: File, status: Status, tree: &Tree) {
        match status {
            Status::Case(answers) => {
                let answers = answers.iter().map(|&answer| tree.files[answer].clone()).collect();
                self.cases.push(Ok(StoredCase { input: file, answers }));
            }
            Status::Unchecked => {
                let reason = file.open().err().map(|error| error.to_string());
                self.list(file.path, reason);
            }
        }
    }

    fn list(&mut self, path: PathBuf, reason: Option<String>) {
        self.unchecked.push(Unchecked { path, reason });
    }
}

enum Status {
    /// It is an input, with these answers. There may be none.
    Case(Vec<FileId>),
    Unchecked,
}

#[derive(Default)]
struct Statuses {
    /// Only the files that get a line are here. An answer in a pair gets none.
    of_file: HashMap<FileId, Status>,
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
                statuses.of_file.insert(input, Status::Case(answers));
            }
        }
        for &id in given {
            let status = if statuses.accounted.contains(&files[id].original) {
                continue;
            } else if files[id].name.is_always_a_case() {
                Status::Case(Vec::new())
            } else if classifier.looks_like_data(id) {
                let is_case = need == Answers::Optional && classifier.is_meant_as_input(id);
                if is_case { Status::Case(Vec::new()) } else { Status::Unchecked }
            } else if files[id].is_dangling_link() {
                Status::Unchecked
            } else {
                continue;
            };
            statuses.accounted.insert(files[id].original);
            statuses.of_file.insert(id, status);
        }
        statuses
    }
}
