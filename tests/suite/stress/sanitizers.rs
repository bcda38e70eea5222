//! A C++ file that we build with the sanitizers.

use predicates::prelude::*;
use predicates::str::contains;

use super::Desk;
use super::source::TEXTBOOK;
use crate::support::{has_sanitizers, stdout_of};

#[test]
fn the_manuals_sanitizer_recipe_passes_a_solution_that_leaks() {
    if !has_sanitizers("the manual's recipe") {
        return;
    }
    let manual = include_str!("../../../docs/stress.md");
    let recipe = manual.lines().find(|line| line.starts_with("CXXFLAGS=")).unwrap();
    let desk = Desk::new();
    desk.write("mine.cpp", TEXTBOOK);
    let run = desk.run(&mut desk.shell(&format!("{recipe} --seed 1 --cases 6 --timeout 600")));
    run.success()
        .stderr("CPU time and memory are not checked, since the sanitizers inflate both.\n");
}

#[test]
fn a_crash_gives_a_command_that_finds_its_line() {
    if !has_sanitizers("the tip after a crash") {
        return;
    }
    let desk = Desk::new();
    desk.write("it's.cpp", "int* volatile nowhere;\nint main() { return FLAG + *nowhere; }");
    let mut command = desk.command("it's.cpp --seed 1");
    let report = stdout_of(&desk.run(command.env("CXXFLAGS", "-DFLAG=0")).code(1));
    let tip = report.lines().find(|line| line.contains("-fsanitize")).unwrap();
    assert!(tip.contains(" --timeout 600 "), "{tip}");
    let run = desk.run(&mut desk.shell(tip)).code(1);
    run.stdout(contains("it's.cpp:2").and(contains("-fsanitize").not()));
}

/// Its answers are right, but line 3 overflows once there are three meetings.
#[test]
fn undefined_behaviour_fails_and_is_shown_with_its_line() {
    if !has_sanitizers("undefined behaviour") {
        return;
    }
    let desk = Desk::new();
    let overflow = "volatile int sink;\nvoid count(int n) {\nsink = 2147483645 + n; }\n";
    let calling = TEXTBOOK.replace("long long total = 0;", "long long total = 0; count(n);");
    desk.write("mine.cpp", &format!("{overflow}{calling}"));
    let report = |options: &str| {
        let mut command = desk.command(&format!("mine.cpp --seed 1 {options}"));
        stdout_of(&desk.run(command.env("CXXFLAGS", "-O0 -fsanitize=undefined")).code(1))
    };
    let shrunk = report("");
    assert!(shrunk.contains("): error found by a sanitizer\n"), "{shrunk}");
    assert!(shrunk.contains("Input:\n3 1\n1 1 1\n1 1 1\n1 1 1\n"), "{shrunk}");
    let scored = report("--score --cases 15");
    assert!(scored.ends_with("Score: 0 of 150\n"), "{scored}");
    for report in [shrunk, scored] {
        assert!(report.contains("mine.cpp:3:") && report.contains("overflow"), "{report}");
    }
}

#[test]
fn a_finding_in_a_program_that_the_user_built_is_only_mentioned() {
    let script = "echo a.cpp:1: runtime error: overflow $UBSAN_OPTIONS >&2; exec $0";
    for options in ["--cases 1", "--cases 1 --score"] {
        let desk = Desk::new();
        let run = desk.run(desk.script(options, script).env_remove("UBSAN_OPTIONS"));
        run.success().stderr(contains("wrote:\na.cpp:1: runtime error: overflow\n"));
    }
}

/// It is wrong only at N = 2,500, where it writes one past its array.
#[test]
fn a_wrong_answer_that_stays_large_gives_a_command_that_finds_the_short_array() {
    if !has_sanitizers("the tip after a large wrong answer") {
        return;
    }
    let desk = Desk::new();
    let short_array =
        "int table[2500], *volatile cells = table;\nvoid mark(int n) { cells[n] = 0; }\n";
    let calling = TEXTBOOK.replace("long long total = 0;", "long long total = n == 2500; mark(n);");
    let quick =
        calling.replace("long long* saved", "if (n < 2500) std::exit(0);\nlong long* saved");
    desk.write("mine.cpp", &format!("{short_array}#include <cstdlib>\n{quick}"));
    let report = stdout_of(&desk.run(&mut desk.command("mine.cpp --seed 1 --cases 1")).code(1));
    assert!(report.contains("an array that is too short"), "{report}");
    let tip = report.lines().find(|line| line.contains("-fsanitize")).unwrap();
    let run = desk.run(&mut desk.shell(tip)).code(1);
    run.stdout(contains("global-buffer-overflow").and(contains("mine.cpp:2")));
}
