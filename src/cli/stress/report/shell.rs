//! Commands as a shell reads them.

use std::ffi::{OsStr, OsString};

use crate::echo;

/// A longer word is cut short like any text of the user's, although the command then fails.
const MOST_WORD_BYTES: usize = 2000;
const HARMLESS_PUNCTUATION: &str = "-_./+,:@%";

/// A command for the user to paste.
pub struct Line {
    /// A command that must succeed first. It is empty if there is none.
    pub preparation: Vec<OsString>,
    pub variables: Vec<(&'static str, OsString)>,
    pub words: Vec<OsString>,
}

impl Line {
    /// On a line of its own.
    pub fn as_block(&self) -> String {
        format!("  {}", self.text())
    }

    /// Inside a sentence.
    pub fn as_phrase(&self) -> String {
        format!("`{}`", self.text())
    }

    fn text(&self) -> String {
        let mut text = String::new();
        if !self.preparation.is_empty() {
            text += &format!("{} && ", words(&self.preparation));
        }
        for (name, value) in &self.variables {
            text += &format!("{name}={} ", word(value));
        }
        text + &words(&self.words)
    }
}

fn words(words: &[OsString]) -> String {
    words.iter().map(word).collect::<Vec<_>>().join(" ")
}

/// Whether `text` is one word to a shell, and means nothing more to it.
pub fn is_plain(text: &str) -> bool {
    let is_harmless = |c: char| c.is_ascii_alphanumeric() || HARMLESS_PUNCTUATION.contains(c);
    !text.is_empty() && text.chars().all(is_harmless)
}

/// `text` as one word of a shell command.
fn word(text: impl AsRef<OsStr>) -> String {
    let text = text.as_ref();
    if text.len() > MOST_WORD_BYTES {
        return word(echo::name(text));
    }
    match text.to_str() {
        Some(text) if is_plain(text) => text.into(),
        Some(text) if echo::is_printable(text) => format!("'{}'", text.replace('\'', r"'\''")),
        _ => format!("$'{}'", text.as_encoded_bytes().escape_ascii()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_quoted_only_as_far_as_they_need() {
        assert_eq!(word("./c++/a-1.cpp"), "./c++/a-1.cpp");
        assert_eq!(word(""), "''");
        assert_eq!(word("it's $0"), r"'it'\''s $0'");
        assert_eq!(word("회의실.cpp"), "'회의실.cpp'");
        assert_eq!(word("a\n'\u{1b}"), r"$'a\n\'\x1b'");
        assert!(word("x".repeat(100_000)).len() < 200);
    }
}
