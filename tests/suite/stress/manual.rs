//! The scripts of `docs/regression.md`, run as they are written there.

use std::fs;

use crate::cpp::TEXTBOOK;
use crate::support::{EXAMPLE, TestDir, cxx_compiler, has_jq, stdout_of};

const PAGE: &str = include_str!("../../../docs/regression.md");

/// The first block of shell after `heading`.
fn script_under(heading: &str) -> &'static str {
    let (_, section) = PAGE.split_once(heading).unwrap();
    let (_, rest) = section.split_once("```sh\n").unwrap();
    rest.split_once("```").unwrap().0
}

fn dir_with_tests() -> TestDir {
    let dir = TestDir::new();
    dir.run(&mut dir.shell("meeting-room generate --tests tests --seed 1 --cases 10")).success();
    dir
}

fn wrong_on_two_rooms() -> String {
    TEXTBOOK.replace("> K", "> 1")
}

/// Its answers are right, but the judge cannot link it.
fn with_main() -> String {
    format!("{TEXTBOOK}#include \"grader.cpp\"\n")
}

#[test]
fn the_ci_script_passes_only_a_right_solution_and_takes_an_input_with_no_answer() {
    if cxx_compiler("the CI script").is_none() || !has_jq("the CI script") {
        return;
    }
    let dir = dir_with_tests();
    dir.write("tests/fail.in", EXAMPLE);
    for (source, code) in [(TEXTBOOK.into(), 0), (wrong_on_two_rooms(), 1), (with_main(), 1)] {
        dir.write("mine.cpp", &source);
        dir.run(&mut dir.shell(script_under("## For a CI script"))).code(code);
    }
}

#[test]
fn the_loop_scores_every_file_of_a_class() {
    if cxx_compiler("the loop over a class").is_none() || !has_jq("the loop over a class") {
        return;
    }
    let dir = dir_with_tests();
    fs::create_dir(dir.path("class")).unwrap();
    dir.write("class/broken.cpp", "oops");
    dir.write("class/one room.cpp", &wrong_on_two_rooms());
    dir.write("class/main.cpp", &with_main());
    dir.write("class/notes.txt", "This is no solution.");
    dir.write("class/right, \"yes\".cc", TEXTBOOK);
    std::os::unix::fs::symlink("nowhere", dir.path("class/unreadable.CPP")).unwrap();
    let table = stdout_of(&dir.run(&mut dir.shell(script_under("## Score a class"))).success());
    let rows = [
        "file,score,verdict,judge_builds",
        r#""class/broken.cpp",0,"compile error",false"#,
        r#""class/main.cpp",150,"passed",false"#,
        r#""class/one room.cpp",17,"wrong answer",true"#,
        r#""class/right, ""yes"".cc",150,"passed",true"#,
        r#""class/unreadable.CPP",,"not judged","#,
    ];
    assert_eq!(Vec::from_iter(table.lines()), rows);
}
