//! A solution given as a C++ file.

#[cfg(unix)]
mod checked_build;
mod judges_build;
mod messages;
#[cfg(unix)]
mod sanitizers;
mod standards;

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::contains;

use crate::support::{TestDir, assert_refused, cxx_compiler, has_clang, stderr_of, stdout_of};

/// A right solution, in C++11.
pub const TEXTBOOK: &str = include_str!("../../../docs/textbook.cpp");
pub const SIGNATURE: &str =
    "long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W)";
/// It includes nothing, so it builds quickly. Its answer is right for the first case only.
pub const PRINTS_ZERO: &str = "extern \"C\" int puts(const char*);\nint main() { puts(\"0\"); }\n";

const FUNCTION: &str = "#include \"meeting.h\"
using V = std::vector<int>;
// There is no int main() here.
long long min_charge(int, V, V, V) { return ANSWER; }
";

/// Tests `source` on a few small cases, with these variables set.
pub fn stress_source(source: &str, variables: &[(&str, &str)]) -> Assert {
    let dir = TestDir::new();
    dir.write("mine.cpp", source);
    let mut command = dir.command("mine.cpp --seed 1 --cases 6 --subtask 1");
    dir.run(command.envs(variables.iter().copied()))
}

/// For a source that ends in `PRINTS_ZERO`. Returns what was said about the build.
#[track_caller]
pub fn assert_builds(run: Assert) -> String {
    stderr_of(&run.code(1).stdout(contains("wrong answer").and(contains("Actual:   0\n"))))
}

#[test]
fn a_function_gets_our_header_our_grader_and_the_users_flags() {
    let Some(_) = cxx_compiler("stress on a function") else { return };
    let dir = TestDir::new();
    dir.write("mine.cpp", FUNCTION);
    let mut command = dir.command("mine.cpp --seed 1");
    let run = dir.run(command.env("CXXFLAGS", "-std=c++11 -DANSWER=0")).code(1);
    run.stdout(contains("2 1\n1 1 1\n1 1 1\n\nExpected: 1\nActual:   0\n"));
}

/// It fails only because it always prints 0, which is right for the first case.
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
    let dir = TestDir::new();
    dir.write("mine.cc", program);
    let run = dir.run(&mut dir.command("mine.cc --seed 1")).code(1);
    run.stdout(contains("): wrong answer\n").and(contains("Actual:   0\n")));
}

#[test]
fn a_compile_or_link_error_is_shown() {
    let Some(_) = cxx_compiler("stress on a broken file") else { return };
    let dir = TestDir::new();
    for source in ["int main() { return lost(); }", "int lost(); int main() { return lost(); }"] {
        dir.write("mine.cxx", source);
        let run = assert_refused(dir.run(&mut dir.command("mine.cxx")), "mine.cxx: compile error");
        run.stderr(contains("lost").and(contains("min_charge").not()));
    }
}

#[test]
fn a_missing_compiler_or_file_or_a_second_file_is_refused() {
    let dir = TestDir::new();
    dir.write("mine.cpp", FUNCTION);
    for (args, message) in [
        ("mine.cpp", "cannot run absent++: "),
        ("absent.cpp", "meeting-room: absent.cpp: "),
        ("mine.cpp grader.cpp", "give one C++ file alone"),
    ] {
        assert_refused(dir.run(dir.command(args).env("CXX", "absent++")), message);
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
    let demands = "#if defined(ONLINE_JUDGE) || defined(__OPTIMIZE__) || __cplusplus > 201103L
        #error
        #endif\n";
    let flags = [("CXXFLAGS", "-UONLINE_JUDGE -O0 -std=c++11")];
    stress_source(&format!("{demands}{TEXTBOOK}"), &flags).success();
}

#[test]
fn every_cpp_extension_is_compiled() {
    let Some(_) = cxx_compiler("the extensions") else { return };
    let dir = TestDir::new();
    // GCC would take the last for a file of options, since `a.cp` exists.
    for name in ["a.c++", "b.C", "a.cp", "c.CPP", "a.ii", "a.hpp", "@a.cp"] {
        dir.write(name, PRINTS_ZERO);
        assert_builds(dir.run(&mut dir.command(&format!("{name} --seed 1"))));
    }
}

#[test]
fn the_catch_all_header_works_with_a_library_that_lacks_it() {
    if !has_clang("bits/stdc++.h") {
        return;
    }
    let uses = "#include <bits/stdc++.h>
        std::unordered_map<int, std::optional<std::bitset<9>>> table;
        int ones = std::popcount(6u);
        using namespace std;
        static_assert(__gcd(12LL, 18LL) == 6 && std::__gcd(0, 7) == 7, \"\");
        static_assert(__lg(1) == 0 && std::__lg(1LL << 40 | 1) == 40, \"\");\n";
    let clang = [("CXX", "clang++ -stdlib=libc++"), ("CXXFLAGS", "-Wall -Wextra")];
    let run = stress_source(&format!("{uses}{TEXTBOOK}"), &clang);
    run.success().stderr(contains("warning").not());
}

#[test]
fn a_missing_or_different_function_is_shown_the_wanted_one() {
    let Some(_) = cxx_compiler("a wrong signature") else { return };
    for source in [
        format!("#include <vector>\n#define int long long\n{SIGNATURE} {{ return 0; }}"),
        "#include \"meeting.h\"\nint main() { return min_charge(1, {}, {}, {}); }".into(),
    ] {
        let run = assert_refused(stress_source(&source, &[]), SIGNATURE);
        run.stderr(contains("#define int long long"));
    }
}

#[cfg(unix)]
#[test]
fn the_compiler_is_asked_to_speak_english() {
    let Some(cxx) = cxx_compiler("another language") else { return };
    let dir = TestDir::new();
    dir.write(
        "mine.cpp",
        "#include \"meeting.h\"\nint main() { return min_charge(1, {}, {}, {}); }",
    );
    let translate = "s/multiple definition/Mehrfachdefinition/; s/duplicate symbol/doppelt/";
    let german = format!(
        r#"[ "$LC_ALL" = C ] && exec {cxx} "$@"
        {cxx} "$@" 2>log; status=$?; sed '{translate}' log >&2; exit $status"#
    );
    dir.write("german", &german);
    let mut command = dir.command("mine.cpp");
    assert_refused(
        dir.run(command.env("CXX", "sh german").env("LC_ALL", "de_DE.UTF-8")),
        SIGNATURE,
    );
}

#[test]
fn min_charge_must_return_its_answer_and_print_nothing() {
    let Some(_) = cxx_compiler("the rules for min_charge") else { return };
    let (printed, exited) = ("output from min_charge", "exit inside min_charge");
    for (statements, verdict) in [
        (r#"printf("%lld\n", total - best[n]); exit(0);"#, exited),
        ("exit(3);", exited),
        (r#"printf("%lld\n", total - best[n]); _Exit(0);"#, printed),
        (r#"puts("");"#, printed),
        // This comes out after the grader's line.
        (r#"std::ios::sync_with_stdio(false); std::cout << ' ';"#, printed),
    ] {
        let function = TEXTBOOK.replace("return total", &format!("{statements} return total"));
        let source =
            format!("#include <cstdio>\n#include <cstdlib>\n#include <iostream>\n{function}");
        let report = stdout_of(&stress_source(&source, &[]).code(1));
        assert!(report.contains(&format!("): {verdict}\n")), "{report}");
        assert!(report.contains("standard error") && !report.contains("<min_charge"), "{report}");
    }
}
