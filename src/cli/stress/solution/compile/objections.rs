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
struct Marker {
    file: String,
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

impl Marker {
    fn parse(line: &str) -> Option<Self> {
        let (_line_number, rest) = line.strip_prefix("# ")?.split_once(" \"")?;
        let (file, flags) = rest.rsplit_once('"')?;
        Some(Self {
            file: unescaped(file),
            is_entered: flags.contains('1'),
            is_library: flags.contains('3'),
        })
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

/// Compilers escape quotes and backslashes, and Clang writes what is not ASCII as `\355`.
fn unescaped(mut text: &str) -> String {
    let mut bytes = Vec::new();
    while let Some((plain, escape)) = text.split_once('\\') {
        bytes.extend(plain.bytes());
        if let Some(Ok(byte)) = escape.get(..3).map(|digits| u8::from_str_radix(digits, 8)) {
            bytes.push(byte);
            text = &escape[3..];
        } else if let Some(rest) = escape.strip_prefix('\\') {
            bytes.push(b'\\');
            text = rest;
        } else {
            text = escape;
        }
    }
    bytes.extend(text.bytes());
    String::from_utf8_lossy(&bytes).into_owned()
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
        for (file, name) in [(r"./\355\232\214\354\235\230.h", "회의.h"), (r"C:\\123.h", "123.h")]
        {
            assert_eq!(found_in(&format!("# 1 \"{file}\" 1")), [Objection::OwnHeader(name.into())]);
        }
        for line in [
            "#pragma GCC optimize 3",
            r#"__attribute__ ((target("avx2"), optimize("O3"))) void f();"#,
            r#"[[gnu::optimize("O3")]] void f();"#,
        ] {
            assert_eq!(found_in(line), [Objection::OwnOptimisation], "{line}");
        }
    }
}
