//! Which linked files make a case, and which other files look like test data.

use std::cell::OnceCell;

use super::contents::{self, Holding};
use super::link::Link;
use super::name::Side;
use super::pairing::{self, Role};
use super::tree::{FileId, Tree};

/// The names and the contents of a tree's files. Each is looked at when that is first needed.
pub struct Evidence<'a> {
    tree: &'a Tree,
    pub roles: Vec<Role>,
    holdings: Vec<OnceCell<Holding>>,
}

impl<'a> Evidence<'a> {
    pub fn of(tree: &'a Tree) -> Self {
        Self { tree, roles: pairing::pair(tree), holdings: vec![OnceCell::new(); tree.files.len()] }
    }

    pub fn holding(&self, file: FileId) -> Holding {
        *self.holdings[file]
            .get_or_init(|| contents::look(&self.tree.files[file], self.is_named_as_data(file)))
    }

    fn is_named_as_data(&self, file: FileId) -> bool {
        self.roles[file].side.is_some() || self.tree.files[file].name.is_numbered()
    }

    /// The answers that `input` must match. With none, it makes no pair.
    pub fn answers_of(&self, input: FileId) -> Vec<FileId> {
        let links = &self.roles[input].answers;
        // Nearly every case is of this sort, and needs no look.
        if links.len() == 1 && links[0].is_common() && self.is_named_as_data(input) {
            return vec![links[0].answer];
        }
        if links.is_empty() || !self.is_input(input) {
            return Vec::new();
        }
        let mut chosen: Vec<Link> =
            links.iter().copied().filter(|&link| self.is_sure(link)).collect();
        if chosen.is_empty() {
            // They are damaged, and the case will fail.
            let is_possible =
                |link: &Link| !link.is_guess() && !self.holding(link.answer).is_input();
            chosen = links.iter().copied().filter(is_possible).collect();
        }
        let stands = |link: &&Link| !chosen.iter().any(|&other| link.gives_way_to(other));
        chosen.iter().filter(stands).map(|link| link.answer).collect()
    }

    /// In a common layout the names are enough, so that a damaged input fails.
    fn is_input(&self, file: FileId) -> bool {
        self.tree.files[file].name.is_always_a_case()
            || self.roles[file].answers.iter().any(|&link| link.is_common() && self.is_sure(link))
            || self.holding(file).is_input()
    }

    /// Whether it leads to an answer, if perhaps a damaged one, even when the input has others.
    fn is_sure(&self, link: Link) -> bool {
        match self.holding(link.answer) {
            Holding::Answer => true,
            Holding::Program => false,
            _ => link.is_common(),
        }
    }

    /// Whether `file` looks like test data, by what it holds or by its name.
    pub fn looks_like_data(&self, file: FileId) -> bool {
        let is_marked = self.roles[file].side.is_some();
        match self.holding(file) {
            Holding::Input => true,
            Holding::Program => false,
            Holding::EmptyInput | Holding::Answer | Holding::OtherNumbers if is_marked => true,
            _ if is_marked && self.tree.files[file].name.is_numbered() => true,
            _ => self.roles[file].links.iter().any(|&link| self.has_data_for_partner(file, link)),
        }
    }

    /// Whether the other file of `link` holds its part, and so shows that `file` was meant as data.
    fn has_data_for_partner(&self, file: FileId, link: Link) -> bool {
        if link.answer == file {
            return self.holding(link.input).is_input();
        }
        // Any name can be a guess, and `a.cpp` is not meant as the input of `a.out`.
        let is_likely = !link.is_guess() || self.tree.files[file].name.is_numbered();
        is_likely && self.holding(link.answer) == Holding::Answer
    }

    pub fn is_named_as_answer(&self, file: FileId) -> bool {
        self.roles[file].side == Some(Side::Answer)
    }
}
