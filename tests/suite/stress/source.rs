//! A solution given as a C++ file.

use predicates::prelude::*;
use predicates::str::contains;

use super::Desk;
use crate::support::{assert_refused, cxx_compiler};

const FUNCTION: &str = "#include \"meeting.h\"
using V = std::vector<int>;
// There is no int main() here.
long long min_charge(int, V, V, V) { return ANSWER; }
";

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
