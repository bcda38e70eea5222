//! `check`: replay input files against their answer files.

use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::Instant;
use std::{fs, io};

use anyhow::{Context, Result, bail, ensure};

use super::{solve, streams};
use crate::{Instance, ReadError, echo, input};

const ANSWER_EXTENSIONS: [&str; 2] = ["out", "ans"];

#[derive(clap::Args)]
pub struct Args {
    /// NAME.in files, or folders to search for them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    let mut search = Search::default();
    args.paths.iter().for_each(|path| search.visit(path));
    let cases = search.found.len();
    ensure!(cases > 0, "found no NAME.in file to check");

    let mut failed = 0;
    for case in search.found {
        let line = match case.and_then(|path| replay(&path)) {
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

#[derive(Default)]
struct Search {
    /// Input files, and the paths that could not be searched.
    found: Vec<Result<PathBuf>>,
    /// The folders entered so far, since links can form a loop.
    entered: HashSet<PathBuf>,
}

impl Search {
    fn visit(&mut self, path: &Path) {
        if let Err(error) = self.try_visit(path) {
            self.found.push(Err(error).context(echo::name(path)));
        }
    }

    fn try_visit(&mut self, path: &Path) -> io::Result<()> {
        if !path.is_dir() {
            // A mistyped path must fail, but a dangling link among other files need not.
            path.symlink_metadata()?;
            if path.extension().is_some_and(|extension| extension == "in") {
                self.found.push(Ok(path.into()));
            }
        } else if self.entered.insert(path.canonicalize()?) {
            let entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path()));
            let mut children = entries.collect::<io::Result<Vec<_>>>()?;
            children.sort();
            children.iter().for_each(|child| self.visit(child));
        }
        Ok(())
    }
}

enum Verdict {
    Right(String),
    Wrong(String),
}

fn replay(path: &Path) -> Result<Verdict> {
    let answers = read_answers(path)?;
    let began = Instant::now();
    let actual = solve::min_penalty(read_regular_file(path, |file| Instance::read(file))?);
    let report = format!("{}  {:.2} ms", echo::name(path), began.elapsed().as_secs_f64() * 1e3);
    Ok(match answers.iter().find(|&&(_, expected)| expected != actual) {
        None => Verdict::Right(report),
        Some((extension, expected)) => {
            Verdict::Wrong(format!("{report}  expected {expected} (.{extension}), actual {actual}"))
        }
    })
}

/// Every answer beside `input`, with its extension. If there are two, both must be right.
fn read_answers(input: &Path) -> Result<Vec<(&'static str, u64)>> {
    let mut answers = Vec::new();
    for extension in ANSWER_EXTENSIONS {
        let path = input.with_extension(extension);
        if path.symlink_metadata().is_ok() {
            answers.push((extension, read_regular_file(&path, input::read_answer)?));
        }
    }
    ensure!(!answers.is_empty(), "{}: no .out or .ans file beside it", echo::name(input));
    Ok(answers)
}

/// Refuses pipes and devices, since opening one could wait for ever.
fn read_regular_file<T>(path: &Path, read: fn(&mut dyn Read) -> Result<T, ReadError>) -> Result<T> {
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        bail!("{}: not a regular file", echo::name(path));
    }
    streams::read_file(path, |file| read(file))
}
