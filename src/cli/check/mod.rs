//! `check`: replay input files against their answer files.

mod answer;
mod pairing;
mod search;

use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Result, bail, ensure};

use super::{NAME, solve, streams};
use crate::echo;
use crate::input::{Origin, ReadError};
use search::{Case, Search};

#[derive(clap::Args)]
pub struct Args {
    /// Input files, or folders to search: NAME.in with NAME.out or NAME.ans, or as Polygon, CMS,
    /// UOJ, AtCoder or Kattis lay them out
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    let search = Search::of(&args.paths);
    for (path, why) in search.unchecked() {
        streams::say(&format!("{NAME}: not checked: {}: {why}", echo::name(path)));
    }
    let cases = search.cases.len();
    ensure!(cases > 0, "found no NAME.in file, or other input with an answer, to check");

    let mut failed = 0;
    for case in search.cases {
        let line = match case.and_then(|case| replay(&case)) {
            Ok(Verdict::Right(report)) => format!("ok     {report}"),
            Ok(Verdict::Wrong(report)) => {
                failed += 1;
                format!("WRONG  {report}")
            }
            Err(error) => {
                failed += 1;
                format!("ERROR  {error:#}")
            }
        };
        // This goes on even if stdout is closed, so that exit code 0 means that all cases passed.
        streams::print(|out| writeln!(out, "{line}"))?;
    }
    streams::print(|out| writeln!(out, "{} passed, {failed} failed", cases - failed))?;
    ensure!(failed == 0, "{failed} of {cases} cases failed");
    Ok(())
}

enum Verdict {
    Right(String),
    Wrong(String),
}

fn replay(Case { input, answers }: &Case) -> Result<Verdict> {
    let read = |answer| Ok((answer, read_regular_file(answer, answer::read)?));
    let answers = answers.iter().map(PathBuf::as_path).map(read).collect::<Result<Vec<_>>>()?;
    let began = Instant::now();
    let instance =
        read_regular_file(input, |file| streams::read_instance(input, file, Origin::Stream))?;
    let actual = solve::min_penalty(instance);
    let report = format!("{}  {:.2} ms", echo::name(input), began.elapsed().as_secs_f64() * 1e3);
    let Some(&(answer, expected)) = answers.iter().find(|&&(_, expected)| expected != actual)
    else {
        return Ok(Verdict::Right(report));
    };
    let source = match answer.extension() {
        Some(ending) if input.with_extension(ending) == answer => {
            format!(".{}", echo::name(ending))
        }
        _ => echo::name(answer),
    };
    Ok(Verdict::Wrong(format!("{report}  expected {expected} ({source}), actual {actual}")))
}

/// Refuses pipes and devices, since opening one could wait for ever.
fn read_regular_file<T>(
    path: &Path,
    read: impl FnOnce(&mut dyn Read) -> Result<T, ReadError>,
) -> Result<T> {
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        bail!("{}: not a regular file", echo::name(path));
    }
    streams::read_file(path, |file| read(file))
}
