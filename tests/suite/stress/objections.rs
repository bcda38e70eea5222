//! Files that build here, and would not on a judge.

use predicates::prelude::*;
use predicates::str::contains;

use super::Desk;
use super::source::{PRINTS_ZERO, TEXTBOOK, assert_builds, stress_source};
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
fn a_whole_program_draws_no_warning() {
    let Some(_) = cxx_compiler("a whole program") else { return };
    let source =
        format!("// min_charge()\nconst char* min_charge = \"min_charge\";\n{PRINTS_ZERO}");
    let stderr = assert_builds(stress_source(&source, &[("CXXFLAGS", "-g")]));
    assert_eq!(stderr, "meeting-room: mine.cpp: wrong answer\n");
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
    let all = "#pragma GCC optimize(\"O3\")\n#include \"my lib.h\"\n#include \"grader.cpp\"";
    let lines = lines_beside_the_score(cxx, all);
    let [main, pragma, header] = &lines[..] else { panic!("{lines:?}") };
    assert!(main.contains(CANNOT_LINK), "{main}");
    assert!(pragma.contains("Luogu cannot compile it") && pragma.contains("optimize"), "{pragma}");
    assert!(header.contains("QOJ and Luogu") && header.contains("no my lib.h."), "{header}");

    let clean = "#include \"meeting.h\"\n// #pragma GCC optimize(3)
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
