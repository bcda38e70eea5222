//! What is listed as not checked, and what is ignored.

use super::{File, INPUT, check, folder, notes, report};
use crate::support::EXAMPLE;

/// The notes on `files`, beside one good case. They must fail nothing.
#[track_caller]
fn notes_on(files: &[File]) -> Vec<String> {
    let folder = folder(&[&[("ok.in", INPUT), ("ok.out", b"3")], files].concat());
    notes(&check(&folder, &["."]).success())
}

#[test]
fn what_is_left_unchecked_is_named_and_fails_nothing() {
    let folder = folder(&[
        ("t/secret/1.in", INPUT),
        ("t/secret/1.ans", b"3\n"),
        ("t/secret/._1.in", b"\0\x05"),
        ("t/__MACOSX/secret/1.in", b"\0\x05"),
        ("t/invalid_input/1.in", b"0"),
        ("t/invalid_output/1.in", INPUT),
        ("t/invalid_output/1.out", b"4\n"),
        ("t/invalid_answers/1.in", INPUT),
        ("t/files/checker-tests/01", INPUT),
        ("t/files/checker-tests/01.a", b"4\n"),
        ("t/files/validator-tests/01", INPUT),
        ("t/any name.dat", INPUT),
        ("t/in/a.txt", INPUT),
        ("t/input.7", b"5 2\n1 4 x\n"),
        ("t/output.7", b"3\n"),
        ("notes.md", b""),
        ("empty/notes.md", b""),
    ]);
    let run = check(&folder, &["t", "notes.md", "empty", "t/secret/1.ans"]).success();
    let expected = [
        "t/any name.dat",
        "t/files/checker-tests",
        "t/files/validator-tests",
        "t/in/a.txt",
        "t/input.7",
        "t/invalid_answers",
        "t/invalid_input",
        "t/invalid_output",
        "t/output.7",
        "notes.md",
        "empty",
    ];
    let notes = notes(&run);
    assert_eq!(Vec::from_iter(notes.iter().map(|note| note.split(':').next().unwrap())), expected);
    assert_eq!(report(run), ["ok     t/secret/1.in  T", "1 passed, 0 failed"]);
}

#[test]
fn sources_notes_and_binaries_are_ignored() {
    let source = b"int main() {}\nint a;\nint table[] = {\n1, 2, 3,\n};\n";
    let folder = folder(&[
        ("in", INPUT),
        ("out", b"3\n"),
        ("a", b"\x7fELF\0\0"),
        ("a.out", b"\x7fELF\0\0"),
        ("sol.cpp", source),
        ("output.log", b"it took\n3\n4\n"),
        ("I.cpp", source),
        ("A.cpp", source),
        ("libfoo", b"\x7fELF\0\0"),
        ("libfoo.a", b"!<arch>\n/    0"),
        ("in.cpp", source),
        ("sol2.py", b"print(3)\n"),
        ("out.d/.gitkeep", b""),
    ]);
    let report = report(check(&folder, &["."]).success().stderr(""));
    assert_eq!(report, ["ok     ./in  T", "1 passed, 0 failed"]);
}

/// Each file is a whole instance, but the numbers of `late` lie further in than we sniff.
#[test]
fn sniffing_does_not_read_a_large_file_through() {
    let comments = "# a line of notes\n".repeat(10_000);
    let late = format!("{comments}{EXAMPLE}");
    let sparse = format!("1 1\n{comments}1 1 1\n");
    let large = format!("30000 1\n{}", "1 1 1\n".repeat(30_000));
    let files = [("late", &late), ("sparse", &sparse), ("large", &large)];
    let notes = notes_on(&files.map(|(name, text)| (name, text.as_bytes())));
    assert_eq!(notes, ["./large", "./sparse"]);
}

/// Read whole, each would be an answer with many titles.
#[test]
fn a_long_note_that_ends_in_a_number_is_no_answer() {
    let note = |lines: usize| format!("{}4\n", "a line of notes\n".repeat(lines));
    assert_eq!(notes_on(&[("notes", note(500).as_bytes())]), [""; 0]);
    assert_eq!(notes_on(&[("ok.expected", note(5000).as_bytes())]), ["./ok.expected"]);
}

#[test]
fn long_comments_hide_no_input() {
    let comments = "# a line of notes\n".repeat(5_000);
    for text in
        [format!("{comments}{EXAMPLE}"), EXAMPLE.replacen('\n', &format!("\n{comments}"), 1)]
    {
        let paired = folder(&[("input.5", text.as_bytes()), ("output.5", b"3")]);
        assert_eq!(report(check(&paired, &["."]).success().stderr(""))[1], "1 passed, 0 failed");
        assert_eq!(notes_on(&[("input.5", text.as_bytes())]), ["./input.5"]);
    }
}

#[test]
fn an_answer_whose_input_was_not_given_is_named() {
    let folder = folder(&[("a.in", INPUT), ("a.out", b"3"), ("in/1", INPUT), ("out/1", b"3")]);
    let run = check(&folder, &["a.in", "out"]).success();
    assert_eq!(notes(&run), ["out/1"]);
}

#[test]
fn a_macs_metadata_folder_is_not_searched_even_if_it_is_given() {
    let folder = folder(&[("a.in", INPUT), ("a.out", b"3"), ("__MACOSX/a.in", b"\0\x05")]);
    let run = check(&folder, &["__MACOSX", "a.in"]).success();
    assert_eq!(notes(&run), ["__MACOSX: no test in it"]);
}

/// This file holds a number, and would be listed if it were read.
#[cfg(target_os = "linux")]
#[test]
fn sniffing_stops_at_the_size_that_a_file_claims() {
    let folder = folder(&[("a.in", INPUT), ("a.out", b"3")]);
    std::os::unix::fs::symlink("/proc/self/oom_score", folder.path().join("score")).unwrap();
    check(&folder, &["."]).success().stderr("");
}

#[test]
fn a_file_of_numbers_is_listed_under_any_name() {
    for name in ["4.out", "ok.res", "jury/1.txt", "out/sub/big.txt", "A/limit.txt", "version"] {
        for numbers in ["7\n", "-3", "2.5 1", "5 2\n1 4", "0 1\n", EXAMPLE] {
            assert_eq!(notes_on(&[(name, numbers.as_bytes())]), [format!("./{name}")]);
        }
    }
}

#[test]
fn a_file_that_is_named_like_a_test_is_listed_whatever_it_holds() {
    for name in ["4.out", "04.a", "in/7.txt", "m.inp", "ok.sol", "myoutput.txt", "input.2"] {
        for damage in [&b""[..], b"\0\x01", b"sort by the ends\n"] {
            assert_eq!(notes_on(&[(name, damage)]), [format!("./{name}")]);
        }
    }
}

#[test]
fn an_editors_files_are_ignored_in_a_folder_and_checked_if_given() {
    let stale: [File; 7] = [
        ("ok.in~", INPUT),
        ("ok.out~", b"4"),
        ("ok.in.bak", INPUT),
        ("ok.out.bak", b"4"),
        (".#ok.in", b"me@here.1"),
        ("#ok.in#", INPUT),
        (".ok.in.swp", b"\0"),
    ];
    assert_eq!(notes_on(&stale), [""; 0]);
    assert!(report(check(&folder(&stale), &["ok.in~"]).code(1))[0].starts_with("WRONG"));
}

#[test]
fn a_solution_given_as_a_path_is_pointed_to_stress() {
    let folder = folder(&[("t/1.in", INPUT), ("t/1.out", b"3"), ("mine.cpp", b"int main() {}")]);
    let notes = notes(&check(&folder, &["t", "mine.cpp"]).success());
    assert!(notes[0].starts_with("mine.cpp: ") && notes[0].contains("stress"), "{notes:?}");
}
