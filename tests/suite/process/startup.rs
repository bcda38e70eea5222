//! A solution that does not start, or is not the one that the user meant.

use predicates::prelude::*;
use predicates::str::contains;

use crate::support::{TestDir, assert_refused, stderr_of};

const SCRIPT: &str = "#!/bin/sh\necho -4089\n";

/// Returns the first line of the refusal, after "cannot run PROGRAM: ".
#[track_caller]
fn why_it_cannot_run(dir: &TestDir, program: &str) -> String {
    let start = format!("meeting-room: cannot run {program}: ");
    let run = assert_refused(dir.run(dir.command("").arg(program)), &start);
    let run = run.stderr(contains("stress ./mine ").and(contains("stress -- python3 mine.py ")));
    let stderr = stderr_of(&run);
    let (_, rest) = stderr.split_once(&start).unwrap();
    rest.lines().next().unwrap().into()
}

#[test]
fn a_missing_program_gets_the_systems_message_and_the_ways_to_give_one() {
    for program in ["absent-4089", "./absent", "sh mine.sh"] {
        let cause = why_it_cannot_run(&TestDir::new(), program);
        assert!(cause.starts_with("No such file or directory"), "{cause}");
    }
}

#[test]
fn what_exists_but_cannot_be_run_is_never_said_to_be_missing() {
    let dir = TestDir::new();
    let file = "this file exists, but cannot be run as a command";
    for name in ["mine.rs", "Main.java", "mine.c", "mine.cpp.txt", "mine.py"] {
        dir.write(name, "some code");
        assert_eq!(why_it_cannot_run(&dir, name), file);
    }
    dir.write_executable("not-on-path-4089", SCRIPT);
    dir.write_executable("windows", &SCRIPT.replace('\n', "\r\n"));
    for program in ["not-on-path-4089", "./windows"] {
        assert_eq!(why_it_cannot_run(&dir, program), file);
    }
    let denied = why_it_cannot_run(&dir, "./mine.py");
    assert!(denied.starts_with(&format!("{file} (Permission denied")), "{denied}");
    for folder in ["tmp", "./tmp"] {
        assert!(why_it_cannot_run(&dir, folder).starts_with("this folder exists, but cannot be"));
    }
}

#[test]
fn a_temporary_folder_that_is_gone_is_not_blamed_on_the_program() {
    let dir = TestDir::new();
    dir.write_executable("mine", "#!/bin/sh\nrm -r tmp/*; echo 0\n");
    let run = assert_refused(dir.run(&mut dir.command("./mine")), "the temporary folder");
    run.stderr(contains("No such file").and(contains("stress ./mine").not()));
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
