//! The parts of another program's output that show what went wrong, escaped and cut short.

use std::collections::BTreeSet;

use super::echo;

/// How many lines are kept at each end. Between them, so many are kept that point into the
/// user's file.
const END_LINES: usize = 10;
const OWN_LINES: usize = 10;
/// A line keeps both ends, since a C++ assertion names its file first and its cause last.
const END_CHARS: usize = 200;

/// The lines of `text` that matter, with `...` for the others. `own_file` names the user's source.
pub fn lines(text: &str, own_file: Option<&str>) -> Vec<String> {
    let all: Vec<&str> = text.lines().map(str::trim_end).filter(|line| !line.is_empty()).collect();
    let mut shown = Vec::new();
    let mut next = 0;
    for index in indices_to_keep(&all, own_file) {
        if index > next {
            shown.push("...".into());
        }
        shown.push(line(all[index]));
        next = index + 1;
    }
    shown
}

fn indices_to_keep(all: &[&str], own_file: Option<&str>) -> BTreeSet<usize> {
    let indices = 0..all.len();
    let middle = END_LINES..all.len().saturating_sub(END_LINES);
    let mut kept: BTreeSet<usize> =
        indices.clone().filter(|index| !middle.contains(index)).collect();

    // An error may arise deep inside the library. GCC names the user's line before it, and Clang
    // and the sanitizers after it.
    let first_error = all.iter().position(|line| line.to_ascii_lowercase().contains("error:"));
    let is_own = |line: &str| own_file.is_some_and(|file| line.contains(&format!("{file}:")));
    let mut own: Vec<usize> = indices.filter(|&index| is_own(all[index])).collect();
    own.sort_by_key(|index| index.abs_diff(first_error.unwrap_or(0)));
    kept.extend(first_error);
    kept.extend(own.into_iter().take(OWN_LINES));
    kept
}

/// `text` on one line. The second cut bounds what the escapes of the first have added.
pub fn line(text: &str) -> String {
    echo::ends(&echo::ends(text, END_CHARS, END_CHARS), END_CHARS, END_CHARS)
}

/// `text` at its full length. Tabs stay, since people line up their debugging with them.
pub fn whole_line(text: &str) -> String {
    let cells: Vec<String> = text.split('\t').map(echo::whole).collect();
    cells.join("\t")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_error_and_the_users_line_outlast_any_number_of_warnings() {
        let warnings = "mine.cpp:1:1: warning: this assert is unused\n".repeat(100);
        let library = "vector.h:2:2: note: a candidate\n".repeat(100);
        let cause = "vector.h:7:7: error: no match";
        let text = format!("{warnings}{cause}\n{library}mine.cpp:9:9: note: from here\n{library}");
        let far_note = lines(&text.replacen(&warnings, &library, 1), Some("mine.cpp"));
        assert!(far_note.contains(&"mine.cpp:9:9: note: from here".into()), "{far_note:?}");

        let text = format!("{warnings}mine.cpp:9:9: required from here\n{cause}\n{library}");
        let shown = lines(&text, Some("mine.cpp")).join("\n");
        assert!(
            shown.contains(&format!("mine.cpp:9:9: required from here\n{cause}\n...")),
            "{shown}"
        );
        assert!(shown.lines().count() < 40, "{shown}");
    }
}
