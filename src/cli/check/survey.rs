//! The cases under the given paths, and all that is left unchecked there, in the order of the walk.

use std::path::PathBuf;

use anyhow::{Result, anyhow};

use super::evidence::Evidence;
use super::fate::{self, Fate, Fates, Reason};
use super::replay::Case;
use super::tree::{FileId, Tree};
use super::walk::{self, Find, Root};
use crate::cli::echo;

#[derive(Default)]
pub struct Survey {
    /// An error is what fails before it can be replayed.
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
        let mut fates = fate::decide(&Evidence::of(&tree), &roots);
        let mut survey = Self::default();
        for root in roots {
            survey.enter_root(root, &tree, &mut fates);
        }
        // These lie outside the given paths.
        for (file, fate) in fates.of_file {
            survey.enter_file(file, fate, &tree);
        }
        survey
    }

    /// Takes each fate that it enters, so a file that was given twice is entered once.
    fn enter_root(&mut self, root: Root, tree: &Tree, fates: &mut Fates) {
        let is_accounted = |find: &Find| match find {
            Find::File(file) => fates.accounted.contains(&tree.files[*file].original),
            _ => true,
        };
        if !root.finds.iter().any(is_accounted) {
            let reason = if root.path.is_dir() { Reason::NoInput } else { Reason::NoData };
            self.unchecked.push(Unchecked { path: root.path, reason });
        }
        for find in root.finds {
            match find {
                Find::File(file) => {
                    if let Some(fate) = fates.of_file.remove(&file) {
                        self.enter_file(file, fate, tree);
                    }
                }
                Find::Fixtures(path) => {
                    self.unchecked.push(Unchecked { path, reason: Reason::Fixtures });
                }
                Find::Unreadable(error) => self.cases.push(Err(error)),
                Find::Repeat => {}
            }
        }
    }

    fn enter_file(&mut self, id: FileId, fate: Fate, tree: &Tree) {
        let file = tree.files[id].clone();
        match fate {
            Fate::Paired(answers) => {
                let answers = answers.iter().map(|&answer| tree.files[answer].clone()).collect();
                self.cases.push(Ok(Case { input: file, answers }));
            }
            Fate::Unanswered => {
                let name = echo::name(file.path);
                self.cases.push(Err(anyhow!("{name}: no .out or .ans file beside it")));
            }
            Fate::Unchecked(reason) => self.unchecked.push(Unchecked { path: file.path, reason }),
        }
    }
}
