//! `check`: replay input files against their answer files.

use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Result, ensure};

use super::streams::{self, green_or_red};
use super::testset::{Answers, StoredCase, Survey, answer};
use super::{echo, progress};

#[derive(clap::Args)]
pub struct Args {
    /// Input files, or folders to search for pairs such as 1.in and 1.out
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    let Survey { cases, unchecked } = Survey::of(&args.paths, Answers::Required);
    let outcome = replay_all(cases);
    // After the count, they cannot scroll out of sight.
    for file in unchecked {
        streams::warn_as("not checked", file);
    }
    outcome
}

fn replay_all(cases: Vec<Result<StoredCase>>) -> Result<()> {
    let total = cases.len();
    ensure!(total > 0, "found no NAME.in file, or other input with an answer, to check");

    let mut failed = 0;
    for case in cases {
        let replay = case.and_then(replay);
        failed += usize::from(!replay.as_ref().is_ok_and(|replay| replay.wrong_answer.is_none()));
        // This goes on even if stdout is closed, so that exit code 0 means that all cases passed.
        streams::print(|out| writeln!(out, "{}", line_for(&replay)))?;
    }
    let count = format!("{} passed, {failed} failed", total - failed);
    streams::print(|out| writeln!(out, "{}", green_or_red(count, failed == 0)))?;
    ensure!(failed == 0, "{failed} of {total} cases failed");
    Ok(())
}

struct Replay {
    input: PathBuf,
    penalty: u64,
    /// To read and solve it.
    millis: f64,
    /// The first answer file that does not match, and its number.
    wrong_answer: Option<(PathBuf, u64)>,
}

fn replay(StoredCase { input, answers }: StoredCase) -> Result<Replay> {
    ensure!(!answers.is_empty(), "{}: no .out or .ans file beside it", echo::name(&input.path));
    let mut stored = Vec::new();
    for file in answers {
        stored.push((file.path.clone(), file.read_with(answer::read)?));
    }
    let began = Instant::now();
    let penalty = progress::solve(input.read_instance()?);
    let millis = began.elapsed().as_secs_f64() * 1e3;
    let wrong_answer = stored.into_iter().find(|(_, answer)| *answer != penalty);
    Ok(Replay { input: input.path, penalty, millis, wrong_answer })
}

fn line_for(replay: &Result<Replay>) -> String {
    let Replay { input, penalty, millis, wrong_answer } = match replay {
        Ok(replay) => replay,
        Err(error) => return format!("{}  {error:#}", green_or_red("ERROR", false)),
    };
    let solved = format!("{}  {millis:.2} ms", echo::name(input));
    let Some((file, answer)) = wrong_answer else {
        return format!("{}     {solved}", green_or_red("ok", true));
    };
    let (label, file) = (green_or_red("WRONG", false), name_beside(file, input));
    format!("{label}  {solved}  expected {answer} ({file}), actual {penalty}")
}

/// The extension of `answer` alone, if that is all that tells it from `input`.
fn name_beside(answer: &Path, input: &Path) -> String {
    match answer.extension() {
        Some(extension) if input.with_extension(extension) == answer => {
            format!(".{}", echo::name(extension))
        }
        _ => echo::name(answer),
    }
}
