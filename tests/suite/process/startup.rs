//! A solution that does not start, or is not the one that the user meant.

use predicates::prelude::*;
use predicates::str::contains;

use crate::support::{TestDir, assert_refused, stderr_of};

const SCRIPT: &str = "#!/bin/sh\necho -4089\n";

#[test]
fn the_systems_message_comes_with_the_ways_to_give_one() {
    let dir = TestDir::new();
    dir.write("mine.go", "package main");
    dir.write_executable("ready-4089", SCRIPT);
    dir.write_executable("windows", &SCRIPT.replace('\n', "\r\n"));
    let not_on_path = "No such file or directory";
    for (program, cause) in [
        ("mine.go", not_on_path),
        ("ready-4089", not_on_path),
        ("sh mine.sh", not_on_path),
        ("./mine.go", "Permission denied"),
        ("./windows", "No such file or directory"),
        ("./absent", "No such file or directory"),
    ] {
        let run = dir.run(dir.command("").arg(program));
        let run = assert_refused(run, &format!("meeting-room: cannot run {program}: {cause}"));
        run.stderr(contains("stress ./mine ").and(contains("stress -- python3 mine.py ")));
    }
}

#[test]
fn a_name_that_the_system_has_too_is_not_taken_for_the_users_program() {
    let dir = TestDir::new();
    dir.write_executable("test", SCRIPT);
    let warning = "./test\n";
    let stderr = stderr_of(&dir.run(&mut dir.command("test")).code(1).stderr(contains(warning)));
    assert!(stderr.ends_with(" test: crash (exit status: 1)\n"), "{stderr}");
    let run = dir.run(&mut dir.command("./test")).code(1);
    run.stdout(contains("-4089")).stderr(contains("warning").not());
}
