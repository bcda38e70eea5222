//! Arguments, exit codes and streams.

use std::io::Write;
use std::process::{Command, Stdio};

use predicates::str::contains;

use crate::support::{BINARY, EXAMPLE, assert_refused, printed, program, run, stderr_of};

#[test]
fn a_dash_means_stdin() {
    assert_eq!(printed(run(&["-"], EXAMPLE)), "3\n");
}

#[test]
fn help_shows_the_format_and_a_true_example() {
    let help = printed(run(&["--help"], ""));
    assert!(help.contains("N K") && help.contains("S E W"), "{help}");
    assert!(help.lines().all(|line| line.len() <= 80), "{help}");
    let (_, example) = help.split_once("$ echo ").unwrap();
    let (input, rest) = example.split_once(" | meeting-room\n  ").unwrap();
    assert!(rest.starts_with(&printed(run(&[], input))), "{help}");
}

#[test]
fn version_is_the_crates() {
    let expected = concat!("meeting-room ", env!("CARGO_PKG_VERSION"), "\n");
    assert_eq!(printed(run(&["--version"], "")), expected);
}

#[test]
fn bad_usage_exits_with_2() {
    for args in [&["--frobnicate"][..], &["a.in", "b.in"]] {
        run(args, "").code(2).stdout("").stderr(contains("Usage: meeting-room"));
    }
}

#[test]
fn a_mistyped_command_or_a_second_file_is_called_that() {
    let cases = [
        ("plna a.in", ["'plna'", "'plan'"]),
        ("PLAN a.in", ["'PLAN'", "'plan'"]),
        ("genrate -n 5 -k 2", ["'genrate'", "'generate'"]),
        ("solve a.in", ["'solve'", "no command"]),
        ("a.in b.in", ["'b.in'", "second file"]),
        ("plan a.in --json b.in", ["'b.in'", "unexpected argument"]),
        ("a.in plan", ["'plan'", "before the file"]),
    ];
    for (args, [word, hint]) in cases {
        let run = run(&args.split(' ').collect::<Vec<_>>(), "").code(2).stdout("");
        run.stderr(contains(word)).stderr(contains(hint));
    }
    assert_refused(run(&["plna"], ""), "'plan'");
}

#[test]
fn an_unknown_option_is_blamed_and_not_the_word_after_it() {
    let cases = [
        ("plan a.in -o out.txt", "-o"),
        ("plan --format json a.in", "--format"),
        ("validate a.in --subtask 3", "--subtask"),
        ("a.in -o out.txt", "-o"),
        ("--threads 2 a.in", "--threads"),
        ("stress python3 -u mine.py", "-u"),
    ];
    for (args, option) in cases {
        let run = run(&args.split(' ').collect::<Vec<_>>(), "").code(2).stdout("");
        let message = stderr_of(&run);
        assert!(
            message.starts_with(&format!("error: unexpected argument '{option}'")),
            "{message}"
        );
        assert!(!message.contains(&format!("-- {option}")), "that tip would fail: {message}");
        assert_eq!(message.contains("goes after '--'"), args.starts_with("stress"), "{message}");
    }
}

#[test]
fn a_file_named_like_a_mistyped_command_is_solved() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["plna", "solve"] {
        std::fs::write(folder.path().join(name), EXAMPLE).unwrap();
        assert_eq!(printed(program().current_dir(&folder).arg(name).assert()), "3\n");
    }
}

#[test]
fn errors_name_the_file() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("bad.in"), "1 1\n2 1 1\n").unwrap();
    let open = |name| program().current_dir(&folder).arg(name).assert();
    assert_refused(open("bad.in"), "meeting-room: bad.in: line 2: E of meeting 1");
    assert_refused(open("absent.in"), "meeting-room: absent.in: ");
    assert_refused(open("."), "meeting-room: .: ");
}

#[test]
fn echoed_arguments_are_escaped_and_cut_short() {
    let hostile = format!("\u{1b}[2J\r{}", "x".repeat(5000));
    for (arg, code) in [(hostile.clone(), 1), (format!("--{hostile}"), 2)] {
        let run = run(&[&arg], "").code(code).stderr(contains(r"\u{1b}[2J\rxxx"));
        let stderr = &run.get_output().stderr;
        assert!(stderr.len() < 1000 && !stderr.contains(&0x1b));
    }
}

#[test]
fn a_closed_stdout_ends_it_quietly() {
    let mut command = Command::new(BINARY);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(EXAMPLE.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[cfg(target_os = "linux")]
#[test]
fn any_other_write_failure_is_an_error() {
    use assert_cmd::assert::OutputAssertExt;
    use std::fs::File;

    let example = crate::support::samples_folder().join("example.in");
    for arg in [example.as_os_str(), "--help".as_ref()] {
        for stdout in [File::create("/dev/full"), File::open("/dev/null")] {
            let run = Command::new(BINARY).arg(arg).stdout(stdout.unwrap()).assert();
            assert_refused(run, "cannot write to standard output");
        }
    }
}

#[test]
fn names_in_any_script_are_shown_whole() {
    for name in ["ห้อง.in", "कक्ष.in", "সভাকক্ষ.in", "pho\u{300}ng ho\u{323}p.in", "اتاق\u{200c}ها.in"]
    {
        assert_refused(run(&[name], ""), &format!("meeting-room: {name}: "));
    }
    assert_refused(run(&["1\u{301}\u{200c}a\u{202e}"], ""), r"1\u{301}\u{200c}a\u{202e}: ");
}
