//! What the user asks of `stress`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, ensure};

use crate::cli::cases::{DEFAULT_CASES, DEFAULT_CASES_TO_SCORE, Series};
use crate::cli::options::{number_of_cases, pick_seed, subtask_by_number};
use crate::contest::Subtask;

const MAX_TIMEOUT_SECONDS: f64 = 86_400.0;

#[derive(clap::Args)]
pub struct Args {
    /// Estimate its points out of 150, subtask by subtask, under the judge's limits
    #[arg(long, conflicts_with_all = ["subtask", "output"])]
    pub score: bool,
    /// Run it on a folder of tests instead, or on one input with all of its standard error shown
    #[arg(long, value_name = "PATH", conflicts_with_all = ["cases", "seed", "subtask", "output"])]
    pub input: Option<PathBuf>,
    /// How many random inputs to try [default: 500, or 350 for each subtask with --score]
    #[arg(long, value_name = "N", value_parser = number_of_cases())]
    pub cases: Option<usize>,
    /// The same seed gives the same inputs. If absent, one is picked and shown
    #[arg(long)]
    pub seed: Option<u64>,
    /// Keep to one subtask: 1 has N <= 16, 2 has K = 1, 3 has W = 1, 4 has N <= 250
    #[arg(long, value_name = "1-5", value_parser = subtask_by_number())]
    pub subtask: Option<Subtask>,
    /// Fail a run that takes longer than this by the clock [default: 2, or 20 with --sanitize]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Also fail a run that takes over the judge's 1 s of CPU time or 1024 MB
    #[arg(long)]
    pub judge_limits: bool,
    /// Build a C++ file so that a bad index, a null pointer or an overflow fails the case
    #[arg(long)]
    pub sanitize: bool,
    /// Save the failing input to FILE
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// A C++ file such as mine.cpp, built with $CXX and $CXXFLAGS, or a program such as ./mine
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    pub solution: Vec<OsString>,
    /// Or, after --, a program with options of its own: -- java -Xss64m Main
    #[arg(last = true)]
    pub command: Vec<OsString>,
}

impl Args {
    pub fn series(&self) -> Series {
        let default_total = if self.score { DEFAULT_CASES_TO_SCORE } else { DEFAULT_CASES };
        Series {
            total: self.cases.unwrap_or(default_total),
            subtask: self.subtask.unwrap_or(Subtask::FULL),
            seed: self.seed.unwrap_or_else(pick_seed),
        }
    }

    /// Those that were given, and must go when `--input` is added to repeat one case.
    pub fn options_of_generated_cases(&self) -> Vec<&'static str> {
        let options = [
            ("--score", self.score),
            ("--cases", self.cases.is_some()),
            ("--seed", self.seed.is_some()),
            ("--subtask", self.subtask.is_some()),
            ("-o", self.output.is_some()),
        ];
        options.into_iter().filter_map(|(name, is_given)| is_given.then_some(name)).collect()
    }

    /// Whether the user gave one input, and so wants all that the solution writes.
    pub fn is_debugging(&self) -> bool {
        self.input.as_ref().is_some_and(|path| !path.is_dir())
    }

    /// The file to compile, if there is one. What follows `--` is never compiled.
    pub fn source(&self) -> Option<&Path> {
        self.solution.first().map(Path::new).filter(|file| is_cpp(file))
    }

    /// The name of that file, without its folder. It is empty if there is none.
    pub fn source_name(&self) -> String {
        self.source().and_then(Path::file_name).unwrap_or_default().to_string_lossy().into_owned()
    }

    /// The solution and its arguments, in whichever way they were given. There is at least one
    /// word.
    pub fn words(&self) -> &[OsString] {
        if self.command.is_empty() { &self.solution } else { &self.command }
    }
}

fn seconds(text: &str) -> Result<Duration> {
    let seconds: f64 = text.parse()?;
    let range = 0.001..=MAX_TIMEOUT_SECONDS;
    ensure!(range.contains(&seconds), "it must be from {} to {}", range.start(), range.end());
    Ok(Duration::from_secs_f64(seconds))
}

/// The extensions that GCC takes for C++, in any letter case.
const CPP_EXTENSIONS: [&str; 12] =
    ["cpp", "cc", "cxx", "c++", "cp", "ii", "hpp", "hh", "hxx", "h++", "hp", "tcc"];
/// These are C++ too, but in lower case they are C.
const CAPITAL_CPP_EXTENSIONS: [&str; 2] = ["C", "H"];

pub fn is_cpp(file: &Path) -> bool {
    let extension = file.extension().unwrap_or_default();
    CPP_EXTENSIONS.iter().any(|cpp| extension.eq_ignore_ascii_case(cpp))
        || CAPITAL_CPP_EXTENSIONS.iter().any(|cpp| extension == *cpp)
}
