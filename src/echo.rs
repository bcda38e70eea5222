//! Users' text, made safe to print: escaped, so that it cannot drive a terminal, and cut short.

/// The most characters of a token that a message shows.
const TOKEN_CHARS: usize = 24;
/// Letters and symbols that draw nothing, which `escape_debug` lets through.
const BLANK_GLYPHS: [char; 5] = ['\u{115f}', '\u{1160}', '\u{2800}', '\u{3164}', '\u{ffa0}'];

/// `c` as it is if it is visible or in `kept`, and otherwise its escape.
fn escaped(c: char, kept: &str) -> String {
    match c {
        _ if kept.contains(c) => c.into(),
        _ if BLANK_GLYPHS.contains(&c) => c.escape_unicode().collect(),
        _ => c.escape_debug().collect(),
    }
}

/// The start of `text` in quotes: at most `most` characters, escapes included.
pub fn quoted(text: impl IntoIterator<Item = char>, most: usize) -> String {
    let mut shown = String::new();
    for piece in text.into_iter().map(|c| escaped(c, "'")) {
        if shown.chars().count() + piece.chars().count() > most {
            return format!("\"{shown}...\"");
        }
        shown += &piece;
    }
    format!("\"{shown}\"")
}

/// The start of a token, in quotes.
pub fn token(text: impl IntoIterator<Item = char>) -> String {
    quoted(text, TOKEN_CHARS)
}

/// Text of more than `most` characters loses all but its `head` and its `tail`.
#[cfg(feature = "cli")]
#[derive(Clone, Copy)]
pub struct Cut {
    pub most: usize,
    pub head: usize,
    pub tail: usize,
}

/// `text`, less its middle if it is long.
#[cfg(feature = "cli")]
pub fn ends(text: &str, Cut { most, head, tail }: Cut) -> String {
    let chars: Vec<char> = text.chars().collect();
    if chars.len() <= most {
        return shown(&chars);
    }
    format!("{}...{}", shown(&chars[..head]), shown(&chars[chars.len() - tail..]))
}

/// With no quotes round them, quotes and backslashes need no escape.
#[cfg(feature = "cli")]
fn shown(chars: &[char]) -> String {
    chars.iter().map(|&c| escaped(c, "\\'\"")).collect()
}

/// A path or an argument. A long one loses its middle, since both ends tell what it is.
#[cfg(feature = "cli")]
pub fn name(text: impl AsRef<std::ffi::OsStr>) -> String {
    ends(&text.as_ref().to_string_lossy(), Cut { most: 160, head: 40, tail: 80 })
}

/// All of `text`, for a caller that has bounded it.
#[cfg(feature = "cli")]
pub fn whole(text: &str) -> String {
    shown(&text.chars().collect::<Vec<_>>())
}
