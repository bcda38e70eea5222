//! The strict check.

use crate::support::{EXAMPLE, assert_refused, printed, program, run, stdout_of, utf16};

#[test]
fn valid_input_lists_its_subtasks() {
    let rows = |count: usize, rooms, penalty| {
        format!("{count} {rooms}\n{}", format!("1 1000000000 {penalty}\n").repeat(count))
    };
    let cases = [
        (EXAMPLE.into(), "1 4 5"),
        (rows(1, 1, 1), "1 2 3 4 5"),
        (rows(16, 16, 2), "1 4 5"),
        (rows(17, 1, 2), "2 4 5"),
        (rows(250, 2, 1), "3 4 5"),
        (rows(251, 2, 2), "5"),
        (rows(2500, 2500, 1_000_000_000), "5"),
    ];
    for (input, subtasks) in cases {
        assert_eq!(printed(run(&["validate"], input)), format!("valid; subtasks: {subtasks}\n"));
    }
}

#[test]
fn every_departure_is_refused_with_its_line_and_cause() {
    let cases = [
        ("", "1: N: expected a digit, found the end of the input"),
        ("0 1\n", "1: N: \"0\" is not from 1 to 2500"),
        ("2501 1\n", "1: N: \"2501\" is not from 1 to 2500"),
        ("1 0\n", "1: K: \"0\" is not from 1 to 1"),
        ("1 2\n", "1: K: \"2\" is not from 1 to 1"),
        ("1 1\n0 2 3\n", "2: S of meeting 1: \"0\" is not from 1 to 1000000000"),
        ("1 1\n5 4 3\n", "2: E of meeting 1: \"4\" is not from 5 to 1000000000"),
        ("1 1\n1 1000000001 3\n", "2: E of meeting 1: \"1000000001\" is not from 1 to"),
        ("1 1\n1 2 0\n", "2: W of meeting 1: \"0\" is not from 1 to 1000000000"),
        ("1 1\n1 2 4294967297\n", "2: W of meeting 1: \"4294967297\" is not from 1 to"),
        ("1 1\n1 02 3\n", "2: E of meeting 1: \"02\" has a leading zero"),
        ("1 1\n+1 2 3\n", "2: S of meeting 1: expected a digit, found a sign"),
        ("1  1\n", "1: K: expected a digit, found a space"),
        ("1\t1\n", "1: expected a space after N, found a tab"),
        ("1 1 \n", "1: expected LF after K, found a space"),
        ("1 1\r\n", "1: expected LF after K, found a carriage return"),
        ("1 1\n\n1 2 3\n", "2: S of meeting 1: expected a digit, found a line end"),
        ("1 1\n1 2 3", "2: expected LF after W of meeting 1, found the end of the input"),
        ("1 1\n1 2 3.5\n", "2: expected LF after W of meeting 1, found \".5\""),
        ("2 1\n1 2 3\n", "3: S of meeting 2: expected a digit, found the end of the input"),
        ("1 1\n1 2 3\n\n", "3: expected the end of the input, found a line end"),
        ("1 1\n1 2 3\n\u{1a}", "3: expected the end of the input, found \"\\u{1a}\""),
        ("Sample 1\n1 1\n", "1: N: expected a digit, found \"Sample 1\""),
        ("\u{feff}1 1\n", "1: N: expected a digit, found a UTF-8 byte-order mark"),
    ];
    for (input, cause) in cases {
        assert_refused(run(&["validate"], input), &format!("<stdin>: line {cause}"));
    }
    let wide = utf16("\u{feff}1 1\n", u16::to_le_bytes);
    assert_refused(run(&["validate"], wide), "a UTF-16 byte-order mark");
}

#[cfg(unix)]
#[test]
fn endless_input_is_refused() {
    assert_refused(run(&["validate", "/dev/zero"], ""), "/dev/zero: line 1: N: expected a digit");
}

#[test]
fn several_files_get_a_line_each_and_any_error_fails() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.in"), EXAMPLE).unwrap();
    std::fs::write(folder.path().join("b.in"), "0 1\n").unwrap();
    let validate = |files: &[&str]| {
        program().current_dir(&folder).arg("validate").args(files).write_stdin(EXAMPLE).assert()
    };
    let valid = "valid; subtasks: 1 4 5\n";
    assert_eq!(printed(validate(&["a.in"])), valid);
    assert_eq!(printed(validate(&["a.in", "-"])), format!("a.in: {valid}<stdin>: {valid}"));

    let run = validate(&["b.in", "a.in", "absent.in"]).code(1);
    let report = stdout_of(&run.stderr("meeting-room: 2 of 3 files failed\n"));
    let start = format!("b.in: line 1: N: \"0\" is not from 1 to 2500\na.in: {valid}absent.in: ");
    assert!(report.starts_with(&start) && report.lines().count() == 3, "{report}");
}

#[test]
fn a_folder_gets_a_line_for_each_input_and_must_have_one() {
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join("t");
    let validate = || program().current_dir(&parent).args(["validate", "t"]).assert();
    std::fs::create_dir(&folder).unwrap();
    assert!(stdout_of(&validate().code(1)).contains("no test"));

    for (name, text) in [("a.in", EXAMPLE), ("a.out", "3\n"), ("fail.txt", EXAMPLE)] {
        std::fs::write(folder.join(name), text).unwrap();
    }
    let valid = "valid; subtasks: 1 4 5\n";
    assert_eq!(
        printed(validate()).replace('\\', "/"),
        format!("t/a.in: {valid}t/fail.txt: {valid}")
    );
    std::fs::write(folder.join("b.in"), EXAMPLE.replace('\n', "\r\n")).unwrap();
    assert!(stdout_of(&validate().code(1)).contains("b.in: line 1: "));
}
