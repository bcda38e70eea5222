//! The gist of a report by a sanitizer, or by a failed assertion.

#[derive(Debug, PartialEq, Eq)]
pub struct Finding {
    /// In the user's file, if the report names one there.
    pub line: Option<u32>,
    pub what: String,
}

impl Finding {
    /// The first finding. `own_file` is the name of the user's source.
    pub fn in_stderr(stderr: &[u8], own_file: &str) -> Option<Self> {
        let stderr = String::from_utf8_lossy(stderr);
        let mut report = stderr.lines().skip_while(|line| headline(line).is_none()).peekable();
        let what = headline(report.peek()?)?.into();
        // After the first gap, a report goes on to where the memory came from.
        let mut trace = report.take_while(|line| !line.is_empty());
        Some(Self { line: trace.find_map(|line| line_in(own_file, line)), what })
    }
}

/// What `line` says has happened, if it starts a report.
fn headline(line: &str) -> Option<&str> {
    if let Some((_, what)) = line.split_once(": runtime error: ") {
        Some(what)
    } else if let Some((_, what)) = line.split_once("ERROR: AddressSanitizer: ") {
        // Only addresses follow.
        what.split(" on ").next()
    } else if line.ends_with(" failed.") {
        Some(&line[line.find("Assertion ")?..])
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
            let report = format!("{start}{frame}{allocation}");
            let what = "heap-buffer-overflow".into();
            assert_eq!(
                Finding::in_stderr(report.as_bytes(), "r.cpp"),
                Some(Finding { line, what })
            );
        }
        assert_eq!(Finding::in_stderr(b"r.cpp:1: the search failed.", "r.cpp"), None);
    }
}
