//! `check`: replay input files against their answer files.

mod contents;
mod pairing;
mod search;

use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Result, ensure};

use super::{NAME, solve, streams};
use crate::echo;
use crate::input::{Origin, ReadError};
use search::{Case, Search};

#[derive(clap::Args)]
pub struct Args {
    /// Input files, or folders to search for pairs such as 1.in and 1.out
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    let search = Search::of(&args.paths);
    for (path, why) in &search.passed_over {
        streams::say(&format!("{NAME}: not checked: {}: {why}", echo::name(path)));
    }
    let cases = search.cases.len();
    ensure!(cases > 0, "found no NAME.in file, or other input with an answer, to check");

    let mut failed = 0;
    for case in search.cases {
        let verdict = case.and_then(|case| replay(&case));
        let (is_right, line) = verdict.unwrap_or_else(|error| (false, format!("ERROR  {error:#}")));
        failed += usize::from(!is_right);
        // This goes on even if stdout is closed, so that exit code 0 means that all cases passed.
        streams::print(|out| writeln!(out, "{line}"))?;
    }
    streams::print(|out| writeln!(out, "{} passed, {failed} failed", cases - failed))?;
    ensure!(failed == 0, "{failed} of {cases} cases failed");
    Ok(())
}

/// Whether the case passes, and its line of the report.
fn replay(Case { input, answers }: &Case) -> Result<(bool, String)> {
    let read = |answer| Ok((answer, read_regular_file(answer, contents::read_answer)?));
    let answers = answers.iter().map(PathBuf::as_path).map(read).collect::<Result<Vec<_>>>()?;
    let began = Instant::now();
    let instance =
        read_regular_file(input, |file| streams::read_instance(input, file, Origin::Stream))?;
    let actual = solve::min_penalty(instance);
    let report = format!("{}  {:.2} ms", echo::name(input), began.elapsed().as_secs_f64() * 1e3);
    let Some((answer, expected)) = answers.into_iter().find(|answer| answer.1 != actual) else {
        return Ok((true, format!("ok     {report}")));
    };
    let ending = answer.extension().filter(|ending| input.with_extension(ending) == answer);
    let source = ending.map_or(echo::name(answer), |ending| format!(".{}", echo::name(ending)));
    Ok((false, format!("WRONG  {report}  expected {expected} ({source}), actual {actual}")))
}

/// Refuses pipes and devices, since opening one could wait for ever.
fn read_regular_file<T>(
    path: &Path,
    read: impl FnOnce(&mut dyn Read) -> Result<T, ReadError>,
) -> Result<T> {
    let is_special = path.metadata().is_ok_and(|metadata| !metadata.is_file());
    ensure!(!is_special, "{}: not a regular file", echo::name(path));
    streams::read_file(path, |file| read(file))
}
