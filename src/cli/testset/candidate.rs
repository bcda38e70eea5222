//! Whether one file's name answers another's, and how surely.
//!
//! An answer has its input's name, with keywords for input swapped for keywords for answer: in the
//! file's name, in its folder's name, or in both. `docs/regression.md` has examples.

use super::name::{Name, Piece, Side};
use super::tree::{FileId, Tree};

/// The surest is the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layout {
    /// One that judges use, such as `1.in` and `1.out`. The names alone make a case.
    Common,
    /// Such as `input.1` and `output.1`. The input must hold one.
    Words,
    /// The same with a letter, such as `I.1` and `O.1`.
    Letters,
    /// Only the answer's name says what it is, as in `1.dat` and `1.ans`. Both must hold their
    /// part.
    Guess,
}

/// The surest is the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    pub layout: Layout,
    is_in_sibling_folder: bool,
}

/// That one file may answer another.
#[derive(Clone, Copy)]
pub struct CandidatePair {
    pub input: FileId,
    pub answer: FileId,
    pub rank: Rank,
    /// Whether what was not swapped differs in letter case, as in `a.in` and `A.out`.
    pub is_respelled: bool,
    /// Whether a keyword was swapped for one of another form or case, as in `in.1` and `OUTPUT.1`.
    pub is_restyled: bool,
}

/// How two names of one template differ.
#[derive(Default)]
struct Swap {
    is_any: bool,
    is_by_letter: bool,
    is_respelled: bool,
    is_restyled: bool,
}

impl CandidatePair {
    /// `implied_name` takes the place of the input's name, if it is given. That name has the
    /// template of the answer's, and their folders have one template too.
    pub fn between(
        tree: &Tree,
        input: FileId,
        implied_name: Option<&Name>,
        answer: FileId,
    ) -> Option<Self> {
        if input == answer {
            return None;
        }
        let answer_name = &tree.files[answer].name;
        let file = Swap::between(implied_name.unwrap_or(&tree.files[input].name), answer_name)?;
        let folder = Swap::between(&tree.folder_of(input).name, &tree.folder_of(answer).name)?;
        let is_in_sibling_folder = tree.files[input].folder != tree.files[answer].folder;
        if !(if is_in_sibling_folder { folder.is_any } else { file.is_any }) {
            return None;
        }
        // A letter cannot overrule a word: `A/1.in` is an input of problem A.
        if folder.is_by_letter && answer_name.has_word_for(Side::Input) {
            return None;
        }

        let layout = if is_common(tree, input, answer) {
            Layout::Common
        } else if implied_name.is_some() {
            Layout::Guess
        } else if file.is_by_letter || folder.is_by_letter {
            Layout::Letters
        } else {
            Layout::Words
        };
        Some(Self {
            input,
            answer,
            rank: Rank { layout, is_in_sibling_folder },
            is_respelled: file.is_respelled || folder.is_respelled,
            is_restyled: file.is_restyled || folder.is_restyled,
        })
    }

    pub fn is_common(self) -> bool {
        self.rank.layout == Layout::Common
    }

    /// Of two answers to one input, a letter or a guess has lower priority than a surer one. So has
    /// one in a sibling folder, against one beside the input. Otherwise both count.
    pub fn has_lower_priority_than(self, other: Self) -> bool {
        let is_weak = self.rank.layout >= Layout::Letters;
        let is_further = self.rank.is_in_sibling_folder && !other.rank.is_in_sibling_folder;
        other.rank < self.rank && (is_weak || is_further)
    }
}

impl Swap {
    /// `None` if they differ in more than keywords for input that became keywords for answer.
    fn between(input: &Name, answer: &Name) -> Option<Self> {
        let mut swap = Self::default();
        for (old, new) in input.pieces().zip(answer.pieces()) {
            if old.lower == new.lower {
                swap.is_respelled |= old.spelled != new.spelled;
                continue;
            }
            let (from, to) = (old.keyword?, new.keyword?);
            // In `m.in.1i`, the `i` numbers the test.
            let is_number = !from.is_word() && input.has_word_for(Side::Input);
            if from.side != Side::Input || to.side != Side::Answer || is_number {
                return None;
            }
            swap.is_any = true;
            swap.is_by_letter |= !from.is_word() || !to.is_word();
            swap.is_restyled |=
                from.form != to.form || is_capitalised(&old) != is_capitalised(&new);
        }
        Some(swap)
    }
}

fn is_capitalised(piece: &Piece) -> bool {
    piece.spelled.starts_with(|c: char| c.is_ascii_uppercase())
}

fn is_common(tree: &Tree, input: FileId, answer: FileId) -> bool {
    let name = tree.files[input].name.lower.as_str();
    let answer_name = tree.files[answer].name.lower.as_str();
    let is_swapped = swaps_extension(name, answer_name) || swaps_input_in_text(name, answer_name);
    if tree.files[input].folder == tree.files[answer].folder {
        return is_swapped || answer_name.strip_suffix(".a") == Some(name);
    }
    let folders = (&*tree.folder_of(input).name.lower, &*tree.folder_of(answer).name.lower);
    let is_text =
        !name.contains('.') || [".txt", ".in", ".inp"].iter().any(|end| name.ends_with(end));
    matches!(folders, ("in", "out") | ("input", "output"))
        && (is_swapped || (name == answer_name && is_text))
}

/// `.in`, `.inp` or `.in.txt` becomes `.out` or `.ans`, and keeps any `.txt`.
fn swaps_extension(input: &str, answer: &str) -> bool {
    let stem = input.strip_suffix(".in").or(input.strip_suffix(".inp"));
    if let Some(stem) = stem {
        return matches!(answer.strip_prefix(stem), Some(".out" | ".ans"));
    }
    let stem = input.strip_suffix(".in.txt");
    matches!(stem.and_then(|stem| answer.strip_prefix(stem)), Some(".out.txt" | ".ans.txt"))
}

/// In a `.txt` name, `input` becomes `output`.
fn swaps_input_in_text(input: &str, answer: &str) -> bool {
    let Some((head, tail)) = input.rsplit_once("input") else { return false };
    tail.ends_with(".txt") && answer == format!("{head}output{tail}")
}
