//! What an input's answers may be called. `docs/regression.md` has an example of each rule.

use super::name::Name;

const INPUT_WORDS: [&str; 4] = ["in", "inp", "input", "inputs"];
const ANSWER_WORDS: [&str; 7] = ["out", "output", "outputs", "ans", "answer", "ok", "sol"];
/// Single letters also number tests and name programs, so they are weaker than the words.
const INPUT_LETTERS: [&str; 1] = ["i"];
const ANSWER_LETTERS: [&str; 2] = ["o", "a"];

pub struct Rule {
    /// Each of these leads from the input's name to an answer's.
    pub file: &'static [Swap],
    /// What leads from the input's folder to its twin. With none, the answer is beside the input.
    pub folder: Option<Swap>,
    /// In a common layout, the names alone make a case. Otherwise the input must be a valid one.
    pub is_common: bool,
}

pub const RULES: [Rule; 5] = [
    // 1.in and 1.out; input1.txt and output1.txt
    Rule { file: &[Swap::Ending, Swap::InputInText], folder: None, is_common: true },
    // 01 and 01.a
    Rule { file: &[Swap::AddDotA], folder: None, is_common: true },
    // in/1.txt and out/1.txt; input/input0.txt and output/output0.txt
    Rule {
        file: &[Swap::Ending, Swap::InputInText, Swap::KeepIfText],
        folder: Some(Swap::InToOut),
        is_common: true,
    },
    // input.000 and output.000; 1.in and 1.ok
    Rule { file: &[Swap::AnyWord], folder: None, is_common: false },
    // inputs/1.dat and outputs/1.dat; day_i/1.inp and day_o/1.answer
    Rule { file: &[Swap::AnyWord, Swap::Keep], folder: Some(Swap::AnyWord), is_common: false },
];

/// A way from one name to others.
#[derive(Clone, Copy)]
pub enum Swap {
    /// `.in`, `.inp` or `.in.txt` becomes `.out` or `.ans`, and keeps any `.txt`.
    Ending,
    /// In a `.txt` name, `input` becomes `output`, even inside a word.
    InputInText,
    AddDotA,
    /// The whole name `in` becomes `out`, and `input` becomes `output`.
    InToOut,
    /// One word for input becomes any word for answer.
    AnyWord,
    Keep,
    /// Keeps a name that has no ending, `.txt`, or an input's.
    KeepIfText,
}

/// A name that a swap leads to, in lower case.
pub struct Swapped {
    pub name: String,
    /// How many of the words that were swapped, out or in, are single letters.
    pub letters: usize,
}

impl Swap {
    pub fn apply(self, name: &Name) -> Vec<Swapped> {
        let lower = name.lower.as_str();
        let names = match self {
            Self::AnyWord => return swap_any_word(name),
            Self::Ending => swap_ending(lower),
            Self::InputInText => swap_input_in_text(lower).into_iter().collect(),
            Self::AddDotA => vec![format!("{lower}.a")],
            Self::InToOut if matches!(lower, "in" | "input") => vec![lower.replace("in", "out")],
            Self::Keep => vec![lower.into()],
            Self::KeepIfText if is_text(lower) => vec![lower.into()],
            Self::InToOut | Self::KeepIfText => Vec::new(),
        };
        names.into_iter().map(|name| Swapped { name, letters: 0 }).collect()
    }
}

fn swap_ending(name: &str) -> Vec<String> {
    if let Some(stem) = name.strip_suffix(".in").or(name.strip_suffix(".inp")) {
        vec![format!("{stem}.out"), format!("{stem}.ans")]
    } else if let Some(stem) = name.strip_suffix(".in.txt") {
        vec![format!("{stem}.out.txt"), format!("{stem}.ans.txt")]
    } else {
        Vec::new()
    }
}

fn swap_input_in_text(name: &str) -> Option<String> {
    let (head, tail) = name.strip_suffix(".txt")?.rsplit_once("input")?;
    Some(format!("{head}output{tail}.txt"))
}

fn is_text(name: &str) -> bool {
    !name.contains('.') || [".txt", ".in", ".inp"].iter().any(|ending| name.ends_with(ending))
}

fn swap_any_word(name: &Name) -> Vec<Swapped> {
    // In `m.in.1i`, the `i` numbers the test.
    let marks: &[&str] = if name.has_word(&INPUT_WORDS) { &INPUT_WORDS } else { &INPUT_LETTERS };
    let mut swapped = Vec::new();
    for mark in name.words().filter(|word| marks.contains(&word.text)) {
        for answer in ANSWER_WORDS.into_iter().chain(ANSWER_LETTERS) {
            let letters = [mark.text, answer].into_iter().filter(|word| word.len() == 1).count();
            swapped.push(Swapped { name: name.with(&mark, answer), letters });
        }
    }
    swapped
}

/// Whether a file of this name is a case even with no answer, and so fails.
pub fn is_always_a_case(name: &Name) -> bool {
    name.spelled.strip_suffix(".in").is_some_and(|stem| !stem.is_empty())
}

/// Whether a file's name, or a whole word in its folder's, could be an input's.
pub fn suggests_input(file: &Name, folder: &Name) -> bool {
    let is_polygons = file.lower.bytes().all(|byte| byte.is_ascii_digit());
    is_polygons
        || file.lower.contains("input")
        || file.has_word(&INPUT_WORDS)
        || file.has_word(&INPUT_LETTERS)
        || folder.has_word(&INPUT_WORDS)
}

/// Whether a file's name, or a whole word in its folder's, could be an answer's.
pub fn suggests_answer(file: &Name, folder: &Name) -> bool {
    file.lower.contains("output")
        || file.has_word(&ANSWER_WORDS)
        || file.has_word(&ANSWER_LETTERS)
        || folder.has_word(&ANSWER_WORDS)
}

/// What a folder's name shares with its twins': both `day1_in` and `day1_out` give `day1_`.
/// `None` if it can have no twin.
pub fn family(folder: &Name) -> Option<String> {
    let marks = [&INPUT_WORDS[..], &ANSWER_WORDS, &INPUT_LETTERS, &ANSWER_LETTERS].concat();
    folder.has_word(&marks).then(|| folder.without(&marks))
}
