//! `--input` with a folder of tests.

use std::collections::BTreeSet;
use std::fs;

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::{contains, ends_with};

use crate::support::{
    BINARY, EXAMPLE, TestDir, assert_refused, make_pipe, samples, samples_folder, stderr_of,
    stdout_of,
};

/// The answers are 0 and 4. Only the first fits subtask 3, and only the second needs two rooms.
pub const ONE_MEETING: &str = "1 1\n1 1 1\n";
pub const TOUCHING: &str = "3 2\n1 3 5\n3 5 4\n5 7 6\n";

pub fn dir_with(files: &[(&str, &str)]) -> TestDir {
    let dir = TestDir::new();
    fs::create_dir(dir.path("t")).unwrap();
    for (name, text) in files {
        let name = format!("t/{name}");
        fs::create_dir_all(dir.path(&name).parent().unwrap()).unwrap();
        dir.write(&name, text);
    }
    dir
}

/// Runs a shell script on the folder `t`. In the script, `$0` is a right solution.
pub fn run_on_folder(dir: &TestDir, options: &str, script: &str) -> Assert {
    dir.run(dir.command(&format!("--input t {options} -- sh -c")).args([script, BINARY]))
}

#[test]
fn a_generated_folder_holds_the_cases_that_stress_tries() {
    let dir = TestDir::new();
    let options = "--cases 30 --subtask 4";
    dir.run(&mut dir.shell(&format!("meeting-room generate --tests t --seed 1 {options}")))
        .success();
    let keeping = |list| format!("cat >now; cksum <now >>{list}; exec $0 now");
    dir.run(&mut dir.script(options, &keeping("generated"))).success();
    run_on_folder(&dir, "", &keeping("stored")).success().stdout("30 passed, 0 failed (t)\n");
    let (stored, generated) = (dir.read("stored"), dir.read("generated"));
    assert_eq!(BTreeSet::from_iter(stored.lines()), BTreeSet::from_iter(generated.lines()));
}

#[test]
fn every_input_is_run_in_any_layout_and_stored_answers_are_not_used() {
    let dir = dir_with(&[
        ("1.in", EXAMPLE),
        ("1.out", "99"),
        ("1.in~", "stale"),
        ("README.md", "Our tests"),
        ("deep/in/2.txt", EXAMPLE),
        ("deep/out/2.txt", "3"),
        ("polygon/03", EXAMPLE),
        ("polygon/03.a", "3"),
        ("unanswered.in", EXAMPLE),
        ("stress-1234abcd.txt", EXAMPLE),
        ("9.out", "3"),
    ]);
    let run = run_on_folder(&dir, "", "echo 3").success().stdout("5 passed, 0 failed (t)\n");
    run.stderr(contains("not checked: t/9.out\n"));
}

#[test]
fn each_failure_is_named_and_the_smallest_is_reported_before_the_count() {
    let dir = dir_with(&[("a.in", EXAMPLE), ("b.in", ONE_MEETING), ("c.in", TOUCHING)]);
    let report = stdout_of(&run_on_folder(&dir, "", "echo 0").code(1));
    let lines: Vec<&str> = report.lines().collect();
    assert!(lines[0].ends_with("t/a.in: wrong answer"), "{report}");
    assert!(lines[1].ends_with("t/c.in: wrong answer"), "{report}");
    assert!(report.contains(&format!("(t/c.in): wrong answer\n\nInput:\n{TOUCHING}")), "{report}");
    assert!(report.ends_with("\n1 passed, 2 failed (t)\n") && !report.contains("b.in"), "{report}");
}

#[test]
fn a_damaged_test_fails_the_run_and_is_not_blamed_on_the_solution() {
    for damaged in
        [&[("2.in", "5 2\n1 4 x")][..], &[("input.2", "")], &[("2.dat", "5 2"), ("2.ans", "3")]]
    {
        let dir = dir_with(&[&[("1.in", ONE_MEETING)], damaged].concat());
        for (option, result) in [("", "1 passed, 0 failed"), ("--score", "Score: 150 of 150")] {
            let run = run_on_folder(&dir, option, "echo 0").code(1).stdout(contains(result));
            let stderr = stderr_of(&run);
            assert!(stderr.contains(&format!("damaged: t/{}: line ", damaged[0].0)), "{stderr}");
            assert!(!stderr.contains("meeting-room: sh"), "{stderr}");
        }
    }
}

#[test]
fn a_pipe_in_the_folder_is_not_opened() {
    let dir = dir_with(&[("1.in", ONE_MEETING)]);
    make_pipe(&dir.path("t/2.in"));
    run_on_folder(&dir, "", "echo 0").code(1).stderr(contains("t/2.in: not a regular file"));
    dir.run(&mut dir.shell("meeting-room validate t")).code(1).stdout(contains("t/2.in: not a"));
}

#[test]
fn the_samples_beyond_the_limits_are_named_and_skipped() {
    let dir = TestDir::new();
    let run = dir.run(dir.command("--input").arg(samples_folder()).arg(BINARY)).success();
    let run = run.stdout(contains(format!("{} passed, 0 failed", samples().len() - 4)));
    assert_eq!(stderr_of(&run.stdout(contains("4 skipped"))).matches("beyond-").count(), 4);
}

#[test]
fn a_folder_with_no_test_to_run_is_no_pass() {
    for files in [&[][..], &[("README", "Tests")], &[("1.out", "3")], &[("1.in", "0 1\n")]] {
        assert_refused(run_on_folder(&dir_with(files), "", "exec $0"), "no test");
    }
}

#[test]
fn a_test_counts_for_every_subtask_that_it_fits_and_one_with_no_test_gets_nothing() {
    let both = dir_with(&[("a.in", ONE_MEETING), ("b.in", TOUCHING)]);
    run_on_folder(&both, "--score", "exec $0").success().stdout(ends_with("Score: 150 of 150\n"));
    let run = run_on_folder(&both, "--score", "echo 0").code(1);
    run.stdout(contains("1, 4, 5 (t/b.in)").and(ends_with("Score: 49 of 150\n")));

    let report =
        stdout_of(&run_on_folder(&dir_with(&[("b.in", TOUCHING)]), "--score", "exec $0").code(1));
    let untested = report.lines().filter(|row| row.contains("no test")).map(|row| &row[..1]);
    assert_eq!(Vec::from_iter(untested), ["2", "3"]);
    assert!(report.ends_with("Score: 101 of 150\n"), "{report}");
}

/// `count` separate meetings, so the answer is 0. With one room, it fits subtask 2.
pub fn apart(count: usize, rooms: usize) -> String {
    let rows: String = (1..=count).map(|time| format!("{time} {time} 2\n")).collect();
    format!("{count} {rooms}\n{rows}")
}

#[test]
fn a_score_goes_from_small_to_large_and_skips_what_fits_only_lost_subtasks() {
    let tests = [apart(300, 1), apart(40, 2), apart(30, 2), apart(9, 2), apart(400, 2)];
    let names = ["a.in", "b.in", "c.in", "d.in", "e.in"];
    let dir = dir_with(&Vec::from_iter(names.into_iter().zip(tests.iter().map(String::as_str))));
    let script = "read n k; echo $n >>seen; echo $((n > 20 && k > 1))";
    let report = stdout_of(&run_on_folder(&dir, "--score", script).code(1));
    assert_eq!(dir.read("seen"), "9\n30\n30\n300\n");
    let rows: Vec<&str> = report.lines().filter(|line| line.contains(" of ")).collect();
    assert!(rows[0].ends_with("; 1 test") && rows[1].ends_with("; 1 test"), "{report}");
    assert!(rows[4].ends_with("wrong answer; N = 30, K = 2"), "{report}");
    assert!(report.contains("\n2 tests not needed") && report.ends_with("27 of 150\n"), "{report}");
}

#[test]
fn one_warning_names_the_subtasks_that_were_won_on_tests_under_half_their_limit() {
    let dir = dir_with(&[("a.in", &apart(8, 1)), ("b.in", &apart(124, 2)), ("c.in", ONE_MEETING)]);
    dir.write("t/d.in", &apart(1250, 2));
    let report = stdout_of(&run_on_folder(&dir, "--score", "echo 0").success());
    let small = "  subtask 2: N up to 8 of 2500\n  subtask 3: N up to 1 of 2500\n  \
                 subtask 4: N up to 124 of 250\n";
    assert!(report.ends_with(&format!("less.\n{small}Score: 150 of 150\n")), "{report}");
    assert!(report.matches("warning").count() == 1 && report.contains("; 4 tests\n"), "{report}");
}

/// The time-out is long enough for a shell to start.
#[test]
fn only_the_first_time_out_gets_a_second_try() {
    let dir = dir_with(&[("a.in", EXAMPLE), ("b.in", TOUCHING), ("c.in", ONE_MEETING)]);
    let run = run_on_folder(&dir, "--timeout 1", "read n k; echo $n >>seen; sleep 600");
    run.code(1).stdout(ends_with("0 passed, 3 failed (t)\n"));
    assert_eq!(dir.read("seen"), "5\n5\n3\n1\n");
}

#[test]
fn a_link_that_leads_nowhere_is_named_by_every_command_and_fails_nothing() {
    let dir = dir_with(&[("1.in", EXAMPLE), ("1.out", "3")]);
    for link in ["t/secret", "t/input.cpp", "t/.#1.in"] {
        std::os::unix::fs::symlink("moved", dir.path(link)).unwrap();
    }
    for command in ["check t", "validate t", "stress --timeout 600 --input t echo 3"] {
        let run = dir.run(&mut dir.shell(&format!("meeting-room {command}"))).success();
        let run = run.stderr(contains("not checked: t/secret: No such file"));
        assert_eq!(stderr_of(&run).matches("not checked").count(), 2, "{command}");
    }
}

#[test]
fn a_folder_of_tests_after_the_solution_is_pointed_to_input() {
    let dir = dir_with(&[("1.in", EXAMPLE)]);
    dir.write_executable("mine", &format!("#!/bin/sh\nexec '{BINARY}'\n"));
    let run = |arguments: &str| dir.run(&mut dir.command(arguments));
    run("--cases 1 ./mine t").success().stderr(contains("write --input t\n"));
    run("--cases 1 ./mine tmp").success().stderr(contains("--input").not());
    run("--input t -- ./mine t").success().stderr(contains("--input").not());
    assert_refused(run("mine.cpp t"), "--input");
}

#[test]
fn a_glob_is_refused_with_the_advice_to_give_the_folder() {
    let dir = dir_with(&[("a.in", EXAMPLE), ("a.md", "Notes"), ("a.out", "3"), ("b.in", TOUCHING)]);
    dir.write_executable("mine", "#!/bin/sh\necho 3\n");
    dir.write("mine.cpp", "");
    for arguments in [
        "./mine --input t/*.in",
        "./mine --input t/*",
        "mine.cpp --input t/*.in",
        "--input t/*.in ./mine",
        "sh mine --input t/*.in",
        "--input t/*.in -- ./mine",
        "./mine --input t t",
    ] {
        let run = dir.run(&mut dir.shell(&format!("meeting-room stress {arguments}")));
        run.code(2).stdout("").stderr(contains("folder"));
    }
    for arguments in [
        "--input t/a.in ./mine",
        "--input t/a.in ./mine t/b.in",
        "--input t/a.in sh mine t/b.in",
        "./mine --input t/a.in t/a.md",
        "--input t/a.in -- ./mine --input t/a.in t/b.in",
    ] {
        let line = format!("meeting-room stress --timeout 600 {arguments}");
        dir.run(&mut dir.shell(&line)).success().stdout("1 passed, 0 failed (t/a.in)\n");
    }
}
