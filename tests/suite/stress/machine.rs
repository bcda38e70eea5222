//! A fault of the machine is reported as that, with its remedy, and is never a verdict.

use assert_cmd::assert::Assert;

use super::Desk;
use crate::support::{assert_refused, cxx_compiler, stderr_of};

const RIGHT_PROGRAM: &str = "meeting-room stress --timeout 600 --cases 1 meeting-room";
const RIGHT_SOURCE: &str = "meeting-room stress --timeout 600 --cases 1 right.cpp";

fn desk_with_source() -> Desk {
    let desk = Desk::new();
    desk.write("right.cpp", include_str!("../../programs/textbook.cpp"));
    desk
}

#[track_caller]
fn assert_blames_the_machine(run: Assert, remedy: &str) {
    let stderr = stderr_of(&assert_refused(run, "meeting-room: a fault of this machine: "));
    assert!(stderr.lines().last().unwrap().contains(remedy), "{stderr}");
}

#[test]
fn a_missing_temporary_folder() {
    let desk = Desk::new();
    let run = desk.run(&mut desk.shell(&format!("TMPDIR=absent {RIGHT_PROGRAM}")));
    assert_blames_the_machine(run, "set TMPDIR");
}

#[test]
fn too_few_descriptors_at_any_step() {
    let desk = Desk::new();
    for limit in 5..=10 {
        let run = desk.run(&mut desk.shell(&format!("ulimit -n {limit}; exec {RIGHT_PROGRAM}")));
        assert_blames_the_machine(run, "`ulimit -n 1024`");
    }
}

#[test]
fn too_few_descriptors_for_the_compiler() {
    let desk = desk_with_source();
    let run = desk.run(&mut desk.shell(&format!("ulimit -n 30; CXX=false {RIGHT_SOURCE}")));
    assert_blames_the_machine(run, "`ulimit -n 1024`");
}

#[test]
fn a_limit_on_the_size_of_files() {
    let desk = Desk::new();
    let run = desk.run(&mut desk.shell(&format!("ulimit -f 1; {RIGHT_PROGRAM}")));
    assert_blames_the_machine(run, "`ulimit -f unlimited`");
}

#[test]
fn a_compiler_that_builds_nothing() {
    let Some(_) = cxx_compiler("a broken compiler") else { return };
    let desk = desk_with_source();
    let run = desk.run(&mut desk.shell(&format!("CXXFLAGS=--no-such-flag {RIGHT_SOURCE}")));
    assert_blames_the_machine(run, "check CXX, CXXFLAGS");
}

#[cfg(target_os = "linux")]
#[test]
fn an_ignored_sigchld() {
    let desk = Desk::new();
    let ignoring = "env --ignore-signal=CHLD";
    let run = desk.run(&mut desk.shell(&format!("{ignoring} {RIGHT_PROGRAM}")));
    let stderr = stderr_of(&run);
    assert_blames_the_machine(run, "SIGCHLD is ignored");
    let remedy = super::command_in(&stderr);
    desk.run(&mut desk.shell(&format!("{ignoring} {remedy} {RIGHT_PROGRAM}"))).success();
}

/// Runs `line` with a file system of its own as the temporary folder. Not every system allows that.
#[cfg(target_os = "linux")]
fn with_mounted_folder(options: &str, line: &str) -> Option<Assert> {
    let desk = desk_with_source();
    let in_namespace = |line: &str| {
        let mut command = desk.shell(r#"unshare --map-root-user --mount sh -c "$LINE""#);
        command.env("LINE", format!("mount -t tmpfs -o {options} none tmp && {line}"));
        command
    };
    if !in_namespace("true").output().unwrap().status.success() {
        crate::support::say_left_out("a full or noexec folder, because none can be mounted");
        return None;
    }
    Some(desk.run(&mut in_namespace(line)))
}

#[cfg(target_os = "linux")]
#[test]
fn a_temporary_folder_that_runs_no_programs_or_is_too_small_to_compile_in() {
    let Some(_) = cxx_compiler("a noexec folder") else { return };
    for options in ["noexec", "size=24k"] {
        let Some(run) = with_mounted_folder(options, RIGHT_SOURCE) else { return };
        assert_blames_the_machine(run, "set TMPDIR");
    }
}

/// The input takes the one block that there is.
#[cfg(target_os = "linux")]
#[test]
fn a_temporary_folder_with_no_room_for_the_answer() {
    let line = format!("{RIGHT_PROGRAM} --subtask 1");
    let Some(run) = with_mounted_folder("nr_blocks=1", &line) else { return };
    assert_blames_the_machine(run, "set TMPDIR");
}
