//! Input typed at a terminal, which never ends.

use std::fs::File;
use std::io::Write;
use std::process::{Command, Stdio};

use assert_cmd::assert::{Assert, OutputAssertExt};
use predicates::str::contains;

use crate::support::{BINARY, EXAMPLE, assert_refused, output_without_hanging};

fn typed(text: &str) -> Assert {
    let terminal = nix::pty::openpty(None, None).unwrap();
    let mut keyboard = File::from(terminal.master);
    let mut command = Command::new(BINARY);
    command.stdin(terminal.slave).stdout(Stdio::piped()).stderr(Stdio::piped());
    let child = command.spawn().unwrap();
    keyboard.write_all(text.as_bytes()).unwrap();
    output_without_hanging(child).assert()
}

#[test]
fn answers_after_the_last_meeting_and_says_what_it_waits_for() {
    typed(EXAMPLE).success().stdout("3\n").stderr(contains("Waiting for \"N K\""));
    typed("0 1\n").success().stdout("0\n");
}

#[test]
fn refuses_a_bad_line_at_once() {
    assert_refused(typed("5 2\n4 1 1\n"), "line 2: E of meeting 1");
    assert_refused(typed("1 1\n1 2 3 4\n"), "line 2: expected 3 numbers");
}

#[test]
fn one_ctrl_d_ends_the_input() {
    assert_refused(typed("5 2\n\u{4}"), "the input ends before S of meeting 1");
}
