//! `stress` on real programs. The wrong solutions of `tests/oracles/wrong.rs` are tried in its unit
//! tests.

#[cfg(unix)]
mod conditions;
#[cfg(unix)]
mod diagnosis;
#[cfg(unix)]
mod harm;
#[cfg(unix)]
mod machine;
mod objections;
mod own_line;
#[cfg(unix)]
mod replay;
#[cfg(unix)]
mod report;
#[cfg(unix)]
mod sanitizers;
#[cfg(unix)]
mod score;
#[cfg(unix)]
mod signals;
mod source;
#[cfg(unix)]
mod specimen;
mod standards;
#[cfg(unix)]
mod startup;
#[cfg(windows)]
mod windows;

use std::ffi::OsStr;
use std::fs;
use std::path::{self, PathBuf};
use std::process::Command;

use assert_cmd::assert::{Assert, OutputAssertExt};
use predicates::str::contains;
use tempfile::TempDir;

use crate::support::{BINARY, EXAMPLE, assert_refused, files_in, printed, program, run};

/// A folder to work in, with a temporary folder of its own inside.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        fs::create_dir(desk.path("tmp")).unwrap();
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    #[cfg(unix)]
    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    #[cfg(unix)]
    fn write_executable(&self, name: &str, text: &str) {
        // A file that this process holds open for writing cannot be run, and any thread that starts
        // a child holds a copy of it for a moment. So a shell does the writing.
        let script = r#"printf %s "$1" >"$0" && chmod +x -- "$0""#;
        self.program("sh").args(["-c", script, name, text]).assert().success();
    }

    /// `program`, to be run at this desk.
    fn program(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0).env_remove("CXXFLAGS");
        command.env("TMPDIR", self.path("tmp")).env("TMP", self.path("tmp"));
        command
    }

    /// Unless `args` set a time-out, it is one that even a very slow machine does not reach.
    fn command(&self, args: &str) -> Command {
        let mut command = self.program(path::absolute(BINARY).unwrap());
        command.arg("stress");
        if !args.contains("--timeout") {
            command.args(["--timeout", "600"]);
        }
        command.args(args.split_whitespace());
        command
    }

    /// A line of shell, in which `meeting-room` is the binary under test.
    #[cfg(unix)]
    fn shell(&self, line: &str) -> Command {
        let ours = std::path::Path::new(BINARY).parent().unwrap();
        let path = format!("{}:{}", ours.display(), std::env::var("PATH").unwrap());
        let mut command = self.program("sh");
        command.args(["-c", line]).env("PATH", path);
        command
    }

    /// Tests a shell script, in which `$0` is a right solution.
    #[cfg(unix)]
    fn script(&self, options: &str, script: &str) -> Command {
        let mut command = self.command(options);
        command.args(["--seed", "1", "--", "sh", "-c", script, BINARY]);
        command
    }

    /// Every run must clear up after itself.
    #[track_caller]
    fn run(&self, command: &mut Command) -> Assert {
        let run = command.assert();
        self.assert_is_tidy();
        run
    }

    #[track_caller]
    fn assert_is_tidy(&self) {
        assert_eq!(files_in(&self.path("tmp")), [] as [PathBuf; 0]);
    }

    /// The input that `text` says was saved.
    #[cfg(unix)]
    fn saved_input(&self, text: &str) -> String {
        let (_, rest) = text.split_once("saved as ").unwrap();
        self.read(rest.lines().next().unwrap())
    }
}

fn stress(options: &str, command: &[&str]) -> Assert {
    let desk = Desk::new();
    desk.run(desk.command(options).args(command))
}

#[test]
fn a_pass_says_what_was_checked_and_measured() {
    // Wine keeps no account of CPU time.
    let usage = if cfg!(unix) { "s of CPU time (case " } else { "Slowest run: " };
    let passed = stress("--seed 1 --cases 30 --", &[BINARY]).success().stderr(contains(usage));
    passed.stdout("30 passed, 0 failed (N up to 2500, seed 1)\n");
    let passed = stress("--seed 1 --cases 3", &[BINARY, "-", "--subtask", "4"]).success();
    passed.stdout("3 passed, 0 failed (subtask 4, N up to 250, seed 1)\n");
}

#[test]
fn a_missing_program_is_refused() {
    assert_refused(stress("--seed 1 --", &["./absent\u{1b}"]), r"cannot run ./absent\u{1b}: ");
}

#[test]
fn bad_options_are_bad_usage() {
    for options in [
        "--cases 0",
        "--subtask 0",
        "--subtask 6",
        "--timeout 0",
        "--timeout nan",
        "--timeout 1e99",
        "--score --subtask 1",
        "--score -o failed.in",
        "--input a --score",
        "--input a --cases 1",
        "--input a --seed 1",
        "--input a --subtask 1",
        "--input a -o b",
        "mine.cpp --",
    ] {
        stress(options, &[BINARY]).code(2).stdout("");
    }
    stress("--seed 1 --", &[]).code(2).stdout("");
}

#[test]
fn a_file_named_stress_is_still_solved() {
    let desk = Desk::new();
    desk.write("stress", EXAMPLE);
    assert_eq!(printed(program().current_dir(&desk.0).arg("stress").assert()), "3\n");
    run(&["stress"], "").code(2).stderr(contains("<COMMAND>"));
}
