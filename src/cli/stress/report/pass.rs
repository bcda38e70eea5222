//! What is said about runs that passed. Only the verdict goes to standard output.

use anyhow::Result;

use super::cautions;
use super::save::save;
use super::terms::{SANITIZED, rerun_hint, stderr_of, unmeasured};
use crate::cli::cases::{Case, Series};
use crate::cli::streams::{self, say, warn};
use crate::cli::stress::judge::passes::{Noise, Passes, Record};
use crate::cli::stress::judge::trial::Pass;
use crate::cli::stress::options::Args;
use crate::cli::stress::solution::Solution;
use crate::cli::{echo, excerpt};
use crate::contest::{JUDGE_MEGABYTES, JUDGE_SECONDS};

pub fn print(solution: &Solution, series: Series, passes: &Passes) -> Result<()> {
    let Series { total, subtask, seed } = series;
    let chosen =
        solution.args.subtask.map_or(String::new(), |number| format!("subtask {number}, "));
    let scope = format!("{chosen}N up to {}, seed {seed}", subtask.count);
    print_verdict(solution, total, &scope, passes)
}

/// For the one run of `--input`.
pub fn print_replay(solution: &Solution, pass: &Pass) -> Result<()> {
    for line in stderr_of(&pass.run, solution.args) {
        say(&line);
    }
    let mut passes = Passes::default();
    passes.note(pass);
    if let Some(remark) = remark_on_forgiven(&passes) {
        say(&remark);
    }
    let file = echo::name(solution.args.input.clone().unwrap_or_default());
    print_verdict(solution, 1, &file, &passes)
}

fn print_verdict(solution: &Solution, total: usize, scope: &str, passes: &Passes) -> Result<()> {
    streams::print(|out| writeln!(out, "{total} passed, 0 failed ({scope})"))?;
    if let Some(warning) = cautions::of(solution) {
        streams::warn(&warning);
    }
    if solution.is_sanitized() {
        say(SANITIZED);
    } else {
        say_usage(passes, solution.args);
    }
    Ok(())
}

pub fn say_oddities(passes: &Passes) {
    if let Some(remark) = remark_on_forgiven(passes) {
        say(&remark);
    }
    if let Some(Noise { line, case_number }) = &passes.noise {
        let runs = format!("{} of the passing runs", passes.noisy_runs);
        say(&format!("{runs} wrote to stderr. Case {case_number} wrote:\n{}", excerpt::line(line)));
    }
}

fn remark_on_forgiven(passes: &Passes) -> Option<String> {
    let first = passes.forgiven.first()?;
    let count = passes.forgiven.len();
    Some(format!("Forgiven: a slow run that did not repeat, on case {first} ({count} in all)"))
}

fn say_usage(passes: &Passes, args: &Args) {
    if let Some(Record { figure: time, case }) = &passes.slowest {
        say(&format!("Slowest run: {time} ({case})"));
        if time.is_over_judges_limit() {
            warn_of_limit(&format!("{JUDGE_SECONDS} s"), case, args);
        }
    }
    if let Some(Record { figure: memory, case }) = &passes.largest {
        let which = if memory.is_programs_own() { format!(" ({case})") } else { String::new() };
        say(&format!("Largest run: {memory} of memory{which}"));
        if memory.is_over_judges_limit() {
            warn_of_limit(&format!("{JUDGE_MEGABYTES} MB"), case, args);
        }
    }
    for line in unmeasured(passes) {
        say(line);
    }
}

/// Saves the input too, unless the user gave it.
fn warn_of_limit(limit: &str, case: &Case, args: &Args) {
    let excess = format!("that is above the judge's limit of {limit}");
    if args.input.is_some() {
        return warn(&excess);
    }
    match save(&case.input, None) {
        Ok(place) => {
            warn(&format!("{excess}; the input is {place}"));
            if let Some(file) = place.file() {
                say(&rerun_hint(file, true, args));
            }
        }
        Err(error) => warn(&format!("{excess}; the input is lost: {error:#}")),
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::cli::process::outcome::Run;
    use crate::cli::stress::report::terms::usage_of;
    use crate::contest::Subtask;

    #[test]
    fn forgiven_runs_are_mentioned() {
        let mut passes = Passes::default();
        for case in (Series { total: 3, subtask: Subtask::ALL[0], seed: 1 }).cases() {
            passes.note(&Pass { was_forgiven: case.number > 1, case, run: Run::printing("0") });
        }
        let remark = "Forgiven: a slow run that did not repeat, on case 2 (2 in all)";
        assert_eq!(remark_on_forgiven(&passes).unwrap(), remark);
    }

    #[test]
    fn a_figure_that_is_missing_is_said_to_be_and_is_never_zero() {
        let case = Series { total: 1, subtask: Subtask::ALL[0], seed: 1 }.cases().next().unwrap();
        let run = Run { clock_time: Duration::from_millis(1500), ..Run::printing("0") };
        assert_eq!(usage_of(&run), "1.500 s by the clock; memory is not measured");
        let mut passes = Passes::default();
        passes.note(&Pass { was_forgiven: false, case, run });
        let [time, memory] = unmeasured(&passes)[..] else { panic!("both are missing") };
        assert!(
            time.starts_with("CPU time is not measured") && memory.starts_with("Memory is not")
        );
    }
}
