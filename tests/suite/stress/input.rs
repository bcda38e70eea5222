//! `--input`: one run, on the user's own input.

use std::fs;

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::{contains, starts_with};

use crate::support::{BINARY, EXAMPLE, TestDir, assert_refused, files_in, stdout_of, utf16};

/// Runs a shell script on `case.in`. In the script, `$0` is a right solution.
fn replay(dir: &TestDir, options: &str, script: &str) -> Assert {
    let mut command = dir.command(&format!("--input case.in {options}"));
    dir.run(command.args(["--", "sh", "-c", script, BINARY]))
}

fn dir_with(input: &str) -> TestDir {
    let dir = TestDir::new();
    dir.write("case.in", input);
    dir
}

#[test]
fn any_accepted_form_reaches_the_program_as_clean_text() {
    let dir = TestDir::new();
    let saved = format!("\u{feff}Sample 1\r\n{}", EXAMPLE.replace(' ', ";").replace('\n', "\r\n"));
    fs::write(dir.path("case.in"), utf16(&saved, u16::to_le_bytes)).unwrap();
    replay(&dir, "", "cat >seen; echo 3").success().stdout("1 passed, 0 failed (case.in)\n");
    assert_eq!(dir.read("seen"), EXAMPLE);
}

#[test]
fn a_failure_is_reported_as_it_is_and_nothing_is_saved() {
    let start = "Case 1 of 1 failed (case.in): wrong answer\n\nInput:";
    let small = format!("{start}\n{EXAMPLE}\nExpected: 3\nActual:   0\n\nOur plan:\n");
    replay(&dir_with(EXAMPLE), "", "echo 0").code(1).stdout(starts_with(small));

    let dir = dir_with(&format!("60 1\n{}", "1 1 1\n".repeat(60)));
    let large = format!("{start}    N = 60, K = 1\nExpected: 59\nActual:   0\n");
    replay(&dir, "", "echo 0").code(1).stdout(large);
    assert_eq!(files_in(&dir.path("")), ["case.in", "tmp"].map(|name| dir.path(name)));
}

#[test]
fn a_time_out_holds() {
    let run = replay(&dir_with(EXAMPLE), "--timeout 0.01", "sleep 600").code(1);
    run.stdout(starts_with("Case 1 of 1 failed (case.in): time-out (over 0.01 s)\n"));
}

#[test]
fn the_default_time_out_is_2_seconds() {
    let dir = dir_with(EXAMPLE);
    let run = dir.run(&mut dir.shell("meeting-room stress --input case.in sleep 600")).code(1);
    run.stdout(contains("): time-out (over 2 s)\n"));
}

#[test]
fn stderr_is_shown_whole_and_escaped_pass_or_fail() {
    let dir = dir_with(EXAMPLE);
    let debugging = r"{ seq 100; printf '\na\tb\033%0900d\n' 0; } >&2";
    let numbers: String = (1..=100).map(|number| format!("Stderr:   {number}\n")).collect();
    let shown = format!("{numbers}Stderr:   \nStderr:   a\tb\\u{{1b}}{}\n", "0".repeat(900));
    replay(&dir, "", &format!("{debugging}; echo 3")).success().stderr(starts_with(&shown));
    replay(&dir, "", &format!("{debugging}; echo 4")).code(1).stdout(contains(&shown));
}

#[test]
fn stderr_beyond_the_limit_loses_its_middle_and_says_so() {
    let dir = dir_with(EXAMPLE);
    let is_cut = || contains("over 1 MiB to stderr").and(contains("Stderr:   ...\n"));
    let writing = |bytes: u32| format!("yes $(seq 100) | head -c {bytes} >&2; echo 3");
    replay(&dir, "", &writing(1 << 20)).success().stderr(contains("MiB").not());
    replay(&dir, "", &writing((1 << 20) + 1)).success().stderr(is_cut());
}

#[test]
fn a_missing_damaged_or_oversized_input_is_refused_before_anything_runs() {
    let too_many = format!("2501 1\n{}", "1 1 1\n".repeat(2501));
    for (input, cause) in [
        ("5 2\n1 4 x\n", "case.in: line 2: W of meeting 1"),
        ("1 1\n0 4 1\n", "case.in: S of meeting 1: \"0\""),
        ("1 1\n7 1000000001 1\n", "E of meeting 1: \"1000000001\" is not from 7 to 1000000000"),
        ("2 1\n1 1 1000000000\n1 1 0\n", "case.in: W of meeting 2: \"0\""),
        ("1 2\n1 4 1\n", "case.in: K: \"2\""),
        (&too_many, "case.in: N: \"2501\""),
    ] {
        let dir = dir_with(input);
        assert_refused(replay(&dir, "", ": >ran"), cause);
        assert!(!dir.path("ran").exists());
    }
    assert_refused(replay(&TestDir::new(), "", "true"), "meeting-room: case.in: ");
}

#[test]
fn a_report_that_saves_names_only_the_option_that_repeats_it() {
    let dir = TestDir::new();
    let report = stdout_of(&dir.run(&mut dir.script("--cases 9 -o case.in", "exit 3")).code(1));
    let hint = report.lines().last().unwrap();
    assert!(hint.contains("`--input case.in`") && hint.matches("--").count() == 1, "{report}");
    replay(&dir, "", "exit 3").code(1).stdout(contains("): crash (exit status: 3)\n"));
}
