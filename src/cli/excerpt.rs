//! The parts of another program's output that show what went wrong, escaped and cut short.

use crate::echo::{self, Cut};

/// How many lines are kept at each end, and how many telling ones between them.
const END_LINES: usize = 10;
const TELLING_LINES: usize = 5;
/// A line keeps both ends, since a C++ assertion names its file first and its cause last.
const END_CHARS: usize = 200;
const LINE_CUT: Cut = Cut { most: 2 * END_CHARS + "...".len(), head: END_CHARS, tail: END_CHARS };

/// Whether it may name a cause, as the errors of compilers, sanitizers and run-times do.
pub fn is_telling(line: &str) -> bool {
    let line = line.to_ascii_lowercase();
    ["error", "summary", "exception", "assert"].iter().any(|word| line.contains(word))
}

/// The first and last lines of `text` that are not blank, and the first telling ones between them.
pub fn lines(text: &[u8]) -> Vec<String> {
    let text = String::from_utf8_lossy(text);
    let all: Vec<&str> = text.lines().map(str::trim_end).filter(|line| !line.is_empty()).collect();
    let middle = END_LINES..all.len().saturating_sub(END_LINES);

    let mut kept = Vec::new();
    let mut telling_lines = 0;
    let mut has_left_out = false;
    for (index, text) in all.into_iter().enumerate() {
        if middle.contains(&index) {
            if telling_lines == TELLING_LINES || !is_telling(text) {
                has_left_out = true;
                continue;
            }
            telling_lines += 1;
        }
        if has_left_out {
            kept.push("...".into());
            has_left_out = false;
        }
        kept.push(line(text));
    }
    kept
}

/// `text` on one line. The second cut bounds what the escapes of the first have added.
pub fn line(text: &str) -> String {
    echo::ends(&echo::ends(text, LINE_CUT), LINE_CUT)
}
