//! The judge's conditions and limits.

use super::Desk;
use super::specimen::Specimen;
use crate::support::stderr_of;

#[test]
fn leaks_are_allowed_unless_the_user_says_otherwise() {
    let desk = Desk::new();
    let mut command = desk.script("--cases 1", "echo $ASAN_OPTIONS >options; exec $0");
    desk.run(command.env("ASAN_OPTIONS", "detect_leaks=1")).success();
    assert_eq!(desk.read("options"), "detect_leaks=0:detect_leaks=1\n");
}

#[test]
fn standard_input_is_a_regular_file() {
    let desk = Desk::new();
    desk.run(&mut desk.script("--cases 2", "[ -f /dev/stdin ] && exec $0")).success();
}

/// Only the first of two cases runs `excess`.
fn assert_warns(excess: &str, limit: &str, title: &str) {
    let desk = Desk::new();
    let script = format!("cat >now; mkdir once 2>&- && cp now first && ({excess}); exec $0 now");
    let run = desk.run(&mut desk.script("--cases 2", &script)).success();
    let stderr = stderr_of(&run.stdout("2 passed, 0 failed (N up to 2500, seed 1)\n"));
    let usage = stderr.lines().find(|line| line.starts_with(title)).unwrap();
    assert!(usage.contains("(case 1: N = "), "{stderr}");
    assert!(stderr.contains(&format!("above the judge's limit of {limit}")), "{stderr}");
    assert_eq!(desk.saved_input(&stderr), desk.read("first"));
    assert!(stderr.contains("--input ./stress-") && stderr.contains(" --judge-limits"), "{stderr}");
}

#[test]
fn too_much_cpu_time_draws_a_warning_with_its_case() {
    let Some(specimen) = Specimen::for_test("the CPU limit") else { return };
    let excess = format!("'{}' spend 1.05 <now >/dev/null", specimen.path().display());
    assert_warns(&excess, "1 s", "Slowest run: ");
}

#[test]
fn system_time_does_not_count() {
    let Some(specimen) = Specimen::for_test("system time") else { return };
    let desk = Desk::new();
    desk.run(&mut specimen.stress(
        &desk,
        "--cases 1 --subtask 1 --judge-limits",
        "spend-in-system 1.05",
    ))
    .success();
}

/// Linux ignores any other limit where it pipes core dumps to a program.
#[cfg(target_os = "linux")]
#[test]
fn the_limit_on_core_files_is_one_byte() {
    use nix::sys::resource::{Resource, getrlimit};

    let desk = Desk::new();
    desk.run(&mut desk.script("--cases 1", "grep core /proc/self/limits >limit; exec $0"))
        .success();
    let (_, most_allowed) = getrlimit(Resource::RLIMIT_CORE).unwrap();
    let limit = desk.read("limit");
    assert_eq!(limit.split_whitespace().nth(4).unwrap(), most_allowed.min(1).to_string());
}

#[test]
fn too_much_memory_draws_a_warning_with_its_case() {
    assert_warns("dd if=/dev/zero of=/dev/null bs=1100000000 count=1", "1024 MB", "Largest run: ");
}

#[test]
fn a_size_that_may_be_only_ours_is_a_bound_and_blames_no_case() {
    let desk = Desk::new();
    // The first run stores the answer, so that the second needs nothing larger than a shell.
    let run = desk.run(&mut desk.script("--cases 1 --subtask 1", "$0 >answers; cat answers"));
    run.success();
    let run = desk.run(&mut desk.script("--cases 1 --subtask 1", "read a <answers; echo $a"));
    let stderr = stderr_of(&run.success());
    let largest = stderr.lines().last().unwrap();
    assert!(largest.starts_with("Largest run: under "), "{stderr}");
    assert!(largest.ends_with(" MB of memory"), "{stderr}");
}

#[test]
fn a_run_that_is_too_slow_only_once_passes_and_is_mentioned() {
    let Some(specimen) = Specimen::for_test("a flaky run") else { return };
    let desk = Desk::new();
    let script = r#"mkdir once 2>&- && exec "$SPECIMEN" spend 1.05; exec $0"#;
    let mut command = desk.script("--cases 2 --subtask 1 --judge-limits", script);
    let stderr = stderr_of(&desk.run(command.env("SPECIMEN", specimen.path())).success());
    assert!(stderr.contains("too slow once"), "{stderr}");
}
