//! The arguments, read once into decisions. Nothing after this sees an argument.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, bail, ensure};

use super::options::Args;
use super::program::Program;
use super::runner::Goal;
use super::save;
use super::source::{Generated, Source};
use crate::cli::cases::{DEFAULT_CASES, DEFAULT_CASES_TO_SCORE, Series};
use crate::cli::cpp::is_cpp;
use crate::cli::options::pick_seed;
use crate::contest::Subtask;

pub struct Settings {
    pub program: Program,
    pub source: Source,
    pub goal: Goal,
    /// If absent, these two depend on how the program is built.
    pub jobs: Option<usize>,
    pub timeout: Option<Duration>,
    /// Whether a run fails by going over the judge's time or memory.
    pub enforce_limits: bool,
    pub is_json: bool,
    /// Where the user wants the failing input.
    pub output: Option<PathBuf>,
    /// These two are signs that the user meant another command.
    pub shadowing_program: Option<PathBuf>,
    pub unused_tests: Option<PathBuf>,
}

impl Settings {
    /// A bad file is refused here, before the wait for the compiler.
    pub fn read(args: &Args) -> Result<Self> {
        let program = program_of(args)?;
        if let Some(output) = &args.output {
            save::ensure_harmless(output, &program)?;
        }
        let source = match &args.input {
            Some(path) => Source::read(path, args.score)?,
            None => Source::Generated(generated_by(args)),
        };
        let goal = match source {
            _ if args.score => Goal::Score,
            Source::Folder(_) => Goal::EveryFailure,
            _ => Goal::FirstFailure,
        };
        Ok(Self {
            shadowing_program: program.shadowing_program(),
            unused_tests: if args.input.is_none() { program.folder_of_tests() } else { None },
            program,
            source,
            goal,
            jobs: args.jobs,
            timeout: args.timeout,
            enforce_limits: args.score || args.judge_limits,
            is_json: args.json,
            // JSON has standard output to itself.
            output: args.output.clone().filter(|path| !(args.json && path == Path::new("-"))),
        })
    }

    /// Whether the user gave one input, and so wants all that the solution writes.
    pub fn is_debugging(&self) -> bool {
        matches!(self.source, Source::File(_))
    }
}

fn program_of(args: &Args) -> Result<Program> {
    let words = if args.command.is_empty() { args.solution.clone() } else { args.command.clone() };
    // What follows `--` is never compiled.
    let source = args.solution.first().map(PathBuf::from).filter(|file| is_cpp(file));
    if source.is_none() {
        ensure!(!args.sanitize, "--sanitize needs a C++ file, such as mine.cpp");
    } else if words.len() > 1 {
        bail!("give one C++ file alone; tests go after --input, and flags in CXXFLAGS");
    }
    Ok(Program { words, source, sanitize: args.sanitize })
}

fn generated_by(args: &Args) -> Generated {
    let (subtasks, default_total) = if args.score {
        (Subtask::ALL.to_vec(), DEFAULT_CASES_TO_SCORE)
    } else {
        (vec![args.subtask.unwrap_or(Subtask::FULL)], DEFAULT_CASES)
    };
    let total = args.cases.unwrap_or(default_total);
    let seed = args.seed.unwrap_or_else(pick_seed);
    let series = subtasks.into_iter().map(|subtask| Series { total, subtask, seed }).collect();
    Generated { series, seed, subtask: args.subtask }
}
