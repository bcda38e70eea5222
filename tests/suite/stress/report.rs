//! What is said about a failure.

use std::fs;

use predicates::prelude::*;
use predicates::str::contains;

use crate::support::{TestDir, printed, run, stderr_of, stdout_of, stress};

fn report_at(dir: &TestDir, options: &str, script: &str) -> String {
    let run = dir.run(&mut dir.script(options, script)).code(1);
    stdout_of(&run)
}

/// What a failed run of a shell script prints.
fn report(options: &str, script: &str) -> String {
    report_at(&TestDir::new(), options, script)
}

/// No answer is above 0 unless two meetings meet in one room, and 1 is the least number.
#[test]
fn a_wrong_answer_is_shrunk_explained_and_saved() {
    let dir = TestDir::new();
    let report = report_at(&dir, "-o failed.in", "echo ' 0 '");
    let input = "2 1\n1 1 1\n1 1 1\n";
    let plan = printed(run(&["plan"], input));
    assert!(report.contains(" of 500 failed (seed 1): wrong answer\n"), "{report}");
    assert!(report.contains(&format!("\n{input}\nExpected: 1\nActual:   0\n")), "{report}");
    assert!(report.contains(&plan) && report.contains("saved as failed.in\n"), "{report}");
    assert_eq!(fs::read_to_string(dir.path("failed.in")).unwrap(), input);
}

#[test]
fn a_picked_seed_repeats_the_run() {
    let first = stress("", &["echo", "0"]).code(1);
    let stderr = stderr_of(&first);
    let seed = stderr.lines().next().unwrap().strip_prefix("seed: ").unwrap();
    stress(&format!("--seed {seed}"), &["echo", "0"]).stdout(stdout_of(&first));
}

#[test]
fn each_failure_has_its_verdict() {
    let cases = [
        ("true", "no output", "Actual:   nothing\n\nA program must read standard input"),
        (
            "echo 0; echo oops >&2; exit 3",
            "crash (exit status: 3)",
            "Actual:   0\nStderr:   oops\n",
        ),
        ("kill -s KILL $$", "crash (signal: 9 (SIGKILL))", "Actual:   nothing\n"),
        ("yes", "too much output (over 1 MiB)", r#"Actual:   "y\ny\n"#),
        (r"printf '0\033[2J'", "wrong answer", r#"Actual:   "0\u{1b}[2J""#),
        ("echo first; seq 50000; echo last", "wrong answer", r#"Actual:   "first\n1\n"#),
        ("echo first; seq 50000; echo last", "wrong answer", r#"\n50000\nlast""#),
    ];
    for (script, verdict, detail) in cases {
        let report = report("", script);
        let first_line = format!("Case 1 of 500 failed (seed 1): {verdict}\n");
        assert!(report.starts_with(&first_line) && report.contains(detail), "{report}");
        assert!(report.len() < 1000 && !report.to_lowercase().contains("shrunk"), "{report}");
    }
}

#[test]
fn stderr_keeps_its_ends_and_the_ends_of_long_lines() {
    let script = r"exec >&2; echo first; seq 100
        printf 'a.h:%05000d: Assertion failed\n' 0; head -c 9000 /dev/zero; exit 1";
    let report = report("", script);
    for kept in ["Stderr:   first\n", "a.h:000", "0: Assertion failed\n"] {
        assert!(report.contains(kept), "{report}");
    }
    assert!(report.len() < 2500 && !report.contains('\0'), "{report}");
}

#[test]
fn a_flood_of_stderr_is_no_failure_and_keeps_its_ends() {
    // What is written just as a large file is emptied can be lost, so the last line waits for that.
    let flood = "{ echo first; yes | head -c 30000000
        while [ $(wc -c </dev/stderr) -gt 8388000 ]; do echo; done; echo last; } >&2";
    let dir = TestDir::new();
    dir.run(&mut dir.script("--cases 1", &format!("{flood}; exec $0"))).success();
    let report = report("", &format!("{flood}; exit 1"));
    assert!(report.contains("Stderr:   first\n") && report.contains("last\n"), "{report}");
}

#[test]
fn the_stderr_of_passing_runs_is_mentioned_by_its_first_line() {
    let script = "mkdir once 2>&- || seq 4089 4090 >&2; exec $0";
    let dir = TestDir::new();
    let remark = contains("2 of the passing runs").and(contains("4089\n"));
    dir.run(&mut dir.script("--cases 3", script)).success().stderr(remark);
}

#[test]
fn a_case_that_cannot_get_small_ends_the_effort_and_keeps_its_name() {
    let dir = TestDir::new();
    let script = "cat >now; [ -e first ] || cp now first; ! cmp -s now first";
    let report = report_at(&dir, "--cases 1", script);
    assert!(report.contains("stopped looking") && !report.contains("Found no"), "{report}");
    assert!(report.contains(", a few long, heavy meetings among light ones\n"), "{report}");
    assert!(report.lines().count() < 12 && !report.contains("Shrunk"), "{report}");
    assert_eq!(dir.saved_input(&report), dir.read("first"));
}

#[test]
fn a_failure_that_does_not_repeat_fails_as_it_was_found() {
    let dir = TestDir::new();
    let script = "mkdir once 2>&- || exec $0; cat >first.in; echo -1";
    let report = report_at(&dir, "--cases 1", script);
    assert!(report.contains("did not repeat"), "{report}");
    assert_eq!(dir.saved_input(&report), fs::read_to_string(dir.path("first.in")).unwrap());
}

#[test]
fn a_shrunk_case_must_fail_twice_too() {
    // A smaller input fails only the first time that it is seen.
    let script = r#"cat >now; read n k <now
        [ $n = 16 ] || mkdir "$(cksum <now)" 2>&- || exec $0 now; exit 3"#;
    let report = report("--cases 1 --subtask 1", script);
    assert!(report.contains("the original.\n\nInput:\n16 "), "{report}");
}

#[test]
fn a_time_out_shows_what_was_used_and_says_that_sleeping_counts() {
    let dir = TestDir::new();
    let run = dir.run(&mut dir.script("--timeout 0.01", "sleep 600")).code(1);
    let used = contains("\nUsed:     0.").and(contains(" MB\n"));
    run.stdout(used.and(contains("counts sleeping")).and(contains("--timeout")));
}

/// The script never waits for its child, as one that is killed at its time-out does not.
#[cfg(target_os = "linux")]
#[test]
fn cpu_time_includes_what_a_script_leaves_running() {
    let Some(program) = crate::support::TestProgram::for_test("a script's CPU time") else {
        return;
    };
    let dir = TestDir::new();
    dir.write("one.in", "1 1 1 1 1");
    let script = r#"mkfifo spent; ("$0" spend 0.3 <one.in; echo >spent; exec sleep 600) &
        read line <spent"#;
    let mut command = dir.command("--input one.in -- sh -c");
    let stderr = stderr_of(&dir.run(command.arg(script).arg(program.path())).success());
    let seconds = stderr.strip_prefix("Slowest run: ").unwrap().split(' ').next().unwrap();
    assert!(seconds.parse::<f64>().unwrap() >= 0.29, "{stderr}");
}

#[test]
fn colour_codes_are_dropped_and_an_answer_that_had_them_gets_a_warning() {
    let report = report("", r"printf '\033[31m7\033[0m'; printf '\033[1;32mhm\033[m\a' >&2");
    assert!(report.contains("Actual:   7\nStderr:   hm\\u{7}\n"), "{report}");
    let dir = TestDir::new();
    let run = dir.run(&mut dir.script("--cases 2", r"printf '\033[32m%s\033[0m' $($0)"));
    run.success().stderr(contains("warning: ").and(contains("colour codes")));
}

#[test]
fn a_report_has_no_idle_remark_and_ends_by_naming_the_solution() {
    let dir = TestDir::new();
    dir.write("mine.sh", "echo 7");
    let run = dir.run(&mut dir.command("--seed 1 sh mine.sh")).code(1);
    let report = stdout_of(&run.stderr("meeting-room: sh mine.sh: wrong answer\n"));
    assert!(report.contains("wrong answer\n\nInput:\n1 1\n"), "{report}");
    assert!(!report.contains("Dots") && !report.contains('*'), "{report}");
}
