//! `stress` on real programs. The wrong solutions of `tests/oracles/wrong.rs` are tried in its unit
//! tests.

#[cfg(unix)]
mod folder;
#[cfg(unix)]
mod input;
#[cfg(unix)]
pub mod jobs;
#[cfg(unix)]
mod json;
#[cfg(unix)]
mod manual;
#[cfg(unix)]
mod report;
#[cfg(unix)]
mod save;
#[cfg(unix)]
mod score;

use predicates::str::contains;

use crate::support::{BINARY, EXAMPLE, TestDir, assert_refused, printed, program, run, stress};

#[test]
fn a_pass_says_what_was_checked_and_measured() {
    // Wine keeps no account of CPU time.
    let usage = if cfg!(unix) { "s of CPU time (case " } else { "Slowest run: " };
    let passed = stress("--seed 1 --cases 30 --", &[BINARY]).success().stderr(contains(usage));
    passed.stdout("30 passed, 0 failed (N up to 2500, seed 1)\n");
    let passed = stress("--seed 1 --cases 3", &[BINARY, "-", "--subtask", "4"]).success();
    passed.stdout("3 passed, 0 failed (subtask 4, N up to 250, seed 1)\n");
}

#[test]
fn several_jobs_run_every_case() {
    let passed = stress("--seed 1 --cases 30 --jobs 4 --", &[BINARY]).success();
    passed.stdout("30 passed, 0 failed (N up to 2500, seed 1)\n");
}

#[test]
fn a_missing_program_is_refused() {
    assert_refused(stress("--seed 1 --", &["./absent\u{1b}"]), r"cannot run ./absent\u{1b}: ");
}

#[test]
fn bad_options_are_bad_usage() {
    for options in [
        "--cases 0",
        "--jobs 0",
        "--jobs 65",
        "--subtask 0",
        "--subtask 6",
        "--timeout 0",
        "--timeout nan",
        "--timeout 1e99",
        "--score --subtask 1",
        "--score -o failed.in",
        "--input a --cases 1",
        "--input a --seed 1",
        "--input a --subtask 1",
        "--input a -o b",
        "mine.cpp --",
    ] {
        stress(options, &[BINARY]).code(2).stdout("");
    }
    stress("--seed 1 --", &[]).code(2).stdout("");
}

#[test]
fn a_file_named_stress_is_still_solved() {
    let dir = TestDir::new();
    dir.write("stress", EXAMPLE);
    assert_eq!(printed(program().current_dir(dir.path("")).arg("stress").assert()), "3\n");
    run(&["stress"], "").code(2).stderr(contains("<COMMAND>"));
}
