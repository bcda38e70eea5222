//! Files that build here, and would not on a judge.

use predicates::prelude::*;
use predicates::str::contains;

use super::Desk;
use super::source::{PRINTS_ZERO, SIGNATURE, TEXTBOOK, assert_builds, stress_source};
use crate::support::{cxx_compiler, has_clang, stderr_of, stdout_of};

const CANNOT_LINK: &str = "QOJ and Luogu cannot link it";

#[test]
fn a_function_with_a_main_is_run_and_warned_of() {
    let Some(_) = cxx_compiler("a function with a main") else { return };
    let run = stress_source(&format!("{TEXTBOOK}#include \"grader.cpp\"\n"), &[]).success();
    run.stderr(contains(CANNOT_LINK).and(contains("#ifndef ONLINE_JUDGE")));
    let own_main = format!("long long min_charge(long long) {{ return 0; }}\n{PRINTS_ZERO}");
    assert!(assert_builds(stress_source(&own_main, &[])).contains(CANNOT_LINK));
}

#[test]
fn a_whole_program_is_told_what_the_judges_take() {
    let Some(_) = cxx_compiler("a whole program") else { return };
    let stderr = assert_builds(stress_source(PRINTS_ZERO, &[]));
    assert!(stderr.contains(CANNOT_LINK) && stderr.contains(SIGNATURE), "{stderr}");
}

#[test]
fn only_a_file_that_needs_the_extensions_is_warned_of_them() {
    let Some(cxx) = cxx_compiler("GCC's extensions") else { return };
    let with_standard = format!("{cxx} -std=gnu++17");
    for (code, variables, needs_them) in [
        ("typeof(1) number;", &[][..], true),
        ("void f() throw(int); typeof(1) number;", &[], true),
        ("typeof(1) number;", &[("CXXFLAGS", "-std=gnu++17")], true),
        ("typeof(1) number;", &[("CXX", &*with_standard)], true),
        ("int number;", &[("CXXFLAGS", "-std=gnu++17")], false),
        ("void f() throw(int);", &[], false),
        ("int typeof;\nvoid f() throw(int);", &[], false),
    ] {
        let stderr = assert_builds(stress_source(&format!("{code}\n{PRINTS_ZERO}"), variables));
        assert_eq!(stderr.contains("only with GCC's extensions"), needs_them, "{code}: {stderr}");
    }
}

#[test]
fn the_users_flags_are_named_only_beside_a_run_that_took_too_much() {
    let Some(_) = cxx_compiler("the user's flags") else { return };
    let desk = Desk::new();
    desk.write("one.in", "1 1 1 1 1");
    desk.write("endless.cpp", "int main() { for (volatile int turn;; turn = 0) {} }");
    desk.write("right.cpp", PRINTS_ZERO);
    for (arguments, flags, is_named) in [
        ("--input one.in --timeout 0.01 endless.cpp", "-Wall -DSLOW", true),
        ("--score --cases 1 --timeout 0.01 endless.cpp", "-DSLOW", true),
        ("--input one.in --timeout 0.01 endless.cpp", "-Wall -O2 -std=c++14", false),
        ("--input one.in right.cpp", "-DSLOW", false),
    ] {
        let run = desk.run(desk.command(arguments).env("CXXFLAGS", flags));
        let said = stdout_of(&run) + &stderr_of(&run);
        assert_eq!(said.contains("without your flags"), is_named, "{said}");
        assert_eq!(said.contains("(-DSLOW)"), is_named, "{said}");
    }
}

/// The lines between the estimate and the full score of a right solution with `more` code.
fn lines_beside_the_score(cxx: &str, more: &str) -> Vec<String> {
    let desk = Desk::new();
    desk.write("mine.cpp", &format!("{more}\n{TEXTBOOK}"));
    desk.write("my lib.h", "#include <vector>\n");
    let run = desk.run(desk.command("mine.cpp --score --cases 1 --seed 1").env("CXX", cxx));
    let report = stdout_of(&run.success());
    let (_, end) = report.split_once(" on this machine.\n").unwrap();
    end.strip_suffix("Score: 150 of 150\n").unwrap().lines().map(String::from).collect()
}

fn assert_each_is_named(cxx: &str) {
    let all = "#pragma GCC optimize(\"O3\")\n#include \"my lib.h\"\n#include \"grader.cpp\"
        #include \"meeting.h\"";
    let lines = lines_beside_the_score(cxx, all);
    let [main, pragma, header, meeting] = &lines[..] else { panic!("{lines:?}") };
    assert!(main.contains(CANNOT_LINK), "{main}");
    assert!(pragma.contains("Luogu cannot compile it") && pragma.contains("optimize"), "{pragma}");
    assert!(header.contains("QOJ and Luogu") && header.contains("no my lib.h."), "{header}");
    assert!(meeting.contains("Luogu cannot compile it, since it has no meeting.h"), "{meeting}");

    let clean = "// #pragma GCC optimize(3)
        #ifndef ONLINE_JUDGE\n#pragma GCC optimize(3)\n#include \"my lib.h\"\n#endif";
    assert_eq!(lines_beside_the_score(cxx, clean), [""; 0]);
}

#[test]
fn each_objection_has_one_line_beside_the_score() {
    let Some(cxx) = cxx_compiler("the judges' objections") else { return };
    assert_each_is_named(&cxx);
}

#[test]
fn clang_tells_of_them_too() {
    if has_clang("the judges' objections") {
        assert_each_is_named("clang++ -stdlib=libc++");
    }
}

#[test]
fn an_objection_comes_straight_after_a_pass() {
    let Some(_) = cxx_compiler("the judges' objections") else { return };
    let source = format!("_Pragma(\"GCC optimize(2)\")\n{TEXTBOOK}");
    let run = stress_source(&source, &[("CXXFLAGS", "-w")]).success();
    let stderr = stderr_of(&run.stdout("6 passed, 0 failed (subtask 1, N up to 16, seed 1)\n"));
    assert!(stderr.starts_with("meeting-room: warning: Luogu cannot compile it"), "{stderr}");
}
