//! The name of a file or folder, and the *marks* in it: the words that say input or answer.

use std::ffi::OsStr;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Input,
    Answer,
}

#[derive(Clone, Copy)]
pub struct Mark {
    pub side: Side,
    pub form: Form,
}

/// People pair marks of one form: `in` with `out`, and `input` with `output`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// Single letters also number tests and name problems, so they are weaker than the words.
    Letter,
    Short,
    Long,
    Plural,
}

/// These are marks even inside a longer word, as in `myinput`.
const UNMISTAKABLE: [&str; 2] = ["input", "output"];
/// They say nothing of a file, except that it holds data.
const DATA_WORDS: [&str; 2] = ["txt", "dat"];
/// How the names of editors' backups, swap files and locks start and end.
const EDITORS_FILES: [(&str, &str); 7] =
    [("", "~"), ("", ".bak"), (".", ".swp"), (".#", ""), ("#", "#"), (".~lock.", "#"), ("~$", "")];

impl Mark {
    fn of(word: &str) -> Option<Self> {
        let (side, form) = match word {
            "i" => (Side::Input, Form::Letter),
            "in" | "inp" => (Side::Input, Form::Short),
            "input" => (Side::Input, Form::Long),
            "inputs" => (Side::Input, Form::Plural),
            "o" | "a" => (Side::Answer, Form::Letter),
            "out" | "ans" | "ok" | "sol" => (Side::Answer, Form::Short),
            "output" | "answer" | "expected" | "expect" => (Side::Answer, Form::Long),
            "outputs" | "answers" => (Side::Answer, Form::Plural),
            _ => return None,
        };
        Some(Self { side, form })
    }

    pub fn is_word(self) -> bool {
        self.form != Form::Letter
    }
}

/// It has one character for each byte, since the names in old archives are often not Unicode.
#[derive(Clone)]
pub struct Name {
    pub spelled: String,
    pub lower: String,
}

/// A word, or what stands between two: `m.in.1a` has `m`, `.`, `in`, `.1` and `a`.
pub struct Piece<'a> {
    pub spelled: &'a str,
    pub lower: &'a str,
    pub mark: Option<Mark>,
}

impl Name {
    pub fn new(name: &OsStr) -> Self {
        Self::from_spelling(name.as_encoded_bytes().iter().copied().map(char::from).collect())
    }

    fn from_spelling(spelled: String) -> Self {
        Self { lower: spelled.to_ascii_lowercase(), spelled }
    }

    pub fn pieces(&self) -> impl Iterator<Item = Piece<'_>> {
        let mut start = 0;
        std::iter::from_fn(move || {
            let lower = first_piece(&self.lower[start..])?;
            let spelled = &self.spelled[start..start + lower.len()];
            start += lower.len();
            Some(Piece { spelled, lower, mark: Mark::of(lower) })
        })
    }

    pub fn marks(&self) -> impl Iterator<Item = Mark> {
        self.pieces().filter_map(|piece| piece.mark)
    }

    pub fn has_word_for(&self, side: Side) -> bool {
        self.marks().any(|mark| mark.side == side && mark.is_word())
    }

    /// What it shares with its partners' names: both `1.in` and `1.OUT` give `1./`.
    pub fn outline(&self) -> String {
        self.pieces().map(|piece| if piece.mark.is_some() { "/" } else { piece.lower }).collect()
    }

    /// Whether it is nothing but a test's name, as `01`, `4.out` and `input7.txt` are.
    pub fn is_numbered(&self) -> bool {
        let is_other_word = |piece: Piece| {
            piece.lower.starts_with(is_letter)
                && piece.mark.is_none()
                && !DATA_WORDS.contains(&piece.lower)
        };
        self.lower.contains(|c: char| c.is_ascii_digit()) && !self.pieces().any(is_other_word)
    }

    /// Whether it is numbered, or has a word for input or answer and no other kind's extension.
    /// `big.out` and `myinput.txt` are like a test's, and `sol.cpp` is not.
    pub fn is_like_a_tests(&self) -> bool {
        let extension = self.lower.rsplit_once('.').map_or("", |(_, extension)| extension);
        let is_foreign = extension.starts_with(is_letter)
            && Mark::of(extension).is_none()
            && !DATA_WORDS.contains(&extension);
        self.is_numbered() || (self.marks().any(Mark::is_word) && !is_foreign)
    }

    pub fn is_an_editors(&self) -> bool {
        let fits = |(start, end)| self.lower.starts_with(start) && self.lower.ends_with(end);
        EDITORS_FILES.into_iter().any(fits)
    }

    /// A file of this name is a case even with no answer, and so fails.
    pub fn is_always_a_case(&self) -> bool {
        self.spelled.strip_suffix(".in").is_some_and(|stem| !stem.is_empty())
    }

    /// This name with `.in` added, and with `.in` for its ending. Either may stand for a name that
    /// does not say that it is an input's: `01` is answered by `01.a`, and `001.dat` by `001.ans`.
    pub fn stand_ins(&self) -> impl Iterator<Item = Self> {
        let is_plain = |(_, ending): &(&str, &str)| {
            ending.chars().all(is_letter) && Mark::of(&ending.to_ascii_lowercase()).is_none()
        };
        let stem = self.spelled.rsplit_once('.').filter(is_plain).map(|(stem, _)| stem);
        let stems = [self.spelled.as_str()].into_iter().chain(stem);
        stems.map(|stem| Self::from_spelling(format!("{stem}.in")))
    }
}

fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || !c.is_ascii()
}

fn first_piece(text: &str) -> Option<&str> {
    let is_word = is_letter(text.chars().next()?);
    let run = &text[..text.find(|c| is_letter(c) != is_word).unwrap_or(text.len())];
    // A short run has no room for a mark and more.
    if run.len() <= "input".len() || Mark::of(run).is_some() {
        return Some(run);
    }
    if let Some(mark) = UNMISTAKABLE.into_iter().find(|mark| run.starts_with(mark)) {
        return Some(mark);
    }
    let next_mark = UNMISTAKABLE.into_iter().filter_map(|mark| run.find(mark)).min();
    Some(&run[..next_mark.unwrap_or(run.len())])
}
