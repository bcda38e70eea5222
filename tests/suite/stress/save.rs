//! `-o` saves the failing input, and destroys nothing.

use std::fs;
use std::os::unix::fs::symlink;

use predicates::str::{contains, ends_with};

use crate::support::{TestDir, assert_refused, files_in, stdout_of};

/// It leaves a trace if it runs.
const WRONG_SCRIPT: &str = "#!/bin/sh\n: >ran; echo -1\n";

#[test]
fn the_output_may_not_be_a_file_of_the_solution_under_any_name() {
    let dir = TestDir::new();
    let files = [
        "m.cpp",
        "lib.h",
        "Main.class",
        "mine.pas",
        "a.HS",
        "Makefile",
        "mine",
        "forced.txt",
        "mine.dat",
        "my script.txt",
        "bin/found.dat",
    ];
    fs::create_dir(dir.path("bin")).unwrap();
    for name in files {
        dir.write_executable(name, WRONG_SCRIPT);
    }
    symlink("mine", dir.path("soft")).unwrap();
    symlink("lib.h", dir.path("alias")).unwrap();
    fs::hard_link(dir.path("m.cpp"), dir.path("hard")).unwrap();

    for line in [
        "meeting-room stress m.cpp -o m.cpp",
        "meeting-room stress m.cpp -o hard",
        "meeting-room stress m.cpp -o alias",
        "meeting-room stress m.cpp -o Makefile",
        "meeting-room stress m.cpp -o mine",
        "meeting-room stress ./mine -o \"$PWD/bin/../mine\"",
        "meeting-room stress ./mine -o soft",
        "meeting-room stress ./soft -o mine",
        "meeting-room stress ./mine -o m.cpp",
        "meeting-room stress ./mine -o mine.pas",
        "meeting-room stress ./mine -o a.HS",
        "meeting-room stress -o Main.class -- java Main",
        // These look like data, and only the command shows that they are not.
        "CXXFLAGS='-include forced.txt' meeting-room stress m.cpp -o forced.txt",
        "PATH=bin:$PATH meeting-room stress found.dat -o bin/found.dat",
        "meeting-room stress sh 'my script.txt' -o 'my script.txt'",
        "meeting-room stress -o 'my script.txt' -- ./mine --file='my script.txt'",
        "meeting-room stress -o 'my script.txt' -- sh -c 'sh \"my script.txt\"'",
        "meeting-room stress -o mine.dat -- sh -c 'cat|./mine.dat;true'",
    ] {
        assert_refused(dir.run(&mut dir.shell(line)), "would overwrite your code");
        assert!(!dir.path("ran").exists(), "{line}");
    }
    for name in files {
        assert_eq!(dir.read(name), WRONG_SCRIPT);
    }
}

#[test]
fn any_other_output_is_replaced_and_the_report_says_so() {
    let dir = TestDir::new();
    dir.write_executable("mine", WRONG_SCRIPT);
    for (name, text) in [
        ("mine.in", "a note"),
        ("failed", "2 1\r\n"),
        ("new", ""),
        ("a.case", "0 1\n"),
        ("tmp.Xy1", ""),
    ] {
        dir.write(name, text);
        let run = dir.run(&mut dir.command(&format!("./mine -o {name}"))).code(1);
        run.stdout(contains(format!("\nThe input is saved as {name}\n")));
        assert_eq!(dir.read(name), "1 1\n1 1 1\n");
    }
}

#[test]
fn a_dash_prints_the_input_and_saves_nothing() {
    let dir = TestDir::new();
    let run = dir.run(&mut dir.script("-o -", "echo -1")).code(1);
    let report = stdout_of(&run.stdout(ends_with("\nThe input is printed above this report\n")));
    assert!(report.starts_with("1 1\n1 1 1\nCase 1 "), "{report}");
    assert_eq!(files_in(&dir.path("")), [dir.path("tmp")]);
}

#[test]
fn an_output_that_cannot_be_written_does_not_cost_the_report() {
    let dir = TestDir::new();
    let run = dir.run(&mut dir.script("-o absent/failed.in", "echo -1")).code(1);
    let report = stdout_of(&run.stderr(contains("cannot write absent/failed.in: ")));
    assert!(report.contains("Input:\n1 1\n1 1 1\n") && !report.contains("saved as"), "{report}");
}
