//! What builds here, and would not on a judge.
//!
//! Most of it is read from the preprocessor's output. That has no comments and nothing that an `#if` hides,
//! and it marks where each file begins.

use std::io::{self, BufRead};
use std::mem::discriminant;

/// We may supply it from outside the library, and every judge has it.
const CATCH_ALL_HEADER: &str = "stdc++.h";

#[derive(Debug, PartialEq, Eq)]
pub enum Objection {
    /// A `main` clashes with the grader's.
    OwnMain,
    /// It compiles only with GCC's extensions, which a strict standard turns off.
    Extensions,
    /// Luogu does not supply it.
    MeetingHeader,
    /// The name of the first included file that is no part of the library.
    OwnHeader(String),
    /// A pragma or an attribute that Luogu refuses.
    OwnOptimisation,
    /// The compiler would not preprocess the file, so there may be any of the last three.
    Unknown,
}

/// A line such as `# 1 "lib.h" 1 3`, which says where the next lines come from.
struct Marker<'a> {
    file: &'a str,
    is_entered: bool,
    is_library: bool,
}

/// It takes megabytes a line at a time, since our own size hides that of a small program.
pub fn in_preprocessed(text: impl BufRead) -> io::Result<Vec<Objection>> {
    let mut objections = Vec::new();
    let mut is_in_library = false;
    for line in text.split(b'\n') {
        let line = line?;
        let line = String::from_utf8_lossy(&line);
        let found = match Marker::parse(&line) {
            Some(marker) => {
                is_in_library = marker.is_library;
                marker.objection()
            }
            None if !is_in_library && asks_to_optimise(&line) => Some(Objection::OwnOptimisation),
            None => None,
        };
        // One of each kind is enough, though a library of the user's may have a hundred headers.
        let is_new =
            |new: &Objection| objections.iter().all(|old| discriminant(old) != discriminant(new));
        if let Some(objection) = found.filter(is_new) {
            objections.push(objection);
        }
    }
    Ok(objections)
}

impl<'a> Marker<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (_line_number, rest) = line.strip_prefix("# ")?.split_once(" \"")?;
        let (file, flags) = rest.rsplit_once('"')?;
        Some(Self { file, is_entered: flags.contains('1'), is_library: flags.contains('3') })
    }

    fn objection(&self) -> Option<Objection> {
        if !self.is_entered || self.is_library {
            return None;
        }
        match self.file.rsplit(['/', '\\']).next()? {
            CATCH_ALL_HEADER => None,
            "meeting.h" => Some(Objection::MeetingHeader),
            // Clang enters `<built-in>` as if it were a file.
            name if name.starts_with('<') => None,
            name => Some(Objection::OwnHeader(name.into())),
        }
    }
}

fn asks_to_optimise(line: &str) -> bool {
    let line: String = line.split_whitespace().collect();
    let after_attributes = line.split("__attribute__((").skip(1);
    let mut attributes = after_attributes.filter_map(|rest| rest.split("))").next());
    line.starts_with("#pragmaGCCoptimize")
        || line.contains("gnu::optimize(")
        || attributes.any(|list| list.contains("optimize"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found_in(text: &str) -> Vec<Objection> {
        in_preprocessed(text.as_bytes()).unwrap()
    }

    #[test]
    fn only_what_the_user_wrote_is_objected_to() {
        let clean = r#"# 1 "<built-in>" 1
# 1 "/usr/include/fast.h" 1 3
#pragma GCC optimize("O3")
# 2 "mine.cpp" 2
# 1 "C:\\temp\\stdc++.h" 1
#pragma GCC target("avx2")
__attribute__((noinline)) void optimize(int);
const char* note = "no #pragma GCC optimize here";"#;
        assert_eq!(found_in(clean), []);

        let twice = "# 1 \"my lib/a.h\" 1\n# 3 \"mine.cpp\" 2\n".repeat(2);
        assert_eq!(found_in(&twice), [Objection::OwnHeader("a.h".into())]);
        for line in [
            "#pragma GCC optimize 3",
            r#"__attribute__ ((target("avx2"), optimize("O3"))) void f();"#,
            r#"[[gnu::optimize("O3")]] void f();"#,
        ] {
            assert_eq!(found_in(line), [Objection::OwnOptimisation], "{line}");
        }
    }
}
