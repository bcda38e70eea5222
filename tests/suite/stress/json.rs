//! `--json`: one object, in every mode.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;

use assert_cmd::assert::Assert;
use serde_json::{Value, json};

use super::folder::{ONE_MEETING, TOUCHING, dir_with, run_on_folder};
use crate::cpp::TEXTBOOK;
use crate::support::{EXAMPLE, TestDir, TestProgram, assert_refused, cxx_compiler, stdout_of};

#[track_caller]
fn report(run: Assert, code: i32) -> Value {
    let line = stdout_of(&run.code(code));
    assert!(!line.trim_end_matches('\n').contains(char::is_control), "{line:?}");
    let report: Value = serde_json::from_str(&line).unwrap();
    assert_eq!(report["verdict"] == "passed", code == 0, "{report}");
    report
}

fn counts(report: &Value) -> [u64; 3] {
    ["passed", "failed", "skipped"].map(|key| report[key].as_u64().unwrap())
}

#[test]
fn a_pass_has_every_key_and_its_seed_is_a_string() {
    let dir = TestDir::new();
    let seed = u64::MAX.to_string();
    let line = format!("meeting-room stress --json --cases 3 --seed {seed} meeting-room");
    let mut report = report(dir.run(&mut dir.shell(&line)), 0);
    assert!(report["slowest_seconds"].take().is_f64());
    let expected = json!({
        "verdict": "passed", "passed": 3, "failed": 0, "skipped": 0, "failures": [],
        "slowest_seconds": null, "seed": seed, "judge_builds": null, "warnings": [],
    });
    assert_eq!(report, expected);
}

#[test]
fn a_generated_failure_is_always_saved() {
    for output in ["", "-o -", "-o failed.in"] {
        let dir = TestDir::new();
        let report = report(dir.run(&mut dir.script(&format!("--json {output}"), "exit 3")), 1);
        assert_eq!((&report["verdict"], counts(&report)), (&json!("crash"), [0, 1, 499]));
        let file = report["failures"][0]["file"].as_str().unwrap();
        assert_eq!(file == "failed.in", output.contains("failed.in"));
        assert_eq!(dir.read(file), ONE_MEETING);
    }
}

#[test]
fn every_failure_of_a_folder_is_listed_and_the_smallest_gives_the_verdict() {
    let dir = dir_with(&[("a.in", EXAMPLE), ("b.in", ONE_MEETING), ("c.in", TOUCHING)]);
    let mut report = report(run_on_folder(&dir, "--json", "read n k; [ $n = 3 ] || echo 0"), 1);
    for failure in report["failures"].as_array_mut().unwrap() {
        assert!(failure["seconds"].take().is_f64());
    }
    assert_eq!((&report["verdict"], counts(&report)), (&json!("no output"), [1, 2, 0]));
    let failures = json!([
        { "file": "t/a.in", "verdict": "wrong answer", "expected": 3, "actual": "0",
          "flaky": false, "seconds": null },
        { "file": "t/c.in", "verdict": "no output", "expected": 4, "actual": "",
          "flaky": false, "seconds": null },
    ]);
    assert_eq!((&report["failures"], &report["seed"]), (&failures, &Value::Null));
}

#[test]
fn a_failure_tells_whether_it_repeated_and_how_much_cpu_time_it_took() {
    let Some(program) = TestProgram::for_test("the time of a failure") else { return };
    let dir = dir_with(&[("a.in", ONE_MEETING)]);
    let spend = format!("'{}' spend 0.2", program.path().display());
    let script = format!("mkdir once 2>&- || exec $0; {spend}; exit 3");
    let failure = &report(run_on_folder(&dir, "--json", &script), 1)["failures"][0];
    assert_eq!((&failure["verdict"], &failure["flaky"]), (&json!("crash"), &json!(true)));
    assert!(failure["seconds"].as_f64().unwrap() >= 0.19, "{failure}");
}

#[test]
fn a_script_can_tell_whether_the_judge_would_build_the_file() {
    let Some(_) = cxx_compiler("judge_builds") else { return };
    for (addition, flags, verdict, judge_builds) in [
        ("", "", "passed", true),
        ("#include \"grader.cpp\"", "", "passed", false),
        ("#ifdef LOCAL\n#include \"grader.cpp\"\n#endif", "-DLOCAL", "passed", true),
        ("int size = SIZE;", "-DSIZE=1", "passed", false),
        ("typeof(1) number;", "", "passed", false),
        ("oops", "", "compile error", false),
        ("#ifdef LOCAL\noops\n#endif", "-DLOCAL", "compile error", true),
    ] {
        let dir = TestDir::new();
        dir.write("mine.cpp", &format!("{TEXTBOOK}{addition}\n"));
        let mut command = dir.command("mine.cpp --json --cases 1 --subtask 1");
        let run = dir.run(command.env("CXXFLAGS", flags));
        let report = report(run, i32::from(verdict != "passed"));
        assert_eq!(report["verdict"], verdict, "{addition}");
        assert_eq!(report["judge_builds"], judge_builds, "{addition}");
    }
}

/// The run on the first test spoils the second.
#[test]
fn a_test_that_is_spoilt_during_the_run_is_damaged_and_the_other_results_stand() {
    for spoil in [
        "rm t/b.in",
        "echo 5 2 1 4 >t/b.in",
        "echo 3 2 1 3 5 3 5 4 5 7 7 >t/b.in",
        "$0 generate -n 3000 -k 2 --seed 1 -o t/b.in",
        "rm t/b.in; mkfifo t/b.in",
    ] {
        for options in ["--json", "--json --jobs 3", "--json --score"] {
            let dir = dir_with(&[("a.in", ONE_MEETING), ("b.in", TOUCHING), ("c.in", EXAMPLE)]);
            let script = format!("mkdir once 2>&- && {{ {spoil}; }}; exec $0");
            let run = run_on_folder(&dir, options, &script);
            let report = report(run.stderr(predicates::str::contains("damaged: t/b.in: ")), 1);
            assert_eq!((&report["verdict"], counts(&report)), (&json!("damaged test"), [2, 0, 1]));
            assert!(report["warnings"].to_string().contains("damaged: t/b.in: "), "{report}");
        }
    }
}

#[test]
fn a_score_has_each_subtask() {
    let dir = dir_with(&[("a.in", EXAMPLE), ("b.in", "1 1\n1 1 2\n"), ("c.in", TOUCHING)]);
    let report = report(run_on_folder(&dir, "--json --score", "echo 0"), 1);
    assert_eq!((&report["score"], counts(&report)), (&json!(17), [1, 1, 1]));
    let subtasks = json!([
        { "subtask": 1, "points": 0, "verdict": "wrong answer" },
        { "subtask": 2, "points": 17, "verdict": "passed" },
        { "subtask": 3, "points": 0, "verdict": "no test" },
        { "subtask": 4, "points": 0, "verdict": "wrong answer" },
        { "subtask": 5, "points": 0, "verdict": "wrong answer" },
    ]);
    assert_eq!(report["subtasks"], subtasks);
    assert!(report["warnings"][0].as_str().unwrap().contains("subtask 2: N up to 1 of 2500"));
}

#[test]
fn a_folder_that_is_at_fault_is_no_pass_and_what_was_left_out_is_in_the_warnings() {
    let dir = dir_with(&[("a.in", TOUCHING), ("b.in", "5 2"), ("c.in", "0 1"), ("9.out", "3")]);
    assert_eq!(report(run_on_folder(&dir, "--json --score", "$0"), 1)["verdict"], "no test");
    let report = report(run_on_folder(&dir, "--json", "$0"), 1);
    assert_eq!((&report["verdict"], counts(&report)), (&json!("damaged test"), [1, 0, 2]));
    for warning in ["not checked: t/9.out", "damaged: t/b.in", "skipped: t/c.in"] {
        assert!(report["warnings"].to_string().contains(warning), "{report}");
    }
}

#[test]
fn a_compile_error_is_a_verdict_and_scores_nothing() {
    let Some(_) = cxx_compiler("a compile error in JSON") else { return };
    let dir = TestDir::new();
    dir.write("mine.cpp", "oops");
    let run = dir.run(&mut dir.command("mine.cpp --json --score"));
    let report = report(run.stderr(predicates::str::contains("oops")), 1);
    assert_eq!((&report["verdict"], &report["score"]), (&json!("compile error"), &json!(0)));
    assert_eq!(report["subtasks"][4]["verdict"], "compile error");
}

#[test]
fn a_solution_that_was_not_judged_gets_no_object() {
    let dir = TestDir::new();
    dir.write("mine.cpp", "");
    for arguments in ["./absent", "absent.cpp", "--input absent true", "mine.cpp"] {
        let mut command = dir.command(&format!("--json {arguments}"));
        assert_refused(dir.run(command.env("CXX", "absent++")), "absent");
    }
}

#[test]
fn names_and_output_may_hold_any_bytes() {
    let dir = dir_with(&[]);
    // A Mac refuses a name that is not UTF-8.
    let name: &[u8] = if cfg!(target_os = "linux") { b"t/\"\n\xff.in" } else { b"t/\"\n.in" };
    fs::write(dir.path("").join(OsStr::from_bytes(name)), EXAMPLE).unwrap();
    let script = r#"printf '"a\\\001\177\302\233\377%0900d' 0"#;
    let report = report(run_on_folder(&dir, "--json", script), 1);
    assert_eq!(report["failures"][0]["file"], *String::from_utf8_lossy(name));
    let actual = report["failures"][0]["actual"].as_str().unwrap();
    assert!(actual.starts_with("\"a\\\u{1}\u{7f}\u{9b}\u{fffd}00"), "{actual:?}");
    assert_eq!(actual.chars().count(), 200);
}
