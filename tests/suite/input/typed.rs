//! Input typed at a terminal, which never ends.

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use assert_cmd::assert::{Assert, OutputAssertExt};
use nix::sys::termios::{InputFlags, SetArg, tcgetattr, tcsetattr};
use predicates::prelude::*;
use predicates::str::contains;

use crate::support::{BINARY, EXAMPLE, assert_refused, output_without_hanging, without_hanging};

/// The program, and its keyboard. A typed CR reaches it, as on a Windows console.
fn start(args: &[&str]) -> (Child, File) {
    let terminal = nix::pty::openpty(None, None).unwrap();
    let mut settings = tcgetattr(&terminal.slave).unwrap();
    settings.input_flags.remove(InputFlags::ICRNL);
    tcsetattr(&terminal.slave, SetArg::TCSANOW, &settings).unwrap();
    let mut command = Command::new(BINARY);
    command.args(args).stdin(terminal.slave).stdout(Stdio::piped()).stderr(Stdio::piped());
    (command.spawn().unwrap(), terminal.master.into())
}

fn typed(args: &[&str], text: &str) -> Assert {
    let (child, mut keyboard) = start(args);
    keyboard.write_all(text.as_bytes()).unwrap();
    output_without_hanging(child).assert()
}

#[test]
fn answers_after_the_last_meeting_and_says_what_it_waits_for() {
    let prompt = || contains("S E W").and(contains("warning").not());
    for text in [EXAMPLE.into(), EXAMPLE.replace('\n', "\r\n"), EXAMPLE.replace('\n', " ") + "\n"] {
        typed(&[], &text).success().stdout("3\n").stderr(prompt());
    }
    typed(&[], "\u{200b}0 1\n").success().stdout("0\n").stderr(prompt());
}

#[test]
fn refuses_a_bad_line_at_once() {
    assert_refused(typed(&[], "5 2\n4 1 1\n"), "line 2: E of meeting 1");
    assert_refused(typed(&[], "1 1\n1 2 3 4\n"), "line 2: \"1 2 3 4\" has 4 numbers, not 3");
}

#[test]
fn remarks_on_a_title_or_an_odd_row_before_the_next_line_is_typed() {
    let exchanges = [
        ("help\n", r#"line 1: "help""#),
        ("3 1\n1 4\n", r#"line 3: "1 4" has 2 numbers"#),
        ("5 6 7 8\n", r#"line 4: "5 6 7 8" has 4 numbers"#),
    ];
    without_hanging(move || {
        let (mut child, mut keyboard) = start(&[]);
        let mut remarks = BufReader::new(child.stderr.take().unwrap()).lines().skip(1);
        for (text, remark) in exchanges {
            keyboard.write_all(text.as_bytes()).unwrap();
            let warning = remarks.next().unwrap().unwrap();
            assert!(warning.contains(&format!("warning: <stdin>: {remark}")), "{warning}");
        }
        keyboard.write_all(b"9 10 11\n").unwrap();
        child.wait_with_output().unwrap().assert().success().stdout("0\n");
        assert_eq!(remarks.count(), 0);
    });
}

#[test]
fn one_ctrl_d_ends_the_input() {
    assert_refused(typed(&[], "5 2\n\u{4}"), "the input ends before S of meeting 1");
}

#[test]
fn validate_takes_the_consoles_line_end() {
    for text in ["1 1\n1 2 3\n\u{4}", "1 1\r\n1 2 3\r\n\u{4}"] {
        typed(&["validate"], text).success().stdout(contains("valid; subtasks: 1 2 4 5"));
    }
}
