//! Paths, arguments and lines of the user's, made safe to print in the way of [`crate::echo`].

use std::ffi::OsStr;

use crate::echo::escaped;
pub use crate::echo::token;

/// A longer path or argument loses its middle, since both ends tell what it is.
const MAX_NAME_CHARS: usize = 160;

/// All of `text`, for a caller that has bounded it. With no quotes around them, quotes and
/// backslashes need no escape.
pub fn whole(text: &str) -> String {
    escaped(text.chars(), "\\'\"").collect()
}

/// The first `head` and the last `tail` characters of `text`, with dots for any between them.
pub fn ends(text: &str, head: usize, tail: usize) -> String {
    let chars: Vec<char> = text.chars().collect();
    if chars.len() <= head + "...".len() + tail {
        return whole(text);
    }
    let [head, tail] = [&chars[..head], &chars[chars.len() - tail..]].map(String::from_iter);
    whole(&format!("{head}...{tail}"))
}

/// A path or an argument.
pub fn name(text: impl AsRef<OsStr>) -> String {
    let text = text.as_ref().to_string_lossy();
    if text.chars().count() <= MAX_NAME_CHARS { whole(&text) } else { ends(&text, 40, 80) }
}
