//! The cases under the given paths, and all that is left unchecked there, in the order of the walk.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};

use super::outcome::{self, Outcome, Reason};
use super::pairing::{self, Role};
use super::replay::Case;
use super::tree::{FileId, Tree};
use super::walk::{self, Find, Root};
use crate::echo;

#[derive(Default)]
pub struct Survey {
    /// The cases, and what fails before it can be replayed.
    pub cases: Vec<Result<Case>>,
    pub unchecked: Vec<Unchecked>,
}

pub struct Unchecked {
    pub path: PathBuf,
    pub reason: Reason,
}

impl Survey {
    pub fn of(paths: &[PathBuf]) -> Self {
        let (tree, roots) = walk::walk(paths);
        let roles = pairing::pair(&tree);
        let outcomes = outcome::decide(&tree, &roles, &files_under(&roots));
        let in_use = places_in_use(&tree, &outcomes);
        let mut clerk = Clerk {
            tree: &tree,
            roles: &roles,
            outcomes,
            survey: Self::default(),
            named: HashSet::new(),
        };
        for root in roots {
            clerk.enter_root(root, &in_use);
        }
        clerk.survey
    }
}

fn files_under(roots: &[Root]) -> Vec<FileId> {
    let mut files = Vec::new();
    for find in roots.iter().flat_map(|root| &root.finds) {
        if let Find::File(file) = find {
            files.push(*file);
        }
    }
    files
}

/// Where the files of the cases stand, and every folder above them.
fn places_in_use(tree: &Tree, outcomes: &[Option<Outcome>]) -> HashSet<PathBuf> {
    let mut places = HashSet::new();
    for (input, outcome) in outcomes.iter().enumerate() {
        let answers: &[FileId] = match outcome {
            Some(Outcome::Case(answers)) => answers,
            Some(Outcome::CaseWithoutAnswer) => &[],
            _ => continue,
        };
        for &file in answers.iter().chain([&input]) {
            for place in tree.location_of(file).ancestors() {
                if !places.insert(place.to_path_buf()) {
                    break;
                }
            }
        }
    }
    places
}

/// Enters the outcomes in the survey. Each is taken as it is entered, so none comes twice.
struct Clerk<'a> {
    tree: &'a Tree,
    roles: &'a [Role],
    outcomes: Vec<Option<Outcome>>,
    survey: Survey,
    /// The paths in [`Survey::unchecked`].
    named: HashSet<PathBuf>,
}

impl Clerk<'_> {
    fn enter_root(&mut self, root: Root, in_use: &HashSet<PathBuf>) {
        let cases_before = self.survey.cases.len();
        let location = match root.finds[..] {
            [Find::File(file)] if self.tree.files[file].path == root.path => {
                Some(self.tree.location_of(file))
            }
            _ => root.path.canonicalize().ok(),
        };
        for find in root.finds {
            self.enter_find(find);
        }
        // A given path with no case of its own may hold another one's answers.
        let is_used = self.survey.cases.len() > cases_before
            || location.is_some_and(|location| in_use.contains(&location));
        if !is_used {
            self.leave_unchecked(&root.path, Reason::NothingThere);
        }
    }

    fn enter_find(&mut self, find: Find) {
        match find {
            Find::File(file) => self.enter_file(file),
            Find::Fixtures(folder) => self.leave_unchecked(&folder, Reason::Fixtures),
            Find::Unreadable(error) => self.survey.cases.push(Err(error)),
        }
    }

    fn enter_file(&mut self, id: FileId) {
        let file = &self.tree.files[id];
        match self.outcomes[id].take() {
            Some(Outcome::Case(answers)) => {
                let answers = answers.iter().map(|&answer| self.tree.files[answer].clone());
                self.survey
                    .cases
                    .push(Ok(Case { input: file.clone(), answers: answers.collect() }));
                self.enter_unchecked_answers(id);
            }
            Some(Outcome::CaseWithoutAnswer) => {
                let name = echo::name(&file.path);
                self.survey.cases.push(Err(anyhow!("{name}: no .out or .ans file beside it")));
            }
            Some(Outcome::NotChecked(reason)) => self.leave_unchecked(&file.path, reason),
            Some(Outcome::Answer | Outcome::Unrelated) | None => {}
        }
    }

    /// They may lie outside the given paths, where the walk does not come.
    fn enter_unchecked_answers(&mut self, input: FileId) {
        for link in &self.roles[input].links {
            if matches!(self.outcomes[link.answer], Some(Outcome::NotChecked(_))) {
                self.enter_file(link.answer);
            }
        }
    }

    /// Only the first reason for a path is given.
    fn leave_unchecked(&mut self, path: &Path, reason: Reason) {
        if self.named.insert(path.into()) {
            self.survey.unchecked.push(Unchecked { path: path.into(), reason });
        }
    }
}
