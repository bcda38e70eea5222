//! `--jobs`: runs side by side, with the verdicts of runs that were alone.

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::contains;

use super::folder::{apart, dir_with, run_on_folder};
use crate::support::{TestDir, TestProgram, cxx_compiler, stderr_of, stdout_of};

/// Tests with N from 1 to `count`, whose answers are all 0.
fn growing_tests(count: usize) -> TestDir {
    let dir = dir_with(&[]);
    for size in 1..=count {
        dir.write(&format!("t/{size}.in"), &apart(size, 1));
    }
    dir
}

/// The script's `$n` is the test's N, and it answers 0 if it gets to its end.
fn run_by_size(dir: &TestDir, options: &str, script: &str) -> Assert {
    run_on_folder(dir, options, &format!("read n k; {script}\necho 0"))
}

#[test]
fn the_report_is_the_same_for_any_number_of_jobs() {
    let dir = TestDir::new();
    dir.run(&mut dir.shell("meeting-room generate --tests t --seed 1 --cases 60")).success();
    let script = r#"input=$(cat); set -- $input; [ $(($1 % 7)) = 3 -a $2 != 1 ] && exit 3
        echo "$input" | $0"#;
    let without_times = |run: Assert| {
        let report = stdout_of(&run.code(1));
        let cells = report.split(' ').filter(|cell| !cell.starts_with("0."));
        cells.collect::<Vec<_>>().join(" ")
    };
    let reports = |jobs: usize| {
        let generated = |option| dir.run(&mut dir.script(&format!("-j {jobs} {option}"), script));
        let stored = |option| run_on_folder(&dir, &format!("-j {jobs} {option}"), script);
        [generated(""), generated("--score --cases 30"), stored(""), stored("--score")]
            .map(without_times)
    };
    let alone = reports(1);
    assert!(alone[2].matches("FAILED").count() > 1, "{alone:?}");
    assert_eq!(reports(3), alone);
    assert_eq!(reports(8), alone);
}

#[test]
fn the_earliest_failure_is_reported_even_if_a_later_one_ends_first() {
    let script = "case $n in 2) until [ -e later ]; do :; done; exit 2;; 3) : >later; exit 3; esac";
    let run = run_by_size(&growing_tests(3), "--jobs 2 --score", script).code(1);
    run.stdout(contains("crash (exit status: 2); N = 2").and(contains("status: 3").not()));
}

#[test]
fn a_failure_does_not_wait_for_a_later_run() {
    let script =
        "case $n in 2) until [ -e hung ]; do :; done; exit 2;; 3) : >hung; sleep 600; esac";
    let run = run_by_size(&growing_tests(3), "--jobs 2 --score --timeout 86400", script);
    run.code(1).stdout(contains("1 test skipped"));
}

#[test]
fn a_program_runs_alone_unless_the_user_asks() {
    let script = "mkdir busy || exit; sleep 0.05; rmdir busy";
    run_by_size(&growing_tests(5), "", script).success();
}

/// Two of its runs wait for each other.
#[test]
fn a_function_gets_a_job_for_each_core() {
    let Some(_) = cxx_compiler("the default number of jobs") else { return };
    let dir = growing_tests(3);
    let source = r#"#include <cstdio>
        #include <vector>
        long long min_charge(int, std::vector<int> S, std::vector<int>, std::vector<int>) {
            if (S.size() == 3) std::fopen("third", "w");
            while (S.size() == 2 && !std::fopen("third", "r")) {}
            return 0;
        }"#;
    dir.write("mine.cpp", source);
    let has_cores = std::thread::available_parallelism().unwrap().get() > 1;
    let options = if has_cores { "" } else { "--jobs 2" };
    dir.run(&mut dir.command(&format!("mine.cpp --input t {options}"))).success();
}

#[test]
fn a_run_that_is_over_a_limit_beside_others_does_not_count() {
    let Some(program) = TestProgram::for_test("a run beside others") else { return };
    let spend = format!("echo 1 1 1 1 1 | '{}' spend 1.05 >&-", program.path().display());
    // With eight jobs, this is over a run's share of the memory. It would never end by itself.
    let hoard = "dd if=/dev/zero bs=300M count=1 | sleep 600";
    for (options, excess) in
        [("--timeout 2", "sleep 600"), ("", &spend), ("--timeout 86400", hoard)]
    {
        let dir = growing_tests(2);
        let script = format!("echo $n >>seen; [ $n = 2 ] && mkdir once 2>&- && {excess}");
        let stderr =
            stderr_of(&run_by_size(&dir, &format!("--jobs 8 {options}"), &script).success());
        assert!(!stderr.contains("warning") && !stderr.contains("too slow"), "{stderr}");
        assert_eq!(dir.read("seen"), "1\n2\n2\n");
    }
}

#[test]
fn a_solution_that_needs_most_of_the_judges_memory_passes() {
    let Some(program) = TestProgram::for_test("900 MB beside others") else { return };
    let dir = TestDir::new();
    dir.run(&mut program.stress(&dir, "--jobs 8 --cases 5 --judge-limits", "hold 900")).success();
}

/// The daemon of the second test needs the fourth to start, and so outlives the third.
#[cfg(target_os = "linux")]
#[test]
fn the_end_of_one_run_kills_nothing_of_another() {
    let script = "case $n in
        2) (setsid sh -c ': >born; until [ -e fourth ]; do :; done; : >served' &)
           until [ -e served ]; do :; done;;
        3) until [ -e born ]; do :; done;;
        4) : >fourth
    esac";
    run_by_size(&growing_tests(4), "--jobs 2", script).success();
}

#[test]
fn a_run_is_not_charged_for_the_time_of_another() {
    let Some(program) = TestProgram::for_test("the time of each run") else { return };
    let dir = dir_with(&[("a.in", &apart(1, 1)), ("b.in", &apart(2, 1)), ("c.in", &apart(20, 1))]);
    let script = format!(
        "case $n in 2) until [ -e spent ]; do sleep 0.1; done; sleep 0.1;;
        20) echo 1 1 1 1 1 | '{}' spend 0.5 >&-; : >spent; esac",
        program.path().display()
    );
    let report = stdout_of(&run_by_size(&dir, "--jobs 2 --score", &script).code(1));
    let seconds = |subtask: usize| {
        let (_, rest) = report.lines().nth(subtask).unwrap().split_once("run ").unwrap();
        rest[..5].parse::<f64>().unwrap()
    };
    assert!(seconds(1) < 0.4 && seconds(5) >= 0.5, "{report}");
}
