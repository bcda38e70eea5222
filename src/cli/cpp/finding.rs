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
        let report_start = lines.iter().rposition(|line| sanitizer_headline(line).is_some());
        let (before, report) = lines.split_at(report_start.unwrap_or(lines.len()));
        let of_sanitizer = report.first().and_then(|line| sanitizer_headline(line));

        let has_aborted = of_sanitizer.map_or(!run.has_succeeded(), |kind| kind.ends_with(ABORTED));
        let assertion = before.iter().rfind(|line| has_aborted && assertion_in(line).is_some());
        let headline = assertion.and_then(|line| assertion_in(line)).or(of_sanitizer)?;
        // After the first gap, a report goes on to where the memory came from.
        let trace = report.iter().take_while(|line| !line.is_empty());
        let line = assertion.into_iter().chain(trace).find_map(|line| line_in(own_file, line));
        Some(Self {
            place: line.map(|line| format!("{own_file}:{line}")),
            headline: headline.into(),
            has_sanitizer_report: of_sanitizer.is_some(),
        })
    }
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
    // Only addresses follow.
    error.split(" on ").next().filter(|_| tool.ends_with("Sanitizer:"))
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
        return line.find(": Assertion ").map(|at| &line[at + ": ".len()..]);
    }
    let of_libcxx = after_place(line, "assertion ").or(after_place(line, "libc++ Hardening"));
    let is_of_c = line.starts_with("Assertion failed: ");
    of_libcxx.or(is_of_c.then_some(line)).filter(|text| text.contains(" failed: "))
}

/// `line` from `start` on, if a place in a file stands right before that.
fn after_place<'a>(line: &'a str, start: &str) -> Option<&'a str> {
    let (before, text) = line.split_at(line.find(start)?);
    let place = before.strip_suffix(": ")?;
    let has_number = place.rsplit_once(':').is_some_and(|(_, end)| end.parse::<u32>().is_ok());
    (has_number || place.ends_with("<unknown>")).then_some(text)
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
