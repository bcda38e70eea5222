//! The time-out on real runs. The meter's unit tests have the exact rules, on made-up times.

use std::fs;
use std::process::{Child, Command};

use predicates::prelude::*;
use predicates::str::contains;

use crate::support::{TestDir, TestProgram, stdout_of};

/// An endless loop on one core, which ends when it is dropped.
struct BusyLoop(Child);

impl BusyLoop {
    fn on(core: &str) -> Self {
        // The loop also ends if the tests are killed.
        let script = "while kill -0 $PPID; do :; done";
        Self(Command::new("taskset").args(["-c", core, "sh", "-c", script]).spawn().unwrap())
    }
}

impl Drop for BusyLoop {
    fn drop(&mut self) {
        self.0.kill().unwrap();
        self.0.wait().unwrap();
    }
}

/// A core that we are allowed to use.
fn first_core() -> String {
    let status = fs::read_to_string("/proc/self/status").unwrap();
    let (_, list) = status.split_once("Cpus_allowed_list:").unwrap();
    list.trim_start().chars().take_while(char::is_ascii_digit).collect()
}

/// It takes at least 2.5 s by the clock. Its own time is a quarter of the time-out.
#[test]
fn a_run_is_not_charged_for_waiting_for_its_core() {
    let Some(program) = TestProgram::for_test("a busy core") else { return };
    let dir = TestDir::new();
    let core = first_core();
    let _others: Vec<BusyLoop> = (0..4).map(|_| BusyLoop::on(&core)).collect();
    let mut command = dir.command("--seed 1 --cases 1 --subtask 1 --timeout 2 --judge-limits --");
    command.args(["taskset", "-c", &core]).arg(program.path()).args(["spend-in-thread", "0.5"]);
    dir.run(&mut command).success().stderr(contains("too slow once").not());
}

/// With so many jobs, polls are few and far between.
#[test]
fn a_run_that_sleeps_past_the_time_out_fails_with_any_number_of_jobs() {
    let dir = TestDir::new();
    fs::create_dir(dir.path("t")).unwrap();
    dir.write("t/0.in", "1 1\n1 1 1\n");
    for test in 1..=64 {
        dir.write(&format!("t/{test}.in"), "2 2\n1 1 1\n1 1 1\n");
    }
    for jobs in [1, 64] {
        let mut command = dir.command(&format!("--input t --score --timeout 0.5 --jobs {jobs}"));
        command.args(["--", "sh", "-c", "read n k; [ $n = 1 ] || sleep 1.5; echo 0"]);
        let report = stdout_of(&dir.run(&mut command).code(1));
        assert!(report.contains("FAILED  t/1.in: time-out"), "{report}");
    }
}
