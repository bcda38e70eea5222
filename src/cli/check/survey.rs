//! The cases under the given paths, and all that is left unchecked there.
//!
//! There is one rule: a file that looks like test data is part of a case, or is named as not checked.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::fmt;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};

use super::answer;
use super::contents::Holding;
use super::evidence::Evidence;
use super::replay::Case;
use super::tree::{FileId, Tree};
use super::walk::{self, Find, Root};
use crate::echo;
use crate::input::ReadError;
use crate::instance::Instance;

#[derive(Default)]
pub struct Survey {
    /// The cases, and what fails before it can be replayed, in the order of the walk.
    pub cases: Vec<Result<Case>>,
    pub unchecked: Vec<Unchecked>,
}

pub struct Unchecked {
    pub path: PathBuf,
    pub reason: Reason,
}

pub enum Reason {
    NoAnswer,
    NoInput,
    CannotBeRead(ReadError),
    Fixtures,
    /// A file that was given, and is no test data.
    NoData,
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoAnswer => write!(f, "no answer file"),
            Self::NoInput => write!(f, "no input file"),
            Self::CannotBeRead(fault) => write!(f, "cannot be read: {fault}"),
            Self::Fixtures => write!(f, "it tests a checker or a validator"),
            Self::NoData => write!(f, "cannot be read as test data; unpack it if it is an archive"),
        }
    }
}

struct Surveyor<'a> {
    tree: &'a Tree,
    evidence: Evidence<'a>,
    /// The answers of each input that is still to be entered.
    pairs: BTreeMap<FileId, Vec<FileId>>,
    /// The originals of the files that are part of a case, or have been named.
    accounted: HashSet<FileId>,
    survey: Survey,
}

impl Survey {
    pub fn of(paths: &[PathBuf]) -> Self {
        let (tree, roots) = walk::walk(paths);
        let mut surveyor = Surveyor {
            tree: &tree,
            evidence: Evidence::of(&tree),
            pairs: BTreeMap::new(),
            accounted: HashSet::new(),
            survey: Self::default(),
        };
        // All pairs come first, since an answer may be met before its input.
        for file in roots.iter().flat_map(Root::files) {
            surveyor.note_pair(file);
        }
        let neighbours: BTreeSet<FileId> =
            roots.iter().flat_map(|root| surveyor.neighbours_of(root)).collect();
        for root in roots {
            surveyor.enter_root(root);
        }
        for file in neighbours {
            surveyor.name_if_left_over(file);
        }
        surveyor.survey
    }
}

impl Surveyor<'_> {
    fn note_pair(&mut self, input: FileId) {
        let answers = self.evidence.answers_of(input);
        if !answers.is_empty() {
            let files = answers.iter().chain([&input]);
            self.accounted.extend(files.map(|&file| self.tree.files[file].original));
            self.pairs.insert(input, answers);
        }
    }

    fn enter_root(&mut self, root: Root) {
        let mut has_anything = false;
        for find in root.finds {
            has_anything |= self.enter_find(find);
        }
        if !has_anything {
            let reason = if root.path.is_dir() { Reason::NoInput } else { Reason::NoData };
            self.leave_unchecked(&root.path, reason);
        }
    }

    /// What was not given, but goes with what was: the other answers to its inputs, and for a folder,
    /// the rest of the twin folder that holds its answers.
    fn neighbours_of(&self, root: &Root) -> BTreeSet<FileId> {
        let links = root.files().flat_map(|file| &self.evidence.roles[file].answers);
        let mut neighbours: BTreeSet<FileId> = links.map(|link| link.answer).collect();
        if root.path.is_dir() {
            let answers = root.files().filter_map(|file| self.pairs.get(&file)).flatten();
            let folders: BTreeSet<_> =
                answers.map(|&answer| self.tree.files[answer].folder).collect();
            neighbours
                .extend(folders.into_iter().flat_map(|id| self.tree.folders[id].files.clone()));
        }
        neighbours
    }

    /// Returns whether the survey accounts for it.
    fn enter_find(&mut self, find: Find) -> bool {
        match find {
            Find::File(file) => {
                self.enter_file(file);
                return self.is_accounted(file);
            }
            Find::Fixtures(folder) => self.leave_unchecked(&folder, Reason::Fixtures),
            Find::Unreadable(error) => self.survey.cases.push(Err(error)),
            Find::Repeat => {}
        }
        true
    }

    fn enter_file(&mut self, id: FileId) {
        let file = &self.tree.files[id];
        if let Some(answers) = self.pairs.remove(&id) {
            let answers = answers.iter().map(|&answer| self.tree.files[answer].clone()).collect();
            self.survey.cases.push(Ok(Case { input: file.clone(), answers }));
        } else if file.name.is_always_a_case() && self.accounted.insert(file.original) {
            let name = echo::name(&file.path);
            self.survey.cases.push(Err(anyhow!("{name}: no .out or .ans file beside it")));
        } else {
            self.name_if_left_over(id);
        }
    }

    fn name_if_left_over(&mut self, id: FileId) {
        if !self.is_accounted(id) && self.evidence.looks_like_data(id) {
            let file = &self.tree.files[id];
            self.accounted.insert(file.original);
            self.leave_unchecked(&file.path, self.reason_for(id));
        }
    }

    fn reason_for(&self, id: FileId) -> Reason {
        let file = &self.tree.files[id];
        // A file is read again only if the look did not find its part in it, to learn the fault.
        let reading = match (self.evidence.holding(id), self.evidence.is_named_as_answer(id)) {
            (Holding::Input, _) => Ok(Reason::NoAnswer),
            (Holding::Answer, true) => Ok(Reason::NoInput),
            (_, true) => file.open().and_then(answer::read).map(|_| Reason::NoInput),
            (_, false) => file.open().and_then(Instance::read).map(|_| Reason::NoAnswer),
        };
        reading.unwrap_or_else(Reason::CannotBeRead)
    }

    fn is_accounted(&self, file: FileId) -> bool {
        self.accounted.contains(&self.tree.files[file].original)
    }

    fn leave_unchecked(&mut self, path: &Path, reason: Reason) {
        self.survey.unchecked.push(Unchecked { path: path.into(), reason });
    }
}
