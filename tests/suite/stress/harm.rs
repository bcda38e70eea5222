//! `stress` destroys nothing, and does not let a solution take over the machine.

use std::fs;
use std::os::unix::fs::symlink;

use predicates::str::{contains, ends_with};

use super::Desk;
use super::specimen::Specimen;
use crate::support::{assert_refused, files_in, stdout_of};

/// It leaves a trace if it runs.
const WRONG_SCRIPT: &str = "#!/bin/sh\n: >ran; echo -1\n";

#[test]
fn the_output_may_not_be_a_file_of_the_solution_under_any_name() {
    let desk = Desk::new();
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
    fs::create_dir(desk.path("bin")).unwrap();
    for name in files {
        desk.write_executable(name, WRONG_SCRIPT);
    }
    symlink("mine", desk.path("soft")).unwrap();
    symlink("lib.h", desk.path("alias")).unwrap();
    fs::hard_link(desk.path("m.cpp"), desk.path("hard")).unwrap();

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
        assert_refused(desk.run(&mut desk.shell(line)), "would overwrite your code");
        assert!(!desk.path("ran").exists(), "{line}");
    }
    for name in files {
        assert_eq!(desk.read(name), WRONG_SCRIPT);
    }
}

#[test]
fn any_other_output_is_replaced_and_the_report_says_so() {
    let desk = Desk::new();
    desk.write_executable("mine", WRONG_SCRIPT);
    for (name, text) in [
        ("mine.in", "a note"),
        ("failed", "2 1\r\n"),
        ("new", ""),
        ("a.case", "0 1\n"),
        ("tmp.Xy1", ""),
    ] {
        desk.write(name, text);
        let run = desk.run(&mut desk.command(&format!("./mine -o {name}"))).code(1);
        run.stdout(contains(format!("\nThe input is saved as {name}\n")));
        assert_eq!(desk.read(name), "1 1\n1 1 1\n");
    }
}

#[test]
fn a_dash_prints_the_input_and_saves_nothing() {
    let desk = Desk::new();
    let run = desk.run(&mut desk.script("-o -", "echo -1")).code(1);
    let report = stdout_of(&run.stdout(ends_with("\nThe input is printed above this report\n")));
    assert!(report.starts_with("1 1\n1 1 1\nCase 1 "), "{report}");
    assert_eq!(files_in(&desk.path("")), [desk.path("tmp")]);
}

#[test]
fn an_output_that_cannot_be_written_does_not_cost_the_report() {
    let desk = Desk::new();
    let run = desk.run(&mut desk.script("-o absent/failed.in", "echo -1")).code(1);
    let report = stdout_of(&run.stderr(contains("cannot write absent/failed.in: ")));
    assert!(report.contains("Input:\n1 1\n1 1 1\n") && !report.contains("saved as"), "{report}");
}

#[test]
fn endless_recursion_is_a_crash_and_leaves_no_core_file() {
    let Some(specimen) = Specimen::for_test("endless recursion") else { return };
    let desk = Desk::new();
    // Only the first run recurses, which leaves nothing to shrink.
    let script = r#"ulimit -c >limit; mkdir once 2>&- || exit; exec "$SPECIMEN" recurse"#;
    let line = format!(
        "ulimit -c $(ulimit -Hc); ulimit -s $(ulimit -Hs)
        meeting-room stress --timeout 600 -- sh -c '{script}'"
    );
    let run = desk.run(desk.shell(&line).env("SPECIMEN", specimen.path()));
    run.code(1).stdout(contains("): crash (signal: 11 (SIGSEGV))\n"));
    assert_eq!(desk.read("limit"), "0\n");
    assert_eq!(files_in(&desk.path("")), ["limit", "once", "tmp"].map(|name| desk.path(name)));
}

/// Neither process is too large by itself, and neither would ever exit.
#[cfg(target_os = "linux")]
#[test]
fn a_run_that_outgrows_twice_the_judges_memory_is_stopped() {
    let desk = Desk::new();
    let hoard = "dd if=/dev/zero bs=1100M count=1 | sleep 600";
    let script = format!("mkdir once 2>&- || exit; {hoard} & {hoard}");
    let run = desk.run(&mut desk.script("", &script)).code(1);
    run.stdout(contains("(seed 1): too much memory (over 2048 MB)\n"));
}
