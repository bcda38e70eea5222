//! The parts of another program's output that show what went wrong, escaped and cut short.

use crate::echo;

/// How many lines are kept at each end, and how many telling ones between them.
const END_LINES: usize = 10;
const TELLING_LINES: usize = 5;
/// How much of each end of a line is kept. A C++ assertion names its file first and its cause last.
const END_CHARS: usize = 200;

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
    let telling = middle.clone().filter(|&index| is_telling(all[index])).take(TELLING_LINES);
    let mut kept: Vec<usize> = (0..all.len()).filter(|index| !middle.contains(index)).collect();
    kept.extend(telling);
    kept.sort_unstable();
    let runs = kept.chunk_by(|a, b| a + 1 == *b);
    let runs: Vec<Vec<_>> = runs.map(|run| run.iter().map(|&at| line(all[at])).collect()).collect();
    runs.join(&"...".to_string())
}

/// `text` on one line. The second cut bounds what the escapes of the first have added.
pub fn line(text: &str) -> String {
    let cut = |text: &str| echo::ends(text, 2 * END_CHARS + 3, [END_CHARS; 2]);
    cut(&cut(text))
}
