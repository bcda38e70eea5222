//! The judge's conditions and limits.

use predicates::str::contains;

use crate::support::{TestDir, TestProgram, files_in, stderr_of};

#[test]
fn leaks_are_allowed_unless_the_user_says_otherwise() {
    let dir = TestDir::new();
    let mut command = dir.script("--cases 1", "echo $ASAN_OPTIONS >options; exec $0");
    dir.run(command.env("ASAN_OPTIONS", "detect_leaks=1")).success();
    assert_eq!(dir.read("options"), "detect_leaks=0:detect_leaks=1\n");
}

#[test]
fn standard_input_is_a_regular_file() {
    let dir = TestDir::new();
    dir.run(&mut dir.script("--cases 2", "[ -f /dev/stdin ] && exec $0")).success();
}

/// Only the first of two cases runs `excess`.
fn assert_warns(excess: &str, limit: &str, title: &str) {
    let dir = TestDir::new();
    let script = format!("cat >now; mkdir once 2>&- && cp now first && ({excess}); exec $0 now");
    let run = dir.run(&mut dir.script("--cases 2", &script)).success();
    let stderr = stderr_of(&run.stdout("2 passed, 0 failed (N up to 2500, seed 1)\n"));
    let usage = stderr.lines().find(|line| line.starts_with(title)).unwrap();
    assert!(usage.contains("(case 1: N = "), "{stderr}");
    assert!(stderr.contains(&format!("above the judge's limit of {limit}")), "{stderr}");
    assert_eq!(dir.saved_input(&stderr), dir.read("first"));
    assert!(stderr.contains("--input ./stress-") && stderr.contains(" --judge-limits"), "{stderr}");
}

#[test]
fn too_much_cpu_time_gives_a_warning_with_its_case() {
    let Some(program) = TestProgram::for_test("the CPU limit") else { return };
    let excess = format!("'{}' spend 1.05 <now >/dev/null", program.path().display());
    assert_warns(&excess, "1 s", "Slowest run: ");
}

#[test]
fn system_time_does_not_count() {
    let Some(program) = TestProgram::for_test("system time") else { return };
    let dir = TestDir::new();
    dir.run(&mut program.stress(
        &dir,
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

    let dir = TestDir::new();
    dir.run(&mut dir.script("--cases 1", "grep core /proc/self/limits >limit; exec $0")).success();
    let (_, most_allowed) = getrlimit(Resource::RLIMIT_CORE).unwrap();
    let limit = dir.read("limit");
    assert_eq!(limit.split_whitespace().nth(4).unwrap(), most_allowed.min(1).to_string());
}

#[test]
fn too_much_memory_gives_a_warning_with_its_case() {
    assert_warns("dd if=/dev/zero of=/dev/null bs=1100000000 count=1", "1024 MB", "Largest run: ");
}

#[test]
fn a_size_that_may_be_only_ours_is_a_bound_and_blames_no_case() {
    let dir = TestDir::new();
    // The first run stores the answer, so that the second needs nothing larger than a shell.
    let run = dir.run(&mut dir.script("--cases 1 --subtask 1", "$0 >answers; cat answers"));
    run.success();
    let run = dir.run(&mut dir.script("--cases 1 --subtask 1", "read a <answers; echo $a"));
    let stderr = stderr_of(&run.success());
    let largest = stderr.lines().last().unwrap();
    assert!(largest.starts_with("Largest run: under "), "{stderr}");
    assert!(largest.ends_with(" MB of memory"), "{stderr}");
}

#[test]
fn a_run_that_is_too_slow_only_once_passes_and_is_mentioned() {
    let Some(program) = TestProgram::for_test("a flaky run") else { return };
    let dir = TestDir::new();
    let script = r#"mkdir once 2>&- && exec "$PROGRAM" spend 1.05; exec $0"#;
    let mut command = dir.script("--cases 2 --subtask 1 --judge-limits", script);
    let stderr = stderr_of(&dir.run(command.env("PROGRAM", program.path())).success());
    assert!(stderr.contains("too slow once"), "{stderr}");
}

#[test]
fn endless_recursion_is_a_crash_and_leaves_no_core_file() {
    let Some(program) = TestProgram::for_test("endless recursion") else { return };
    let dir = TestDir::new();
    // Only the first run recurses, which leaves nothing to shrink.
    let script = r#"ulimit -c >limit; mkdir once 2>&- || exit; exec "$PROGRAM" recurse"#;
    let line = format!(
        "ulimit -c $(ulimit -Hc); ulimit -s $(ulimit -Hs)
        meeting-room stress --timeout 600 -- sh -c '{script}'"
    );
    let run = dir.run(dir.shell(&line).env("PROGRAM", program.path()));
    run.code(1).stdout(contains("): crash (signal: 11 (SIGSEGV))\n"));
    assert_eq!(dir.read("limit"), "0\n");
    assert_eq!(files_in(&dir.path("")), ["limit", "once", "tmp"].map(|name| dir.path(name)));
}

/// Neither process is too large by itself, and neither would ever exit.
#[cfg(target_os = "linux")]
#[test]
fn a_run_that_outgrows_twice_the_judges_memory_is_stopped() {
    let dir = TestDir::new();
    let hoard = "dd if=/dev/zero bs=1100M count=1 | sleep 600";
    let script = format!("mkdir once 2>&- || exit; {hoard} & {hoard}");
    let run = dir.run(&mut dir.script("", &script)).code(1);
    run.stdout(contains("(seed 1): too much memory (over 2048 MB)\n"));
}

/// The program never exits, so only watching can stop it before the time-out.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[test]
fn memory_is_watched_where_linux_does_not_list_children() {
    let Some(cxx) = crate::support::cxx_compiler("a Linux without children") else { return };
    let dir = TestDir::new();
    dir.write("hide.cpp", include_str!("../../programs/no_children.cpp"));
    dir.run(dir.program(cxx).args(["-shared", "-fPIC", "hide.cpp", "-o", "hide.so"])).success();
    crate::support::make_pipe(&dir.path("unread"));
    let script = "mkdir once 2>&- || exit; exec dd if=/dev/zero bs=2200M iflag=fullblock 1<>unread";
    let mut command = dir.script("--timeout 86400", script);
    command.env("LD_PRELOAD", dir.path("hide.so"));
    let run = crate::support::without_hanging(move || dir.run(&mut command));
    run.code(1).stdout(contains("(seed 1): too much memory (over 2048 MB)\n"));
}
