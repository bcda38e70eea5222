//! A solution that cannot start gets a remedy, and the remedy works.

use predicates::str::contains;

use super::{Desk, command_in};
use crate::support::{assert_refused, cxx_compiler, stderr_of};

/// Every solution here prints this, which shows that it was run.
const MARK: &str = "-4089";
const SCRIPT: &str = "#!/bin/sh\necho -4089\n";

/// Follows the command that is given after `stress ARGUMENTS` has failed.
#[track_caller]
fn assert_remedy_works(desk: &Desk, arguments: &str) {
    let run = desk.run(&mut desk.shell(&format!("meeting-room stress {arguments}")));
    let stderr = stderr_of(&assert_refused(run, "cannot run "));
    let remedy = command_in(&stderr).replace(" stress ", " stress --timeout 600 ");
    desk.run(&mut desk.shell(&remedy)).code(1).stdout(contains(format!("Actual:   {MARK}\n")));
}

#[test]
fn a_script_is_made_runnable_in_one_step() {
    let desk = Desk::new();
    for name in ["plain-4089", "it's", "a b.sh", "b.sh"] {
        desk.write(name, SCRIPT);
    }
    desk.write_executable("ready-4089", SCRIPT);
    for arguments in [
        "plain-4089",
        "\"./it's\"",
        "ready-4089",
        "'a b.sh'",
        "'sh -e b.sh'",
        "'cat >/dev/null; sh b.sh'",
    ] {
        assert_remedy_works(&desk, arguments);
    }
}

#[test]
fn a_remedy_keeps_the_users_options_and_variables() {
    let desk = Desk::new();
    desk.write("mine", "#!/bin/sh\necho $ASAN_OPTIONS >options; exec meeting-room");
    let line =
        "ASAN_OPTIONS='a b' meeting-room stress --score --cases 1 --timeout 600 --seed 7 mine";
    let stderr = stderr_of(&desk.run(&mut desk.shell(line)).code(1));
    let run = desk.run(&mut desk.shell(command_in(&stderr))).success();
    run.stdout(contains("(seed 7) on this machine.\nScore: 150 of 150\n"));
    assert_eq!(desk.read("options"), "detect_leaks=0:a b\n");
}

#[test]
fn a_name_that_the_system_has_too_is_not_taken_for_the_users_program() {
    let desk = Desk::new();
    desk.write_executable("test", SCRIPT);
    let run = desk.run(&mut desk.shell("meeting-room stress --timeout 600 test")).code(1);
    let stderr = stderr_of(&run.stderr(contains("bin/test, and not ./test.")));
    assert!(stderr.ends_with("bin/test: crash (exit status: 1)\n"), "{stderr}");
    let run = desk.run(&mut desk.shell(command_in(&stderr))).code(1);
    assert!(!stderr_of(&run.stdout(contains(MARK))).contains("warning"));
}

#[test]
fn source_in_c_or_cpp_is_built() {
    let Some(_) = cxx_compiler("the remedies for C and C++") else { return };
    let desk = Desk::new();
    for (name, arguments) in [("a.c", "a.c"), ("-a.cpp", "-- -a.cpp")] {
        desk.write(name, &format!("#include <stdio.h>\nint main() {{ puts(\"{MARK}\"); }}"));
        assert_remedy_works(&desk, arguments);
    }
}

#[test]
fn source_in_rust_is_built() {
    let desk = Desk::new();
    desk.write("a.rs", &format!("fn main() {{ println!(\"{MARK}\"); }}"));
    assert_remedy_works(&desk, "a.rs");
}

/// These would need tools that the tests do not ask for, or have no command to give.
#[test]
fn other_files_are_told_what_they_need() {
    let desk = Desk::new();
    for name in ["Main.java", "a.py", "notes.txt", "a.kt"] {
        desk.write(name, "text");
    }
    desk.write_executable("windows", &SCRIPT.replace('\n', "\r\n"));
    for (arguments, remedy) in [
        ("Main.java", "`javac ./Main.java && meeting-room stress -- java -cp . Main`"),
        ("./a.py fast", "`meeting-room stress -- python3 ./a.py fast`"),
        ("notes.txt", "it is not a program"),
        ("a.kt", "it is not a program"),
        ("./windows", "#! line and its line ends"),
        ("./tmp", "that is a folder"),
        ("./absent.py", "check its name"),
        ("'./my absent'", "check its name"),
    ] {
        let run = desk.run(&mut desk.shell(&format!("meeting-room stress {arguments}")));
        assert_refused(run, remedy);
    }
}
