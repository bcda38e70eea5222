//! `--score` on real partial solutions.

use predicates::str::contains;

use crate::cpp::TEXTBOOK;
use crate::support::{TestDir, TestProgram, cxx_compiler, files_in, stdout_of};

/// Scores the program in `role`, which must get `points`. Returns the report.
#[track_caller]
fn assert_scores(dir: &TestDir, role: &str, points: u32) -> Option<String> {
    let program = TestProgram::for_test("--score")?;
    let run = dir.run(&mut program.stress(dir, "--score --cases 15", role));
    let report = stdout_of(&run.code(if points == 150 { 0 } else { 1 }));
    let end = format!(" on this machine.\nScore: {points} of 150\n");
    assert!(report.ends_with(&end), "{report}");
    assert!(report.lines().take(6).all(|row| row.len() <= 80), "{report}");
    Some(report)
}

fn row(report: &str, subtask: usize) -> &str {
    report.lines().nth(subtask).unwrap()
}

#[test]
fn a_right_solution_gets_everything() {
    let Some(report) = assert_scores(&TestDir::new(), "right", 150) else { return };
    let starts = [
        "1        N <= 16       10 of 10",
        "2        K = 1         17 of 17",
        "3        every W = 1   32 of 32",
        "4        N <= 250      26 of 26",
        "5        none          65 of 65",
    ];
    for (subtask, start) in (1..).zip(starts) {
        let start = format!("{start}  passed; slowest run 0.");
        assert!(row(&report, subtask).starts_with(&start), "{report}");
    }
    assert!(!report.contains("Input:"), "{report}");
}

/// Two meetings at one moment show both mistakes: with two rooms, or with penalties of 2.
#[test]
fn partial_solutions_get_their_subtask_and_a_small_failure_is_shown_and_not_saved() {
    for (role, points, failure) in [
        ("one-room", 17, "2 2\n1 1 1\n1 1 1\n\nExpected: 0\nActual:   1\n"),
        ("unit-penalties", 32, "2 1\n1 1 2\n1 1 2\n\nExpected: 2\nActual:   1\n"),
    ] {
        let dir = TestDir::new();
        let Some(report) = assert_scores(&dir, role, points) else { return };
        assert!(report.contains(failure), "{report}");
        assert_eq!(files_in(&dir.path("")), [dir.path("tmp")]);
    }
}

/// It gives up above 20 meetings, so that is where its failure shrinks to.
#[test]
fn brute_force_gets_the_first_subtask_and_its_failure_is_shrunk() {
    let Some(report) = assert_scores(&TestDir::new(), "brute-force", 10) else { return };
    assert!(row(&report, 2).ends_with(" 0 of 17  wrong answer; N = 21, K = 1"), "{report}");
    assert!(report.contains("Input:\n21 1\n"), "{report}");
}

#[test]
fn a_cubic_solution_gets_the_small_subtasks() {
    let Some(report) = assert_scores(&TestDir::new(), "cubic", 36) else { return };
    assert!(row(&report, 2).contains("too slow (over 1 s); N = "), "{report}");
    assert!(report.contains("\nUsed:     1."), "{report}");
    assert!(report.contains(".txt --judge-limits`"), "{report}");
}

#[test]
fn too_much_memory_loses_a_subtask_and_the_report_gives_the_figure() {
    let Some(program) = TestProgram::for_test("--score") else { return };
    let dir = TestDir::new();
    // Only the first run is large. Unlike slowness, that is enough.
    let script =
        format!("mkdir once 2>&- && exec '{}' hold 1030; exec $0", program.path().display());
    let report = stdout_of(&dir.run(&mut dir.script("--score --cases 1", &script)).code(1));
    assert!(row(&report, 1).contains("too much memory (over 1024 MB)"), "{report}");
    assert!(report.contains(" s of CPU time and 103"), "{report}");
}

#[test]
fn a_large_failure_is_saved_and_fails_again() {
    let Some(program) = TestProgram::for_test("--judge-limits") else { return };
    let dir = TestDir::new();
    let script = r#"cat >now; read n k <now; [ $n -le 50 ] || exec "$PROGRAM" spend 1.02 <now
        exec $0 now"#;
    let mut command = dir.script("--score --cases 1", script);
    let report = stdout_of(&dir.run(command.env("PROGRAM", program.path())).code(1));
    dir.write("saved.in", &dir.saved_input(&report));
    let run = dir
        .run(
            dir.command("--input saved.in --judge-limits")
                .arg(program.path())
                .args(["spend", "1.02"]),
        )
        .code(1);
    assert!(dir.read("saved.in").starts_with("2500 1\n"));
    run.stdout(contains("): too slow (over 1 s)\n"));
}

/// Expected and Actual are the same, so only the heading can tell what went wrong.
#[test]
fn the_heading_of_a_failure_names_its_verdict() {
    let dir = TestDir::new();
    let run = dir.run(&mut dir.script("--score --cases 1", "$0; exit 3")).code(1);
    run.stdout(contains("The failure in subtasks 1, 2, 3, 4, 5: crash (exit status: 3)\n"));
}

#[test]
fn points_that_were_won_without_checks_come_with_the_advice_to_sanitize() {
    let Some(_) = cxx_compiler("the advice to sanitize") else { return };
    let dir = TestDir::new();
    dir.write("mine.cpp", TEXTBOOK);
    for (option, is_advised) in [("", true), ("--sanitize", false)] {
        let run = dir.run(&mut dir.command(&format!("mine.cpp --score --cases 1 {option}")));
        assert_eq!(stdout_of(&run.success()).contains("add --sanitize"), is_advised);
    }
}

#[test]
fn a_source_is_compiled_once() {
    let dir = TestDir::new();
    dir.write("mine.cpp", "");
    // A stand-in for the compiler, whose program is always wrong.
    let compiler = r#"#!/bin/sh
        for output; do :; done; echo "$*" >>calls
        printf '#!/bin/sh\necho -1\n' >"$output"; chmod +x "$output""#;
    dir.write_executable("cxx", compiler);
    let mut command = dir.command("--score mine.cpp --seed 7");
    let run = dir.run(command.env("CXX", "./cxx")).code(1);
    let report = stdout_of(&run);
    assert!(report.ends_with("Score: 0 of 150\n"), "{report}");
    assert_eq!(dir.read("calls").matches(" -c ").count(), 1);
}
