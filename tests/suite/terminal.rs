//! Colour, width and progress, when the output goes to a terminal.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command};

use nix::pty::{Winsize, openpty};

use crate::support::{EXAMPLE, TestDir, stderr_of, stdout_of, without_hanging};

const GREEN: &str = "\u{1b}[32m";
const RED: &str = "\u{1b}[31m";
const YELLOW: &str = "\u{1b}[33m";

/// Starts `command` with both outputs on a terminal that is `columns` wide.
fn start(mut command: Command, columns: u16) -> (Child, BufReader<File>) {
    let size = Winsize { ws_row: 24, ws_col: columns, ws_xpixel: 0, ws_ypixel: 0 };
    let terminal = openpty(&size, None).unwrap();
    command.env("TERM", "xterm").env_remove("NO_COLOR");
    command.stdout(terminal.slave.try_clone().unwrap()).stderr(terminal.slave);
    (command.spawn().unwrap(), BufReader::new(terminal.master.into()))
}

/// All that a line of shell writes. The last byte marks the end, since the programs of other
/// tests may inherit the terminal and keep it open.
fn screen(dir: &TestDir, line: &str, columns: u16) -> String {
    let (mut child, screen) = start(dir.shell(&format!("{line}; printf '\\001'")), columns);
    let shown = read_until(screen, 1).0;
    child.wait().unwrap();
    shown
}

fn read_until(mut screen: BufReader<File>, end: u8) -> (String, impl Read) {
    without_hanging(move || {
        let mut shown = Vec::new();
        screen.read_until(end, &mut shown).unwrap();
        (String::from_utf8(shown).unwrap(), screen)
    })
}

fn dir_with_cases() -> TestDir {
    let dir = TestDir::new();
    for (name, text) in
        [("a.in", EXAMPLE), ("a.out", "3"), ("b.in", EXAMPLE), ("b.out", "4"), ("9.out", "3")]
    {
        dir.write(name, text);
    }
    dir
}

#[test]
fn verdicts_warnings_and_errors_have_colour_only_at_a_terminal() {
    let dir = dir_with_cases();
    for (arguments, colour, text) in [
        ("check .", GREEN, "ok"),
        ("check .", RED, "WRONG"),
        ("check .", YELLOW, "not checked"),
        ("stress --timeout 600 --input a.in echo 3", GREEN, "1 passed"),
        ("stress --timeout 600 --input a.in echo 4", RED, "wrong answer"),
        ("absent.in", RED, "meeting-room:"),
        ("--absent", RED, "error:"),
    ] {
        let line = format!("meeting-room {arguments}");
        let shown = screen(&dir, &line, 80);
        assert!(shown.contains(&format!("{colour}\u{1b}[1m{text}")), "{shown:?}");
        assert!(!screen(&dir, &format!("NO_COLOR=1 {line}"), 80).contains(colour), "{line}");
        let piped = dir.run(dir.shell(&line).env("CLICOLOR_FORCE", "1"));
        assert!(!(stdout_of(&piped) + &stderr_of(&piped)).contains('\u{1b}'), "{line}");
    }
}

#[test]
fn the_answer_has_no_colour_and_quick_work_has_no_bar() {
    assert_eq!(screen(&dir_with_cases(), "meeting-room a.in", 80), "3\r\n\u{1}");
}

#[test]
fn help_wraps_at_words() {
    let dir = TestDir::new();
    let words = |help: &str| help.split_whitespace().map(String::from).collect::<Vec<_>>();
    let narrow = screen(&dir, "meeting-room stress --help", 80);
    assert!(narrow.lines().all(|line| line.len() <= 80), "{narrow}");
    assert_eq!(words(&narrow), words(&screen(&dir, "meeting-room stress --help", 500)));
}

/// The compiler waits until the screen has shown that it is at work.
#[test]
fn compiling_shows_a_clock() {
    let dir = TestDir::new();
    dir.write("mine.cpp", "");
    dir.write("slow", "until [ -e go ]; do sleep 0.1; done; exit 1");
    let mut command = dir.command("mine.cpp");
    command.env("CXX", "sh slow");
    let (mut child, screen) = start(command, 80);
    let (shown, _screen) = read_until(screen, b')');
    dir.write("go", "");
    child.wait().unwrap();
    assert!(shown.contains("compiling (1 s)"), "{shown:?}");
}

#[test]
fn the_bar_fits_a_narrow_terminal() {
    let dir = TestDir::new();
    let command = dir.script("--cases 2 --subtask 1", "mkdir once 2>&- && sleep 1; exec $0");
    let (mut child, screen) = start(command, 30);
    let (shown, _screen) = read_until(screen, b'%');
    child.wait().unwrap();
    let bar = &shown[shown.find("testing [").unwrap()..];
    assert!(bar.len() <= 30, "{shown:?}");
}
