//! The manual's scripts, run as they are written there.

use std::fs;

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::{contains, starts_with};

use crate::cpp::TEXTBOOK;
use crate::support::{EXAMPLE, TestDir, cxx_compiler, has_jq, stdout_of};

const REGRESSION_PAGE: &str = include_str!("../../../docs/regression.md");
const STRESS_PAGE: &str = include_str!("../../../docs/stress.md");

/// The first block of shell after `heading`.
fn script_under(heading: &str, page: &'static str) -> &'static str {
    let (_, section) = page.split_once(heading).unwrap();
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

fn with_main(function: &str) -> String {
    format!("{function}#include \"grader.cpp\"\n")
}

fn ci_script() -> &'static str {
    script_under("## For a CI script", REGRESSION_PAGE)
}

/// One of the tests has no answer file.
fn run_in_ci(script: &str, source: &str) -> Assert {
    let dir = dir_with_tests();
    dir.write("tests/fail.in", EXAMPLE);
    dir.write("mine.cpp", source);
    dir.run(&mut dir.shell(script))
}

#[test]
fn the_ci_script_passes_only_a_right_function_and_says_why_it_stops() {
    if cxx_compiler("the CI script").is_none() || !has_jq("the CI script") {
        return;
    }
    run_in_ci(ci_script(), TEXTBOOK).success();
    let wrong = run_in_ci(ci_script(), &wrong_on_two_rooms()).code(1);
    wrong.stdout(contains("FAILED  tests/fail.in: wrong answer\n"));
    run_in_ci(ci_script(), "oops").code(1).stderr(contains("mine.cpp: compile error"));
    let whole = run_in_ci(ci_script(), &with_main(TEXTBOOK)).code(1);
    whole.stdout(contains("has a main").and(contains("would not build mine.cpp")));
}

#[test]
fn the_ci_script_without_its_last_step_passes_only_a_right_whole_program() {
    if cxx_compiler("the CI script").is_none() || !has_jq("the CI script") {
        return;
    }
    let (script, _) = ci_script().split_once("# Leave out this last step").unwrap();
    run_in_ci(script, &with_main(TEXTBOOK)).success();
    let wrong = run_in_ci(script, &with_main(&wrong_on_two_rooms())).code(1);
    wrong.stdout(contains("FAILED  tests/fail.in: wrong answer\n"));
}

#[test]
fn a_rust_solution_is_built_and_then_held_to_the_judges_limits() {
    let script = script_under("## Other languages", STRESS_PAGE);
    assert!(script.contains("--judge-limits"));
    let dir = TestDir::new();
    dir.run(&mut dir.shell("meeting-room submission rust -o mine.rs")).success();
    dir.run(&mut dir.shell(script)).success().stdout(starts_with("500 passed, 0 failed"));
    dir.write("mine.rs", r#"fn main() { println!("0") }"#);
    dir.run(&mut dir.shell(script)).code(1).stderr(contains("./mine: wrong answer"));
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
    dir.write("class/main.cpp", &with_main(TEXTBOOK));
    dir.write("class/lee.cpp.txt", TEXTBOOK);
    dir.write("class/park.c", "int main() {}");
    dir.write("class/right, \"yes\".cc", TEXTBOOK);
    std::os::unix::fs::symlink("nowhere", dir.path("class/unreadable.CPP")).unwrap();
    let script = script_under("## Score a class", REGRESSION_PAGE);
    let table = stdout_of(&dir.run(&mut dir.shell(script)).success());
    let rows = [
        "file,score,verdict,judge_builds",
        r#""class/broken.cpp",0,"compile error",false"#,
        r#""class/lee.cpp.txt",,"not judged","#,
        r#""class/main.cpp",150,"passed",false"#,
        r#""class/one room.cpp",17,"wrong answer",true"#,
        r#""class/park.c",,"not judged","#,
        r#""class/right, ""yes"".cc",150,"passed",true"#,
        r#""class/unreadable.CPP",,"not judged","#,
    ];
    assert_eq!(Vec::from_iter(table.lines()), rows);
}
