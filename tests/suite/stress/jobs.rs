//! `--jobs`: runs side by side, with the verdicts of runs that were alone.

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::contains;

use super::folder::{apart, dir_with, run_on_folder};
use crate::support::{TestDir, TestProgram, cxx_compiler, stderr_of, stdout_of};

/// Tests with N from 1 to `count`, whose answers are all 0.
pub fn growing_tests(count: usize) -> TestDir {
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

/// A function whose `body` can use `n`, which is N. It answers 0 if it gets to its end.
fn write_function(dir: &TestDir, body: &str) {
    let start = "#include <signal.h>
        #include <sys/stat.h>
        #include <unistd.h>
        #include <vector>
        bool create(const char* name) { return mkdir(name, 0700) == 0; }
        bool exists(const char* name) { return access(name, F_OK) == 0; }
        long long min_charge(int, std::vector<int> S, std::vector<int>, std::vector<int>) {
            const int n = S.size();";
    dir.write("mine.cpp", &format!("{start}\n{body}\nreturn 0; }}"));
}

#[test]
fn a_failure_of_a_function_cancels_its_later_runs() {
    let Some(_) = cxx_compiler("a cancelled function") else { return };
    let dir = growing_tests(3);
    let body = r#"if (n == 2) { while (!exists("started")) {} return 7; }
        if (n == 3) { create("started"); sleep(60); create("finished"); }"#;
    write_function(&dir, body);
    let run = dir.run(&mut dir.command("mine.cpp --input t --jobs 2 --score"));
    run.code(1).stdout(contains("1 test not needed"));
    assert!(!dir.path("finished").exists());
}

/// The second run fails while the third has the lock. If we killed that one, the lock would stay.
#[test]
fn a_failure_of_a_whole_program_lets_its_later_runs_clear_up() {
    let script = "[ $n = 2 ] && until [ -e locked ]; do :; done
        mkdir lock || { : >refused; exit 1; }
        [ $n = 3 ] && { : >locked; until [ -e refused ]; do :; done; sleep 0.5; }
        rmdir lock";
    let run = run_by_size(&growing_tests(4), "--jobs 2", script).success();
    run.stdout("4 passed, 0 failed (t)\n").stderr(contains("t/2.in failed with 2 jobs (crash)"));
}

#[test]
fn a_later_run_of_a_whole_program_still_ends_at_its_time_out() {
    let dir = growing_tests(3);
    let script = "case $n in
        2) until [ -e started ]; do :; done; exit 2;;
        3) : >started; sleep 60; : >finished
    esac";
    let run = run_by_size(&dir, "--jobs 2 --score --timeout 2", script).code(1);
    run.stdout(contains("crash (exit status: 2); N = 2").and(contains("1 test not needed")));
    assert!(!dir.path("finished").exists());
}

#[test]
fn a_program_runs_alone_unless_the_user_asks() {
    let dir = growing_tests(5);
    run_by_size(&dir, "", "mkdir busy || : >overlapped; sleep 0.1; rmdir busy").success();
    assert!(!dir.path("overlapped").exists());
}

/// The second run can end only while the third goes on beside it.
#[test]
fn a_function_gets_a_job_for_each_core() {
    let Some(_) = cxx_compiler("the default number of jobs") else { return };
    let dir = growing_tests(3);
    write_function(&dir, r#"if (n == 3) create("third"); while (n == 2 && !exists("third")) {}"#);
    let has_cores = std::thread::available_parallelism().unwrap().get() > 1;
    let options = if has_cores { "" } else { "--jobs 2" };
    let run = dir.run(&mut dir.command(&format!("mine.cpp --input t --timeout 20 {options}")));
    run.success().stderr(contains("warning").not());
}

/// The second test has `trouble` in its first run only. Returns what `stress` wrote to stderr.
fn pass_after_trouble(options: &str, trouble: &str) -> String {
    let dir = growing_tests(2);
    let script = format!("echo $n >>seen; [ $n = 2 ] && mkdir once 2>&- && {trouble}");
    let run = run_by_size(&dir, &format!("--jobs 8 {options}"), &script).success();
    assert_eq!(dir.read("seen"), "1\n2\n2\n");
    stderr_of(&run)
}

#[test]
fn any_failure_of_a_program_beside_others_is_run_again_alone() {
    // With eight jobs, this is over a run's share of the memory. It would never end by itself.
    let hoard = "dd if=/dev/zero bs=300M count=1 | sleep 600";
    for (options, trouble, verdict) in [
        ("--timeout 2", "sleep 600", "time-out"),
        ("--timeout 86400", hoard, "too much memory"),
        ("", "exit 3", "crash"),
        ("", "exit", "no output"),
        ("", "echo 7", "wrong answer"),
    ] {
        let stderr = pass_after_trouble(options, trouble);
        assert!(stderr.contains(&format!("t/2.in failed with 8 jobs ({verdict})")), "{stderr}");
        assert!(stderr.contains("--jobs 1") && !stderr.contains("too slow"), "{stderr}");
    }
}

#[test]
fn a_pass_that_is_over_the_judges_limit_only_beside_others_gives_no_warning() {
    let Some(program) = TestProgram::for_test("a run beside others") else { return };
    let spend = format!("echo 1 1 1 1 1 | '{}' spend 1.05 >&-", program.path().display());
    let stderr = pass_after_trouble("", &spend);
    assert!(!stderr.contains("warning"), "{stderr}");
}

/// With 4 jobs, and then with 2, a test fails once. With one job, the third such failure counts.
#[test]
fn the_jobs_are_halved_with_one_warning_and_a_failure_alone_always_counts() {
    let dir = growing_tests(6);
    // Each fails only after the rerun of the one before, since earlier results are thrown away.
    let script = "case $n in
        2) mkdir second 2>&- && exit 3; : >second-rerun;;
        4) [ -e second-rerun ] && { mkdir fourth 2>&- && exit 3; : >fourth-rerun; };;
        6) [ -e fourth-rerun ] && mkdir sixth 2>&- && exit 3;;
    esac";
    let run = run_by_size(&dir, "--jobs 4", script).code(1);
    assert_eq!(stderr_of(&run).matches("--jobs").count(), 1);
    let run = run.stderr(contains("t/2.in failed with 4 jobs"));
    run.stdout(contains("FAILED  t/6.in: crash").and(contains("5 passed, 1 failed")));
}

#[test]
fn a_right_script_that_goes_through_one_file_gets_the_full_score() {
    let dir = TestDir::new();
    let script = "cat >input; sleep 0.01; exec $0 input";
    let run = dir.run(&mut dir.script("--score --cases 10 --jobs 2", script)).success();
    run.stdout(contains("Score: 150 of 150"));
}

#[test]
fn other_runs_may_kill_a_function_but_cannot_make_it_crash_or_err() {
    let Some(_) = cxx_compiler("a function beside others") else { return };
    for (trouble, code) in [("raise(SIGKILL)", 0), ("raise(SIGSEGV)", 1), ("return 7", 1)] {
        let dir = growing_tests(2);
        write_function(&dir, &format!(r#"if (n == 2 && create("once")) {trouble};"#));
        let run = dir.run(&mut dir.command("mine.cpp --input t --jobs 2 --json")).code(code);
        assert_eq!(stdout_of(&run).contains("--jobs"), code == 0, "{trouble}");
    }
}

#[test]
fn a_solution_that_needs_most_of_the_judges_memory_passes() {
    let Some(program) = TestProgram::for_test("900 MB beside others") else { return };
    let dir = TestDir::new();
    let run = dir.run(&mut program.stress(&dir, "--jobs 8 --cases 5 --judge-limits", "hold 900"));
    run.success().stderr(contains("failed with 8 jobs (too much memory)"));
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
    // If the daemon were killed, the second test would still pass in its rerun, with a warning.
    let run = run_by_size(&growing_tests(4), "--jobs 2 --timeout 20", script);
    run.success().stderr(contains("warning").not());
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
