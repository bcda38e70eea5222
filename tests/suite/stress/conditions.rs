//! The judge's conditions and limits.

use predicates::str::contains;

use super::Desk;

#[test]
fn standard_input_is_a_regular_file() {
    let desk = Desk::new();
    desk.run(&mut desk.script("--cases 2", "[ -f /dev/stdin ] && exec $0")).success();
}

#[test]
fn a_time_out_that_does_not_repeat_is_forgiven() {
    let desk = Desk::new();
    let run = desk
        .run(&mut desk.script("--cases 1 --timeout 1", "mkdir warm 2>&- && sleep 600; exec $0"));
    run.success()
        .stderr(contains("Forgiven: a time-out that did not repeat, on case 1 "))
        .stderr(contains("Slowest run: 0."));
}

/// Only the first of two cases runs `excess`.
fn assert_warns(excess: &str, limit: &str, title: &str) {
    let desk = Desk::new();
    let script = format!("cat >now; mkdir once 2>&- && cp now first && ({excess}); exec $0 now");
    let run = desk.run(&mut desk.script("--cases 2", &script)).success();
    let run = run.stdout("2 passed, 0 failed (N up to 2500, seed 1)\n");
    let stderr = String::from_utf8_lossy(&run.get_output().stderr);
    let mut lines = stderr.lines().skip_while(|line| !line.starts_with(title));
    assert!(lines.next().unwrap().contains("(case 1: N = "), "{stderr}");
    let warning = lines.next().unwrap();
    assert!(warning.contains(&format!("above the judge's limit of {limit};")), "{stderr}");
    assert_eq!(desk.saved_input(warning), std::fs::read_to_string(desk.path("first")).unwrap());
}

#[test]
fn too_much_cpu_time_draws_a_warning_with_its_case() {
    assert_warns("ulimit -t 2; while :; do :; done", "1 s", "Slowest run: ");
}

#[test]
fn too_much_memory_draws_a_warning_with_its_case() {
    assert_warns("dd if=/dev/zero of=/dev/null bs=1100000000 count=1", "1024 MB", "Largest run: ");
}
