//! Replaying folders of cases.

use std::fs;

use assert_cmd::assert::Assert;
use tempfile::TempDir;

use crate::support::{EXAMPLE, assert_refused, program, samples, samples_folder, utf16};

const INPUT: &[u8] = EXAMPLE.as_bytes();

/// A path and its contents.
type File<'a> = (&'a str, &'a [u8]);

fn folder(files: &[File]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

fn check(folder: &TempDir, paths: &[&str]) -> Assert {
    program().current_dir(folder).arg("check").args(paths).assert()
}

/// The lines of the report, with each time replaced by `T`.
fn report(run: Assert) -> Vec<String> {
    let is_time = |cell: &str| cell.strip_suffix(" ms").is_some_and(|ms| ms.parse::<f64>().is_ok());
    let masked = |line: &str| {
        let cells = line.split("  ").map(|cell| if is_time(cell) { "T" } else { cell });
        cells.collect::<Vec<_>>().join("  ").replace('\\', "/")
    };
    String::from_utf8_lossy(&run.get_output().stdout).lines().map(masked).collect()
}

#[test]
fn the_samples_pass() {
    let report = report(program().arg("check").arg(samples_folder()).assert().success());
    assert_eq!(report.last().unwrap(), &format!("{} passed, 0 failed", samples().len()));
}

#[test]
fn folders_are_searched_in_sorted_order_and_answers_may_be_saved_any_way() {
    let wide = utf16("\u{feff}3\r\n", u16::to_le_bytes);
    let files = [
        ("t/c.1.in", INPUT),
        ("t/c.1.out", b"\xef\xbb\xbf3\r\n"),
        ("t/b/deep.in", INPUT),
        ("t/b/deep.ans", &wide),
        ("t/a.in", INPUT),
        ("t/a.out", b"ab12c-MEETING-d34ef\n3"),
        ("t/notes.txt", b"ignored"),
        ("t/orphan.out", b"7\n"),
    ];
    let folder = folder(&files);
    let expected =
        ["ok     t/a.in  T", "ok     t/b/deep.in  T", "ok     t/c.1.in  T", "3 passed, 0 failed"];
    assert_eq!(report(check(&folder, &["t"]).success().stderr("")), expected);
    let by_name = report(check(&folder, &["t/a.in", "t/a.out"]).success());
    assert_eq!(by_name, [expected[0], "1 passed, 0 failed"]);
    for (name, bytes) in files {
        assert_eq!(fs::read(folder.path().join(name)).unwrap(), bytes);
    }
}

#[test]
fn each_kind_of_failure_is_reported_and_the_run_goes_on() {
    let cases: [(&[File], &str); 10] = [
        (&[("a.out", b"4\n")], "WRONG  a.in  T  expected 4 (.out), actual 3"),
        (&[("a.out", b"3\n"), ("a.ans", b"5\n")], "WRONG  a.in  T  expected 5 (.ans), actual 3"),
        (&[], "ERROR  a.in: no .out or .ans file beside it"),
        (&[("a.out", b"")], "ERROR  a.out: line 1: the answer is empty"),
        (&[("a.out", b"3\n3\n")], "ERROR  a.out: line 2: stray text \"3\" after the answer"),
        (&[("a.out", b"Key\n4\n"), ("a.ok", b"3")], "WRONG  a.in  T  expected 4 (.out), actual 3"),
        (&[("a.out", b"Key\n3 3\n")], "ERROR  a.out: line 2: stray text \"3\" after the answer"),
        (&[("a.out", b"Answer is 3\n")], "ERROR  a.out: line 1: \"Answer\" is not a number"),
        (&[("a.out", b"-3\n")], "ERROR  a.out: line 1: \"-3\" is negative"),
        (
            &[("a.out", b"3\n"), ("a.in", b"1 0\n")],
            "ERROR  a.in: line 1: K: there must be at least 1 room",
        ),
    ];
    for (files, line) in cases {
        let folder =
            folder(&[&[("a.in", INPUT), ("b.in", INPUT), ("b.out", b"3\n")], files].concat());
        let report = report(check(&folder, &["a.in", "b.in"]).code(1));
        assert_eq!(report, [line, "ok     b.in  T", "1 passed, 1 failed"]);
    }
}

#[test]
fn a_mistyped_path_or_no_case_at_all_fails() {
    let folder = folder(&[("a.in", INPUT), ("a.out", b"3\n"), ("empty/notes.txt", b"")]);
    assert!(report(check(&folder, &["absent", "a.in"]).code(1))[0].starts_with("ERROR  absent: "));
    assert_refused(check(&folder, &["empty"]), "found no NAME.in file");
    check(&folder, &[]).code(2);
}

#[cfg(unix)]
#[test]
fn links_devices_and_odd_names_do_no_harm() {
    use std::os::unix::fs::symlink;

    let folder = folder(&[("t/a\n.in", INPUT), ("t/a\n.out", b"3\n"), ("t/dev.out", b"3\n")]);
    for (target, link) in [(".", "t/loop"), ("absent", "t/dangling"), ("/dev/null", "t/dev.in")] {
        symlink(target, folder.path().join(link)).unwrap();
    }
    // Opening a pipe would wait for ever.
    std::process::Command::new("mkfifo").arg(folder.path().join("t/input.1")).status().unwrap();
    let expected =
        ["ok     t/a/n.in  T", "ERROR  t/dev.in: not a regular file", "1 passed, 1 failed"];
    assert_eq!(report(check(&folder, &["t"]).code(1)), expected);
}

#[test]
fn every_layout_is_paired_in_any_letter_case() {
    let layouts = [
        ("tests/01", "tests/01.a", ".a"),
        ("input/input0.txt", "output/output0.txt", "./output/output0.txt"),
        ("input1.txt", "output1.txt", "./output1.txt"),
        ("ex_Input1.TXT", "ex_Output1.txt", "./ex_Output1.txt"),
        ("in/sample_1.txt", "out/sample_1.txt", "./out/sample_1.txt"),
        ("In/a.in", "OUT/a.out", "./OUT/a.out"),
        ("in/b", "out/b", "./out/b"),
        ("A.INP", "A.OUT", ".OUT"),
        ("2.IN", "2.ans", ".ans"),
        ("3.in.txt", "3.out.txt", "./3.out.txt"),
        ("myinput.txt", "myoutput.txt", "./myoutput.txt"),
        ("input.000", "output.000", "./output.000"),
        ("m.in.1a", "m.out.1a", "./m.out.1a"),
        ("in1.txt", "ans1.txt", "./ans1.txt"),
        ("in_1.txt", "out_1.txt", "./out_1.txt"),
        ("input1", "output1", "./output1"),
        ("inputs/1.txt", "outputs/1.txt", "./outputs/1.txt"),
        ("day_i/1.inp", "day_o/1.answer", "./day_o/1.answer"),
        ("I.1", "O.1", "./O.1"),
        ("1.in", "1.ok", ".ok"),
        ("1.in", "1.sol", ".sol"),
    ];
    for (input, answer, shown) in layouts {
        let right = folder(&[(input, INPUT), (answer, b"3\n")]);
        for (paths, prefix) in [(&["."][..], "./"), (&[answer, input], "")] {
            let report = report(check(&right, paths).success().stderr(""));
            assert_eq!(report, [&format!("ok     {prefix}{input}  T"), "1 passed, 0 failed"]);
        }
        let wrong = folder(&[(input, INPUT), (answer, b"4\n")]);
        let line = format!("WRONG  ./{input}  T  expected 4 ({shown}), actual 3");
        assert_eq!(report(check(&wrong, &["."]).code(1)), [&line, "0 passed, 1 failed"]);
    }
}

#[test]
fn a_twin_folder_is_found_from_inside_and_may_be_named_too() {
    let folder =
        folder(&[("in/a.txt", INPUT), ("out/a.txt", b"3"), ("in/a.md", b""), ("out/a.md", b"")]);
    let inside = program().current_dir(folder.path().join("in")).args(["check", "a.txt"]).assert();
    assert_eq!(report(inside.success()), ["ok     a.txt  T", "1 passed, 0 failed"]);
    assert_eq!(report(check(&folder, &["in", "out", "in"]).success().stderr("")).len(), 2);
}

#[cfg(target_os = "linux")]
#[test]
fn names_that_differ_only_in_case_keep_their_own_answers() {
    let folder = folder(&[("a.INP", INPUT), ("a.OUT", b"3"), ("A.INP", b"0 1"), ("A.OUT", b"0")]);
    assert_eq!(report(check(&folder, &["."]).success())[2], "2 passed, 0 failed");
}

#[test]
fn what_is_left_unchecked_is_named_and_fails_nothing() {
    let folder = folder(&[
        ("t/secret/1.in", INPUT),
        ("t/secret/1.ans", b"3\n"),
        ("t/secret/._1.in", b"\0\x05"),
        ("t/__MACOSX/secret/1.in", b"\0\x05"),
        ("t/invalid_input/1.in", b"0"),
        ("t/invalid_output/1.in", INPUT),
        ("t/invalid_output/1.out", b"4\n"),
        ("t/invalid_answers/1.in", INPUT),
        ("t/files/checker-tests/01", INPUT),
        ("t/files/checker-tests/01.a", b"4\n"),
        ("t/files/validator-tests/01", INPUT),
        ("t/any name.dat", INPUT),
        ("t/in/a.txt", INPUT),
        ("t/input.7", b"5 2\n1 4 x\n"),
        ("t/output.7", b"3\n"),
        ("notes.md", b""),
        ("empty/notes.md", b""),
    ]);
    let run = check(&folder, &["t", "notes.md", "empty", "t/secret/1.ans"]).success();
    let notes = [
        "t/any name.dat: no answer file",
        "t/files/checker-tests: it tests a checker or a validator",
        "t/files/validator-tests: it tests a checker or a validator",
        "t/in/a.txt: no answer file",
        "t/input.7: line 2: W of meeting 1: \"x\" is not a number",
        "t/invalid_answers: it tests a checker or a validator",
        "t/invalid_input: it tests a checker or a validator",
        "t/invalid_output: it tests a checker or a validator",
        "notes.md: found no input with an answer there",
        "empty: found no input with an answer there",
    ];
    let stderr = String::from_utf8_lossy(&run.get_output().stderr).replace('\\', "/");
    assert_eq!(stderr, notes.map(|note| format!("meeting-room: not checked: {note}\n")).concat());
    assert_eq!(report(run), ["ok     t/secret/1.in  T", "1 passed, 0 failed"]);
}

#[test]
fn sources_notes_and_binaries_draw_no_word() {
    let source = b"int main() {}\nint a;\nint table[] = {\n1, 2, 3,\n};\n";
    let folder = folder(&[
        ("in", INPUT),
        ("out", b"3\n"),
        ("a", b"\x7fELF\0\0"),
        ("I.cpp", source),
        ("A.cpp", source),
        ("2021", b"to do\n"),
        ("empty.dat", b"0 1\n"),
        ("other problem.txt", b"3\n1 2 3\n"),
    ]);
    let report = report(check(&folder, &["."]).success().stderr(""));
    assert_eq!(report, ["ok     ./in  T", "1 passed, 0 failed"]);
}

#[test]
fn one_tests_files_are_not_taken_for_anothers() {
    let (right, other) = (&b"3\n"[..], &b"1 1\n1 1 1\n"[..]);
    let folder = folder(&[
        ("input.txt", INPUT),
        ("output.txt", right),
        ("in.txt", other),
        ("m.in.1a", INPUT),
        ("m.out.1a", right),
        ("m.in.1i", other),
        ("x.a.txt", INPUT),
        ("x.i.txt", other),
    ]);
    let run = check(&folder, &["."]).success();
    assert_eq!(String::from_utf8_lossy(&run.get_output().stderr).lines().count(), 4);
    assert_eq!(report(run), ["ok     ./input.txt  T", "ok     ./m.in.1a  T", "2 passed, 0 failed"]);
}

/// Each file is a whole instance, but its numbers lie further in than a look goes.
#[test]
fn a_look_does_not_read_a_large_file_through() {
    let notes = "# a line of notes\n".repeat(10_000);
    let (late, sparse) = (format!("{notes}{EXAMPLE}"), format!("1 1\n{notes}1 1 1\n"));
    let large = format!("30000 1\n{}", "1 1 1\n".repeat(30_000));
    let files = [("late", &late), ("sparse", &sparse), ("large", &large)];
    let folder = folder(&files.map(|(name, text)| (name, text.as_bytes())));
    let run = check(&folder, &["."]).code(1);
    let stderr = String::from_utf8_lossy(&run.get_output().stderr);
    assert!(stderr.contains("large: no answer") && !stderr.contains("late"), "{stderr}");
    assert!(!stderr.contains("sparse"), "{stderr}");
}

#[test]
fn invalid_input_is_an_ordinary_folder_outside_a_kattis_package() {
    let folder = folder(&[("invalid_input/1.in", INPUT), ("invalid_input/1.out", b"4\n")]);
    assert_eq!(report(check(&folder, &["."]).code(1))[1], "0 passed, 1 failed");
}

#[cfg(unix)]
#[test]
fn it_goes_on_after_stdout_closes() {
    use assert_cmd::assert::OutputAssertExt;

    for (last, code, stderr) in [(b"3", 0, ""), (b"4", 1, "meeting-room: 1 of 2 cases failed\n")] {
        let folder = folder(&[("a.in", INPUT), ("a.out", b"3"), ("b.in", INPUT), ("b.out", last)]);
        let (reader, writer) = std::os::unix::net::UnixStream::pair().unwrap();
        reader.shutdown(std::net::Shutdown::Both).unwrap();
        let mut command = std::process::Command::new(crate::support::BINARY);
        command
            .current_dir(&folder)
            .args(["check", "."])
            .stdout(std::os::fd::OwnedFd::from(writer));
        command.assert().code(code).stderr(stderr);
    }
}
