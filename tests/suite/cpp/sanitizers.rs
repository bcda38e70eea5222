//! A C++ file that we build with the sanitizers.

use predicates::str::contains;

use super::TEXTBOOK;
use crate::support::{TestDir, has_sanitizers, stdout_of};

#[test]
fn a_leak_passes_and_the_limits_are_said_to_be_unchecked() {
    if !has_sanitizers("a leak") {
        return;
    }
    let dir = TestDir::new();
    let leak = "int* volatile lost = new int[9]; const bool is_lost = !(lost = nullptr);";
    dir.write("mine.cpp", &format!("{leak}\n{TEXTBOOK}"));
    for (option, flags) in [("--sanitize", ""), ("", "-fsanitize=address,undefined")] {
        let mut command = dir.command(&format!("mine.cpp --cases 6 --subtask 4 {option}"));
        dir.run(command.env("CXXFLAGS", flags)).success().stderr(contains("are not checked"));
    }
}

/// Only a position-independent program has its code above the first 4 GiB of addresses.
#[cfg(target_os = "linux")]
#[test]
fn a_build_with_the_sanitizers_is_not_position_independent() {
    if !has_sanitizers("-no-pie") {
        return;
    }
    let dir = TestDir::new();
    let start = "long long total = 0;";
    let check = "if (reinterpret_cast<unsigned long long>(&min_charge) >> 32) return -1;";
    dir.write("mine.cpp", &TEXTBOOK.replace(start, &format!("{start} {check}")));
    for (option, flags) in [("--sanitize", ""), ("", "-fsanitize=address")] {
        let mut command = dir.command(&format!("mine.cpp --cases 1 --subtask 1 {option}"));
        dir.run(command.env("CXXFLAGS", flags)).success();
    }
}

/// Its answers are right, but line 3 overflows once there are three meetings.
#[test]
fn undefined_behaviour_fails_and_is_shown_with_its_line() {
    if !has_sanitizers("undefined behaviour") {
        return;
    }
    let dir = TestDir::new();
    let overflow = "volatile int sink;\nvoid count(int n) {\nsink = 2147483645 + n; }\n";
    let calling = TEXTBOOK.replace("long long total = 0;", "long long total = 0; count(n);");
    dir.write("mine.cpp", &format!("{overflow}{calling}"));
    let report = |options: &str| {
        let mut command = dir.command(&format!("mine.cpp --seed 1 {options}"));
        stdout_of(&dir.run(command.env("CXXFLAGS", "-O0 -fsanitize=undefined")).code(1))
    };
    let shrunk = report("");
    assert!(shrunk.contains("): error found by a sanitizer\n"), "{shrunk}");
    assert!(shrunk.contains("Input:\n3 1\n1 1 1\n1 1 1\n1 1 1\n"), "{shrunk}");
    let scored = report("--score --cases 15");
    assert!(scored.ends_with("Score: 0 of 150\n"), "{scored}");
    for report in [shrunk, scored] {
        assert!(report.contains("mine.cpp:3\n") && report.contains("overflow"), "{report}");
    }
}

#[test]
fn a_finding_in_a_program_that_the_user_built_is_only_mentioned() {
    let script = "echo a.cpp:1: runtime error: overflow $UBSAN_OPTIONS >&2; exec $0";
    for options in ["--cases 1", "--cases 1 --score"] {
        let dir = TestDir::new();
        let run = dir.run(dir.script(options, script).env_remove("UBSAN_OPTIONS"));
        run.success().stderr(contains("wrote:\na.cpp:1: runtime error: overflow\n"));
    }
}

#[test]
fn a_finding_is_shown_in_brief_and_never_with_its_shadow_bytes() {
    if !has_sanitizers("a finding of AddressSanitizer") {
        return;
    }
    let dir = TestDir::new();
    dir.write(
        "mine.cpp",
        "int table[9], *volatile cells = table;\nint main() { return cells[9]; }",
    );
    dir.write("one.in", "1 1 1 1 1");
    for (options, is_whole) in [("--seed 1", false), ("--input one.in", true)] {
        let mut command = dir.command(&format!("mine.cpp {options}"));
        let report = stdout_of(&dir.run(command.env("CXXFLAGS", "-fsanitize=address")).code(1));
        let finding = "found:\n  mine.cpp:2\n  AddressSanitizer: global-buffer-overflow\n";
        assert!(report.ends_with(finding) && !report.contains("Shadow"), "{report}");
        assert_eq!(report.contains("SUMMARY"), is_whole, "{report}");
    }
}

#[test]
fn what_the_program_wrote_before_a_report_is_shown_as_in_a_plain_run() {
    if !has_sanitizers("the message before a report") {
        return;
    }
    for (mistake, message) in [
        ("W.at(n);", "out_of_range"),
        ("W = std::vector<int>(K - 2 - n);", "length_error"),
        (r#"fputs("my line\n", stderr); W.data()[n] = 1; total += W.data()[n + 1];"#, "my line"),
    ] {
        let dir = TestDir::new();
        let start = "long long total = 0;";
        let source = TEXTBOOK.replace(start, &format!("{start} {mistake}"));
        dir.write("mine.cpp", &format!("#include <cstdio>\n{source}"));
        let report = stdout_of(&dir.run(&mut dir.command("mine.cpp --seed 1 --sanitize")).code(1));
        let stderr = Vec::from_iter(report.lines().filter(|line| line.starts_with("Stderr:")));
        assert!(stderr.iter().any(|line| line.contains(message)), "{report}");
        assert!(!stderr.concat().contains("Sanitizer") && !report.contains("==="), "{report}");
    }
}
