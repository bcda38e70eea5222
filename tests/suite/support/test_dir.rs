//! A folder to run `stress` in.

use std::ffi::OsStr;
use std::fs;
use std::path::{self, PathBuf};
use std::process::Command;

use assert_cmd::assert::{Assert, OutputAssertExt};
use tempfile::TempDir;

use super::{BINARY, files_in};

/// A folder to work in, with a temporary folder of its own inside.
pub struct TestDir(TempDir);

impl TestDir {
    pub fn new() -> Self {
        let dir = Self(tempfile::tempdir().unwrap());
        fs::create_dir(dir.path("tmp")).unwrap();
        dir
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    #[cfg(unix)]
    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    #[cfg(unix)]
    pub fn write_executable(&self, name: &str, text: &str) {
        // A file that this process holds open for writing cannot be run, and any thread that starts
        // a child holds a copy of it for a moment. So a shell does the writing.
        let script = r#"printf %s "$1" >"$0" && chmod +x -- "$0""#;
        self.program("sh").args(["-c", script, name, text]).assert().success();
    }

    /// `program`, to be run in this folder.
    pub fn program(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0).env_remove("CXXFLAGS");
        command.env("TMPDIR", self.path("tmp")).env("TMP", self.path("tmp"));
        command
    }

    /// Unless `args` set a time-out, it is one that even a very slow machine does not reach.
    pub fn command(&self, args: &str) -> Command {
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
    pub fn shell(&self, line: &str) -> Command {
        let ours = std::path::Path::new(BINARY).parent().unwrap();
        let path = format!("{}:{}", ours.display(), std::env::var("PATH").unwrap());
        let mut command = self.program("sh");
        command.args(["-c", line]).env("PATH", path);
        command
    }

    /// Tests a shell script, in which `$0` is a right solution.
    #[cfg(unix)]
    pub fn script(&self, options: &str, script: &str) -> Command {
        let mut command = self.command(options);
        command.args(["--seed", "1", "--", "sh", "-c", script, BINARY]);
        command
    }

    /// Every run must clear up after itself.
    #[track_caller]
    pub fn run(&self, command: &mut Command) -> Assert {
        let run = command.assert();
        self.assert_is_clean();
        run
    }

    #[track_caller]
    pub fn assert_is_clean(&self) {
        assert_eq!(files_in(&self.path("tmp")), [] as [PathBuf; 0]);
    }

    /// The input that `text` says was saved.
    #[cfg(unix)]
    pub fn saved_input(&self, text: &str) -> String {
        let (_, rest) = text.split_once("saved as ").unwrap();
        self.read(rest.lines().next().unwrap())
    }
}

/// Runs it in a new folder.
pub fn stress(options: &str, command: &[&str]) -> Assert {
    let dir = TestDir::new();
    dir.run(dir.command(options).args(command))
}
