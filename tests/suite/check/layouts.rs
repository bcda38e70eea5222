//! Which file answers which.

use super::{INPUT, check, folder, notes, report};
use crate::support::program;

/// Its answer is 0.
const OTHER_INPUT: &[u8] = b"1 1\n1 1 1\n";

#[test]
fn every_layout_is_paired_in_any_letter_case() {
    let layouts = [
        ("tests/01", "tests/01.a", ".a"),
        ("input/input0.txt", "output/output0.txt", "./output/output0.txt"),
        ("input1.txt", "output1.txt", "./output1.txt"),
        ("ex_Input1.TXT", "ex_Output1.txt", "./ex_Output1.txt"),
        ("in/sample_1.txt", "out/sample_1.txt", "./out/sample_1.txt"),
        ("In/a.in", "OUT/a.out", "./OUT/a.out"),
        ("in/b", "out/b", "./out/b"),
        ("A.INP", "A.OUT", ".OUT"),
        ("2.IN", "2.ans", ".ans"),
        ("3.in.txt", "3.out.txt", "./3.out.txt"),
        ("myinput.txt", "myoutput.txt", "./myoutput.txt"),
        ("input.000", "output.000", "./output.000"),
        ("m.in.1a", "m.out.1a", "./m.out.1a"),
        ("in1.txt", "ans1.txt", "./ans1.txt"),
        ("in_1.txt", "out_1.txt", "./out_1.txt"),
        ("input1", "output1", "./output1"),
        ("inputs/1.txt", "outputs/1.txt", "./outputs/1.txt"),
        ("inputs/1.txt", "answers/1.txt", "./answers/1.txt"),
        ("day_i/1.inp", "day_o/1.answer", "./day_o/1.answer"),
        ("I.1", "O.1", "./O.1"),
        ("1.in", "1.ok", ".ok"),
        ("1.in", "1.sol", ".sol"),
        ("1.in", "1.expected", ".expected"),
        ("input/a.txt", "expect/a.txt", "./expect/a.txt"),
        ("001.dat", "001.ans", ".ans"),
        ("big.txt", "big.OUT", ".OUT"),
        ("07", "07.out", ".out"),
        ("input1.in", "output1.out", "./output1.out"),
        ("in/in1.inp", "out/ans1.ans", "./out/ans1.ans"),
        ("in/1.in", "out/1.in", "./out/1.in"),
        ("I/1.txt", "O/1.txt", "./O/1.txt"),
    ];
    for (input, answer, shown) in layouts {
        let right = folder(&[(input, INPUT), (answer, b"3\n")]);
        for (paths, prefix) in [(&["."][..], "./"), (&[answer, input], "")] {
            let report = report(check(&right, paths).success().stderr(""));
            assert_eq!(report, [&format!("ok     {prefix}{input}  T"), "1 passed, 0 failed"]);
        }
        let wrong = folder(&[(input, INPUT), (answer, b"4\n")]);
        let line = format!("WRONG  ./{input}  T  expected 4 ({shown}), actual 3");
        assert_eq!(report(check(&wrong, &["."]).code(1)), [&line, "0 passed, 1 failed"]);
    }
}

#[test]
fn a_sibling_folder_is_found_from_inside_and_may_be_named_too() {
    let folder =
        folder(&[("in/a.txt", INPUT), ("out/a.txt", b"3"), ("in/a.md", b""), ("out/a.md", b"")]);
    let inside = program().current_dir(folder.path().join("in")).args(["check", "a.txt"]).assert();
    assert_eq!(report(inside.success()), ["ok     a.txt  T", "1 passed, 0 failed"]);
    assert_eq!(report(check(&folder, &["in", "out", "in"]).success().stderr("")).len(), 2);
}

#[cfg(target_os = "linux")]
#[test]
fn names_that_differ_only_in_case_keep_their_own_answers() {
    let folder = folder(&[("a.INP", INPUT), ("a.OUT", b"3"), ("A.INP", b"0 1"), ("A.OUT", b"0")]);
    assert_eq!(report(check(&folder, &["."]).success())[2], "2 passed, 0 failed");
}

#[test]
fn one_tests_files_are_not_taken_for_anothers() {
    let right = b"3\n";
    let other = OTHER_INPUT;
    let folder = folder(&[
        ("input.txt", INPUT),
        ("output.txt", right),
        ("in.txt", other),
        ("m.in.1a", INPUT),
        ("m.out.1a", right),
        ("m.in.1i", other),
        ("x.a.txt", INPUT),
        ("x.i.txt", other),
    ]);
    let run = check(&folder, &["."]).success();
    let expected = ["./in.txt", "./m.in.1i", "./x.a.txt", "./x.i.txt"];
    assert_eq!(notes(&run), expected);
    assert_eq!(report(run), ["ok     ./input.txt  T", "ok     ./m.in.1a  T", "2 passed, 0 failed"]);
}

#[test]
fn invalid_input_is_an_ordinary_folder_outside_a_kattis_package() {
    let folder = folder(&[("invalid_input/1.in", INPUT), ("invalid_input/1.out", b"4\n")]);
    assert_eq!(report(check(&folder, &["."]).code(1))[1], "0 passed, 1 failed");
}

#[test]
fn every_example_in_the_manual_is_a_pair() {
    let manual = include_str!("../../../docs/regression.md");
    let rows: Vec<&str> = manual.lines().filter(|line| line.starts_with("| `")).collect();
    assert!(rows.len() >= 10, "the table has moved");
    for row in rows {
        let names: Vec<&str> = row.split('`').skip(1).step_by(2).collect();
        let (input, answers) = names.split_first().unwrap();
        for answer in answers {
            let right = folder(&[(input, INPUT), (answer, b"3")]);
            check(&right, &["."]).success().stderr("");
            let damaged = folder(&[(input, b"5 2"), (answer, b"3")]);
            let lines = report(check(&damaged, &["."]).code(1));
            let is_error = lines.first().is_some_and(|line| line.starts_with("ERROR"));
            assert_eq!(is_error, row.contains("| yes |"), "{row}");
        }
    }
}

#[test]
fn every_answer_must_match_whatever_its_word_or_letter_case() {
    let pairs = [("1.in", "1.out"), ("input.1", "output.1"), ("in/1.txt", "out/1.txt")];
    let more: [&[&str]; 3] = [
        &["1.ANS", "1.ok", "1.Sol", "1.answer", "1.output", "1.expected"],
        &["ANS.1", "out.1", "answer.1"],
        &["ans/1.txt", "Outputs/1.TXT", "answers/1.txt"],
    ];
    for ((input, answer), seconds) in pairs.into_iter().zip(more) {
        for second in seconds {
            let right = folder(&[(input, INPUT), (answer, b"3"), (second, b"3")]);
            assert_eq!(report(check(&right, &[input]).success().stderr("")).len(), 2);
            let wrong = folder(&[(input, INPUT), (answer, b"3"), (second, b"4")]);
            assert!(report(check(&wrong, &[input]).code(1))[0].contains("expected 4"), "{second}");
        }
    }
}

/// Some of these need a file system that tells letter cases apart.
#[cfg(target_os = "linux")]
#[test]
fn an_answer_belongs_to_the_closest_input() {
    let neighbours = [
        ["a.in", "a.out", "A.in", "A.out"],
        ["1.in", "1.out", "1.IN", "1.OUT"],
        ["a.IN", "a.out", "A.in", "A.OUT"],
        ["in/1", "out/1", "IN/1", "OUT/1"],
        ["in.1", "out.1", "input.1", "output.1"],
        ["1.in", "1.out", "1.input", "1.answer"],
        ["1.in", "1.out", "1.i", "1.o"],
        ["in_a/1.dat", "out_a/1.dat", "input_a/1.dat", "output_a/1.dat"],
        ["inputs/1i.txt", "outputs/1i.txt", "inputs/1a.txt", "outputs/1a.txt"],
        ["in.in", "in.out", "out.in", "out.out"],
    ];
    for [input, answer, other_input, other_answer] in neighbours {
        let files: [super::File; 4] =
            [(input, INPUT), (answer, b"3"), (other_input, OTHER_INPUT), (other_answer, b"0")];
        let report = report(check(&folder(&files), &["."]).success().stderr(""));
        assert_eq!(report[2], "2 passed, 0 failed", "{other_input}");
    }
}

#[test]
fn an_answer_of_lower_priority_is_listed() {
    for (input, first, second) in [
        ("1.in", "1.out", "1.a"),
        ("input.txt", "output.txt", "input.out"),
        ("in/1.in", "in/1.out", "out/1.out"),
    ] {
        let folder = folder(&[(input, INPUT), (first, b"3"), (second, b"4")]);
        assert_eq!(notes(&check(&folder, &["."]).success()), [format!("./{second}")]);
    }
}

/// Problem A's input happens to be the right number.
#[test]
fn another_problems_input_is_no_answer() {
    let lone = folder(&[("I/1.in", INPUT), ("A/1.in", b"3")]);
    let report = report(check(&lone, &["I"]).code(1));
    assert_eq!(report[0], "ERROR  I/1.in: no .out or .ans file beside it");

    let polygon = folder(&[("I/01", INPUT), ("A/01", b"3"), ("A/01.a", b"3")]);
    assert_eq!(notes(&check(&polygon, &["I"]).code(1)), ["I/01"]);
}

#[test]
fn a_marker_may_start_with_a_digit_but_a_wrong_number_is_no_marker() {
    for (first_line, code) in [
        ("7f3a9c1e-55aa", 0),
        ("2021-4089", 0),
        ("4", 1),
        ("-4", 1),
        ("4.5", 1),
        ("4 x", 1),
        ("\0", 1),
    ] {
        let answer = format!("{first_line}\n3\n");
        check(&folder(&[("1.in", INPUT), ("1.out", answer.as_bytes())]), &["."]).code(code);
    }
}

#[test]
fn notes_in_both_sibling_folders_are_no_case_but_a_damaged_test_is() {
    let note = &b"These are the tests.\n1. Small ones\n"[..];
    for (name, input, answer, is_case) in [
        ("README", note, note, false),
        ("notes.txt", note, "# 메모".as_bytes(), false),
        ("big.txt", note, b"3", true),
        ("big.txt", INPUT, note, true),
        ("big.txt", b"", b"", true),
        ("2.txt", note, note, true),
    ] {
        let pair = [format!("in/{name}"), format!("out/{name}")];
        let good = [("in/1.txt", INPUT), ("out/1.txt", b"3")];
        let folder = folder(&[good, [(&pair[0], input), (&pair[1], answer)]].concat());
        let run = check(&folder, &["."]).code(i32::from(is_case));
        assert_eq!(notes(&run), [""; 0]);
        assert_eq!(report(run).iter().any(|line| line.starts_with("ERROR")), is_case, "{name}");
    }
}

#[cfg(unix)]
#[test]
fn linked_inputs_are_checked_against_each_folder_of_answers_and_each_test_once() {
    let files: [super::File; 5] = [
        ("t/a/out/1.txt", b"3"),
        ("t/b/out/1.txt", b"4"),
        ("t/data/1.txt", INPUT),
        ("t/z.in", INPUT),
        ("t/z.out", b"3"),
    ];
    let folder = folder(&files);
    for (target, link) in [("../data", "a/in"), ("../data", "b/in"), ("b", "c"), ("..", "a/up")] {
        std::os::unix::fs::symlink(target, folder.path().join("t").join(link)).unwrap();
    }
    let right = "ok     t/a/in/1.txt  T";
    let wrong = "WRONG  t/b/in/1.txt  T  expected 4 (t/b/out/1.txt), actual 3";
    let run = check(&folder, &["t"]).code(1);
    assert_eq!(notes(&run), [""; 0]);
    assert_eq!(report(run), [right, wrong, "ok     t/z.in  T", "2 passed, 1 failed"]);
    let run = check(&folder, &["t/a/in", "t/b/in", "t/c/in"]).code(1);
    assert_eq!(report(run), [right, wrong, "1 passed, 1 failed"]);
}
