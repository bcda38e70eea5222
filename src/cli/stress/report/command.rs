//! The commands that we suggest. Each is the user's own, with the few changes that its purpose needs.

use std::env;
use std::ffi::OsString;
use std::path::Path;

use super::shell::Line;
use crate::cli::streams::NAME;
use crate::cli::stress::cases::{DEFAULT_CASES, Series};
use crate::cli::stress::options::Args;
use crate::cli::stress::solution::paths::explicit;
use crate::cli::stress::solution::source;
use crate::contest::Subtask;

/// They may have been set for this one command.
const BUILD_VARIABLES: [&str; 2] = ["CXX", "CXXFLAGS"];
const RUN_VARIABLES: [&str; 2] = ["ASAN_OPTIONS", "UBSAN_OPTIONS"];

pub struct Suggestion {
    args: Args,
}

impl Suggestion {
    pub fn like(args: &Args) -> Self {
        Self { args: args.clone() }
    }

    /// It tries the cases of `series`, and shrinks a failure.
    pub fn on_series(mut self, series: Series) -> Self {
        self.args.score = false;
        self.args.seed = Some(series.seed);
        self.args.cases = (series.total != DEFAULT_CASES).then_some(series.total);
        self.args.subtask = (series.subtask != Subtask::FULL).then_some(series.subtask.number);
        self
    }

    /// It runs the solution on `file` alone.
    pub fn on_input(mut self, file: &Path) -> Self {
        self.args = Args {
            input: Some(file.into()),
            score: false,
            cases: None,
            seed: None,
            subtask: None,
            output: None,
            ..self.args
        };
        self
    }

    pub fn under_judges_limits(mut self) -> Self {
        self.args.judge_limits = true;
        self
    }

    pub fn line(self) -> Line {
        // The name is as the user typed it, since it may not be on the PATH.
        let mut words = vec![env::args_os().next().unwrap_or(NAME.into()), "stress".into()];
        words.extend(options_of(&self.args));
        if !self.args.command.is_empty() {
            words.push("--".into());
        }
        words.extend_from_slice(self.args.words());
        Line { variables: self.variables(), words }
    }

    fn variables(&self) -> Vec<(&'static str, OsString)> {
        let mut names = RUN_VARIABLES.to_vec();
        if source::of(&self.args).is_some() {
            names.splice(..0, BUILD_VARIABLES);
        }
        let variables = names.into_iter().map(|name| (name, env::var_os(name).unwrap_or_default()));
        variables.filter(|(_, value)| !value.is_empty()).collect()
    }
}

fn options_of(args: &Args) -> Vec<OsString> {
    // Every field is named, so that a new option cannot be forgotten here.
    let Args {
        score,
        input,
        cases,
        seed,
        subtask,
        timeout,
        judge_limits,
        output,
        solution: _,
        command: _,
    } = args;
    let with_values = [
        ("--input", input.as_deref().map(path)),
        ("--seed", seed.map(number)),
        ("--cases", cases.map(number)),
        ("--subtask", subtask.map(number)),
        ("--timeout", timeout.map(|timeout| number(timeout.as_secs_f64()))),
        ("-o", output.as_deref().map(path)),
    ];
    let mut words = Vec::new();
    for (name, value) in with_values {
        if let Some(value) = value {
            words.extend([name.into(), value]);
        }
    }
    for (name, is_given) in [("--score", score), ("--judge-limits", judge_limits)] {
        if *is_given {
            words.push(name.into());
        }
    }
    words
}

fn number(value: impl ToString) -> OsString {
    value.to_string().into()
}

fn path(file: &Path) -> OsString {
    let looks_like_option = file != Path::new("-") && file.to_string_lossy().starts_with('-');
    if looks_like_option { explicit(file).into() } else { file.into() }
}
