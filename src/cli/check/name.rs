//! The name of a file or folder, as words.

use std::ffi::OsStr;
use std::ops::Range;

/// It has one character for each byte, since the names in old archives are often not Unicode.
#[derive(Clone)]
pub struct Name {
    pub spelled: String,
    pub lower: String,
}

/// A run of letters, in lower case, and where it stands in its name.
pub struct Word<'a> {
    pub text: &'a str,
    place: Range<usize>,
}

impl Name {
    pub fn new(name: &OsStr) -> Self {
        let spelled: String = name.as_encoded_bytes().iter().copied().map(char::from).collect();
        Self { lower: spelled.to_ascii_lowercase(), spelled }
    }

    /// Punctuation and digits part the words: `m.in.1a` has `m`, `in` and `a`.
    pub fn words(&self) -> impl Iterator<Item = Word<'_>> {
        let is_gap = |c: char| c.is_ascii() && !c.is_ascii_alphabetic();
        let mut start = 0;
        let pieces = self.lower.split(is_gap).map(move |text| {
            let place = start..start + text.len();
            start = place.end + 1;
            Word { text, place }
        });
        pieces.filter(|word| !word.text.is_empty())
    }

    pub fn has_word(&self, wanted: &[&str]) -> bool {
        self.words().any(|word| wanted.contains(&word.text))
    }

    /// The name in lower case, with `text` in the place of `word`.
    pub fn with(&self, word: &Word, text: &str) -> String {
        [&self.lower[..word.place.start], text, &self.lower[word.place.end..]].concat()
    }

    /// The name in lower case, with none of the `unwanted` words.
    pub fn without(&self, unwanted: &[&str]) -> String {
        let places: Vec<Range<usize>> = self
            .words()
            .filter(|word| unwanted.contains(&word.text))
            .map(|word| word.place)
            .collect();
        let mut rest = self.lower.clone();
        for place in places.into_iter().rev() {
            rest.replace_range(place, "");
        }
        rest
    }

    /// How many letters differ in case, in the start and the end that two names share. `a.in` has
    /// none with `a.OUT`, and one with `A.out`.
    pub fn respelled_letters(&self, other: &Self) -> usize {
        let own = self.spelled.bytes();
        let others = other.spelled.bytes();
        respelled(own.clone().zip(others.clone())) + respelled(own.rev().zip(others.rev()))
    }

    pub fn capitals(&self) -> usize {
        self.spelled.bytes().filter(u8::is_ascii_uppercase).count()
    }
}

fn respelled(pairs: impl Iterator<Item = (u8, u8)>) -> usize {
    pairs.take_while(|(a, b)| a.eq_ignore_ascii_case(b)).filter(|(a, b)| a != b).count()
}
