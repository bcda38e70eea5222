//! The run with checks that follows a wrong answer or a crash.

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::contains;

use crate::support::{TestDir, assert_refused, cxx_compiler, has_sanitizers, stdout_of};

/// A folder whose `mine.cpp` has `body` as line 5. The answer to `case.in` is 1.
fn dir_with(body: &str) -> TestDir {
    let dir = TestDir::new();
    let start = "#include <cstdio>
        #include <vector>
        int *volatile nowhere; volatile int huge = 2147483647; using V = std::vector<int>; \
        struct Limits { static const int most = 9; };
        long long min_charge(int K, V S, V, V) { int n = S.size();";
    dir.write("mine.cpp", &format!("{start}\n{body}\n}}"));
    dir.write("case.in", "2 1\n1 1 1\n1 1 1\n");
    dir
}

fn run_on_case(body: &str, options: &str, flags: &str) -> Assert {
    let dir = dir_with(body);
    dir.run(dir.command(&format!("--input case.in mine.cpp {options}")).env("CXXFLAGS", flags))
}

const BAD_INDEX: &str = "S.pop_back(); return n + (S[n - 1] & 2);";

#[test]
fn each_kind_of_mistake_gets_its_line_and_the_tools_headline() {
    if !has_sanitizers("the checked build") {
        return;
    }
    for (body, verdict, headline) in [
        ("return *nowhere;", "crash", "runtime error: load of null pointer"),
        ("return huge + n;", "wrong answer", "runtime error: signed integer overflow"),
        (BAD_INDEX, "wrong answer", "Assertion"),
        ("return S.at(n);", "crash", "AddressSanitizer: ABRT"),
    ] {
        let run = run_on_case(body, "", "-O2").code(1);
        let finding = || contains(format!("  mine.cpp:5\n  {headline}"));
        run.stdout(finding()).stderr(contains(format!("mine.cpp: {verdict}")));
        let sanitized = run_on_case(body, "--sanitize", "").code(1).stdout(finding());
        sanitized.stderr(contains("mine.cpp: error found by a sanitizer"));
    }
}

#[test]
fn a_line_of_debugging_is_never_shown_as_the_finding() {
    if !has_sanitizers("the checked build") {
        return;
    }
    let debugging = r#"fputs("my assertion on K failed\nAssertion 2 failed\nruntime error: mine\n"
        "note: runtime error: mine\nERROR: my Sanitizer: mine\n", stderr);"#;
    let debugging = debugging.replace('\n', "");
    for (mistake, result) in [
        ("return huge + n;", "found:\n  mine.cpp:5\n  runtime error: signed integer overflow"),
        ("return S.at(n);", "found:\n  mine.cpp:5\n  AddressSanitizer: ABRT\n"),
        ("return n;", "reported nothing"),
    ] {
        run_on_case(&format!("{debugging} {mistake}"), "", "").code(1).stdout(contains(result));
    }
    let crash = run_on_case(&format!("{debugging} __builtin_trap();"), "", "-fsanitize=undefined");
    crash.code(1).stdout(contains("): crash ("));
}

/// A small stack fills sooner.
#[test]
fn endless_recursion_is_a_stack_overflow() {
    if !has_sanitizers("the checked build") {
        return;
    }
    let dir = dir_with("return nowhere ? 0 : min_charge(K, {}, {}, {}) % huge;");
    let line = "ulimit -s 4096; meeting-room stress --timeout 600 --input case.in mine.cpp";
    dir.run(&mut dir.shell(line)).code(1).stdout(contains("stack-overflow"));
}

#[test]
fn a_score_has_the_line_too_and_still_ends_with_the_points() {
    if !has_sanitizers("the checked build") {
        return;
    }
    let dir = dir_with("return *nowhere;");
    let report = stdout_of(&dir.run(&mut dir.command("--score --cases 3 mine.cpp")).code(1));
    assert!(report.contains("mine.cpp:5\n") && report.ends_with("Score: 0 of 150\n"), "{report}");
}

#[test]
fn without_the_sanitizers_the_librarys_checks_are_used_and_the_reason_is_shown() {
    let Some(_) = cxx_compiler("the library's checks") else { return };
    // At -O0, which the sanitizers need, the constant must have an address.
    let body = format!("n = std::min(n, Limits::most); {BAD_INDEX}");
    let run = run_on_case(&body, "", "").code(1);
    run.stdout(
        contains("library's checks").and(contains("Limits::most")).and(contains("ssertion")),
    );
}

#[test]
fn a_checked_build_that_fails_says_why_and_changes_no_verdict() {
    let Some(_) = cxx_compiler("the checked build") else { return };
    let body = "#ifdef _GLIBCXX_ASSERTIONS\n#error unchecked\n#endif\nreturn n;";
    let run = run_on_case(body, "", "").code(1).stdout(contains("mine.cpp:6:"));
    run.stderr(contains("mine.cpp: wrong answer"));
    assert_refused(run_on_case(body, "--sanitize", ""), "mine.cpp:6:");
}

#[test]
fn a_variable_that_is_never_set_is_named_only_after_a_failure() {
    let Some(_) = cxx_compiler("an unset variable") else { return };
    let summing = "int total; for (int start : S) total += start; huge = total;";
    for flags in ["", "-O0 -Wshadow"] {
        let failure = run_on_case(&format!("{summing} return n;"), "", flags).code(1);
        failure.stdout(contains("mine.cpp:5:").and(contains("uninitialized")));
    }
    let pass = run_on_case(&format!("{summing} return n - 1;"), "", "").success();
    pass.stderr(contains("uninitialized").not());
}

#[test]
fn only_sanitize_checks_a_case_whose_answer_is_right() {
    if !has_sanitizers("--sanitize") {
        return;
    }
    let body = "S.pop_back(); huge = S[n - 1]; return n - 1;";
    run_on_case(body, "", "").success().stdout("1 passed, 0 failed (case.in)\n");
    let run = run_on_case(body, "--sanitize", "").code(1);
    run.stdout(contains("): error found by a sanitizer\n").and(contains("  mine.cpp:5\n")));
}

/// Line 5 fails only in an optimised build, and line 7 only in the other.
#[test]
fn sanitize_finds_with_an_optimised_build_and_names_the_line_with_the_other() {
    if !has_sanitizers("--sanitize") {
        return;
    }
    let optimised = "if (OPTIMISED) return *nowhere;\n";
    let flags = "-include optimised.h";
    for (rest, place) in [("\nreturn *nowhere;", "mine.cpp:7\n"), ("return 1;", "mine.cpp:5\n")] {
        let dir = dir_with(&format!("{optimised}{rest}"));
        let header = "#ifdef __OPTIMIZE__\n#define OPTIMISED 1\n#else\n#define OPTIMISED 0\n#endif";
        dir.write("optimised.h", header);
        let mut command = dir.command("--input case.in mine.cpp --sanitize");
        let run = dir.run(command.env("CXXFLAGS", flags)).code(1);
        run.stdout(contains(format!("found:\n  {place}")));
    }
}

/// Its debug level checks a whole set at each `erase`, so that a right solution times out.
#[test]
fn sanitize_asks_libcxx_only_for_checks_that_are_quick() {
    let Some(cxx) = cxx_compiler("the level of libc++") else { return };
    let dir = dir_with("return n - 1;");
    dir.write("cxx", &format!(r#"echo "$*" >>calls; exec {cxx} "$@""#));
    dir.run(dir.command("--input case.in mine.cpp --sanitize").env("CXX", "sh cxx")).success();
    let calls = dir.read("calls");
    assert!(calls.contains("MODE_EXTENSIVE") && !calls.contains("MODE_DEBUG"), "{calls}");
}

#[test]
fn sanitize_waits_longer_than_the_usual_time_out() {
    let Some(_) = cxx_compiler("the time-out of --sanitize") else { return };
    let dir = dir_with("sleep(3); return n - 1;");
    let line =
        "CXXFLAGS='-include unistd.h' meeting-room stress --input case.in mine.cpp --sanitize";
    dir.run(&mut dir.shell(line)).success();
}

#[test]
fn sanitize_needs_a_cpp_file() {
    assert_refused(crate::support::stress("--sanitize", &["true"]), "--sanitize");
}
