//! Files that build here, and would not on a judge.

use predicates::prelude::*;
use predicates::str::contains;

use super::source::{PRINTS_ZERO, SIGNATURE, TEXTBOOK, assert_builds, stress_source};
use crate::support::cxx_compiler;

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
