//! `--score` on real partial solutions.

use predicates::str::contains;

use super::Desk;
use super::specimen::Specimen;
use crate::support::{files_in, stdout_of};

/// Scores the specimen in `role`, which must get `points`. Returns the report.
#[track_caller]
fn assert_scores(desk: &Desk, role: &str, points: u32) -> Option<String> {
    let specimen = Specimen::for_test("--score")?;
    let run = desk.run(&mut specimen.stress(desk, "--score --cases 15", role));
    let report = stdout_of(&run.code(if points == 150 { 0 } else { 1 }));
    let ending = format!(" on this machine.\nScore: {points} of 150\n");
    assert!(report.ends_with(&ending), "{report}");
    assert!(report.lines().take(6).all(|row| row.len() <= 80), "{report}");
    assert_eq!(files_in(&desk.path("")), [desk.path("tmp")], "it saves nothing");
    Some(report)
}

fn row(report: &str, subtask: usize) -> &str {
    report.lines().nth(subtask).unwrap()
}

fn commands(report: &str) -> Vec<&str> {
    report.lines().filter(|line| line.contains("meeting-room stress")).collect()
}

#[test]
fn a_right_solution_gets_everything() {
    let Some(report) = assert_scores(&Desk::new(), "right", 150) else { return };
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
    assert_eq!(commands(&report), [""; 0]);
}

#[test]
fn partial_solutions_get_their_subtask_and_each_failure_can_be_repeated() {
    for (role, points) in [("one-room", 17), ("unit-penalties", 32)] {
        let desk = Desk::new();
        let Some(report) = assert_scores(&desk, role, points) else { return };
        assert!(!commands(&report).is_empty(), "{report}");
        for command in commands(&report) {
            desk.run(&mut desk.shell(command)).code(1).stdout(contains("): wrong answer\n"));
        }
    }
}

/// It gives up above 20 meetings, so that is where its failure shrinks to.
#[test]
fn brute_force_gets_the_first_subtask_and_its_failure_is_shrunk() {
    let Some(report) = assert_scores(&Desk::new(), "brute-force", 10) else { return };
    assert!(row(&report, 2).ends_with(" 0 of 17  wrong answer; N = 21, K = 1"), "{report}");
    assert!(!report.contains("Input:"), "the row says it all: {report}");
}

#[test]
fn a_cubic_solution_gets_the_small_subtasks() {
    let Some(report) = assert_scores(&Desk::new(), "cubic", 36) else { return };
    assert!(row(&report, 2).contains("too slow (over 1 s); N = "), "{report}");
    assert!(report.contains("\nUsed:     1."), "{report}");
    assert!(commands(&report).iter().all(|line| line.contains("--judge-limits")), "{report}");
}

#[test]
fn too_much_memory_loses_a_subtask_and_the_report_gives_the_figure() {
    let Some(specimen) = Specimen::for_test("--score") else { return };
    let desk = Desk::new();
    // Only the first run is large. Unlike slowness, that is enough.
    let script =
        format!("mkdir once 2>&- && exec '{}' hold 1030; exec $0", specimen.path().display());
    let report = stdout_of(&desk.run(&mut desk.script("--score --cases 1", &script)).code(1));
    assert!(row(&report, 1).contains("too much memory (over 1024 MB)"), "{report}");
    assert!(report.contains(" s of CPU time and 103"), "{report}");
}

#[test]
fn the_command_for_a_slow_run_fails_too() {
    let Some(specimen) = Specimen::for_test("--judge-limits") else { return };
    let desk = Desk::new();
    // It is slow on the first input that it sees and no other, which leaves nothing to shrink.
    let script = format!(
        "cat >now; [ -e first ] || cp now first\ncmp -s now first || exec meeting-room now\n'{}' spend 1.02 <now",
        specimen.path().display()
    );
    desk.write("it's slow", &script);
    let line = r#"meeting-room stress --score --cases 2 --timeout 600 -- sh "it's slow""#;
    let report = stdout_of(&desk.run(&mut desk.shell(line)).code(1));
    let run = desk.run(&mut desk.shell(commands(&report)[0])).code(1);
    run.stdout(contains("): too slow (over 1 s)\n"));
}

#[test]
fn a_source_is_compiled_once_and_its_command_keeps_the_flags() {
    let desk = Desk::new();
    desk.write("mine.cpp", "");
    // A stand-in for the compiler, whose program is always wrong.
    let compiler = r#"#!/bin/sh
        for output; do :; done; echo "$*" >>calls
        printf '#!/bin/sh\necho -1\n' >"$output"; chmod +x "$output""#;
    desk.write_executable("cxx", compiler);
    let mut command = desk.command("--score mine.cpp --seed 7");
    let run = desk.run(command.env("CXX", "./cxx").env("CXXFLAGS", "-DA -DB")).code(1);
    let report = stdout_of(&run);
    assert!(report.ends_with("Score: 0 of 150\n"), "{report}");
    assert!(commands(&report)[0].starts_with("  CXX=./cxx CXXFLAGS='-DA -DB' "), "{report}");
    assert_eq!(desk.read("calls").matches(" -c ").count(), 1);
}
