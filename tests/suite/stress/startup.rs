//! A solution that does not start, or is not the one that the user meant.

use predicates::prelude::*;
use predicates::str::contains;

use super::Desk;
use crate::support::{assert_refused, stderr_of};

const SCRIPT: &str = "#!/bin/sh\necho -4089\n";

#[test]
fn the_systems_message_comes_with_the_ways_to_give_one() {
    let desk = Desk::new();
    desk.write("mine.go", "package main");
    desk.write_executable("ready-4089", SCRIPT);
    desk.write_executable("windows", &SCRIPT.replace('\n', "\r\n"));
    let not_on_path = "No such file or directory";
    for (program, cause) in [
        ("mine.go", not_on_path),
        ("ready-4089", not_on_path),
        ("sh mine.sh", not_on_path),
        ("./mine.go", "Permission denied"),
        ("./windows", "No such file or directory"),
        ("./absent", "No such file or directory"),
    ] {
        let run = desk.run(desk.command("").arg(program));
        let run = assert_refused(run, &format!("meeting-room: cannot run {program}: {cause}"));
        run.stderr(contains("stress ./mine ").and(contains("stress -- python3 mine.py ")));
    }
}

#[test]
fn a_name_that_the_system_has_too_is_not_taken_for_the_users_program() {
    let desk = Desk::new();
    desk.write_executable("test", SCRIPT);
    let warning = "bin/test. For the program in this folder, write ./test\n";
    let stderr = stderr_of(&desk.run(&mut desk.command("test")).code(1).stderr(contains(warning)));
    assert!(stderr.ends_with("bin/test: crash (exit status: 1)\n"), "{stderr}");
    let run = desk.run(&mut desk.command("./test")).code(1);
    run.stdout(contains("-4089")).stderr(contains("warning").not());
}
