//! A solution given as a C++ file.

use std::process::Command;

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::contains;

use super::Desk;
use crate::support::{assert_refused, cxx_compiler, is_available, stderr_of};

/// A right solution, in C++98.
const TEXTBOOK: &str = include_str!("../../programs/textbook.cpp");
const SIGNATURE: &str =
    "long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W)";
/// It includes nothing, so it builds quickly. Its answer is right for the first case only.
const PRINTS_ZERO: &str = "extern \"C\" int puts(const char*);\nint main() { puts(\"0\"); }\n";
const CANNOT_LINK: &str = "QOJ and Luogu cannot link it";

const FUNCTION: &str = "#include \"meeting.h\"
using V = std::vector<int>;
// There is no int main() here.
long long min_charge(int, V, V, V) { return ANSWER; }
";

/// Tests `source` on a few small cases, with these variables set.
fn stress_source(source: &str, variables: &[(&str, &str)]) -> Assert {
    let desk = Desk::new();
    desk.write("mine.cpp", source);
    let mut command = desk.command("mine.cpp --seed 1 --cases 6 --subtask 1");
    desk.run(command.envs(variables.iter().copied()))
}

/// For a source that ends in `PRINTS_ZERO`. Returns what was said about the build.
#[track_caller]
fn assert_builds(run: Assert) -> String {
    stderr_of(&run.code(1).stdout(contains("wrong answer").and(contains("Actual:   0\n"))))
}

#[test]
fn a_function_gets_our_header_our_grader_and_the_users_flags() {
    let Some(_) = cxx_compiler("stress on a function") else { return };
    let desk = Desk::new();
    desk.write("mine.cpp", FUNCTION);
    let mut command = desk.command("mine.cpp --seed 1");
    let run = desk.run(command.env("CXXFLAGS", "-std=c++11 -DANSWER=0")).code(1);
    run.stdout(contains("2 1\n1 1 1\n1 1 1\n\nExpected: 1\nActual:   0\n"));
}

/// It fails only because it always prints 0, which is right for the first case.
#[cfg(unix)]
#[test]
fn a_program_keeps_its_main_is_optimised_and_has_a_large_stack() {
    let Some(_) = cxx_compiler("stress on a program") else { return };
    let program = r#"#include <cstdio>
        #ifdef __OPTIMIZE__
        int main() {
            volatile char table[50 << 20];
            table[0] = '0';
            std::putchar(table[0]);
        }
        #endif"#;
    let desk = Desk::new();
    desk.write("mine.cc", program);
    let run = desk.run(&mut desk.command("mine.cc --seed 1")).code(1);
    run.stdout(contains("): wrong answer\n").and(contains("Actual:   0\n")));
}

#[test]
fn a_compile_or_link_error_is_shown() {
    let Some(_) = cxx_compiler("stress on a broken file") else { return };
    let desk = Desk::new();
    for source in ["int main() { return lost(); }", "int lost(); int main() { return lost(); }"] {
        desk.write("mine.cxx", source);
        let run =
            assert_refused(desk.run(&mut desk.command("mine.cxx")), "mine.cxx: compile error");
        run.stderr(contains("lost").and(contains("min_charge").not()));
    }
}

#[test]
fn a_missing_compiler_or_file_or_a_second_file_is_refused() {
    let desk = Desk::new();
    desk.write("mine.cpp", FUNCTION);
    for (args, message) in [
        ("mine.cpp", "cannot run the compiler absent++ (install one, or set CXX)"),
        ("absent.cpp", "meeting-room: absent.cpp: "),
        ("mine.cpp grader.cpp", "give one C++ file alone"),
    ] {
        assert_refused(desk.run(desk.command(args).env("CXX", "absent++")), message);
    }
}

#[test]
fn what_is_hidden_from_the_judge_is_left_out() {
    let Some(_) = cxx_compiler("ONLINE_JUDGE") else { return };
    let local = "#ifndef ONLINE_JUDGE\n#include \"debug.h\"\nint main() {}\n#endif\n";
    stress_source(&format!("{local}{TEXTBOOK}"), &[]).success().stderr(contains("warning").not());
}

#[test]
fn the_users_flags_have_the_last_word() {
    let Some(_) = cxx_compiler("CXXFLAGS") else { return };
    let demands = "#if defined(ONLINE_JUDGE) || defined(__OPTIMIZE__) || __cplusplus > 199711L
        #error
        #endif\n";
    let flags = [("CXXFLAGS", "-UONLINE_JUDGE -O0 -std=c++98")];
    stress_source(&format!("{demands}{TEXTBOOK}"), &flags).success();
}

#[test]
fn a_file_in_any_standard_builds_whatever_the_default() {
    let Some(cxx) = cxx_compiler("the standards") else { return };
    let old_compiler = format!("{cxx} -std=gnu++98");
    for (code, remark) in [
        ("auto f() throw(int) { return 1; }", Some("C++14")),
        ("inline int linux; int concept; template <auto> struct S;", None),
        ("template <class T> concept C = true; consteval int f() { return 1; }", Some("C++20")),
        ("typeof(1) constexpr;", Some("the compiler's default")),
    ] {
        let run = stress_source(&format!("{code}\n{PRINTS_ZERO}"), &[("CXX", &old_compiler)]);
        let stderr = assert_builds(run);
        let said = stderr.strip_prefix("Compiled as ").and_then(|rest| rest.split(',').next());
        assert_eq!(said, remark, "{stderr}");
    }
}

#[test]
fn errors_are_shown_in_the_standard_that_the_file_is_written_in() {
    let Some(_) = cxx_compiler("the errors of C++20") else { return };
    let source = "consteval int modern() { return 1; }\nint main() { return mistyped; }";
    let run = assert_refused(stress_source(source, &[]), "mistyped");
    run.stderr(contains("consteval").not());
}

#[test]
fn every_cpp_ending_is_compiled() {
    let Some(_) = cxx_compiler("the endings") else { return };
    let desk = Desk::new();
    // GCC would take the last for a file of options, since `a.cp` exists.
    for name in ["a.c++", "b.C", "a.cp", "c.CPP", "a.ii", "a.hpp", "@a.cp"] {
        desk.write(name, PRINTS_ZERO);
        assert_builds(desk.run(&mut desk.command(&format!("{name} --seed 1"))));
    }
}

#[test]
fn the_catch_all_header_works_with_a_library_that_lacks_it() {
    let mut probe = Command::new("clang++");
    probe.args([
        "-stdlib=libc++",
        "-E",
        "-x",
        "c++",
        "-include",
        "climits",
        "-include",
        "version",
        "-",
    ]);
    if !is_available(&mut probe, "bits/stdc++.h, because there is no Clang with libc++") {
        return;
    }
    let uses = "#include <bits/stdc++.h>
        std::unordered_map<int, std::optional<std::bitset<9>>> table;
        int ones = std::popcount(6u);\n";
    let clang = [("CXX", "clang++ -stdlib=libc++ -std=gnu++98"), ("CXXFLAGS", "-Wall -Wextra")];
    let run = stress_source(&format!("{uses}{TEXTBOOK}"), &clang);
    run.success().stderr(contains("warning").not());
}

#[test]
fn a_function_with_a_main_is_run_and_warned_of() {
    let Some(_) = cxx_compiler("a function with a main") else { return };
    let run = stress_source(&format!("{TEXTBOOK}#include \"grader.cpp\"\n"), &[]).success();
    run.stderr(contains(CANNOT_LINK).and(contains("#ifndef ONLINE_JUDGE")));
    let own_main = format!("long long min_charge(long long) {{ return 0; }}\n{PRINTS_ZERO}");
    assert!(assert_builds(stress_source(&own_main, &[])).contains(CANNOT_LINK));
}

#[test]
fn a_whole_program_draws_no_warning() {
    let Some(_) = cxx_compiler("a whole program") else { return };
    let source =
        format!("// min_charge()\nconst char* min_charge = \"min_charge\";\n{PRINTS_ZERO}");
    let stderr = assert_builds(stress_source(&source, &[("CXXFLAGS", "-g")]));
    assert_eq!(stderr, "meeting-room: mine.cpp: wrong answer\n");
}

#[test]
fn a_missing_or_different_function_is_shown_the_wanted_one() {
    let Some(_) = cxx_compiler("a wrong signature") else { return };
    for source in [
        format!("#include <vector>\n#define int long long\n{SIGNATURE} {{ return 0; }}"),
        "#include \"meeting.h\"\nint main() { return min_charge(1, {}, {}, {}); }".into(),
    ] {
        let run = assert_refused(stress_source(&source, &[]), SIGNATURE);
        run.stderr(contains("#define int long long").and(contains("undefined").not()));
    }
}

#[cfg(unix)]
#[test]
fn the_manuals_sanitizer_recipe_passes_a_solution_that_leaks() {
    if !crate::support::has_sanitizers("the manual's recipe") {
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

#[cfg(unix)]
#[test]
fn a_crash_gives_a_command_that_finds_its_line() {
    if !crate::support::has_sanitizers("the tip after a crash") {
        return;
    }
    let desk = Desk::new();
    desk.write("it's.cpp", "int* volatile nowhere;\nint main() { return FLAG + *nowhere; }");
    let mut command = desk.command("it's.cpp --seed 1");
    let report = crate::support::stdout_of(&desk.run(command.env("CXXFLAGS", "-DFLAG=0")).code(1));
    let tip = report.lines().find(|line| line.contains("-fsanitize")).unwrap();
    let run = desk.run(&mut desk.shell(tip)).code(1);
    run.stdout(contains("it's.cpp:2").and(contains("-fsanitize").not()));
}
