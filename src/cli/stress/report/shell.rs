//! Commands as a shell reads them. We print some for the user to paste.

use std::env;
use std::ffi::{OsStr, OsString};

use crate::cli::streams::NAME;
use crate::echo;

/// A longer word is cut short like any text of the user's, although the command then fails.
const MOST_WORD_BYTES: usize = 2000;
const HARMLESS_PUNCTUATION: &str = "-_./+,:@%";

/// `meeting-room stress`, with the program's name as the user typed it: it may not be on the PATH.
pub fn stress() -> String {
    let program = env::args_os().next().unwrap_or(NAME.into());
    format!("{} stress", word(program))
}

pub fn words(words: &[OsString]) -> String {
    words.iter().map(word).collect::<Vec<_>>().join(" ")
}

/// `text` as one word of a shell command.
pub fn word(text: impl AsRef<OsStr>) -> String {
    let text = text.as_ref();
    if text.len() > MOST_WORD_BYTES {
        return word(echo::name(text));
    }
    let is_harmless = |c: char| c.is_ascii_alphanumeric() || HARMLESS_PUNCTUATION.contains(c);
    match text.to_str() {
        Some(text) if !text.is_empty() && text.chars().all(is_harmless) => text.into(),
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
