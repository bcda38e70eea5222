//! What a file is, going by its name, its partners and its contents.
//!
//! It answers two questions: which answers a file must match, and whether it looks like test data.
//! Neither depends on what was asked before, or on which paths were given.

use std::cell::OnceCell;

use super::contents::{self, Holding};
use super::link::Link;
use super::pairing::{self, Role};
use super::tree::{FileId, Tree};

pub struct Evidence<'a> {
    pub tree: &'a Tree,
    roles: Vec<Role>,
    /// A file is looked at when that is first needed.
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
        let mut links = self.roles[input].answers.clone();
        links.retain(|&link| !self.joins_notes(link));
        match links[..] {
            [] => Vec::new(),
            // Nearly every case is of this sort, and needs no look.
            [only] if only.is_common() && self.is_named_as_data(input) => vec![only.answer],
            _ if self.deserves_a_verdict(input, &links) => self.choose_answers(&links),
            _ => Vec::new(),
        }
    }

    /// Twin folders link all that they both have, such as a `README`.
    fn joins_notes(&self, link: Link) -> bool {
        let input = &self.tree.files[link.input];
        let is_note = |file| matches!(self.holding(file), Holding::Text | Holding::Program);
        input.folder != self.tree.files[link.answer].folder
            && !input.name.is_numbered()
            && is_note(link.answer)
            && is_note(link.input)
    }

    /// In a common layout the names are enough, so that a damaged input fails.
    fn deserves_a_verdict(&self, input: FileId, links: &[Link]) -> bool {
        self.tree.files[input].name.is_always_a_case()
            || links.iter().any(|&link| link.is_common() && self.is_sure(link))
            || self.holding(input) == Holding::Input
    }

    fn choose_answers(&self, links: &[Link]) -> Vec<FileId> {
        let mut chosen: Vec<Link> =
            links.iter().copied().filter(|&link| self.is_sure(link)).collect();
        if chosen.is_empty() {
            // The case will fail.
            chosen = links.iter().copied().filter(|&link| self.may_be_damaged(link)).collect();
        }
        let stands = |link: &&Link| !chosen.iter().any(|&other| link.gives_way_to(other));
        chosen.iter().filter(stands).map(|link| link.answer).collect()
    }

    /// Whether it leads to an answer, if perhaps a damaged one, even when the input has others.
    fn is_sure(&self, link: Link) -> bool {
        match self.holding(link.answer) {
            Holding::Answer => true,
            Holding::Program => false,
            _ => link.is_common(),
        }
    }

    /// Whether it may lead to a damaged answer, for want of a better one.
    fn may_be_damaged(&self, link: Link) -> bool {
        !link.is_guess() && self.holding(link.answer) != Holding::Input
    }

    /// Whether `id` holds numbers, or is named like test data.
    pub fn looks_like_data(&self, id: FileId) -> bool {
        let file = &self.tree.files[id];
        match self.holding(id) {
            Holding::Input | Holding::Answer | Holding::OtherNumbers => true,
            Holding::Unreadable if file.is_regular => true,
            Holding::Program => false,
            Holding::Text | Holding::Unreadable | Holding::Other => file.name.is_like_a_tests(),
        }
    }
}
