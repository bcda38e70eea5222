//! Links each input to its answers, by names alone. Nothing here touches the disk.

use std::collections::HashMap;
use std::path::Path;

use super::link::{Link, Rank};
use super::name::Side;
use super::tree::{FileId, FolderId, Tree};

/// What its name says of a file.
#[derive(Default)]
pub struct Role {
    /// The answers that belong to it, the surest first.
    pub answers: Vec<Link>,
    /// All of its links, as an input or as an answer. Some of them lost to closer ones.
    pub links: Vec<Link>,
    /// What the marks in its name and its folder's say.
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
    for twins in folders_by_outline(tree) {
        let files: Vec<FileId> =
            twins.iter().flat_map(|&id| tree.folders[id].files.clone()).collect();
        let has_twin = differ_in_name(tree, &twins);
        for &file in &files {
            roles[file].side = side_of(tree, file, has_twin);
        }
        for link in links_among(tree, &files) {
            roles[link.input].links.push(link);
            roles[link.answer].links.push(link);
        }
    }
    for answer in 0..roles.len() {
        for link in links_to_the_closest(answer, &roles) {
            roles[link.input].answers.push(link);
        }
    }
    for role in &mut roles {
        role.answers.sort_by_key(|link| link.rank);
    }
    roles
}

/// Each set is a folder and its *twins*, such as `in` and `out` side by side.
fn folders_by_outline(tree: &Tree) -> impl Iterator<Item = Vec<FolderId>> {
    let mut sets: HashMap<(&Path, String), Vec<FolderId>> = HashMap::new();
    for (id, folder) in tree.folders.iter().enumerate() {
        sets.entry((&folder.parent, folder.name.outline())).or_default().push(id);
    }
    sets.into_values()
}

/// A folder is not its own twin, though the tree may hold it twice: as `.` and as `../A`.
fn differ_in_name(tree: &Tree, folders: &[FolderId]) -> bool {
    let name_of = |id: FolderId| &tree.folders[id].name.lower;
    folders.windows(2).any(|pair| name_of(pair[0]) != name_of(pair[1]))
}

/// The last word decides, or else the last letter. A folder such as `A` says nothing, unless it has a twin.
fn side_of(tree: &Tree, file: FileId, has_twin: bool) -> Option<Side> {
    let of_folder = tree.folder_of(file).name.marks().filter(|mark| mark.is_word() || has_twin);
    let marks = of_folder.chain(tree.files[file].name.marks());
    marks.max_by_key(|mark| mark.is_word()).map(|mark| mark.side)
}

/// `files` are those of a folder and its twins.
fn links_among(tree: &Tree, files: &[FileId]) -> Vec<Link> {
    let mut by_outline: HashMap<String, Vec<FileId>> = HashMap::new();
    for &file in files {
        by_outline.entry(tree.files[file].name.outline()).or_default().push(file);
    }
    let mut links = Vec::new();
    for &input in files {
        let name = &tree.files[input].name;
        for stand_in in [None].into_iter().chain(name.stand_ins().map(Some)) {
            let outline = stand_in.as_ref().unwrap_or(name).outline();
            for &answer in by_outline.get(&outline).into_iter().flatten() {
                links.extend(Link::between(tree, input, stand_in.as_ref(), answer));
            }
        }
    }
    links
}

/// The links from the inputs that `answer` belongs to. Inputs that are equally close share it.
fn links_to_the_closest(answer: FileId, roles: &[Role]) -> Vec<Link> {
    if is_linked_as_input(answer, roles) {
        return Vec::new();
    }
    let is_claim = |link: &Link| link.answer == answer && is_linked_as_input(link.input, roles);
    let mut claims: Vec<Link> = roles[answer].links.iter().copied().filter(is_claim).collect();
    let least = claims.iter().map(|&link| distance(link, roles)).min();
    claims.retain(|&link| Some(distance(link, roles)) == least);
    claims
}

/// A file may have links both ways, as `out.in` has with `in.in` and `out.out`. The surest decides.
fn is_linked_as_input(file: FileId, roles: &[Role]) -> bool {
    let surest = roles[file].links.iter().min_by_key(|link| (link.rank, link.input == file));
    surest.is_some_and(|link| link.input == file)
}

fn distance(link: Link, roles: &[Role]) -> Distance {
    Distance {
        rank: link.rank,
        is_respelled: link.is_respelled,
        has_common_answer: roles[link.input].links.iter().any(|other| other.is_common()),
        is_restyled: link.is_restyled,
    }
}
