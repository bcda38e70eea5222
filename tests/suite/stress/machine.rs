//! A fault of the machine is reported as that, and is never a verdict.

use assert_cmd::assert::Assert;

use super::Desk;
use super::source::TEXTBOOK;
use crate::support::{assert_refused, cxx_compiler, stderr_of};

const RIGHT_PROGRAM: &str = "meeting-room stress --timeout 600 --cases 1 meeting-room";
const RIGHT_SOURCE: &str = "meeting-room stress --timeout 600 --cases 1 right.cpp";
const NOT_THE_SOURCE: &str = "so this is no fault of right.cpp; check CXX and CXXFLAGS";

fn desk_with_source() -> Desk {
    let desk = Desk::new();
    desk.write("right.cpp", TEXTBOOK);
    desk
}

#[track_caller]
fn assert_blames_the_machine(run: Assert, detail: &str) {
    let blame = "meeting-room: a fault of this machine, not of your solution: ";
    let stderr = stderr_of(&assert_refused(run, blame));
    assert!(stderr.lines().last().unwrap().contains(detail), "{stderr}");
}

#[test]
fn a_missing_temporary_folder() {
    let desk = Desk::new();
    let run = desk.run(&mut desk.shell(&format!("TMPDIR=absent {RIGHT_PROGRAM}")));
    assert_blames_the_machine(run, "/absent: No such file or directory");
}

#[test]
fn too_few_descriptors_at_any_step() {
    let desk = Desk::new();
    for limit in 5..=10 {
        let run = desk.run(&mut desk.shell(&format!("ulimit -n {limit}; exec {RIGHT_PROGRAM}")));
        assert_blames_the_machine(run, "Too many open files");
    }
}

#[test]
fn too_few_descriptors_for_the_compiler() {
    let desk = desk_with_source();
    let run = desk.run(&mut desk.shell(&format!("ulimit -n 30; CXX=false {RIGHT_SOURCE}")));
    assert_blames_the_machine(run, "Too many open files");
}

#[test]
fn a_limit_on_the_size_of_files() {
    let desk = Desk::new();
    let run = desk.run(&mut desk.shell(&format!("ulimit -f 1; {RIGHT_PROGRAM}")));
    assert_blames_the_machine(run, "File too large");
}

#[test]
fn a_compiler_that_builds_nothing() {
    let desk = desk_with_source();
    let run = desk.run(&mut desk.shell(&format!("CXX=false CXXFLAGS=-g {RIGHT_SOURCE}")));
    assert_refused(run, NOT_THE_SOURCE);
}

#[test]
fn a_bad_flag_is_no_fault_of_the_machine() {
    let Some(cxx) = cxx_compiler("a bad flag") else { return };
    let desk = desk_with_source();
    for variable in ["CXXFLAGS=-std=c++71".into(), format!("CXX='{cxx} --c++71'")] {
        let run = desk.run(&mut desk.shell(&format!("{variable} {RIGHT_SOURCE}")));
        let stderr = stderr_of(&assert_refused(run, NOT_THE_SOURCE));
        assert!(stderr.contains("c++71") && !stderr.contains("machine"), "{stderr}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_ignored_sigchld() {
    let desk = Desk::new();
    let run = desk.run(&mut desk.shell(&format!("env --ignore-signal=CHLD {RIGHT_PROGRAM}")));
    assert_blames_the_machine(run, "cannot start and watch processes: No child processes");
}

/// As in a `noexec` folder, the system denies the start of the program that we built.
#[test]
fn a_temporary_folder_that_runs_no_programs() {
    let desk = desk_with_source();
    desk.write("cxx", r#"for output; do :; done; : >"$output""#);
    let run = desk.run(&mut desk.shell(&format!("CXX='sh cxx' {RIGHT_SOURCE}")));
    assert!(stderr_of(&run).contains("cannot run a program in the temporary folder"));
    assert_blames_the_machine(run, "set TMPDIR");
}

/// As in a full folder, our small files fit, and the compiler's do not.
#[test]
fn no_room_to_compile_in() {
    let Some(_) = cxx_compiler("a full folder") else { return };
    let desk = desk_with_source();
    let run = desk.run(&mut desk.shell(&format!("ulimit -f 16; {RIGHT_SOURCE}")));
    assert_blames_the_machine(run, "cannot keep files");
}

/// The input fits, and the program's answer is lost, as a write to a full folder is.
#[test]
fn no_room_for_the_answer() {
    let desk = Desk::new();
    let line = "meeting-room stress --timeout 600 --cases 1 --subtask 1 -- sh -c ': >ran'";
    let run = desk.run(&mut desk.shell(&format!("ulimit -f 2; {line}")));
    assert_blames_the_machine(run, "cannot keep files");
    assert!(desk.path("ran").exists());
}
