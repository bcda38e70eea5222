//! `stress` on real programs. The wrong solutions of `tests/oracles/wrong.rs` are tried in its unit
//! tests.

use std::fs;

use assert_cmd::assert::Assert;
use predicates::str::contains;

use crate::support::{BINARY, EXAMPLE, assert_refused, printed, program, run};

fn stress(options: &str, command: &[&str]) -> Assert {
    program().arg("stress").args(options.split_whitespace()).arg("--").args(command).assert()
}

#[test]
fn a_pass_says_what_was_checked() {
    let passed = printed(stress("--seed 1 --cases 30", &[BINARY]));
    assert_eq!(passed, "30 passed, 0 failed (N up to 2500, seed 1)\n");
    let passed = printed(stress("--seed 1 --cases 3 --subtask 4", &[BINARY, "-"]));
    assert_eq!(passed, "3 passed, 0 failed (subtask 4, N up to 250, seed 1)\n");
}

#[test]
fn a_missing_program_is_refused() {
    assert_refused(stress("--seed 1", &["./absent\u{1b}"]), r"cannot run ./absent\u{1b}: ");
}

#[test]
fn bad_options_are_bad_usage() {
    for options in [
        "--cases 0",
        "--subtask 0",
        "--subtask 6",
        "--timeout 0",
        "--timeout nan",
        "--timeout 1e99",
    ] {
        stress(options, &[BINARY]).code(2).stdout("");
    }
    stress("--seed 1", &[]).code(2).stdout("");
}

#[test]
fn a_file_named_stress_is_still_solved() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("stress"), EXAMPLE).unwrap();
    assert_eq!(printed(program().current_dir(&folder).arg("stress").assert()), "3\n");
    run(&["stress"], "").code(2).stderr(contains("<COMMAND>"));
}

#[cfg(unix)]
mod scripts {
    use std::fs::File;
    use std::io::Read;
    use std::process::{Command, Stdio};

    use super::*;
    use crate::support::without_hanging;

    /// What a failed run of a shell script prints.
    fn report(options: &str, script: &str) -> String {
        let run = stress(options, &["sh", "-c", script, BINARY]).code(1);
        String::from_utf8(run.get_output().stdout.clone()).unwrap()
    }

    /// No answer is above 0 unless two meetings meet in one room, and 1 is the least number.
    #[test]
    fn a_wrong_answer_is_shrunk_explained_and_saved() {
        let folder = tempfile::tempdir().unwrap();
        let saved = folder.path().join("failed.in");
        let report = report(&format!("--seed 1 -o {}", saved.display()), "echo ' 0 '");
        let input = "2 1\n1 1 1\n1 1 1\n";
        let plan = printed(run(&["plan"], input));
        let (verdict, rest) = report.split_once("to N = 2.\n").unwrap();
        assert!(verdict.contains(" of 500 failed (seed 1): wrong answer\n"), "{report}");
        assert_eq!(
            rest,
            format!("\nInput:\n{input}\nExpected: 1\nActual:   0\n\nOur plan:\n{plan}")
        );
        assert_eq!(fs::read_to_string(saved).unwrap(), input);
    }

    #[test]
    fn a_picked_seed_repeats_the_run() {
        let first = stress("", &["echo", "0"]).code(1).get_output().clone();
        let stderr = String::from_utf8(first.stderr).unwrap();
        let seed = stderr.lines().next().unwrap().strip_prefix("seed: ").unwrap();
        stress(&format!("--seed {seed}"), &["echo", "0"]).stdout(first.stdout);
    }

    #[test]
    fn each_fault_has_its_verdict() {
        let cases = [
            ("true", "no output", "Actual:   nothing\n"),
            (
                "echo 0; echo oops >&2; exit 3",
                "crash (exit status: 3)",
                "Actual:   0\nStderr:   \"oops\"\n",
            ),
            ("kill -s KILL $$", "crash (signal: 9 (SIGKILL))", "Actual:   nothing\n"),
            ("yes", "too much output (over 1 MiB)", r#"y\ny\n...""#),
            (r"printf '0\033[2J'", "wrong answer", r#"Actual:   "0\u{1b}[2J""#),
        ];
        for (script, verdict, detail) in cases {
            let report = report("--seed 1 --timeout 60", script);
            assert!(
                report.starts_with(&format!("Case 1 of 500 failed (seed 1): {verdict}\n")),
                "{report}"
            );
            assert!(report.contains(detail) && report.len() < 1000, "{report}");
        }
    }

    #[test]
    fn a_flood_of_stderr_is_no_fault() {
        let script = "yes | head -c 5000000 >&2; exec $0";
        stress("--seed 1 --cases 2 --timeout 60", &["sh", "-c", script, BINARY]).success();
    }

    #[test]
    fn shrinking_keeps_to_the_same_fault() {
        let script = "read n k; [ $n -ge 7 ] && exit 3; echo wrong";
        let report = report("--seed 1 --cases 1", script);
        assert!(
            report.contains("crash (exit status: 3)\nShrunk from N = 2500 to N = 7.\n"),
            "{report}"
        );
    }

    #[test]
    fn a_case_that_cannot_get_small_ends_the_effort_and_is_cut_short() {
        let report = report("--seed 1 --cases 1", "read n k; [ $n -lt 2500 ] || exit 3");
        assert!(
            report.contains("N = 2500; smaller may exist") && report.contains("... and 2450 more;"),
            "{report}"
        );
        assert!(report.lines().count() < 70, "{report}");
    }

    /// The script and its child hold a pipe open, so the pipe ends only once both are gone.
    fn assert_nothing_is_left(timeout: &str, interrupt: bool) -> String {
        let folder = tempfile::tempdir().unwrap();
        let pipe = folder.path().join("pipe");
        Command::new("mkfifo").arg(&pipe).status().unwrap();
        let mut command = Command::new(BINARY);
        command.args(["stress", "--seed", "1", "--timeout", timeout, "--", "sh", "-c"]);
        // Only the first run hangs, which leaves nothing to shrink.
        command
            .arg("mkdir once || exit; exec 3>pipe; sleep 600 & echo >&3; wait")
            .current_dir(&folder);
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        without_hanging(move || {
            let mut pipe = File::open(pipe).unwrap();
            pipe.read_exact(&mut [0]).unwrap();
            if interrupt {
                child.kill().unwrap();
            }
            assert_eq!(pipe.read(&mut [0]).unwrap(), 0);
            String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap()
        })
    }

    #[test]
    fn a_hang_is_a_time_out_and_is_not_left_running() {
        let report = assert_nothing_is_left("1.5", false);
        assert!(
            report.starts_with("Case 1 of 500 failed (seed 1): time-out (over 1.5 s)\n"),
            "{report}"
        );
    }

    #[test]
    fn nothing_is_left_running_if_we_are_killed() {
        assert_eq!(assert_nothing_is_left("600", true), "");
    }
}
