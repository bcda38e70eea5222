//! What a file is, going by its name, its partners and its contents.
//!
//! It answers two questions: which answers a file must match, and whether it looks like test data.
//! Neither depends on what was asked before, or on which paths were given.

use std::cell::OnceCell;

use super::candidate::{CandidatePair, Layout};
use super::contents::{self, ContentKind};
use super::name::Side;
use super::pairing::{self, Role};
use super::tree::{FileId, Tree};

pub struct Classifier<'a> {
    pub tree: &'a Tree,
    roles: Vec<Role>,
    /// A file is sniffed when that is first needed.
    content_kinds: Vec<OnceCell<ContentKind>>,
}

impl<'a> Classifier<'a> {
    pub fn of(tree: &'a Tree) -> Self {
        Self {
            tree,
            roles: pairing::pair(tree),
            content_kinds: vec![OnceCell::new(); tree.files.len()],
        }
    }

    fn content_kind(&self, file: FileId) -> ContentKind {
        *self.content_kinds[file]
            .get_or_init(|| contents::sniff(&self.tree.files[file], self.is_named_as_data(file)))
    }

    fn is_named_as_data(&self, file: FileId) -> bool {
        self.roles[file].side.is_some() || self.tree.files[file].name.is_numbered()
    }

    /// The answers that `input` must match. With none, it makes no pair.
    pub fn answers_of(&self, input: FileId) -> Vec<FileId> {
        let mut candidates = self.roles[input].answers.clone();
        candidates.retain(|&candidate| !self.joins_notes(candidate));
        match candidates[..] {
            [] => Vec::new(),
            // Nearly every case is of this sort, and needs no sniffing.
            [only] if only.is_common() && self.is_named_as_data(input) => vec![only.answer],
            _ if self.deserves_a_verdict(input, &candidates) => self.choose_answers(&candidates),
            _ => Vec::new(),
        }
    }

    /// Sibling folders pair all that they both have, such as a `README`.
    fn joins_notes(&self, candidate: CandidatePair) -> bool {
        let input = &self.tree.files[candidate.input];
        let is_note =
            |file| matches!(self.content_kind(file), ContentKind::Text | ContentKind::Program);
        input.folder != self.tree.files[candidate.answer].folder
            && !input.name.is_numbered()
            && is_note(candidate.answer)
            && is_note(candidate.input)
    }

    /// In a common layout the names are enough, so that a damaged input fails.
    fn deserves_a_verdict(&self, input: FileId, candidates: &[CandidatePair]) -> bool {
        self.tree.files[input].name.is_always_a_case()
            || candidates.iter().any(|&candidate| candidate.is_common() && self.is_sure(candidate))
            || self.content_kind(input) == ContentKind::Input
    }

    fn choose_answers(&self, candidates: &[CandidatePair]) -> Vec<FileId> {
        let mut chosen: Vec<CandidatePair> =
            candidates.iter().copied().filter(|&candidate| self.is_sure(candidate)).collect();
        if chosen.is_empty() {
            // The case will fail.
            chosen = candidates
                .iter()
                .copied()
                .filter(|&candidate| self.may_be_damaged(candidate))
                .collect();
        }
        let stands = |candidate: &&CandidatePair| {
            !chosen.iter().any(|&other| candidate.has_lower_priority_than(other))
        };
        chosen.iter().filter(stands).map(|candidate| candidate.answer).collect()
    }

    /// Whether it leads to an answer, if perhaps a damaged one, even when the input has others.
    fn is_sure(&self, candidate: CandidatePair) -> bool {
        match self.content_kind(candidate.answer) {
            ContentKind::Answer => true,
            ContentKind::Program => false,
            _ => candidate.is_common(),
        }
    }

    /// Whether it may lead to a damaged answer, for want of a better one.
    fn may_be_damaged(&self, candidate: CandidatePair) -> bool {
        candidate.rank.layout != Layout::Guess
            && self.content_kind(candidate.answer) != ContentKind::Input
    }

    /// Whether test data that is in no pair is an input, if perhaps a damaged one.
    pub fn is_meant_as_input(&self, file: FileId) -> bool {
        let role = &self.roles[file];
        self.content_kind(file) == ContentKind::Input
            || role.side == Some(Side::Input)
            || !role.answers.is_empty()
    }

    /// Whether `id` holds numbers, or is named like test data.
    pub fn looks_like_data(&self, id: FileId) -> bool {
        let file = &self.tree.files[id];
        match self.content_kind(id) {
            ContentKind::Input | ContentKind::Answer | ContentKind::OtherNumbers => true,
            ContentKind::Unreadable if file.is_regular => true,
            ContentKind::Program => false,
            ContentKind::Text | ContentKind::Unreadable | ContentKind::Other => {
                file.name.looks_like_test_data()
            }
        }
    }
}
