//! What is named as not checked, and what draws no word.

use super::{File, INPUT, check, folder, notes, report};
use crate::support::{EXAMPLE, stderr_of};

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
        "t/any name.dat: no answer file",
        "t/files/checker-tests: it tests a checker or a validator",
        "t/files/validator-tests: it tests a checker or a validator",
        "t/in/a.txt: no answer file",
        "t/input.7: line 2: W of meeting 1: \"x\" is not a number",
        "t/invalid_answers: it tests a checker or a validator",
        "t/invalid_input: it tests a checker or a validator",
        "t/invalid_output: it tests a checker or a validator",
        "notes.md: found no input with an answer there",
        "empty: found no input with an answer there",
    ];
    let lines = expected.map(|note| format!("meeting-room: not checked: {note}\n"));
    assert_eq!(stderr_of(&run).replace('\\', "/"), lines.concat());
    assert_eq!(report(run), ["ok     t/secret/1.in  T", "1 passed, 0 failed"]);
}

#[test]
fn sources_notes_and_binaries_draw_no_word() {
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
        ("2021", b"to do\n"),
        ("empty.dat", b"0 1\n"),
        ("other problem.txt", b"3\n1 2 3\n"),
    ]);
    let report = report(check(&folder, &["."]).success().stderr(""));
    assert_eq!(report, ["ok     ./in  T", "1 passed, 0 failed"]);
}

/// Each file is a whole instance, but its numbers lie further in than a look goes.
#[test]
fn a_look_does_not_read_a_large_file_through() {
    let comments = "# a line of notes\n".repeat(10_000);
    let late = format!("{comments}{EXAMPLE}");
    let sparse = format!("1 1\n{comments}1 1 1\n");
    let large = format!("30000 1\n{}", "1 1 1\n".repeat(30_000));
    let files = [("late", &late), ("sparse", &sparse), ("large", &large)];
    let notes = notes_on(&files.map(|(name, text)| (name, text.as_bytes())));
    assert_eq!(notes, ["./large: no answer file"]);
}

#[test]
fn a_damaged_input_beside_a_number_is_named_with_its_fault_whatever_it_holds() {
    let damages: [(&[u8], &str); 5] = [
        (b"", "the input is empty; expected N K"),
        (b"5.0 2\n", "N: \"5.0\" has a decimal point"),
        (b"5x 2\n", "N: \"5x\" has the stray character"),
        (b"one\ntwo\nthree\nfour\n", "\"one\" is not N K"),
        (b"\0\x01\x02", "is this a text file?"),
    ];
    for (bytes, fault) in damages {
        let notes = notes_on(&[("input.2", bytes), ("output.2", b"3")]);
        let [note] = &notes[..] else { panic!("{notes:?}") };
        assert!(note.starts_with("./input.2: line 1: ") && note.contains(fault), "{note}");
    }
    let beside_anothers = notes_on(&[("ok.input", b"")]);
    assert_eq!(beside_anothers, ["./ok.input: no answer file of its own; ./ok.in is closer"]);
}

#[test]
fn an_answer_with_no_input_is_named() {
    for name in ["4.out", "4.ANS", "04.a", "myoutput.txt", "O.4", "out/4.txt"] {
        assert_eq!(notes_on(&[(name, b"7\n")]), [format!("./{name}: no input file")]);
    }
    assert_eq!(notes_on(&[("A/limit.txt", b"7\n"), ("version", b"7\n")]), [""; 0]);
}

#[test]
fn a_second_answer_is_named_if_it_is_damaged_but_not_if_it_is_something_else() {
    assert_eq!(notes_on(&[("ok.ok", b"")]), ["./ok.ok: line 1: the answer is empty"]);
    assert_eq!(notes_on(&[("ok.sol", b"-3")]), ["./ok.sol: line 1: \"-3\" is negative"]);
    assert_eq!(notes_on(&[("ok.sol", b"sort by the ends\n"), ("ok.o", b"\x7fELF\0")]), [""; 0]);
    assert_eq!(notes_on(&[("a.in", INPUT), ("a.ans", b"3"), ("a.out", b"\x7fELF\0")]), [""; 0]);
}

#[test]
fn long_comments_hide_no_input() {
    let comments = "# a line of notes\n".repeat(5_000);
    for text in
        [format!("{comments}{EXAMPLE}"), EXAMPLE.replacen('\n', &format!("\n{comments}"), 1)]
    {
        let paired = folder(&[("input.5", text.as_bytes()), ("output.5", b"3")]);
        assert_eq!(report(check(&paired, &["."]).success().stderr(""))[1], "1 passed, 0 failed");
        assert_eq!(notes_on(&[("input.5", text.as_bytes())]), ["./input.5: no answer file"]);
    }
}

#[test]
fn an_answer_whose_input_was_not_given_is_not_said_to_have_none() {
    let folder = folder(&[("a.in", INPUT), ("a.out", b"3"), ("in/1", INPUT), ("out/1", b"3")]);
    let run = check(&folder, &["a.in", "out"]).success();
    assert_eq!(notes(&run), ["out: found no input with an answer there"]);
}

#[test]
fn a_macs_shadow_folder_is_not_searched_even_if_it_is_given() {
    let folder = folder(&[("a.in", INPUT), ("a.out", b"3"), ("__MACOSX/a.in", b"\0\x05")]);
    let run = check(&folder, &["__MACOSX", "a.in"]).success();
    assert_eq!(notes(&run), ["__MACOSX: found no input with an answer there"]);
}

/// This file holds a number, and would be named as an answer with no input if it were read.
#[cfg(target_os = "linux")]
#[test]
fn a_look_stops_at_the_size_that_a_file_claims() {
    let folder = folder(&[("a.in", INPUT), ("a.out", b"3")]);
    std::os::unix::fs::symlink("/proc/self/oom_score", folder.path().join("b.out")).unwrap();
    check(&folder, &["."]).success().stderr("");
}
