//! What is worth knowing about the runs that passed, which is said on standard error.

use super::cases::Case;
use super::process::usage::Usage;
use super::save::save;
use super::trial::Pass;
use crate::cli::excerpt;
use crate::cli::streams::{say, warn};
use crate::contest::{JUDGE_MEGABYTES, JUDGE_SECONDS};

pub const SANITIZED: &str =
    "CPU time and memory are not checked, since the sanitizers inflate both.";

#[derive(Default)]
pub struct Remarks {
    /// The numbers of the cases whose time-out did not repeat.
    forgiven: Vec<usize>,
    /// How many runs wrote to standard error.
    noisy_runs: usize,
    noise: Option<Noise>,
    slowest: Option<Record>,
    largest: Option<Record>,
}

/// The most telling line that was written to standard error.
struct Noise {
    line: String,
    case_number: usize,
}

/// The run that used the most of something.
struct Record {
    usage: Usage,
    case: Case,
}

impl Remarks {
    pub fn note(&mut self, pass: &Pass) {
        if pass.was_forgiven {
            self.forgiven.push(pass.case.number);
        }
        self.note_stderr(&pass.run.stderr, pass.case.number);
        if let Some(usage) = pass.run.usage {
            self.note_usage(usage, &pass.case);
        }
    }

    fn note_stderr(&mut self, stderr: &[u8], case_number: usize) {
        if stderr.trim_ascii().is_empty() {
            return;
        }
        self.noisy_runs += 1;
        for line in excerpt::lines(stderr) {
            let is_better = match &self.noise {
                Some(old) => excerpt::is_telling(&line) && !excerpt::is_telling(&old.line),
                None => true,
            };
            if is_better {
                self.noise = Some(Noise { line, case_number });
            }
        }
    }

    fn note_usage(&mut self, usage: Usage, case: &Case) {
        if self.slowest.as_ref().is_none_or(|old| usage.cpu_seconds > old.usage.cpu_seconds) {
            self.slowest = Some(Record { usage, case: case.clone() });
        }
        let megabytes = usage.memory.upper_bound();
        if self.largest.as_ref().is_none_or(|old| megabytes > old.usage.memory.upper_bound()) {
            self.largest = Some(Record { usage, case: case.clone() });
        }
    }

    pub fn say_oddities(&self) {
        for oddity in self.oddities() {
            say(&oddity);
        }
    }

    fn oddities(&self) -> Vec<String> {
        let mut oddities = Vec::new();
        if let Some(first) = self.forgiven.first() {
            let cases = format!("case {first} ({} in all)", self.forgiven.len());
            oddities.push(format!("Forgiven: a time-out that did not repeat, on {cases}"));
        }
        if let Some(Noise { line, case_number }) = &self.noise {
            let runs = format!("{} of the passing runs", self.noisy_runs);
            oddities.push(format!("{runs} wrote to stderr. Case {case_number} wrote:\n{line}"));
        }
        oddities
    }

    pub fn say_usage(&self, is_sanitized: bool) {
        match (&self.slowest, &self.largest) {
            _ if is_sanitized => say(SANITIZED),
            (Some(slowest), Some(largest)) => {
                say_slowest(slowest);
                say_largest(largest);
            }
            _ => say("CPU time and memory are not measured here, and the stack is not raised."),
        }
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
    use crate::cli::stress::cases::Series;
    use crate::cli::stress::process::Run;
    use crate::contest::Subtask;

    #[test]
    fn forgiven_runs_are_mentioned() {
        let mut remarks = Remarks::default();
        for case in (Series { total: 3, subtask: Subtask::ALL[0], seed: 1 }).cases() {
            remarks.note(&Pass { was_forgiven: case.number > 1, case, run: Run::printing("0") });
        }
        let remark = "Forgiven: a time-out that did not repeat, on case 2 (2 in all)";
        assert_eq!(remarks.oddities(), [remark]);
    }
}
