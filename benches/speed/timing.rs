//! Timing programs and functions.

use std::fs::{self, File};
use std::hint::black_box;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

pub struct Run {
    /// From spawn to exit.
    pub millis: f64,
    pub output: String,
}

pub fn millis_of<T>(work: impl FnOnce() -> T) -> f64 {
    let began = Instant::now();
    // It is dropped only after the clock is read.
    let _result = black_box(work());
    began.elapsed().as_secs_f64() * 1e3
}

/// Runs `command` from one file to another.
pub fn run(command: &[&str], input: &Path) -> Run {
    let output = input.with_extension("out");
    // Some file systems flush a file that is overwritten, which would be timed.
    let _ = fs::remove_file(&output);
    let mut process = Command::new(command[0]);
    process.args(&command[1..]).env("LC_ALL", "C");
    process.stdin(File::open(input).unwrap()).stdout(File::create(&output).unwrap());
    let millis = millis_of(|| {
        let status = process.status().unwrap();
        assert!(status.success(), "{command:?}: {status}");
    });
    Run { millis, output: fs::read_to_string(output).unwrap() }
}

/// Whether `command` works here. If not, it says so.
pub fn is_installed(command: &[&str]) -> bool {
    let output = Command::new(command[0]).args(&command[1..]).stdin(Stdio::null()).output();
    let works = output.is_ok_and(|output| output.status.success());
    if !works {
        let command = command.join(" ");
        println!("NOT MEASURED: `{command}` does not work here, so its figures are left out.");
    }
    works
}

/// The C++ compiler, if it works here.
pub fn compiler() -> Option<String> {
    let compiler = std::env::var("CXX").unwrap_or("c++".into());
    is_installed(&[&compiler, "--version"]).then_some(compiler)
}

pub fn run_in(folder: &Path, tool: &str, args: &str) {
    let status = Command::new(tool).args(args.split(' ')).current_dir(folder).status();
    assert!(status.unwrap().success(), "{tool} {args}");
}
