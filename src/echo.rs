//! Users' text, made safe to print: escaped, so that it cannot drive a terminal, and cut short.

/// The most characters of a token that a message shows.
const TOKEN_CHARS: usize = 24;
/// Letters and symbols that draw nothing, which `escape_debug` lets through.
const BLANK_GLYPHS: [char; 5] = ['\u{115f}', '\u{1160}', '\u{2800}', '\u{3164}', '\u{ffa0}'];

/// `c` as it is if it is visible or in `kept`, and otherwise its escape.
pub fn escaped(c: char, kept: &str) -> String {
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
