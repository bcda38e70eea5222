//! The name of a file or folder, and the *keywords* in it: the words that say input or answer.
//! Punctuation and digits separate words, and letter case does not matter.

use std::ffi::OsStr;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Input,
    Answer,
}

#[derive(Clone, Copy)]
pub struct Keyword {
    pub side: Side,
    pub form: KeywordForm,
}

/// People pair keywords of one form: `in` with `out`, and `input` with `output`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeywordForm {
    /// Single letters also number tests and name problems, so they are weaker than the words.
    Letter,
    Short,
    Long,
    Plural,
}

/// These are keywords even inside a longer word, as in `myinput`.
const UNMISTAKABLE: [&str; 2] = ["input", "output"];
/// They say nothing of a file, except that it holds data.
const DATA_WORDS: [&str; 2] = ["txt", "dat"];
/// How the names of editors' backups, swap files and locks start and end.
const EDITORS_FILES: [(&str, &str); 7] =
    [("", "~"), ("", ".bak"), (".", ".swp"), (".#", ""), ("#", "#"), (".~lock.", "#"), ("~$", "")];

impl Keyword {
    fn of(word: &str) -> Option<Self> {
        let (side, form) = match word {
            "i" => (Side::Input, KeywordForm::Letter),
            "in" | "inp" => (Side::Input, KeywordForm::Short),
            "input" => (Side::Input, KeywordForm::Long),
            "inputs" => (Side::Input, KeywordForm::Plural),
            "o" | "a" => (Side::Answer, KeywordForm::Letter),
            "out" | "ans" | "ok" | "sol" => (Side::Answer, KeywordForm::Short),
            "output" | "answer" | "expected" | "expect" => (Side::Answer, KeywordForm::Long),
            "outputs" | "answers" => (Side::Answer, KeywordForm::Plural),
            _ => return None,
        };
        Some(Self { side, form })
    }

    pub fn is_word(self) -> bool {
        self.form != KeywordForm::Letter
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
    pub keyword: Option<Keyword>,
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
            Some(Piece { spelled, lower, keyword: Keyword::of(lower) })
        })
    }

    pub fn keywords(&self) -> impl Iterator<Item = Keyword> {
        self.pieces().filter_map(|piece| piece.keyword)
    }

    pub fn has_word_for(&self, side: Side) -> bool {
        self.keywords().any(|keyword| keyword.side == side && keyword.is_word())
    }

    /// What it shares with its partners' names: both `1.in` and `1.OUT` give `1./`.
    pub fn template(&self) -> String {
        self.pieces().map(|piece| if piece.keyword.is_some() { "/" } else { piece.lower }).collect()
    }

    /// Whether it is nothing but a test's name, as `01`, `4.out` and `input7.txt` are.
    pub fn is_numbered(&self) -> bool {
        let is_other_word = |piece: Piece| {
            piece.lower.starts_with(is_letter)
                && piece.keyword.is_none()
                && !DATA_WORDS.contains(&piece.lower)
        };
        self.lower.contains(|c: char| c.is_ascii_digit()) && !self.pieces().any(is_other_word)
    }

    /// Whether it is numbered, or has a word for input or answer and no other kind's extension.
    /// `big.out` and `myinput.txt` are like a test's, and `sol.cpp` is not.
    pub fn looks_like_test_data(&self) -> bool {
        let extension = self.lower.rsplit_once('.').map_or("", |(_, extension)| extension);
        let is_foreign = extension.starts_with(is_letter)
            && Keyword::of(extension).is_none()
            && !DATA_WORDS.contains(&extension);
        self.is_numbered() || (self.keywords().any(Keyword::is_word) && !is_foreign)
    }

    pub fn is_editor_file(&self) -> bool {
        let fits = |(start, end)| self.lower.starts_with(start) && self.lower.ends_with(end);
        EDITORS_FILES.into_iter().any(fits)
    }

    /// A file of this name is a case even with no answer, and so fails.
    pub fn is_always_a_case(&self) -> bool {
        self.spelled.strip_suffix(".in").is_some_and(|stem| !stem.is_empty())
    }

    /// This name with `.in` added, and with `.in` for its extension. Either may stand for a name
    /// that does not say that it is an input's: `01` is answered by `01.a`, and `001.dat` by
    /// `001.ans`.
    pub fn implied_input_names(&self) -> impl Iterator<Item = Self> {
        let is_plain = |(_, extension): &(&str, &str)| {
            extension.chars().all(is_letter)
                && Keyword::of(&extension.to_ascii_lowercase()).is_none()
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
    // A short run has no room for a keyword and more.
    if run.len() <= "input".len() || Keyword::of(run).is_some() {
        return Some(run);
    }
    if let Some(keyword) = UNMISTAKABLE.into_iter().find(|keyword| run.starts_with(keyword)) {
        return Some(keyword);
    }
    let next_keyword = UNMISTAKABLE.into_iter().filter_map(|keyword| run.find(keyword)).min();
    Some(&run[..next_keyword.unwrap_or(run.len())])
}
