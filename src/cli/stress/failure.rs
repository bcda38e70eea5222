//! How a run failed, and the report of it.

use std::fmt;
use std::io::{self, Write};
use std::process::ExitStatus;
use std::time::Duration;

use super::process::{Ending, MOST_OUTPUT_BYTES, Run};
use crate::cli::report;
use crate::echo;
use crate::instance::Instance;

/// A longer input would push the verdict off the screen.
const MOST_MEETINGS_SHOWN: usize = 50;
const STDERR_LINES_SHOWN: usize = 5;
const OUTPUT_CHARS_SHOWN: usize = 66;

/// Two runs fail in the same way if their faults are equal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    WrongAnswer,
    NoOutput,
    Flood,
    Crash(ExitStatus),
    TimeOut(Duration),
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongAnswer => write!(f, "wrong answer"),
            Self::NoOutput => write!(f, "no output"),
            Self::Flood => write!(f, "too much output (over {} MiB)", MOST_OUTPUT_BYTES >> 20),
            Self::Crash(status) => write!(f, "crash ({status})"),
            Self::TimeOut(limit) => write!(f, "time-out (over {} s)", limit.as_secs_f64()),
        }
    }
}

pub struct Failure {
    pub fault: Fault,
    run: Run,
}

impl Failure {
    /// Judges a run of `case`, which had `timeout` to finish. `None` is a pass.
    pub fn of(run: Run, case: &Instance, timeout: Duration) -> Option<Self> {
        let fault = match (&run.ending, run.stdout.trim_ascii()) {
            (Ending::TimedOut, _) => Fault::TimeOut(timeout),
            (Ending::Flooded, _) => Fault::Flood,
            (&Ending::Exited(status), _) if !status.success() => Fault::Crash(status),
            (_, b"") => Fault::NoOutput,
            (_, output) if output == case.min_penalty().to_string().as_bytes() => return None,
            _ => Fault::WrongAnswer,
        };
        Some(Self { fault, run })
    }

    /// Writes the input, both answers and our plan.
    pub fn explain(&self, case: &Instance, out: &mut dyn Write) -> io::Result<()> {
        let hidden = case.meetings().len().saturating_sub(MOST_MEETINGS_SHOWN);
        writeln!(out, "\nInput:")?;
        for line in case.to_string().lines().take(1 + MOST_MEETINGS_SHOWN) {
            writeln!(out, "{line}")?;
        }
        if hidden > 0 {
            writeln!(out, "... and {hidden} more; -o FILE saves the whole input")?;
        }

        let plan = case.plan();
        writeln!(out, "\nExpected: {}", plan.penalty())?;
        writeln!(out, "Actual:   {}", shown(self.run.stdout.trim_ascii()))?;
        let lines = self.run.stderr.rsplit(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
        let last: Vec<_> = lines.filter(|line| !line.is_empty()).take(STDERR_LINES_SHOWN).collect();
        for line in last.into_iter().rev() {
            writeln!(out, "Stderr:   {}", shown(line))?;
        }

        if hidden > 0 {
            return writeln!(out, "\nOur plan is as long; `meeting-room plan FILE` shows it.");
        }
        writeln!(out, "\nOur plan:")?;
        report::write_table(case, &plan, out)
    }
}

/// A plain number as it is, and anything else in quotes.
fn shown(output: &[u8]) -> String {
    let text = String::from_utf8_lossy(output);
    if text.is_empty() {
        "nothing".into()
    } else if text.len() <= OUTPUT_CHARS_SHOWN && text.parse::<i128>().is_ok() {
        text.into()
    } else {
        echo::quoted(text.chars(), OUTPUT_CHARS_SHOWN)
    }
}
