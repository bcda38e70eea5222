//! What is said about runs that passed. Only the verdict goes to standard output.

use anyhow::Result;

use super::build::say_cautions;
use super::save::save;
use super::terms::SANITIZED;
use crate::cli::streams::{self, say, warn};
use crate::cli::stress::cases::{Case, Series};
use crate::cli::stress::judge::passes::{Noise, Passes, Record};
use crate::cli::stress::solution::Solution;
use crate::contest::{JUDGE_MEGABYTES, JUDGE_SECONDS};

pub fn print(solution: &Solution, series: Series, passes: &Passes) -> Result<()> {
    let Series { total, subtask, seed } = series;
    let chosen =
        solution.args.subtask.map_or(String::new(), |number| format!("subtask {number}, "));
    let scope = format!("{chosen}N up to {}, seed {seed}", subtask.count);
    streams::print(|out| writeln!(out, "{total} passed, 0 failed ({scope})"))?;
    say_cautions(solution);
    say_usage(passes, solution.is_sanitized());
    Ok(())
}

pub fn say_oddities(passes: &Passes) {
    for oddity in oddities(passes) {
        say(&oddity);
    }
}

fn oddities(passes: &Passes) -> Vec<String> {
    let mut oddities = Vec::new();
    if let Some(first) = passes.forgiven.first() {
        let cases = format!("case {first} ({} in all)", passes.forgiven.len());
        oddities.push(format!("Forgiven: a time-out that did not repeat, on {cases}"));
    }
    if let Some(Noise { line, case_number }) = &passes.noise {
        let runs = format!("{} of the passing runs", passes.noisy_runs);
        oddities.push(format!("{runs} wrote to stderr. Case {case_number} wrote:\n{line}"));
    }
    oddities
}

fn say_usage(passes: &Passes, is_sanitized: bool) {
    match (&passes.slowest, &passes.largest) {
        _ if is_sanitized => say(SANITIZED),
        (Some(slowest), Some(largest)) => {
            say_slowest(slowest);
            say_largest(largest);
        }
        _ => say("CPU time and memory are not measured here, and the stack is not raised."),
    }
}

fn say_slowest(Record { usage, case }: &Record) {
    let seconds = usage.cpu_seconds;
    say(&format!("Slowest run: {seconds:.3} s of CPU time ({case})"));
    if seconds > JUDGE_SECONDS.into() {
        warn_of_limit(&format!("{JUDGE_SECONDS} s"), case);
    }
}

fn say_largest(Record { usage, case }: &Record) {
    let memory = usage.memory;
    if !memory.is_programs_own() {
        return say(&format!("Largest run: {memory} of memory"));
    }
    say(&format!("Largest run: {memory} of memory ({case})"));
    if memory.megabytes > JUDGE_MEGABYTES.into() {
        warn_of_limit(&format!("{JUDGE_MEGABYTES} MB"), case);
    }
}

fn warn_of_limit(limit: &str, case: &Case) {
    let place = save(&case.input, None).unwrap_or_else(|error| format!("lost: {error:#}"));
    warn(&format!("that is above the judge's limit of {limit}; the input is {place}"));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::stress::judge::trial::Pass;
    use crate::cli::stress::run::outcome::Run;
    use crate::contest::Subtask;

    #[test]
    fn forgiven_runs_are_mentioned() {
        let mut passes = Passes::default();
        for case in (Series { total: 3, subtask: Subtask::ALL[0], seed: 1 }).cases() {
            passes.note(&Pass { was_forgiven: case.number > 1, case, run: Run::printing("0") });
        }
        let remark = "Forgiven: a time-out that did not repeat, on case 2 (2 in all)";
        assert_eq!(oddities(&passes), [remark]);
    }
}
