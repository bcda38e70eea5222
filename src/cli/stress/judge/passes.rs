//! What is worth knowing about the runs that passed.

use super::trial::Pass;
use crate::cli::cases::Case;
use crate::cli::process::outcome::{Memory, Time};

#[derive(Default)]
pub struct Passes {
    /// The numbers of the cases that were too slow only once.
    pub forgiven: Vec<usize>,
    /// How many runs wrote to standard error.
    pub noisy_runs: usize,
    pub noise: Option<Noise>,
    pub slowest: Option<Record<Time>>,
    /// `None` also where memory is not measured.
    pub largest: Option<Record<Memory>>,
}

/// The first line that was written to standard error.
pub struct Noise {
    pub line: String,
    pub case_number: usize,
}

/// The run that used the most of something.
pub struct Record<Figure> {
    pub figure: Figure,
    pub case: Case,
}

impl Passes {
    pub fn note(&mut self, pass: &Pass) {
        if pass.was_forgiven {
            self.forgiven.push(pass.case.number);
        }
        self.note_stderr(&pass.run.stderr, pass.case.number);
        self.note_time(pass.run.time(), &pass.case);
        if let Some(memory) = pass.run.memory {
            self.note_memory(memory, &pass.case);
        }
    }

    fn note_stderr(&mut self, stderr: &[u8], case_number: usize) {
        if stderr.trim_ascii().is_empty() {
            return;
        }
        self.noisy_runs += 1;
        if self.noise.is_none() {
            let stderr = String::from_utf8_lossy(stderr.trim_ascii());
            let line = stderr.lines().next().unwrap_or_default().into();
            self.noise = Some(Noise { line, case_number });
        }
    }

    fn note_time(&mut self, time: Time, case: &Case) {
        if self.slowest.as_ref().is_none_or(|old| time.seconds > old.figure.seconds) {
            self.slowest = Some(Record { figure: time, case: case.clone() });
        }
    }

    fn note_memory(&mut self, memory: Memory, case: &Case) {
        if self.largest.as_ref().is_none_or(|old| memory.upper_bound() > old.figure.upper_bound()) {
            self.largest = Some(Record { figure: memory, case: case.clone() });
        }
    }
}
