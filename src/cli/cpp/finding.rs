//! The gist of a report by a sanitizer, or by a failed assertion.

use crate::cli::process::Run;

#[derive(Debug, PartialEq, Eq)]
pub struct Finding {
    /// In the user's file, if the report names one there.
    pub line: Option<u32>,
    /// In the tool's own words.
    pub headline: String,
}

impl Finding {
    /// The first finding. `own_file` is the name of the user's source.
    pub fn in_run(run: &Run, own_file: &str) -> Option<Self> {
        // GCC 9's library reports on standard output.
        let output = format!("{}\n{}", run.stdout.trim_end(), run.stderr);
        let mut report = output.lines().skip_while(|line| headline(line).is_none()).peekable();
        let headline = headline(report.peek()?)?.into();
        // After the first gap, a report goes on to where the memory came from.
        let mut trace = report.take_while(|line| !line.is_empty());
        Some(Self { line: trace.find_map(|line| line_in(own_file, line)), headline })
    }
}

/// What `line` says has happened, if it starts a report.
fn headline(line: &str) -> Option<&str> {
    let from = |start: &str| line.find(start).map(|at| &line[at..]);
    if let Some(error) = from("runtime error: ") {
        Some(error)
    } else if line.contains("ERROR: ") {
        // Only addresses follow.
        from("AddressSanitizer: ")?.split(" on ").next()
    } else if line.contains(" failed") {
        from("Assertion ").or(from("assertion "))
    } else {
        None
    }
}

/// The number in `file:12`, if `text` has that after a folder, a space or nothing.
fn line_in(file: &str, text: &str) -> Option<u32> {
    let (before, after) = text.split_once(&format!("{file}:"))?;
    if !before.is_empty() && !before.ends_with(['/', '\\', ' ']) {
        return None;
    }
    after.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_line_is_the_users_and_of_the_access_itself() {
        let start = "debugging r.cpp:1
==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x60 at pc 0x55
    #0 0x55 in main /tmp/grader.cpp:40\n";
        let allocation = "\nallocated by thread T0 here:\n    #0 0x55 in f() /home/r.cpp:3\n";
        for (frame, line) in [("    #1 0x55 in f() /home/r.cpp:12:5\n", Some(12)), ("", None)] {
            let run = Run { stderr: format!("{start}{frame}{allocation}"), ..Run::printing("") };
            let headline = "AddressSanitizer: heap-buffer-overflow".into();
            assert_eq!(Finding::in_run(&run, "r.cpp"), Some(Finding { line, headline }));
        }
        assert_eq!(Finding::in_run(&Run::printing("r.cpp:1: the search failed."), "r.cpp"), None);
    }

    #[test]
    fn the_assertions_of_both_libraries_are_found() {
        for (start, headline) in [
            ("stl_vector.h:1042: operator[](): ", "Assertion '__n < this->size()' failed."),
            ("array:269: libc++ Hardening ", "assertion __n < _Size failed: out-of-bounds access"),
        ] {
            let finding = Finding::in_run(&Run::printing(&format!("{start}{headline}\n")), "r.cpp");
            assert_eq!(finding.unwrap().headline, headline);
        }
    }
}
