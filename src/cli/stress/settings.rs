//! The arguments of `stress`, and the decisions that they are read into, once.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, bail, ensure};

use super::program::Program;
use super::save::{self, Saving};
use super::suite::{Generated, Suite};
use super::warning::Warning;
use crate::cli::cases::{DEFAULT_CASES, DEFAULT_CASES_TO_SCORE, Series};
use crate::cli::cpp::is_cpp;
use crate::cli::options::{number_between, number_of_cases, pick_seed, subtask_by_number};
use crate::contest::Subtask;

const MAX_TIMEOUT_SECONDS: f64 = 86_400.0;
/// Each holds several files open, and many systems allow 1,024.
const MAX_JOBS: usize = 64;

#[derive(clap::Args)]
pub struct Args {
    /// Estimate your points out of 150: test each subtask under the judge's limits
    #[arg(long, conflicts_with_all = ["subtask", "output"])]
    score: bool,
    /// Use a folder of tests, or one input file. For one file, also show all standard error
    #[arg(long, value_name = "PATH", conflicts_with_all = ["cases", "seed", "subtask", "output"])]
    input: Option<PathBuf>,
    /// How many random inputs to try [default: 500, or 350 for each subtask with --score]
    #[arg(long, value_name = "N", value_parser = number_of_cases())]
    cases: Option<usize>,
    /// The same seed gives the same inputs. Without it, we pick one and print it
    #[arg(long)]
    seed: Option<u64>,
    /// Test only this subtask: 1 has N <= 16, 2 has K = 1, 3 has W = 1, 4 has N <= 250
    #[arg(long, value_name = "1-5", value_parser = subtask_by_number())]
    subtask: Option<Subtask>,
    /// Stop a run that takes longer than this, sleeping included [default: 2, or 20 with
    /// --sanitize]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Also fail a run that takes over the judge's 1 s of CPU time or 1024 MB
    #[arg(long)]
    judge_limits: bool,
    /// Build a C++ file with checks that find a bad index, a null pointer or an overflow
    #[arg(long)]
    sanitize: bool,
    /// How many runs at a time [default: one for each core, up to 8, for a C++ file with no main;
    /// otherwise 1]
    #[arg(short, long, value_name = "N", value_parser = number_between(1, MAX_JOBS))]
    jobs: Option<usize>,
    /// Print one JSON object instead of the report
    #[arg(long)]
    json: bool,
    /// Save the failing input to FILE
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// A C++ file such as mine.cpp, which we build with $CXX and $CXXFLAGS; or a program such as
    /// ./mine
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    solution: Vec<OsString>,
    /// If the program has options of its own, put it after --, as in: -- java -Xss64m Main
    #[arg(last = true)]
    command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration> {
    let seconds: f64 = text.parse()?;
    let range = 0.001..=MAX_TIMEOUT_SECONDS;
    ensure!(range.contains(&seconds), "it must be from {} to {}", range.start(), range.end());
    Ok(Duration::from_secs_f64(seconds))
}

pub struct Settings {
    pub program: Program,
    pub suite: Suite,
    pub goal: Goal,
    /// If absent, these two depend on how the program is built.
    pub jobs: Option<usize>,
    pub timeout: Option<Duration>,
    /// Whether a run fails by going over the judge's time or memory.
    pub enforce_limits: bool,
    pub format: Format,
    pub saving: Saving,
    /// Signs that the user meant another command.
    pub warnings: Vec<Warning>,
}

/// What the cases are run for. It decides when to stop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    FirstFailure,
    EveryFailure,
    /// The first failure in each subtask.
    Score,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
}

impl Settings {
    /// A bad file is refused here, before the wait for the compiler.
    pub fn read(args: &Args) -> Result<Self> {
        let program = program_of(args)?;
        if let Some(output) = &args.output {
            save::ensure_harmless(output, &program)?;
        }
        let suite = match &args.input {
            Some(path) => Suite::read(path, args.score)?,
            None => Suite::Generated(generated_by(args)),
        };
        let goal = if args.score {
            Goal::Score
        } else if matches!(suite, Suite::Folder(_)) {
            Goal::EveryFailure
        } else {
            Goal::FirstFailure
        };
        // JSON has standard output to itself.
        let is_output_ignored = args.json && args.output.as_deref() == Some(Path::new("-"));
        let saving = Saving {
            // A script needs each input in a file.
            every_failure: args.json || args.output.is_some(),
            chosen: if is_output_ignored { None } else { args.output.clone() },
        };
        let mut warnings = Vec::from_iter(program.warning_if_shadowed());
        if args.input.is_none() {
            warnings.extend(program.folder_of_tests().map(Warning::UnusedTests));
        }
        Ok(Self {
            program,
            suite,
            goal,
            jobs: args.jobs,
            timeout: args.timeout,
            enforce_limits: args.score || args.judge_limits,
            format: if args.json { Format::Json } else { Format::Text },
            saving,
            warnings,
        })
    }

    /// Whether the user gave one input, and so wants all that the solution writes.
    pub fn is_debugging(&self) -> bool {
        matches!(self.suite, Suite::File(_))
    }
}

fn program_of(args: &Args) -> Result<Program> {
    let words = if args.command.is_empty() { args.solution.clone() } else { args.command.clone() };
    // What follows `--` is never compiled.
    let source = match args.solution.first() {
        Some(file) if is_cpp(file.as_ref()) => Some(PathBuf::from(file)),
        _ => None,
    };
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
