//! What only Windows does.

use std::fs;
use std::process::Stdio;
use std::thread::sleep;
use std::time::Duration;

use assert_cmd::assert::{Assert, OutputAssertExt};
use predicates::prelude::*;
use predicates::str::contains;

use super::Desk;
use super::source::{PRINTS_ZERO, TEXTBOOK, assert_builds};
use crate::support::{assert_refused, cxx_compiler, stdout_of, without_hanging};

/// The answer is 0.
const ONE_MEETING: &str = "1 1\n1 1 1\n";
/// Its first argument picks what it does.
const ROLES: &str = include_str!("../../programs/windows.cpp");

fn replay(source: &str) -> (Desk, Assert) {
    let desk = Desk::new();
    desk.write("my file.cpp", source);
    desk.write("one.in", ONE_MEETING);
    let run = desk.run(desk.command("--input one.in").arg("my file.cpp"));
    (desk, run)
}

/// A desk with `roles.exe`, which the user has built.
fn desk_with_roles(test: &str) -> Option<Desk> {
    let cxx = cxx_compiler(test)?;
    let desk = Desk::new();
    desk.write("roles.cpp", ROLES);
    desk.write("one.in", ONE_MEETING);
    desk.program(&cxx).args(["-static", "roles.cpp", "-o", "roles.exe"]).assert().success();
    Some(desk)
}

fn play(desk: &Desk, role: &str) -> Assert {
    desk.run(&mut desk.command(&format!(r"--input one.in .\roles.exe {role}")))
}

#[test]
fn a_file_gets_the_judges_stack_and_needs_no_dll() {
    let Some(_) = cxx_compiler("the stack") else { return };
    let source = r#"#include <iostream>
        #include <windows.h>
        int main() {
            volatile long long table[2501][2501];
            table[0][0] = GetModuleHandleA("libstdc++-6.dll") != NULL;
            std::cout << table[0][0];
        }"#;
    replay(source).1.success();
}

#[test]
fn a_crash_is_named() {
    let Some(desk) = desk_with_roles("crashes") else { return };
    for (role, name) in [
        ("null", "access violation"),
        ("divide", "division by zero"),
        ("overflow", "stack overflow"),
    ] {
        let report = stdout_of(&play(&desk, role).code(1));
        assert!(report.contains(&format!("): crash ({name}, ")), "{report}");
    }
}

#[test]
fn a_missing_dll_is_no_verdict() {
    let Some(cxx) = cxx_compiler("a missing DLL") else { return };
    let desk = Desk::new();
    desk.write("gone.cpp", "int gone() { return 0; }");
    desk.write("mine.cpp", "int gone(); int main() { return gone(); }");
    desk.program(&cxx).args(["-shared", "gone.cpp", "-o", "gone.dll"]).assert().success();
    desk.program(&cxx).args(["mine.cpp", "gone.dll", "-o", "mine.exe"]).assert().success();
    fs::remove_file(desk.path("gone.dll")).unwrap();
    let run = assert_refused(desk.run(&mut desk.command(r".\mine.exe")), r"cannot run .\mine.exe");
    run.stderr(contains("DLL"));
}

#[test]
fn memory_is_measured_and_a_hog_is_stopped() {
    let Some(desk) = desk_with_roles("memory") else { return };
    play(&desk, "hold 1100").success().stderr(contains("above the judge's limit of 1024 MB"));
    play(&desk, "hold 1100 --judge-limits").code(1).stdout(contains("memory (over 1024 MB)"));
    play(&desk, "start hog").code(1).stdout(contains("too much memory (over 2048 MB)"));
}

/// The child holds the file `held` for as long as it lives, and lets no one else write to it.
fn wait_until_the_child_is_gone(desk: &Desk) {
    let held = desk.path("held");
    without_hanging(move || {
        while fs::File::options().write(true).open(&held).is_err() {
            sleep(Duration::from_millis(10));
        }
    });
}

#[test]
fn what_a_program_started_ends_with_it() {
    let Some(desk) = desk_with_roles("leftovers") else { return };
    play(&desk, "leave").success();
    wait_until_the_child_is_gone(&desk);
}

#[test]
fn what_a_program_started_ends_with_us() {
    let Some(desk) = desk_with_roles("a kill") else { return };
    let mut command = desk.command(r"--input one.in .\roles.exe start linger");
    let mut stress = command.stdout(Stdio::null()).spawn().unwrap();
    let held = desk.path("held");
    without_hanging(move || {
        while !held.exists() {
            sleep(Duration::from_millis(10));
        }
    });
    stress.kill().unwrap();
    stress.wait().unwrap();
    wait_until_the_child_is_gone(&desk);
}

#[test]
fn a_crash_is_run_again_with_the_librarys_checks() {
    let Some(_) = cxx_compiler("the diagnosis") else { return };
    let (_, run) =
        replay("#include <vector>\nstd::vector<int> none;\nint main() { return none[0]; }");
    run.code(1).stdout(contains("library's checks").and(contains("found:\n  Assertion")));
    let (_, run) = replay("int* volatile nowhere;\nint main() { return *nowhere; }");
    run.code(1).stdout(contains("reported nothing"));
}

#[test]
fn a_flood_of_stderr_keeps_its_ends() {
    let Some(_) = cxx_compiler("a flood") else { return };
    let source = r#"#include <cstdio>
        #include <string>
        int main() {
            std::fputs("first\n", stderr);
            const std::string line = std::string(9999, 'y') + "\n";
            for (int i = 0; i < 3000; ++i) std::fputs(line.c_str(), stderr);
            std::fputs("last\n", stderr);
            std::puts("0");
        }"#;
    replay(source).1.success().stderr(contains("   first\n").and(contains("   last\n")));
}

#[test]
fn folders_and_files_may_have_any_name() {
    let Some(_) = cxx_compiler("Korean and Chinese names") else { return };
    let desk = Desk::new();
    for folder in ["회의 실", "临时"] {
        fs::create_dir(desk.path(folder)).unwrap();
    }
    desk.write("회의 실/lib.h", PRINTS_ZERO);
    desk.write("회의 실/会议.cpp", "#include \"lib.h\"");
    desk.write("right.cpp", TEXTBOOK);
    let stress = |options: &str, source: &str| {
        let mut command = desk.command(options);
        command.arg(source).env("TMP", desk.path("临时")).env("TEMP", desk.path("临时"));
        desk.run(&mut command)
    };
    assert_builds(stress("--seed 1", r"회의 실\会议.cpp"));
    stress("--seed 1 --cases 1", "right.cpp").success();
}
