//! However much a compiler or a sanitizer says, the user's own line is shown.

use predicates::str::contains;

use super::stress_source;
use crate::support::{assert_refused, cxx_compiler, has_clang, has_sanitizers};

const START: &str = "#include <algorithm>\n#include <queue>\n#include <set>\n#include <vector>
struct Room { int size; Room(int size) : size(size) {} };\nint main() {\n";
/// Each is line 7, and its error arises deep inside the library.
const MISTAKES: [&str; 4] = [
    "std::priority_queue<Room> rooms; rooms.push(1);",
    "std::set<Room> rooms; rooms.insert(Room(1));",
    "std::vector<Room> rooms; std::sort(rooms.begin(), rooms.end());",
    "std::vector<Room> rooms; rooms.emplace_back(1, 2);",
];

fn assert_compiler_shows_the_line(cxx: &str) {
    for mistake in MISTAKES {
        let variables = [("CXX", cxx), ("CXXFLAGS", "-std=c++17")];
        let run = stress_source(&format!("{START}{mistake}\n}}"), &variables);
        assert_refused(run, "mine.cpp:7:").stderr(contains(" error: "));
    }
}

#[test]
fn in_the_errors_of_the_usual_compiler() {
    let Some(cxx) = cxx_compiler("errors inside the library") else { return };
    assert_compiler_shows_the_line(&cxx);
}

#[test]
fn in_the_errors_of_clang() {
    if has_clang("errors inside the library") {
        assert_compiler_shows_the_line("clang++ -stdlib=libc++");
    }
}

#[test]
fn in_a_sanitizers_report() {
    if !has_sanitizers("an error inside the library") {
        return;
    }
    let mistake = "std::multiset<int> kept{1, 2}; kept.erase(kept.find(3));";
    let flags = [("CXXFLAGS", "-fsanitize=address,undefined")];
    let run = stress_source(&format!("{START}{mistake}\n}}"), &flags).code(1);
    run.stdout(contains("found:\n  mine.cpp:7\n"));
}

#[test]
fn in_errors_that_have_colour() {
    let Some(_) = cxx_compiler("errors in colour") else { return };
    let flags = [("CXXFLAGS", "-fdiagnostics-color=always")];
    let run = stress_source("int main() { return mistyped; }", &flags);
    let stderr = crate::support::stderr_of(&assert_refused(run, "mine.cpp:1:21: error: "));
    assert!(!stderr.contains("\\u{1b}") && !stderr.contains('\u{1b}'), "{stderr}");
}
