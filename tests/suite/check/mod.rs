//! Replaying folders of cases.

mod layouts;
mod promise;
mod unchecked;

use std::fs;
use std::path::PathBuf;

use assert_cmd::assert::Assert;
use tempfile::TempDir;

use crate::support::{
    EXAMPLE, assert_refused, program, samples, samples_folder, stderr_of, stdout_of, utf16,
};

const INPUT: &[u8] = EXAMPLE.as_bytes();

/// A path and its contents.
type File<'a> = (&'a str, &'a [u8]);

/// A temporary folder with a fixed name. `check` reads the names of folders, and a random one may
/// hold a word for answer, as `.tmp4ok7x` does.
struct Folder(TempDir);

impl Folder {
    fn path(&self) -> PathBuf {
        self.0.path().join("work")
    }
}

fn folder(files: &[File]) -> Folder {
    let folder = Folder(tempfile::tempdir().unwrap());
    for (name, bytes) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

fn check(folder: &Folder, paths: &[&str]) -> Assert {
    program().current_dir(folder.path()).arg("check").args(paths).assert()
}

/// The lines of the report, with each time replaced by `T`.
fn report(run: Assert) -> Vec<String> {
    let is_time = |cell: &str| cell.strip_suffix(" ms").is_some_and(|ms| ms.parse::<f64>().is_ok());
    let masked = |line: &str| {
        let cells = line.split("  ").map(|cell| if is_time(cell) { "T" } else { cell });
        cells.collect::<Vec<_>>().join("  ").replace('\\', "/")
    };
    stdout_of(&run).lines().map(masked).collect()
}

/// What is named as not checked, and why.
fn notes(run: &Assert) -> Vec<String> {
    let stderr = stderr_of(run).replace('\\', "/");
    let notes = stderr.lines().filter_map(|line| line.strip_prefix("meeting-room: not checked: "));
    notes.map(String::from).collect()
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
fn an_answer_is_read_in_every_form_that_an_input_is() {
    let comments = "# a line of notes\n".repeat(5_000);
    let texts = ["3", "3\n", "3\r\n", "\"3\"\n", "+3;\u{1a}", "예제 출력\n3", &(comments + "3")];
    for text in texts {
        let marked = format!("\u{feff}{text}");
        let mut forms = vec![text.as_bytes().to_vec(), marked.as_bytes().to_vec()];
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            forms.extend([utf16(text, order), utf16(&marked, order)]);
        }
        for form in &forms {
            let folder =
                folder(&[("1.in", INPUT), ("1.out", form), ("1.ok", form), ("2.ok", form)]);
            let run = check(&folder, &["."]).success();
            assert_eq!(notes(&run), ["./2.ok"], "{text:.20}");
        }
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
    crate::support::make_pipe(&folder.path().join("t/input.1"));
    fs::write(folder.path().join("t/output.1"), "3").unwrap();
    let expected =
        ["ok     t/a/n.in  T", "ERROR  t/dev.in: not a regular file", "1 passed, 1 failed"];
    let run = check(&folder, &["t"]).code(1);
    let dangling = "t/dangling: No such file or directory (os error 2)";
    assert_eq!(notes(&run), [dangling, "t/input.1: not a regular file", "t/output.1"]);
    assert_eq!(report(run), expected);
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
            .current_dir(folder.path())
            .args(["check", "."])
            .stdout(std::os::fd::OwnedFd::from(writer));
        command.assert().code(code).stderr(stderr);
    }
}
