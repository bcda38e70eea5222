//! How a run failed, and the report of it.

use std::fmt;
use std::io::{self, Write};
use std::process::ExitStatus;
use std::time::Duration;

use super::process::{Ending, MOST_OUTPUT_BYTES, Run};
use crate::cli::{excerpt, report};
use crate::contest::MOST_MEGABYTES;
use crate::instance::Instance;

/// Twice the judge's memory, as the default time-out is twice its time.
pub const MEGABYTES_TO_STOP_AT: u32 = 2 * MOST_MEGABYTES;
/// A longer input would push the verdict off the screen.
const MOST_MEETINGS_SHOWN: usize = 50;

/// Two runs fail in the same way if their faults are equal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    WrongAnswer,
    NoOutput,
    Flood,
    Crash(ExitStatus),
    TimeOut(Duration),
    OutOfMemory,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongAnswer => write!(f, "wrong answer"),
            Self::NoOutput => write!(f, "no output"),
            Self::Flood => write!(f, "too much output (over {} MiB)", MOST_OUTPUT_BYTES >> 20),
            Self::Crash(status) => write!(f, "crash ({status})"),
            Self::TimeOut(limit) => write!(f, "time-out (over {} s)", limit.as_secs_f64()),
            Self::OutOfMemory => write!(f, "too much memory (over {MEGABYTES_TO_STOP_AT} MB)"),
        }
    }
}

impl Fault {
    /// Judges a run of `case`, which had `timeout` to finish. `None` is a pass.
    pub fn of(run: &Run, case: &Instance, timeout: Duration) -> Option<Self> {
        match (&run.ending, run.stdout.trim_ascii()) {
            (Ending::TimedOut, _) => Some(Self::TimeOut(timeout)),
            (Ending::OutOfMemory, _) => Some(Self::OutOfMemory),
            (Ending::Flooded, _) => Some(Self::Flood),
            (&Ending::Exited(status), _) if !status.success() => Some(Self::Crash(status)),
            (_, b"") => Some(Self::NoOutput),
            (_, output) if output == case.min_penalty().to_string().as_bytes() => None,
            _ => Some(Self::WrongAnswer),
        }
    }
}

pub struct Failure {
    pub fault: Fault,
    pub case: Instance,
    pub run: Run,
}

impl Failure {
    pub fn fits_the_screen(&self) -> bool {
        self.case.meetings().len() <= MOST_MEETINGS_SHOWN
    }

    /// Writes the input, or else `whereabouts` for it, then both answers and our plan.
    pub fn explain(
        &self,
        whereabouts: &str,
        tips: &[String],
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let Self { case, run, .. } = self;
        if self.fits_the_screen() {
            writeln!(out, "\nInput:\n{case}")?;
        } else {
            writeln!(out, "\nInput:    {}, {whereabouts}", size_of_case(case))?;
        }
        let (plan, output) = (case.plan(), String::from_utf8_lossy(run.stdout.trim_ascii()));
        let actual = match output.parse::<i128>() {
            _ if output.is_empty() => "nothing".into(),
            Ok(_) => excerpt::line(&output),
            Err(_) => format!("\"{}\"", excerpt::line(&output)),
        };
        writeln!(out, "Expected: {}\nActual:   {actual}", plan.penalty())?;
        for line in excerpt::lines(&run.stderr) {
            writeln!(out, "Stderr:   {line}")?;
        }
        for tip in tips {
            writeln!(out, "\n{tip}")?;
        }
        if self.fits_the_screen() {
            writeln!(out, "\nOur plan:")?;
            report::write_table(case, &plan, out)?;
        }
        Ok(())
    }
}

pub fn size_of_case(case: &Instance) -> String {
    format!("N = {}, K = {}", case.meetings().len(), case.rooms())
}
