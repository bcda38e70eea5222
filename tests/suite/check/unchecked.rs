//! What is named as not checked, and what draws no word.

use super::{File, INPUT, check, folder, notes, report};
use crate::support::{EXAMPLE, assert_refused, program, stderr_of};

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
        "t/input.7: cannot be read: line 2: W of meeting 1: \"x\" is not a number",
        "t/invalid_answers: it tests a checker or a validator",
        "t/invalid_input: it tests a checker or a validator",
        "t/invalid_output: it tests a checker or a validator",
        "t/output.7: no input file",
        "notes.md: cannot be read as test data; unpack it if it is an archive",
        "empty: no input file",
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
        ("libfoo", b"\x7fELF\0\0"),
        ("libfoo.a", b"!<arch>\n/    0"),
        ("in.cpp", source),
        ("sol2.py", b"print(3)\n"),
        ("out.d/.gitkeep", b""),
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
        let [note, answer] = &notes[..] else { panic!("{notes:?}") };
        assert_eq!(answer, "./output.2: no input file");
        assert!(
            note.starts_with("./input.2: cannot be read: line 1: ") && note.contains(fault),
            "{note}"
        );
    }
    let beside_anothers = notes_on(&[("ok.input", b"")]);
    assert_eq!(
        beside_anothers,
        ["./ok.input: cannot be read: line 1: the input is empty; expected N K"]
    );
}

#[test]
fn an_answer_with_no_input_is_named() {
    for name in ["4.out", "4.ANS", "04.a", "myoutput.txt", "O.4", "out/4.txt"] {
        assert_eq!(notes_on(&[(name, b"7\n")]), [format!("./{name}: no input file")]);
    }
    assert_eq!(notes_on(&[("A/limit.txt", b"7\n"), ("version", b"7\n")]), [""; 0]);
}

#[test]
fn a_folder_given_from_inside_is_not_its_own_twin() {
    for name in ["A", "I", "O", "day1a"] {
        let paths = ["1.in", "1.out", "version"].map(|file| format!("{name}/{file}"));
        let folder = folder(&[(&paths[0], INPUT), (&paths[1], b"3"), (&paths[2], b"7")]);
        let inside = folder.path().join(name);
        program().current_dir(inside).args(["check", "."]).assert().success().stderr("");
        check(&folder, &[name]).success().stderr("");
    }
}

#[test]
fn a_second_answer_is_named_if_it_is_damaged_but_not_if_it_is_a_program() {
    for (name, bytes, fault) in [
        ("ok.ok", &b""[..], "the answer is empty"),
        ("ok.sol", b"-3", "\"-3\" is negative"),
        ("ok.sol", b"sort by the ends\n", "\"sort\" is not a number"),
    ] {
        assert_eq!(
            notes_on(&[(name, bytes)]),
            [format!("./{name}: cannot be read: line 1: {fault}")]
        );
    }
    assert_eq!(notes_on(&[("ok.o", b"\x7fELF\0")]), [""; 0]);
    let source = ("a.cpp", &b"int main() {}"[..]);
    assert_eq!(
        notes_on(&[source, ("a.in", INPUT), ("a.ans", b"3"), ("a.out", b"\x7fELF\0")]),
        [""; 0]
    );
}

#[test]
fn a_damaged_file_with_no_partner_is_named_if_its_name_is_a_tests() {
    for (name, bytes) in [("4.out", &b""[..]), ("in/7.txt", b"\0\0"), ("m.inp", b"5 2\n1 4")] {
        let notes = notes_on(&[(name, bytes)]);
        assert!(notes[0].starts_with(&format!("./{name}: cannot be read: ")), "{notes:?}");
    }
}

#[test]
fn a_folder_of_answers_is_accounted_for_with_its_inputs() {
    let folder = folder(&[("in/1.txt", INPUT), ("out/1.txt", b"3"), ("out/2.txt", b"3")]);
    assert_eq!(notes(&check(&folder, &["in"]).success()), ["out/2.txt: no input file"]);
    assert_eq!(notes(&check(&folder, &["./out", "in"]).success()), ["./out/2.txt: no input file"]);
    assert_eq!(notes(&check(&folder, &["in/1.txt"]).success()), [""; 0]);
}

#[test]
fn an_archive_is_to_be_unpacked() {
    let folder = folder(&[("tests.zip", b"PK\x03\x04\0\0")]);
    assert_refused(check(&folder, &["tests.zip"]), "unpack it if it is an archive");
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
fn an_answer_whose_input_was_not_given_is_named() {
    let folder = folder(&[("a.in", INPUT), ("a.out", b"3"), ("in/1", INPUT), ("out/1", b"3")]);
    let run = check(&folder, &["a.in", "out"]).success();
    assert_eq!(notes(&run), ["out/1: no input file"]);
}

#[test]
fn a_macs_shadow_folder_is_not_searched_even_if_it_is_given() {
    let folder = folder(&[("a.in", INPUT), ("a.out", b"3"), ("__MACOSX/a.in", b"\0\x05")]);
    let run = check(&folder, &["__MACOSX", "a.in"]).success();
    assert_eq!(notes(&run), ["__MACOSX: no input file"]);
}

/// This file holds a number, and would be named as an answer with no input if it were read.
#[cfg(target_os = "linux")]
#[test]
fn a_look_stops_at_the_size_that_a_file_claims() {
    let folder = folder(&[("a.in", INPUT), ("a.out", b"3")]);
    std::os::unix::fs::symlink("/proc/self/oom_score", folder.path().join("b.out")).unwrap();
    check(&folder, &["."]).success().stderr("");
}

#[test]
fn a_lone_number_that_bears_an_inputs_name_is_named_under_any_ending() {
    for name in ["big.res", "BIG.correct.txt", "big.2", "big"] {
        let files = [("big.in", INPUT), ("big.out", b"3"), (name, b"4\n"), ("big.md", b"Notes")];
        let folder = folder(&files);
        let note = format!("{name}: its name has no word for answer, such as .out");
        assert_eq!(notes(&check(&folder, &["big.in"]).success()), [&*note]);
        assert_eq!(notes(&check(&folder, &["."]).success()), [format!("./{note}")]);
    }
    assert_eq!(notes_on(&[("big.dat", INPUT), ("big.res", b"3"), ("other.res", b"3")]).len(), 2);
}
