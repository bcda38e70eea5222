//! Timing programs and functions. A figure that needs a missing tool is `None`.

use std::fs::{self, File};
use std::hint::black_box;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

/// The milliseconds that `work` takes, and its result.
pub fn timed<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let began = Instant::now();
    let result = black_box(work());
    (began.elapsed().as_secs_f64() * 1e3, result)
}

/// Runs `command` from one file to another. Returns the milliseconds from spawn to exit, and the
/// output.
pub fn run(command: &[&str], input: &Path) -> (f64, String) {
    let output = input.with_extension("out");
    // Some file systems flush a file that is overwritten, which would be timed.
    let _ = fs::remove_file(&output);
    let mut process = Command::new(command[0]);
    process.args(&command[1..]).env("LC_ALL", "C");
    process.stdin(File::open(input).unwrap()).stdout(File::create(&output).unwrap());
    let (time, status) = timed(|| process.status().unwrap());
    assert!(status.success(), "{command:?}: {status}");
    (time, fs::read_to_string(output).unwrap())
}

/// Whether `command` works here. If not, it says so.
pub fn is_installed(command: &[&str]) -> bool {
    let output = Command::new(command[0]).args(&command[1..]).stdin(Stdio::null()).output();
    let works = output.is_ok_and(|output| output.status.success());
    if !works {
        println!(
            "NOT MEASURED: `{}` does not work here, so its figures are n/a.",
            command.join(" ")
        );
    }
    works
}

/// The median of each figure over `rounds` rounds, in which the contenders take turns.
pub fn medians<const N: usize>(
    rounds: usize,
    round: impl Fn() -> [Option<f64>; N],
) -> [Option<f64>; N] {
    let rounds: Vec<_> = (0..rounds).map(|_| round()).collect();
    std::array::from_fn(|column| median(rounds.iter().map(|round| round[column])))
}

pub fn median(figures: impl Iterator<Item = Option<f64>>) -> Option<f64> {
    let mut figures: Vec<f64> = figures.collect::<Option<_>>()?;
    figures.sort_by(f64::total_cmp);
    figures.get(figures.len() / 2).copied()
}

pub fn greatest(figures: impl Iterator<Item = Option<f64>>) -> Option<f64> {
    figures.flatten().reduce(f64::max)
}

pub fn ratio(ours: Option<f64>, yardstick: Option<f64>) -> Option<f64> {
    Some(ours? / yardstick?)
}

pub fn shown(figure: Option<f64>, decimals: usize) -> String {
    figure.map_or("n/a".into(), |figure| format!("{figure:.decimals$}"))
}

pub fn print_heading(title: &str, columns: &[&str]) {
    println!("\n{title}\n\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}

pub fn print_row(name: &str, cells: &[String]) {
    println!("| {name} | {} |", cells.join(" | "));
}
