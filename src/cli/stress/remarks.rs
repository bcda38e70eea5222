//! What is worth knowing about the runs that passed, which is said on standard error.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::Path;

use anyhow::Result;

use super::failure::size_of_case;
use super::process::{Run, Usage};
use crate::cli::streams::{self, say};
use crate::cli::{NAME, excerpt};
use crate::contest::{MOST_MEGABYTES, MOST_SECONDS};
use crate::echo;
use crate::instance::Instance;

#[derive(Default)]
pub struct Remarks {
    /// The cases whose time-out did not repeat.
    pub forgiven: Vec<usize>,
    /// How many runs wrote to standard error, and the most telling line with its case.
    noisy_runs: usize,
    noise: Option<(String, usize)>,
    slowest: Option<Record>,
    largest: Option<Record>,
}

/// The run that used the most of something.
struct Record {
    usage: Usage,
    number: usize,
    case: Instance,
}

impl Record {
    fn case_name(&self) -> String {
        format!("case {}: {}", self.number, size_of_case(&self.case))
    }

    fn warn_of_limit(&self, limit: &str) {
        let saved = save(None, &self.case).unwrap_or_else(|error| format!("lost: {error:#}"));
        let excess = format!("that is above the judge's limit of {limit}");
        say(&format!("{NAME}: warning: {excess}; the input is {saved}"));
    }
}

impl Remarks {
    pub fn note_pass(&mut self, number: usize, case: &Instance, run: &Run) {
        for line in excerpt::lines(&run.stderr) {
            let is_better = |old: &str| excerpt::is_telling(&line) && !excerpt::is_telling(old);
            if self.noise.as_ref().is_none_or(|(old, _)| is_better(old)) {
                self.noise = Some((line, number));
            }
        }
        self.noisy_runs += usize::from(!run.stderr.trim_ascii().is_empty());
        let Some(usage) = run.usage else { return };
        let record = || Some(Record { usage, number, case: case.clone() });
        if self.slowest.as_ref().is_none_or(|old| usage.cpu_seconds > old.usage.cpu_seconds) {
            self.slowest = record();
        }
        let megabytes = usage.memory.upper_bound();
        if self.largest.as_ref().is_none_or(|old| megabytes > old.usage.memory.upper_bound()) {
            self.largest = record();
        }
    }

    pub fn say_oddities(&self) {
        if let Some(first) = self.forgiven.first() {
            let cases = format!("case {first} ({} in all)", self.forgiven.len());
            say(&format!("Forgiven: a time-out that did not repeat, on {cases}"));
        }
        if let Some((line, number)) = &self.noise {
            let runs = format!("{} of the passing runs", self.noisy_runs);
            say(&format!("{runs} wrote to stderr. Case {number} wrote:\n{line}"));
        }
    }

    pub fn say_usage(&self, is_sanitized: bool) {
        let (Some(slowest), Some(largest)) = (&self.slowest, &self.largest) else {
            return say("CPU time and memory are not measured here, and the stack is not raised.");
        };
        if is_sanitized {
            return say("CPU time and memory are not checked, since the sanitizers inflate both.");
        }

        let seconds = slowest.usage.cpu_seconds;
        say(&format!("Slowest run: {seconds:.3} s of CPU time ({})", slowest.case_name()));
        if seconds > MOST_SECONDS.into() {
            slowest.warn_of_limit(&format!("{MOST_SECONDS} s"));
        }

        let memory = largest.usage.memory;
        if !memory.is_programs_own() {
            return say(&format!("Largest run: {memory} of memory"));
        }
        say(&format!("Largest run: {memory} of memory ({})", largest.case_name()));
        if memory.megabytes > MOST_MEGABYTES.into() {
            largest.warn_of_limit(&format!("{MOST_MEGABYTES} MB"));
        }
    }
}

/// Saves `case` as `chosen`, and says so. The default name follows from the contents, so it is the
/// same when a run is repeated, and overwrites no other input.
pub fn save(chosen: Option<&Path>, case: &Instance) -> Result<String> {
    let digest = BuildHasherDefault::<DefaultHasher>::default().hash_one(case.meetings());
    let default = format!("./stress-{:08x}.txt", (digest ^ case.rooms() as u64) as u32);
    let path = chosen.unwrap_or(Path::new(&default));
    streams::save(Some(path), case).map(|()| format!("saved as {}", echo::name(path)))
}
