//! What several parts of the report say.

use std::path::Path;

use crate::cli::process::{MAX_OUTPUT_BYTES, Run};
use crate::cli::stress::settings::Settings;
use crate::cli::{echo, excerpt, streams};

pub fn time(run: &Run) -> String {
    let kind = if run.cpu_time.is_some() { "of CPU time" } else { "by the clock" };
    format!("{:.3} s {kind}", run.seconds())
}

pub fn memory(run: &Run) -> String {
    match run.megabytes {
        0.0 => "an unknown amount of memory".into(),
        bound if run.is_memory_a_bound => format!("under {bound} MB"),
        megabytes => format!("{megabytes:.1} MB"),
    }
}

pub fn no_sanitizers(error: &str) -> String {
    let error = excerpt::line(error);
    format!("only the library's checks are on. The sanitizers did not build:\n  {error}")
}

/// Where an input went, and how to run it again. `is_over_limit` tells whether it took too much.
pub fn saved_as(path: &Path, is_over_limit: bool) -> String {
    let Some(file) = streams::named_file(Some(path)).map(echo::name) else {
        return "The input is printed above this report".into();
    };
    let limits = if is_over_limit { " --judge-limits" } else { "" };
    format!("The input is saved as {file}\nTo run only this input, use `--input {file}{limits}`.")
}

/// The lines that show a run's standard error. A user who is debugging gets all.
pub fn stderr_lines(run: &Run, settings: &Settings) -> Vec<String> {
    // AddressSanitizer ends its report with a map of its own memory, which no contestant needs.
    let stderr =
        run.stderr.split("Shadow bytes around the buggy address:").next().unwrap_or_default();
    if !settings.is_debugging() {
        return stderr_excerpt(stderr, settings);
    }
    let mut lines = labelled(stderr.lines().map(excerpt::whole_line));
    if run.is_stderr_cut {
        let limit = MAX_OUTPUT_BYTES >> 20;
        lines.push(format!("It wrote over {limit} MiB to stderr, so the middle is left out."));
    }
    lines
}

/// The lines of `stderr` that matter most.
pub fn stderr_excerpt(stderr: &str, settings: &Settings) -> Vec<String> {
    labelled(excerpt::lines(stderr, settings.program.source_name().as_deref()))
}

fn labelled(lines: impl IntoIterator<Item = String>) -> Vec<String> {
    lines.into_iter().map(|line| format!("Stderr:   {line}")).collect()
}
