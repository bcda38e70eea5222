//! What several test files need.

mod test_dir;
#[cfg(unix)]
mod test_program;

use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{self, Child, Output};
use std::sync::{OnceLock, mpsc};
use std::time::Duration;
use std::{env, fs};

use assert_cmd::Command;
use assert_cmd::assert::Assert;
use predicates::prelude::*;

pub use test_dir::{TestDir, stress};
#[cfg(unix)]
pub use test_program::TestProgram;

pub const BINARY: &str = env!("CARGO_BIN_EXE_meeting-room");

/// The statement's example. Its answer is 3.
pub const EXAMPLE: &str = "5 2\n1 4 1\n3 6 2\n5 8 5\n7 10 2\n9 12 1\n";

pub fn program() -> Command {
    Command::new(BINARY)
}

pub fn run(args: &[&str], stdin: impl Into<Vec<u8>>) -> Assert {
    program().args(args).write_stdin(stdin).assert()
}

/// What a run that must succeed quietly prints.
#[track_caller]
pub fn printed(run: Assert) -> String {
    String::from_utf8(run.success().stderr("").get_output().stdout.clone()).unwrap()
}

pub fn stdout_of(run: &Assert) -> String {
    String::from_utf8_lossy(&run.get_output().stdout).into_owned()
}

pub fn stderr_of(run: &Assert) -> String {
    String::from_utf8_lossy(&run.get_output().stderr).into_owned()
}

/// Asserts exit code 1, nothing on stdout and `message` on stderr.
#[track_caller]
pub fn assert_refused(run: Assert, message: &str) -> Assert {
    run.code(1).stdout("").stderr(predicate::str::contains(message))
}

/// Runs `work`. The deadline only turns a hang into a failure.
pub fn without_hanging<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || drop(sender.send(work())));
    receiver.recv_timeout(Duration::from_secs(300)).expect("it hung or failed")
}

/// Waits for a child whose input stays open.
pub fn output_without_hanging(child: Child) -> Output {
    without_hanging(|| child.wait_with_output().unwrap())
}

#[cfg(unix)]
pub fn make_pipe(path: &Path) {
    nix::unistd::mkfifo(path, nix::sys::stat::Mode::S_IRWXU).unwrap();
}

pub fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes_of).collect()
}

pub fn samples_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("samples")
}

pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let mut files: Vec<_> = fs::read_dir(folder).unwrap().map(|e| e.unwrap().path()).collect();
    files.sort();
    files
}

/// The path of every `samples/NAME.in`, and the text of its `NAME.out`.
pub fn samples() -> Vec<(PathBuf, String)> {
    let samples: Vec<_> = files_in(&samples_folder())
        .into_iter()
        .filter(|path| path.extension() == Some(OsStr::new("in")))
        .map(|path| (path.clone(), fs::read_to_string(path.with_extension("out")).unwrap()))
        .collect();
    assert!(!samples.is_empty(), "there are no samples");
    samples
}

/// Whether `probe` succeeds. If not, it says what is skipped without it.
fn is_available(probe: &mut process::Command, skipped: &str) -> bool {
    if probe.output().is_ok_and(|output| output.status.success()) {
        return true;
    }
    assert!(env::var_os("MEETING_ROOM_REQUIRE_CXX").is_none(), "{probe:?} failed");
    print_skipped(skipped);
    false
}

fn print_skipped(what: &str) {
    // The test harness hides `eprintln!` from a test that passes, but not this.
    io::stderr().write_all(format!("SKIPPED: {what}\n").as_bytes()).unwrap();
}

pub fn cxx_compiler(test: &str) -> Option<String> {
    let compiler = env::var("CXX").unwrap_or("c++".into());
    let skipped = format!("{test}, because there is no C++ compiler");
    is_available(process::Command::new(&compiler).arg("--version"), &skipped).then_some(compiler)
}

/// Whether the C++ compiler can build with the sanitizers. It is asked once, for all tests.
pub fn has_sanitizers(test: &str) -> bool {
    static WORK: OnceLock<bool> = OnceLock::new();
    let Some(compiler) = cxx_compiler(test) else { return false };
    *WORK.get_or_init(|| {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("empty.cpp"), "int main() {}").unwrap();
        let mut probe = process::Command::new(compiler);
        probe.args(["-fsanitize=address,undefined", "empty.cpp"]).current_dir(&folder);
        is_available(&mut probe, "every test with the sanitizers, because the compiler has none")
    })
}

/// Whether there is a Clang with its own library, libc++.
pub fn has_clang(test: &str) -> bool {
    let mut probe = process::Command::new("clang++");
    probe.args("-stdlib=libc++ -E -x c++ -include climits -include version -".split(' '));
    is_available(&mut probe, &format!("{test}, because there is no Clang with libc++"))
}

#[cfg(unix)]
pub fn has_jq(test: &str) -> bool {
    let skipped = format!("{test}, because there is no jq");
    is_available(process::Command::new("jq").arg("--version"), &skipped)
}
