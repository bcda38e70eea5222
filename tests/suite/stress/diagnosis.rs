//! The run with the compiler's checks that follows a crash, or a large wrong answer.

use assert_cmd::assert::Assert;
use predicates::str::contains;

use super::Desk;
use crate::support::{cxx_compiler, has_sanitizers, stderr_of, stdout_of};

/// A desk whose `mine.cpp` has `body` as line 5. The answer to `large.in` is 59.
fn desk_with(body: &str) -> Desk {
    let desk = Desk::new();
    let start = "#include <vector>
        int table[2505], *volatile nowhere; volatile int huge = 2147483647;
        using V = std::vector<int>;
        long long min_charge(int K, V S, V, V) { int n = S.size();";
    desk.write("mine.cpp", &format!("{start}\n{body}\n}}"));
    desk.write("large.in", &format!("60 1\n{}", "1 1 1\n".repeat(60)));
    desk
}

fn on_large_input(body: &str) -> Assert {
    let desk = desk_with(body);
    desk.run(&mut desk.command("--input large.in mine.cpp")).code(1)
}

#[test]
fn each_kind_of_mistake_is_named_after_its_line() {
    if !has_sanitizers("the diagnosis") {
        return;
    }
    for (body, verdict, what) in [
        ("return *nowhere;", "crash", "load of null pointer"),
        ("return huge + n;", "wrong answer", "signed integer overflow"),
        ("S.pop_back(); return S[n - 1];", "wrong answer", "Assertion"),
        ("return S.at(n);", "crash", "ABRT"),
    ] {
        let run = on_large_input(body).stdout(contains(format!("found:\n  mine.cpp:5\n  {what}")));
        run.stderr(contains(format!("meeting-room: mine.cpp: {verdict}")));
    }
}

/// A small stack fills sooner.
#[test]
fn endless_recursion_is_a_stack_overflow() {
    if !has_sanitizers("the diagnosis") {
        return;
    }
    let desk = desk_with("return nowhere ? 0 : min_charge(K, {}, {}, {}) % huge;");
    let line = "ulimit -s 4096; meeting-room stress --timeout 600 --input large.in mine.cpp";
    desk.run(&mut desk.shell(line)).code(1).stdout(contains("stack-overflow"));
}

#[test]
fn the_whole_report_of_a_short_array_fits_the_screen() {
    if !has_sanitizers("the diagnosis") {
        return;
    }
    let desk = desk_with("if (n < 2500) throw 0; return table[2 * n];");
    let run = desk.run(&mut desk.shell("meeting-room stress --timeout 99 --cases 1 mine.cpp"));
    let screen = stdout_of(&run) + &stderr_of(&run);
    assert!(screen.contains("  mine.cpp:5\n  index 5000 out of bounds"), "{screen}");
    assert!(screen.lines().count() <= 24, "{screen}");
    assert!(screen.lines().all(|line| line.len() <= 80) && !screen.contains("stack"), "{screen}");
}

/// Its compiler has no sanitizers. Returns the run, and whether they were asked for.
fn without_sanitizers(cxx: &str, body: &str, options: &str) -> (Assert, bool) {
    let desk = desk_with(body);
    let script = format!(r#"case "$*" in *-fsanitize*) : >asked; exit 1; esac; exec {cxx} "$@""#);
    desk.write("plain", &script);
    let run = desk.run(desk.command(&format!("mine.cpp {options}")).env("CXX", "sh plain"));
    (run, desk.path("asked").exists())
}

#[test]
fn a_compiler_that_cannot_check_is_said_to_and_changes_no_verdict() {
    let Some(cxx) = cxx_compiler("the diagnosis") else { return };
    let (run, _) = without_sanitizers(&cxx, "return n;", "--input large.in");
    let run = run.code(1).stdout(contains("\nThis compiler cannot check it"));
    run.stderr("meeting-room: mine.cpp: wrong answer\n");
}

#[test]
fn a_pass_a_score_and_a_small_wrong_answer_pay_nothing() {
    let Some(cxx) = cxx_compiler("the diagnosis") else { return };
    for (body, options, code) in [
        ("return n - 1;", "--input large.in", 0),
        ("return *nowhere;", "--score --cases 1", 1),
        ("return n;", "--seed 1", 1),
    ] {
        let (run, was_asked) = without_sanitizers(&cxx, body, options);
        run.code(code);
        assert!(!was_asked, "{options}");
    }
}
