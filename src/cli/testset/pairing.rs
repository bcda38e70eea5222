//! Pairs each input with its answers, by names alone. Nothing here touches the disk.

use std::collections::HashMap;
use std::path::Path;

use super::candidate::{CandidatePair, Rank};
use super::name::Side;
use super::tree::{FileId, FolderId, Tree};

/// What its name says of a file.
#[derive(Default)]
pub struct Role {
    /// The answers that belong to it, the surest first.
    pub answers: Vec<CandidatePair>,
    /// All of its candidates, as an input or as an answer. Some of them lost to closer ones.
    candidates: Vec<CandidatePair>,
    /// What the keywords in its name and its folder's say.
    pub side: Option<Side>,
}

/// How far an input is from an answer. The fields decide from the top.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Distance {
    /// `output.txt` is closer to `input.txt` than to `in.txt`.
    rank: Rank,
    /// `A.out` is closer to `A.in` than to `a.in`.
    is_respelled: bool,
    /// `1.o` is closer to `1.i` than to a `1.in` that has its `1.out`.
    has_common_answer: bool,
    /// `output.1` is closer to `input.1` than to `in.1`.
    is_restyled: bool,
}

/// The role of each file of `tree`, in the order of [`Tree::files`].
pub fn pair(tree: &Tree) -> Vec<Role> {
    let mut roles: Vec<Role> = tree.files.iter().map(|_| Role::default()).collect();
    for siblings in folders_by_template(tree) {
        let files: Vec<FileId> =
            siblings.iter().flat_map(|&id| tree.folders[id].files.clone()).collect();
        let has_sibling = differ_in_name(tree, &siblings);
        for &file in &files {
            roles[file].side = side_of(tree, file, has_sibling);
        }
        for candidate in candidates_among(tree, &files) {
            roles[candidate.input].candidates.push(candidate);
            roles[candidate.answer].candidates.push(candidate);
        }
    }
    for answer in 0..roles.len() {
        for candidate in closest_candidates(answer, &roles) {
            roles[candidate.input].answers.push(candidate);
        }
    }
    for role in &mut roles {
        role.answers.sort_by_key(|candidate| candidate.rank);
    }
    roles
}

/// Each set is a folder and its *siblings*, such as `in` and `out` side by side.
fn folders_by_template(tree: &Tree) -> impl Iterator<Item = Vec<FolderId>> {
    let mut sets: HashMap<(&Path, String), Vec<FolderId>> = HashMap::new();
    for (id, folder) in tree.folders.iter().enumerate() {
        sets.entry((&folder.parent, folder.name.template())).or_default().push(id);
    }
    sets.into_values()
}

/// A folder is not its own sibling, though the tree may hold it twice: as `.` and as `../A`.
fn differ_in_name(tree: &Tree, folders: &[FolderId]) -> bool {
    let name_of = |id: FolderId| &tree.folders[id].name.lower;
    folders.windows(2).any(|pair| name_of(pair[0]) != name_of(pair[1]))
}

/// The last word decides, or else the last letter. A folder such as `A` says nothing, unless it has
/// a sibling.
fn side_of(tree: &Tree, file: FileId, has_sibling: bool) -> Option<Side> {
    let of_folder =
        tree.folder_of(file).name.keywords().filter(|keyword| keyword.is_word() || has_sibling);
    let keywords = of_folder.chain(tree.files[file].name.keywords());
    keywords.max_by_key(|keyword| keyword.is_word()).map(|keyword| keyword.side)
}

/// `files` are those of a folder and its siblings.
fn candidates_among(tree: &Tree, files: &[FileId]) -> Vec<CandidatePair> {
    let mut by_template: HashMap<String, Vec<FileId>> = HashMap::new();
    for &file in files {
        by_template.entry(tree.files[file].name.template()).or_default().push(file);
    }
    let mut candidates = Vec::new();
    for &input in files {
        let name = &tree.files[input].name;
        for implied_name in [None].into_iter().chain(name.implied_input_names().map(Some)) {
            let template = implied_name.as_ref().unwrap_or(name).template();
            for &answer in by_template.get(&template).into_iter().flatten() {
                candidates.extend(CandidatePair::between(
                    tree,
                    input,
                    implied_name.as_ref(),
                    answer,
                ));
            }
        }
    }
    candidates
}

/// The candidates from the inputs that `answer` belongs to. Inputs that are equally close share it.
fn closest_candidates(answer: FileId, roles: &[Role]) -> Vec<CandidatePair> {
    if is_paired_as_input(answer, roles) {
        return Vec::new();
    }
    let is_claim = |candidate: &CandidatePair| {
        candidate.answer == answer && is_paired_as_input(candidate.input, roles)
    };
    let mut claims: Vec<CandidatePair> =
        roles[answer].candidates.iter().copied().filter(is_claim).collect();
    let least = claims.iter().map(|&candidate| distance(candidate, roles)).min();
    claims.retain(|&candidate| Some(distance(candidate, roles)) == least);
    claims
}

/// A file may have candidates both ways, as `out.in` has with `in.in` and `out.out`. The surest
/// decides.
fn is_paired_as_input(file: FileId, roles: &[Role]) -> bool {
    let surest = roles[file]
        .candidates
        .iter()
        .min_by_key(|candidate| (candidate.rank, candidate.input == file));
    surest.is_some_and(|candidate| candidate.input == file)
}

fn distance(candidate: CandidatePair, roles: &[Role]) -> Distance {
    Distance {
        rank: candidate.rank,
        is_respelled: candidate.is_respelled,
        has_common_answer: roles[candidate.input].candidates.iter().any(|other| other.is_common()),
        is_restyled: candidate.is_restyled,
    }
}
