//! What only Windows does.

use std::fs;
use std::process::Stdio;
use std::thread::sleep;
use std::time::Duration;

use assert_cmd::assert::{Assert, OutputAssertExt};
use predicates::prelude::*;
use predicates::str::contains;

use crate::cpp::{PRINTS_ZERO, TEXTBOOK, assert_builds};
use crate::support::{TestDir, assert_refused, cxx_compiler, stdout_of, without_hanging};

/// The answer is 0.
const ONE_MEETING: &str = "1 1\n1 1 1\n";
/// Its first argument picks what it does.
const ROLES: &str = include_str!("../../programs/windows.cpp");

fn replay(source: &str) -> (TestDir, Assert) {
    let dir = TestDir::new();
    dir.write("my file.cpp", source);
    dir.write("one.in", ONE_MEETING);
    let run = dir.run(dir.command("--input one.in").arg("my file.cpp"));
    (dir, run)
}

/// A folder with `roles.exe`, which the user has built.
fn dir_with_roles(test: &str) -> Option<TestDir> {
    let cxx = cxx_compiler(test)?;
    let dir = TestDir::new();
    dir.write("roles.cpp", ROLES);
    dir.write("one.in", ONE_MEETING);
    dir.program(&cxx).args(["-static", "roles.cpp", "-o", "roles.exe"]).assert().success();
    Some(dir)
}

fn play(dir: &TestDir, role: &str) -> Assert {
    dir.run(&mut dir.command(&format!(r"--input one.in .\roles.exe {role}")))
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
    let Some(dir) = dir_with_roles("crashes") else { return };
    for (role, name) in [
        ("null", "access violation"),
        ("divide", "division by zero"),
        ("overflow", "stack overflow"),
    ] {
        let report = stdout_of(&play(&dir, role).code(1));
        assert!(report.contains(&format!("): crash ({name}, ")), "{report}");
    }
}

#[test]
fn a_missing_dll_is_no_verdict() {
    let Some(cxx) = cxx_compiler("a missing DLL") else { return };
    let dir = TestDir::new();
    dir.write("gone.cpp", "int gone() { return 0; }");
    dir.write("mine.cpp", "int gone(); int main() { return gone(); }");
    dir.program(&cxx).args(["-shared", "gone.cpp", "-o", "gone.dll"]).assert().success();
    dir.program(&cxx).args(["mine.cpp", "gone.dll", "-o", "mine.exe"]).assert().success();
    fs::remove_file(dir.path("gone.dll")).unwrap();
    let run = assert_refused(dir.run(&mut dir.command(r".\mine.exe")), r"cannot run .\mine.exe");
    run.stderr(contains("DLL"));
}

#[test]
fn memory_is_measured_and_a_hog_is_stopped() {
    let Some(dir) = dir_with_roles("memory") else { return };
    play(&dir, "hold 1100").success().stderr(contains("above the judge's limit of 1024 MB"));
    play(&dir, "hold 1100 --judge-limits").code(1).stdout(contains("memory (over 1024 MB)"));
    play(&dir, "start hog").code(1).stdout(contains("too much memory (over 2048 MB)"));
}

/// The child holds the file `held` for as long as it lives, and lets no one else write to it.
fn wait_until_the_child_is_gone(dir: &TestDir) {
    let held = dir.path("held");
    without_hanging(move || {
        while fs::File::options().write(true).open(&held).is_err() {
            sleep(Duration::from_millis(10));
        }
    });
}

#[test]
fn what_a_program_started_ends_with_it() {
    let Some(dir) = dir_with_roles("leftovers") else { return };
    play(&dir, "leave").success();
    wait_until_the_child_is_gone(&dir);
}

#[test]
fn a_run_that_is_over_its_share_of_memory_is_made_again_alone() {
    let Some(dir) = dir_with_roles("jobs") else { return };
    fs::create_dir(dir.path("t")).unwrap();
    for number in 1..=4 {
        dir.write(&format!("t/{number}.in"), ONE_MEETING);
    }
    let run = dir.run(&mut dir.command(r"--input t --jobs 8 --judge-limits .\roles.exe hold 300"));
    let run = run.success().stdout("4 passed, 0 failed (t)\n");
    run.stderr(contains("failed with 8 jobs (too much memory)"));
}

#[test]
fn what_a_program_started_ends_with_us() {
    let Some(dir) = dir_with_roles("a kill") else { return };
    let mut command = dir.command(r"--input one.in .\roles.exe start linger");
    let mut stress = command.stdout(Stdio::null()).spawn().unwrap();
    let held = dir.path("held");
    without_hanging(move || {
        while !held.exists() {
            sleep(Duration::from_millis(10));
        }
    });
    stress.kill().unwrap();
    stress.wait().unwrap();
    wait_until_the_child_is_gone(&dir);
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
    let dir = TestDir::new();
    for folder in ["회의 실", "临时"] {
        fs::create_dir(dir.path(folder)).unwrap();
    }
    dir.write("회의 실/lib.h", PRINTS_ZERO);
    dir.write("회의 실/会议.cpp", "#include \"lib.h\"");
    dir.write("right.cpp", TEXTBOOK);
    let stress = |options: &str, source: &str| {
        let mut command = dir.command(options);
        command.arg(source).env("TMP", dir.path("临时")).env("TEMP", dir.path("临时"));
        dir.run(&mut command)
    };
    assert_builds(stress("--seed 1", r"회의 실\会议.cpp"));
    stress("--seed 1 --cases 1", "right.cpp").success();
}
