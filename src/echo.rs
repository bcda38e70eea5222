//! Users' text, made safe to print: escaped, so that it cannot drive a terminal, and cut short.

use std::ffi::OsStr;

/// The most characters of a token that a message shows.
pub const TOKEN_CHARS: usize = 24;
const NAME_CHARS: usize = 160;

fn escaped(text: impl IntoIterator<Item = char>) -> String {
    let mut shown = String::new();
    for c in text {
        match c {
            '\\' | '\'' | '"' => shown.push(c),
            _ => shown.extend(c.escape_debug()),
        }
    }
    shown
}

/// The start of a token, in quotes.
pub fn token(text: impl IntoIterator<Item = char>) -> String {
    let mut text = text.into_iter();
    let start = escaped(text.by_ref().take(TOKEN_CHARS));
    let ellipsis = if text.next().is_some() { "..." } else { "" };
    format!("\"{start}{ellipsis}\"")
}

/// A path or an argument. A long one loses its middle, since both ends tell what it is.
pub fn name(text: impl AsRef<OsStr>) -> String {
    let chars: Vec<char> = text.as_ref().to_string_lossy().chars().collect();
    if chars.len() <= NAME_CHARS {
        return escaped(chars);
    }
    let (head, tail) = (&chars[..NAME_CHARS / 4], &chars[chars.len() - NAME_CHARS / 2..]);
    format!("{}...{}", escaped(head.iter().copied()), escaped(tail.iter().copied()))
}
