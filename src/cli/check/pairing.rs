//! Links each input to its answers, by names alone. Nothing here touches the disk.
//!
//! Every rule is tried on every file, so no answer is lost to an earlier find. An answer that is
//! claimed by several inputs goes to the closest. Inputs that are equally close share it.

use std::collections::HashMap;
use std::path::Path;

use super::name::Name;
use super::rules::{self, RULES};
use super::tree::{FileId, FolderId, Tree};

/// What its name says of a file.
#[derive(Default)]
pub struct Role {
    /// Its links as an input, the strongest first.
    pub links: Vec<Link>,
    /// An answer that a word in its name leads to, but that belongs to a closer input.
    pub lost_answer: Option<FileId>,
    /// The inputs that it belongs to as an answer.
    pub owners: Vec<FileId>,
    pub is_named_as_input: bool,
    pub is_named_as_answer: bool,
}

/// That one file answers another.
#[derive(Clone, Copy)]
pub struct Link {
    pub answer: FileId,
    pub rank: Rank,
}

/// How strong a link is. The least is the strongest, and the fields decide from the top.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    /// How many single letters stand for words.
    letters: usize,
    /// Its rule's place in [`RULES`].
    row: usize,
}

impl Link {
    pub fn is_common(self) -> bool {
        RULES[self.rank.row].is_common
    }

    fn is_beside(self) -> bool {
        RULES[self.rank.row].folder.is_none()
    }

    /// Of two answers to one input, a letter gives way to a word, and one in another folder to one
    /// beside the input. Otherwise both count.
    pub fn gives_way_to(self, other: Self) -> bool {
        let is_by_letter = other.rank.letters < self.rank.letters;
        let is_further = other.is_beside() && !self.is_beside();
        other.rank < self.rank && (is_by_letter || is_further)
    }
}

/// How far an input's name is from an answer's. The fields decide from the top.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Distance {
    /// `1.o` is closer to `1.i` than to a `1.in` that has its `1.out`.
    is_spare_letter: bool,
    /// `1.out` is closer to `1.input` than to `1.i`.
    letters: usize,
    /// `A.out` is closer to `A.in` than to `a.in`.
    respelled_letters: usize,
    /// `None`, which is the least, in all the common layouts.
    looseness: Option<Looseness>,
    /// `1.OUT` is closer to `1.IN` than to `1.in`.
    capitals: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Looseness {
    row: usize,
    /// `output.1` is closer to `input.1` than to `in.1`.
    has_unlike_words: bool,
    /// `1.answer` is closer to `1.input` than to a `1.in` that has its `1.out`.
    is_answered_already: bool,
}

struct Claim {
    input: FileId,
    link: Link,
    distance: Distance,
}

/// The role of each file of `tree`, in the order of [`Tree::files`].
pub fn pair(tree: &Tree) -> Vec<Role> {
    let index = Index::of(tree);
    let mut roles: Vec<Role> = (0..tree.files.len()).map(|file| role_alone(tree, file)).collect();
    let mut claims = Vec::new();
    for (id, folder) in tree.folders.iter().enumerate() {
        let places = index.places_for_answers(id);
        for twin in places.iter().filter(|place| place.folder != id) {
            note_twins(&mut roles, tree, id, twin.folder);
        }
        for input in folder.files.clone() {
            let links = index.links_of(input, &places);
            for &link in &links {
                claims.push(Claim { input, link, distance: distance(tree, input, link, &links) });
            }
        }
    }
    give_answers_to_the_closest(&mut roles, claims);
    roles
}

fn give_answers_to_the_closest(roles: &mut [Role], claims: Vec<Claim>) {
    let mut least_distances: HashMap<FileId, Distance> = HashMap::new();
    for claim in &claims {
        let least = least_distances.entry(claim.link.answer).or_insert(claim.distance);
        *least = claim.distance.min(*least);
    }
    for Claim { input, link, distance } in claims {
        if distance == least_distances[&link.answer] {
            roles[input].links.push(link);
            roles[link.answer].owners.push(input);
        } else if link.rank.letters == 0 {
            roles[input].lost_answer.get_or_insert(link.answer);
        }
    }
}

fn role_alone(tree: &Tree, file: FileId) -> Role {
    let name = &tree.files[file].name;
    let folder = &tree.folder_of(file).name;
    Role {
        is_named_as_input: rules::suggests_input(name, folder),
        is_named_as_answer: rules::suggests_answer(name, folder),
        ..Role::default()
    }
}

/// A folder such as `A` says nothing of its files, unless there is an `I` beside it.
fn note_twins(roles: &mut [Role], tree: &Tree, inputs: FolderId, answers: FolderId) {
    for file in tree.folders[inputs].files.clone() {
        roles[file].is_named_as_input = true;
    }
    for file in tree.folders[answers].files.clone() {
        roles[file].is_named_as_answer = true;
    }
}

/// How far `link` goes, which is one of `all` that `input` has.
fn distance(tree: &Tree, input: FileId, link: Link, all: &[Link]) -> Distance {
    let files = Couple { input: &tree.files[input].name, answer: &tree.files[link.answer].name };
    let folders =
        Couple { input: &tree.folder_of(input).name, answer: &tree.folder_of(link.answer).name };
    let is_answered_already = all.iter().any(|other| other.is_common());
    let looseness = (!link.is_common()).then(|| Looseness {
        row: link.rank.row,
        has_unlike_words: files.has_unlike_words() || folders.has_unlike_words(),
        is_answered_already,
    });
    Distance {
        is_spare_letter: is_answered_already && link.rank.letters > 0,
        letters: link.rank.letters,
        respelled_letters: files.respelled_letters() + folders.respelled_letters(),
        looseness,
        capitals: files.capitals_apart() + folders.capitals_apart(),
    }
}

/// The names of an input and its answer, or of their folders.
struct Couple<'a> {
    input: &'a Name,
    answer: &'a Name,
}

impl Couple<'_> {
    /// Whether they differ by more than `in` for `out`.
    fn has_unlike_words(&self) -> bool {
        self.input.lower.replace("out", "in") != self.answer.lower.replace("out", "in")
    }

    fn respelled_letters(&self) -> usize {
        self.input.respelled_letters(self.answer)
    }

    fn capitals_apart(&self) -> usize {
        self.input.capitals().abs_diff(self.answer.capitals())
    }
}

/// Finds folders and files by their names in lower case.
struct Index<'a> {
    tree: &'a Tree,
    /// By parent, and then by name.
    folders: HashMap<&'a Path, HashMap<&'a str, Vec<FolderId>>>,
    /// For each folder.
    files: Vec<HashMap<&'a str, Vec<FileId>>>,
}

/// A folder in which a rule looks for answers.
struct Place {
    folder: FolderId,
    /// That of a link, as far as the folder's name decides it.
    rank: Rank,
}

impl<'a> Index<'a> {
    fn of(tree: &'a Tree) -> Self {
        let mut index =
            Self { tree, folders: HashMap::new(), files: vec![HashMap::new(); tree.folders.len()] };
        for (id, folder) in tree.folders.iter().enumerate() {
            let siblings = index.folders.entry(&folder.parent).or_default();
            siblings.entry(&folder.name.lower).or_default().push(id);
        }
        for (id, file) in tree.files.iter().enumerate() {
            index.files[file.folder].entry(&file.name.lower).or_default().push(id);
        }
        index
    }

    /// Where the answers to the inputs in `home` may be.
    fn places_for_answers(&self, home: FolderId) -> Vec<Place> {
        let siblings = &self.folders[self.tree.folders[home].parent.as_path()];
        let mut places = Vec::new();
        for (row, rule) in RULES.iter().enumerate() {
            let Some(swap) = rule.folder else {
                places.push(Place { folder: home, rank: Rank { letters: 0, row } });
                continue;
            };
            for twin in swap.apply(&self.tree.folders[home].name) {
                for &folder in siblings.get(&*twin.name).into_iter().flatten() {
                    places.push(Place { folder, rank: Rank { letters: twin.letters, row } });
                }
            }
        }
        places
    }

    /// The strongest link to each file that may answer `input`, the strongest first.
    fn links_of(&self, input: FileId, places: &[Place]) -> Vec<Link> {
        let name = &self.tree.files[input].name;
        let mut links = Vec::new();
        for place in places {
            for swapped in RULES[place.rank.row].file.iter().flat_map(|swap| swap.apply(name)) {
                let rank = Rank { letters: place.rank.letters + swapped.letters, ..place.rank };
                let answers = self.files[place.folder].get(&*swapped.name).into_iter().flatten();
                links.extend(answers.map(|&answer| Link { answer, rank }));
            }
        }
        links.sort_by_key(|link| link.rank);
        let mut strongest: Vec<Link> = Vec::new();
        for link in links {
            if strongest.iter().all(|kept| kept.answer != link.answer) {
                strongest.push(link);
            }
        }
        strongest
    }
}
