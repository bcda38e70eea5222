//! An error of the system or the compiler is shown in its own words. It is never a wrong answer.

use predicates::str::contains;

use crate::cpp::TEXTBOOK;
use crate::support::{TestDir, assert_refused, cxx_compiler};

const RIGHT_PROGRAM: &str = "meeting-room stress --timeout 600 --cases 1 meeting-room";
const RIGHT_SOURCE: &str = "meeting-room stress --timeout 600 --cases 1 right.cpp";
fn dir_with_source() -> TestDir {
    let dir = TestDir::new();
    dir.write("right.cpp", TEXTBOOK);
    dir
}

#[test]
fn a_missing_temporary_folder() {
    let dir = TestDir::new();
    let run = dir.run(&mut dir.shell(&format!("TMPDIR=absent {RIGHT_PROGRAM}")));
    assert_refused(run, "No such file or directory").stderr(contains("/absent/"));
}

#[test]
fn too_few_descriptors_at_any_step() {
    let dir = TestDir::new();
    for limit in 5..=10 {
        let run = dir.run(&mut dir.shell(&format!("ulimit -n {limit}; exec {RIGHT_PROGRAM}")));
        assert_refused(run, "Too many open files");
    }
}

#[test]
fn a_limit_on_the_size_of_files() {
    let dir = TestDir::new();
    let run = dir.run(&mut dir.shell(&format!("ulimit -f 1; {RIGHT_PROGRAM}")));
    assert_refused(run, "File too large");
}

#[test]
fn a_compiler_that_builds_nothing() {
    let dir = dir_with_source();
    let run = dir.run(&mut dir.shell(&format!("CXX=false CXXFLAGS=-g {RIGHT_SOURCE}")));
    assert_refused(run, "false: error: exit status: 1");
}

#[test]
fn a_bad_flag() {
    let Some(cxx) = cxx_compiler("a bad flag") else { return };
    let dir = dir_with_source();
    for variable in ["CXXFLAGS=-std=c++71".into(), format!("CXX='{cxx} --c++71'")] {
        let run = dir.run(&mut dir.shell(&format!("{variable} {RIGHT_SOURCE}")));
        assert_refused(run, "c++71");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_ignored_sigchld() {
    let dir = TestDir::new();
    let run = dir.run(&mut dir.shell(&format!("env --ignore-signal=CHLD {RIGHT_PROGRAM}")));
    assert_refused(run, "No child processes");
}

/// As in a `noexec` folder, the system denies the start of the program that we built.
#[test]
fn a_temporary_folder_that_runs_no_programs() {
    let dir = dir_with_source();
    dir.write("cxx", r#"for output; do :; done; : >"$output""#);
    let run = dir.run(&mut dir.shell(&format!("CXX='sh cxx' {RIGHT_SOURCE}")));
    assert_refused(run, "Permission denied").stderr(contains("cannot run "));
}

/// As in a full folder, our small files fit, and the compiler's do not.
#[test]
fn no_room_to_compile_in() {
    let Some(_) = cxx_compiler("a full folder") else { return };
    let dir = dir_with_source();
    let run = dir.run(&mut dir.shell(&format!("ulimit -f 16; {RIGHT_SOURCE}")));
    assert_refused(run, "File too large");
}

#[test]
fn a_limit_that_does_no_harm_hides_no_compile_error() {
    let Some(_) = cxx_compiler("a limit on files") else { return };
    let dir = TestDir::new();
    dir.write("mine.cpp", "int main() { oops }");
    let run = dir.run(&mut dir.shell("ulimit -f 8192; meeting-room stress mine.cpp"));
    assert_refused(run, "mine.cpp: compile error").stderr(contains("oops"));
}
