//! The gist of a report by a sanitizer, or by a failed assertion.
//!
//! The user's own debugging is in the same output. So a line counts only in a tool's exact form.
//! The tools stop a program at their first finding, so the last such line is theirs.

use crate::cli::process::Run;

/// What the sanitizers call the `abort` that follows a failed assertion.
const ABORTED: &str = "Sanitizer: ABRT";

pub struct Finding {
    /// Such as `mine.cpp:5`, if the report names a line of the user's file.
    pub place: Option<String>,
    /// In the tool's own words.
    pub headline: String,
    /// If not, an assertion failed and no sanitizer saw the crash.
    pub has_sanitizer_report: bool,
}

impl Finding {
    /// `own_file` is the name of the user's source.
    pub fn in_run(run: &Run, own_file: &str) -> Option<Self> {
        // GCC 9's library reports on standard output.
        let lines: Vec<&str> = run.stdout.lines().chain(run.stderr.lines()).collect();
        match last_match(&lines, sanitizer_headline) {
            Some(report) => Some(Self::in_report(&lines, report, own_file)),
            None if run.has_succeeded() => None,
            None => Self::in_assertion(&lines, own_file),
        }
    }

    /// `report` is the first line of a sanitizer's report.
    fn in_report(lines: &[&str], report: Match, own_file: &str) -> Self {
        let (before, from_report) = lines.split_at(report.line);
        // After the first gap, a report goes on to where the memory came from.
        let mut trace = from_report.iter().take_while(|line| !line.is_empty());
        let place = trace.find_map(|line| place_in(own_file, line));
        if report.text.ends_with(ABORTED) {
            if let Some(assertion) = Self::in_assertion(before, own_file) {
                let place = assertion.place.or(place);
                return Self { place, headline: assertion.headline, has_sanitizer_report: true };
            }
        }
        Self { place, headline: report.text.into(), has_sanitizer_report: true }
    }

    fn in_assertion(lines: &[&str], own_file: &str) -> Option<Self> {
        let assertion = last_match(lines, assertion_in)?;
        Some(Self {
            place: place_in(own_file, lines[assertion.line]),
            headline: assertion.text.into(),
            has_sanitizer_report: false,
        })
    }
}

/// What a program wrote to `stderr` before a sanitizer's report, such as the message of an uncaught
/// exception.
pub fn before_report(stderr: &str) -> String {
    let mut lines: Vec<&str> = stderr.lines().collect();
    if let Some(report) = last_match(&lines, sanitizer_headline) {
        lines.truncate(report.line);
    }
    while lines.last().is_some_and(|line| is_report_banner(line)) {
        lines.pop();
    }
    lines.join("\n")
}

/// Whether it is one of the lines that AddressSanitizer prints above its headline.
fn is_report_banner(line: &str) -> bool {
    line == "AddressSanitizer:DEADLYSIGNAL" || line.bytes().all(|byte| byte == b'=')
}

/// A tool's words, and the index of the line that has them.
struct Match<'a> {
    line: usize,
    text: &'a str,
}

fn last_match<'a>(lines: &[&'a str], find: fn(&str) -> Option<&str>) -> Option<Match<'a>> {
    for (line, whole) in lines.iter().enumerate().rev() {
        if let Some(text) = find(whole) {
            return Some(Match { line, text });
        }
    }
    None
}

/// What has happened, if `line` starts a sanitizer's report. There are two forms:
///
/// ```text
/// mine.cpp:5:9: runtime error: signed integer overflow: ...
/// ==71==ERROR: AddressSanitizer: heap-buffer-overflow on address ...
/// ```
fn sanitizer_headline(line: &str) -> Option<&str> {
    if let Some(error) = after_place(line, "runtime error: ") {
        return Some(error);
    }
    let (_, error) = line.split_once("ERROR: ").or(line.split_once("WARNING: "))?;
    let tool = error.split(' ').next()?;
    if !tool.ends_with("Sanitizer:") {
        return None;
    }
    // Only addresses follow.
    error.split(" on ").next()
}

/// The assertion, if `line` is how a C or C++ library says that one has failed:
///
/// ```text
/// stl_vector.h:1042: operator[](): Assertion '__n < this->size()' failed.
/// vector:1393: libc++ Hardening assertion __n < size() failed: index out of bounds
/// Assertion failed: n > 0, file mine.cpp, line 5
/// ```
fn assertion_in(line: &str) -> Option<&str> {
    if line.ends_with("' failed.") {
        let colon = line.find(": Assertion ")?;
        return Some(&line[colon + ": ".len()..]);
    }
    if line.starts_with("Assertion failed: ") {
        return Some(line);
    }
    let text = after_place(line, "assertion ").or(after_place(line, "libc++ Hardening"))?;
    if text.contains(" failed: ") { Some(text) } else { None }
}

/// `line` from `start` on, if a place in a file stands right before that.
fn after_place<'a>(line: &'a str, start: &str) -> Option<&'a str> {
    let (before, text) = line.split_at(line.find(start)?);
    let place = before.strip_suffix(": ")?;
    let has_number = place.rsplit_once(':').is_some_and(|(_, end)| end.parse::<u32>().is_ok());
    if has_number || place.ends_with("<unknown>") { Some(text) } else { None }
}

/// Such as `file:12`, if `text` has that after a folder, a space or nothing.
fn place_in(file: &str, text: &str) -> Option<String> {
    let (before, after) = text.split_once(&format!("{file}:"))?;
    if !before.is_empty() && !before.ends_with(['/', '\\', ' ']) {
        return None;
    }
    let digits = after.split(|c: char| !c.is_ascii_digit()).next()?;
    let line: u32 = digits.parse().ok()?;
    Some(format!("{file}:{line}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    const ABORT: &str = "==7==ERROR: AddressSanitizer: ABRT on unknown address 0x7";

    fn finding_in(stderr: String) -> Option<Finding> {
        Finding::in_run(&Run { stderr, ..Run::default() }, "r.cpp")
    }

    #[test]
    fn the_line_is_the_users_and_of_the_access_itself() {
        let start = "debugging r.cpp:1
==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x60 at pc 0x55
    #0 0x55 in main /tmp/grader.cpp:40\n";
        let allocation = "\nallocated by thread T0 here:\n    #0 0x55 in f() /home/r.cpp:3\n";
        for (frame, place) in
            [("    #1 0x55 in f() /home/r.cpp:12:5\n", Some("r.cpp:12")), ("", None)]
        {
            let finding = finding_in(format!("{start}{frame}{allocation}")).unwrap();
            assert_eq!(finding.place.as_deref(), place);
            assert_eq!(finding.headline, "AddressSanitizer: heap-buffer-overflow");
        }
    }

    #[test]
    fn the_assertions_of_each_library_are_found() {
        for (start, headline) in [
            ("stl_vector.h:1042: operator[](): ", "Assertion '__n < this->size()' failed."),
            ("array:269: ", "libc++ Hardening assertion __n < _Size failed: out-of-bounds access"),
            ("", "Assertion failed: n > 0, file r.cpp, line 5"),
        ] {
            let finding = finding_in(format!("{start}{headline}\n{ABORT}"));
            assert_eq!(finding.unwrap().headline, headline);
        }
    }
}
