//! Solves one case, and compares the result with its answers.

use std::fmt;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use crate::cli::streams::green_or_red;
use crate::cli::testset::{File, StoredCase, answer};
use crate::cli::{echo, progress};

pub enum Verdict {
    Right(Solved),
    Wrong(Solved, Answer),
    Error(anyhow::Error),
}

pub struct Solved {
    input: PathBuf,
    penalty: u64,
    /// To read and solve it.
    time: Duration,
}

pub struct Answer {
    path: PathBuf,
    penalty: u64,
}

pub fn replay(case: StoredCase) -> Result<Verdict> {
    let name = echo::name(&case.input.path);
    ensure!(!case.answers.is_empty(), "{name}: no .out or .ans file beside it");
    let answers = case.answers.into_iter().map(read_answer).collect::<Result<Vec<_>>>()?;
    let solved = solve_input(case.input)?;
    Ok(match answers.into_iter().find(|answer| answer.penalty != solved.penalty) {
        None => Verdict::Right(solved),
        Some(answer) => Verdict::Wrong(solved, answer),
    })
}

fn read_answer(file: File) -> Result<Answer> {
    let penalty = file.read_with(answer::read)?;
    Ok(Answer { path: file.path, penalty })
}

fn solve_input(file: File) -> Result<Solved> {
    let began = Instant::now();
    let instance = file.read_instance()?;
    let penalty = progress::solve(instance);
    Ok(Solved { input: file.path, penalty, time: began.elapsed() })
}

impl Answer {
    /// Its extension alone, if that is all that tells it from `input`.
    fn name_beside(&self, input: &Path) -> String {
        match self.path.extension() {
            Some(extension) if input.with_extension(extension) == self.path => {
                format!(".{}", echo::name(extension))
            }
            _ => echo::name(&self.path),
        }
    }
}

impl fmt::Display for Solved {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}  {:.2} ms", echo::name(&self.input), self.time.as_secs_f64() * 1e3)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Right(solved) => write!(f, "{}     {solved}", green_or_red("ok", true)),
            Self::Wrong(solved, answer) => {
                let source = answer.name_beside(&solved.input);
                write!(f, "{}  {solved}  ", green_or_red("WRONG", false))?;
                write!(f, "expected {} ({source}), actual {}", answer.penalty, solved.penalty)
            }
            Self::Error(error) => write!(f, "{}  {error:#}", green_or_red("ERROR", false)),
        }
    }
}
