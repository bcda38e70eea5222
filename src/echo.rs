//! Users' text, made safe to print: escaped, so that it cannot drive a terminal, and cut short.

/// The most characters of a token that a message shows.
const TOKEN_CHARS: usize = 24;
/// Letters and symbols that draw nothing, which `escape_debug` lets through.
const BLANK_GLYPHS: [char; 5] = ['\u{115f}', '\u{1160}', '\u{2800}', '\u{3164}', '\u{ffa0}'];
/// Persian and the scripts of India need these inside words.
const JOINERS: [char; 2] = ['\u{200c}', '\u{200d}'];

/// Each character as it is if it is visible or in `kept`, and otherwise its escape.
pub fn escaped(text: impl IntoIterator<Item = char>, kept: &str) -> impl Iterator<Item = String> {
    let mut follows_letter = false;
    text.into_iter().map(move |c| {
        let is_part_of_letter = follows_letter && (is_combining(c) || JOINERS.contains(&c));
        follows_letter = is_part_of_letter || c.is_alphabetic();
        match c {
            _ if is_part_of_letter || kept.contains(c) => c.into(),
            _ if BLANK_GLYPHS.contains(&c) => c.escape_unicode().collect(),
            _ => c.escape_debug().collect(),
        }
    })
}

/// Whether it is a combining mark. `escape_debug` escapes those alone, but not after a letter.
fn is_combining(c: char) -> bool {
    c.escape_debug().len() > 1 && format!("a{c}").escape_debug().count() == 2
}

/// The start of `text` in quotes: at most `most` characters, escapes included.
pub fn quoted(text: impl IntoIterator<Item = char>, most: usize) -> String {
    let mut shown = String::new();
    for piece in escaped(text, "'") {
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
