//! What becomes of each file.
//!
//! There is one rule: a file that looks like test data is part of a case, or is named as not checked.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::fmt;

use super::answer;
use super::contents::Holding;
use super::evidence::Evidence;
use super::name::Side;
use super::tree::{FileId, Tree};
use super::walk::Root;
use crate::input::ReadError;
use crate::instance::Instance;

pub enum Fate {
    /// It is an input, and must match these answers.
    Paired(Vec<FileId>),
    /// Its name makes it a case, and it has no answer.
    Unanswered,
    Unchecked(Reason),
}

pub enum Reason {
    NoAnswer,
    NoInput,
    NotNamedAsAnswer,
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
            Self::NotNamedAsAnswer => write!(f, "its name has no word for answer, such as .out"),
            Self::CannotBeRead(fault) => write!(f, "cannot be read: {fault}"),
            Self::Fixtures => write!(f, "it tests a checker or a validator"),
            Self::NoData => write!(f, "cannot be read as test data; unpack it if it is an archive"),
        }
    }
}

pub struct Fates {
    /// Only the files that get a line are here. An answer in a pair gets none.
    pub of_file: BTreeMap<FileId, Fate>,
    /// The originals of all files that are part of a case, or are named.
    pub accounted: HashSet<FileId>,
}

/// The answers of each input.
type Pairs = BTreeMap<FileId, Vec<FileId>>;

pub fn decide(evidence: &Evidence, roots: &[Root]) -> Fates {
    let tree = evidence.tree;
    let given: BTreeSet<FileId> = roots.iter().flat_map(Root::files).collect();
    let pairs = pairs_among(evidence, &given);
    let lone_numbers = lone_numbers_beside(evidence, &given, &pairs);
    let neighbours = neighbours_of(evidence, roots, &pairs);

    let mut fates = Fates { of_file: BTreeMap::new(), accounted: HashSet::new() };
    for (input, answers) in pairs {
        fates.accounted.extend(originals(tree, input, &answers));
        fates.of_file.insert(input, Fate::Paired(answers));
    }
    for &id in given.iter().chain(&neighbours).chain(&lone_numbers) {
        let file = &tree.files[id];
        let fate = if fates.accounted.contains(&file.original) {
            continue;
        } else if file.name.is_always_a_case() && given.contains(&id) {
            Fate::Unanswered
        } else if lone_numbers.contains(&id) {
            Fate::Unchecked(Reason::NotNamedAsAnswer)
        } else if evidence.looks_like_data(id) {
            Fate::Unchecked(reason_for(evidence, id))
        } else {
            continue;
        };
        fates.accounted.insert(file.original);
        fates.of_file.insert(id, fate);
    }
    fates
}

/// A test is its input and its answers. If links give it several paths, the first stands for all.
fn pairs_among(evidence: &Evidence, given: &BTreeSet<FileId>) -> Pairs {
    let mut pairs = Pairs::new();
    let mut tests = HashSet::new();
    for &input in given {
        let answers = evidence.answers_of(input);
        if !answers.is_empty() && tests.insert(originals(evidence.tree, input, &answers)) {
            pairs.insert(input, answers);
        }
    }
    pairs
}

fn originals(tree: &Tree, input: FileId, answers: &[FileId]) -> Vec<FileId> {
    [input].iter().chain(answers).map(|&file| tree.files[file].original).collect()
}

/// The files that hold one number and bear a given input's name, under an ending that says nothing
/// to us. `1.res` may be an answer, and `1.time` is none.
fn lone_numbers_beside(
    evidence: &Evidence,
    given: &BTreeSet<FileId>,
    pairs: &Pairs,
) -> BTreeSet<FileId> {
    let files = &evidence.tree.files;
    let name_of = |id: FileId| (files[id].folder, files[id].name.stem());
    // No file of a pair needs a look.
    let answers: HashSet<&FileId> = pairs.values().flatten().collect();
    let is_an_input = |id: &FileId| {
        pairs.contains_key(id) || (!answers.contains(id) && evidence.holding(*id) == Holding::Input)
    };
    let inputs: HashSet<_> = given.iter().copied().filter(is_an_input).map(name_of).collect();
    let is_lone_number = |&id: &FileId| {
        evidence.roles[id].side.is_none()
            && inputs.contains(&name_of(id))
            && evidence.holding(id) == Holding::Answer
    };
    (0..files.len()).filter(is_lone_number).collect()
}

/// What goes with the given files, even if it was not given: the other answers to their inputs, and
/// for a folder, the rest of the twin folder that holds its answers.
fn neighbours_of(evidence: &Evidence, roots: &[Root], pairs: &Pairs) -> BTreeSet<FileId> {
    let tree = evidence.tree;
    let links = roots.iter().flat_map(Root::files).flat_map(|file| &evidence.roles[file].answers);
    let mut neighbours: BTreeSet<FileId> = links.map(|link| link.answer).collect();

    let in_folders = roots.iter().filter(|root| root.path.is_dir()).flat_map(Root::files);
    let answers = in_folders.filter_map(|file| pairs.get(&file)).flatten();
    let twins: BTreeSet<_> = answers.map(|&answer| tree.files[answer].folder).collect();
    for twin in twins {
        neighbours.extend(tree.folders[twin].files.clone());
    }
    neighbours
}

/// Why a file that looks like test data is in no case.
fn reason_for(evidence: &Evidence, id: FileId) -> Reason {
    let file = &evidence.tree.files[id];
    let is_named_as_answer = evidence.roles[id].side == Some(Side::Answer);
    // A file is read again only if the look did not find its part in it, to learn the fault.
    let reading = match evidence.holding(id) {
        Holding::Input => Ok(Reason::NoAnswer),
        Holding::Answer if is_named_as_answer => Ok(Reason::NoInput),
        _ if is_named_as_answer => file.open().and_then(answer::read).map(|_| Reason::NoInput),
        _ => file.open().and_then(Instance::read).map(|_| Reason::NoAnswer),
    };
    reading.unwrap_or_else(Reason::CannotBeRead)
}
