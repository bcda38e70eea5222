//! Paths, arguments and lines of the user's, made safe to print in the way of [`crate::echo`].

use std::ffi::OsStr;

use crate::echo::escaped;
pub use crate::echo::token;

/// Text of more than `max_chars` characters loses all but its `head` and its `tail`.
#[derive(Clone, Copy)]
pub struct Truncation {
    pub max_chars: usize,
    pub head: usize,
    pub tail: usize,
}

/// `text`, less its middle if it is long.
pub fn truncated(text: &str, Truncation { max_chars, head, tail }: Truncation) -> String {
    let chars: Vec<char> = text.chars().collect();
    if chars.len() <= max_chars {
        return shown(&chars);
    }
    format!("{}...{}", shown(&chars[..head]), shown(&chars[chars.len() - tail..]))
}

/// With no quotes around them, quotes and backslashes need no escape.
fn shown(chars: &[char]) -> String {
    escaped(chars.iter().copied(), "\\'\"").collect()
}

/// A path or an argument. A long one loses its middle, since both ends tell what it is.
pub fn name(text: impl AsRef<OsStr>) -> String {
    truncated(&text.as_ref().to_string_lossy(), Truncation { max_chars: 160, head: 40, tail: 80 })
}

/// All of `text`, for a caller that has bounded it.
pub fn whole(text: &str) -> String {
    shown(&text.chars().collect::<Vec<_>>())
}
