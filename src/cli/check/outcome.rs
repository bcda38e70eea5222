//! Gives each file one outcome. The cases are settled first, and then whatever they leave over.

use std::cell::OnceCell;
use std::fmt;
use std::path::PathBuf;

use super::contents::{self, Holding, Reach};
use super::pairing::{Link, Role};
use super::rules;
use super::tree::{FileId, Tree};
use crate::echo;
use crate::input::ReadError;

pub enum Outcome {
    /// An input, with the answers that must match.
    Case(Vec<FileId>),
    /// A `NAME.in` with no answer, which fails.
    CaseWithoutAnswer,
    /// The answer of a case, or of an input that is named as damaged.
    Answer,
    NotChecked(Reason),
    /// A source, a note or a binary, or the answer of an input that was not asked for.
    Unrelated,
}

pub enum Reason {
    NoAnswer,
    /// The answer that it would have belongs to this input.
    AnswerTakenBy(PathBuf),
    NoInput,
    Damaged(ReadError),
    /// This input has another answer, which goes first.
    GaveWay(PathBuf),
    Fixtures,
    NothingThere,
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoAnswer => write!(f, "no answer file"),
            Self::AnswerTakenBy(input) => {
                write!(f, "no answer file of its own; {} is closer", echo::name(input))
            }
            Self::NoInput => write!(f, "no input file"),
            Self::Damaged(fault) => fault.fmt(f),
            Self::GaveWay(input) => write!(f, "{} has a closer answer", echo::name(input)),
            Self::Fixtures => write!(f, "it tests a checker or a validator"),
            Self::NothingThere => write!(f, "found no input with an answer there"),
        }
    }
}

/// The outcome of each file that was `asked` for, and of its answers, in the order of
/// [`Tree::files`]. Other files have none.
pub fn decide(tree: &Tree, roles: &[Role], asked: &[FileId]) -> Vec<Option<Outcome>> {
    let mut sorter = Sorter {
        tree,
        roles,
        is_asked: vec![false; tree.files.len()],
        holdings: vec![OnceCell::new(); tree.files.len()],
        outcomes: tree.files.iter().map(|_| None).collect(),
    };
    for &file in asked {
        sorter.is_asked[file] = true;
    }

    // Strong links go first, so that `out/1i.txt` is an answer before it is tried as an input.
    let mut inputs: Vec<FileId> =
        asked.iter().copied().filter(|&file| !roles[file].links.is_empty()).collect();
    inputs.sort_by_key(|&input| roles[input].links[0].rank);
    for &input in &inputs {
        if sorter.outcomes[input].is_none() {
            sorter.try_as_input(input);
        }
    }

    let answers = inputs.iter().flat_map(|&input| &roles[input].links).map(|link| link.answer);
    for file in asked.iter().copied().chain(answers) {
        if sorter.outcomes[file].is_none() {
            sorter.outcomes[file] = Some(sorter.outcome_of_leftover(file));
        }
    }
    sorter.outcomes
}

struct Sorter<'a> {
    tree: &'a Tree,
    roles: &'a [Role],
    is_asked: Vec<bool>,
    /// Each file is looked at when that is first needed.
    holdings: Vec<OnceCell<Holding>>,
    outcomes: Vec<Option<Outcome>>,
}

/// A file that may answer an input.
#[derive(Clone, Copy)]
struct Candidate {
    link: Link,
    holding: Holding,
}

impl Candidate {
    /// Whether it is an answer, if perhaps a damaged one, even when the input has others.
    fn is_sure(self) -> bool {
        match self.holding {
            Holding::Answer => true,
            Holding::Instance { .. } | Holding::Binary => false,
            _ => self.link.is_common(),
        }
    }

    /// Whether it is taken for the answer when there is no sure one.
    fn is_possible(self) -> bool {
        self.link.is_common()
            || !matches!(self.holding, Holding::Instance { .. } | Holding::NoRegularFile)
    }
}

impl Sorter<'_> {
    /// Gives `input` and its answers their outcomes, unless it turns out to be no input.
    fn try_as_input(&mut self, input: FileId) {
        let file = &self.tree.files[input];
        let links = &self.roles[input].links;
        // Nearly every case is of this sort, and needs no look.
        if links.len() == 1 && links[0].is_common() {
            return self.settle(input, &[links[0].answer], Ok(()));
        }
        let chosen = self.choose_answers(links);
        let answers: Vec<FileId> = chosen.iter().map(|answer| answer.link.answer).collect();
        if answers.is_empty() {
            return;
        }
        if rules::is_always_a_case(&file.name)
            || chosen.iter().any(|answer| answer.link.is_common())
        {
            return self.settle(input, &answers, Ok(()));
        }
        let is_a_test = chosen.iter().any(|answer| answer.holding == Holding::Answer)
            || matches!(self.look(input), Holding::Instance { .. } | Holding::BadNumbers);
        if is_a_test {
            self.settle(input, &answers, contents::read_instance(file).map(drop));
        }
    }

    fn choose_answers(&self, links: &[Link]) -> Vec<Candidate> {
        let mut candidates: Vec<Candidate> =
            links.iter().map(|&link| Candidate { link, holding: self.look(link.answer) }).collect();
        if candidates.iter().any(|candidate| candidate.is_sure()) {
            candidates.retain(|candidate| candidate.is_sure());
        } else {
            candidates.retain(|candidate| candidate.is_possible());
        }
        let gives_way =
            |own: &Candidate| candidates.iter().any(|other| own.link.gives_way_to(other.link));
        candidates.iter().copied().filter(|candidate| !gives_way(candidate)).collect()
    }

    fn settle(&mut self, input: FileId, answers: &[FileId], reading: Result<(), ReadError>) {
        self.outcomes[input] = Some(match reading {
            Ok(()) => Outcome::Case(answers.into()),
            Err(fault) => Outcome::NotChecked(Reason::Damaged(fault)),
        });
        for &answer in answers {
            self.outcomes[answer].get_or_insert(Outcome::Answer);
        }
    }

    /// The outcome of a file that is no part of any pair.
    fn outcome_of_leftover(&self, file: FileId) -> Outcome {
        if self.is_asked[file] && rules::is_always_a_case(&self.tree.files[file].name) {
            return Outcome::CaseWithoutAnswer;
        }
        let holding = self.look(file);
        let reason =
            self.reason_as_input(file, holding).or_else(|| self.reason_as_answer(file, holding));
        reason.map_or(Outcome::Unrelated, Outcome::NotChecked)
    }

    /// Why a leftover file is not checked, if it was meant as an input.
    fn reason_as_input(&self, file: FileId, holding: Holding) -> Option<Reason> {
        let role = &self.roles[file];
        if !self.is_asked[file] {
            return None;
        }
        if let Some(lost) = role.lost_answer.filter(|&lost| self.look(lost) == Holding::Answer) {
            return Some(Reason::AnswerTakenBy(self.path(self.roles[lost].owners[0])));
        }
        match holding {
            Holding::Instance { is_empty: false } => Some(Reason::NoAnswer),
            // Two numbers alone, such as `0 1`, could be anything.
            Holding::Instance { is_empty: true } if role.is_named_as_input => {
                Some(Reason::NoAnswer)
            }
            _ => None,
        }
    }

    /// Why a leftover file is not checked, if it was meant as an answer.
    fn reason_as_answer(&self, file: FileId, holding: Holding) -> Option<Reason> {
        let role = &self.roles[file];
        let paired_owner = role.owners.iter().copied().find(|&owner| self.is_paired(owner));
        let is_owned_outside = role.owners.iter().any(|&owner| !self.is_asked[owner]);
        match (holding, paired_owner) {
            (Holding::Answer, Some(input)) => Some(Reason::GaveWay(self.path(input))),
            (Holding::Answer, None) if role.is_named_as_answer && !is_owned_outside => {
                Some(Reason::NoInput)
            }
            (Holding::BadNumbers | Holding::Stump | Holding::Unreadable, Some(_)) => {
                contents::read_answer(&self.tree.files[file]).err().map(Reason::Damaged)
            }
            _ => None,
        }
    }

    fn is_paired(&self, input: FileId) -> bool {
        matches!(
            self.outcomes[input],
            Some(Outcome::Case(_) | Outcome::NotChecked(Reason::Damaged(_)))
        )
    }

    fn path(&self, file: FileId) -> PathBuf {
        self.tree.files[file].path.clone()
    }

    fn look(&self, file: FileId) -> Holding {
        let role = &self.roles[file];
        let is_named = role.is_named_as_input || role.is_named_as_answer;
        let reach = if is_named { Reach::PastComments } else { Reach::Start };
        *self.holdings[file].get_or_init(|| contents::look(&self.tree.files[file], reach))
    }
}
