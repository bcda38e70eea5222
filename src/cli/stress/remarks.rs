//! What is worth knowing about the runs that passed, which is said on standard error.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::Path;

use anyhow::Result;

use super::failure::size_of_case;
use super::process::Run;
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
    /// The most seconds and the most megabytes, each with its case and that case's number.
    records: [Option<(f64, Instance, usize)>; 2],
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
        let amounts = run.usage.iter().flat_map(|usage| [usage.seconds, usage.megabytes]);
        for (record, amount) in self.records.iter_mut().zip(amounts) {
            if record.as_ref().is_none_or(|&(most, ..)| amount > most) {
                *record = Some((amount, case.clone(), number));
            }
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

    pub fn say_usage(&self) {
        let [Some(slowest), Some(largest)] = &self.records else {
            return say("CPU time and memory are not measured here, and the stack is not raised.");
        };
        let measures = [
            ("Slowest", slowest, 3, "s", "CPU time", MOST_SECONDS),
            ("Largest", largest, 1, "MB", "memory", MOST_MEGABYTES),
        ];
        for (title, (amount, case, number), decimals, unit, what, limit) in measures {
            let case_name = format!("case {number}: {}", size_of_case(case));
            say(&format!("{title} run: {amount:.decimals$} {unit} of {what} ({case_name})"));
            if *amount > limit.into() {
                let saved = save(None, case).unwrap_or_else(|error| format!("lost: {error:#}"));
                let excess = format!("that is above the judge's limit of {limit} {unit}");
                say(&format!("{NAME}: warning: {excess}; the input is {saved}"));
            }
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
