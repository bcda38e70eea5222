//! The verdict on one run.

use std::fmt;
use std::process::ExitStatus;
use std::time::Duration;

use crate::cli::cpp::Violation;
use crate::cli::process::{Excess, MAX_OUTPUT_BYTES, Run, crash_name};
use crate::contest::{JUDGE_MEGABYTES, JUDGE_SECONDS};

/// Twice the judge's memory, as the default time-out is twice its time.
pub const MEGABYTES_TO_STOP_AT: u32 = 2 * JUDGE_MEGABYTES;

/// What a run is held to.
#[derive(Clone, Copy)]
pub struct Rules {
    pub timeout: Duration,
    /// Whether it also fails by going over the judge's time or memory.
    pub enforce_limits: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Passed,
    WrongAnswer,
    NoOutput,
    OutputLimitExceeded,
    Violation(Violation),
    Crash(ExitStatus),
    SanitizerFinding,
    /// We stopped it, at this time-out.
    StoppedAtTimeout(Duration),
    /// We stopped it, at [`MEGABYTES_TO_STOP_AT`].
    StoppedForMemory,
    /// These two are right answers that took more than the judge allows.
    TimeLimitExceeded,
    MemoryLimitExceeded,
}

impl Verdict {
    pub fn of(run: &Run, expected: u64, rules: Rules) -> Self {
        let answer = run.stdout.trim_ascii();
        match run.excess {
            Some(Excess::Time) => Self::StoppedAtTimeout(rules.timeout),
            Some(Excess::Memory) => Self::StoppedForMemory,
            Some(Excess::Output) => Self::OutputLimitExceeded,
            None if !run.status.success() => Self::Crash(run.status),
            None if answer.is_empty() => Self::NoOutput,
            None if answer != expected.to_string() => Self::WrongAnswer,
            None if !rules.enforce_limits => Self::Passed,
            None if JudgeLimit::Memory.is_exceeded_by(run) => Self::MemoryLimitExceeded,
            None if JudgeLimit::Time.is_exceeded_by(run) => Self::TimeLimitExceeded,
            None => Self::Passed,
        }
    }

    /// Scripts rely on these words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Passed => "passed",
            Self::WrongAnswer => "wrong answer",
            Self::NoOutput => "no output",
            Self::OutputLimitExceeded => "too much output",
            Self::Violation(Violation::Output) => "output from min_charge",
            Self::Violation(Violation::Exit) => "exit inside min_charge",
            Self::Crash(_) => "crash",
            Self::SanitizerFinding => "error found by a sanitizer",
            Self::StoppedAtTimeout(_) => "time-out",
            Self::TimeLimitExceeded => "too slow",
            Self::StoppedForMemory | Self::MemoryLimitExceeded => "too much memory",
        }
    }

    pub fn is_time_out(self) -> bool {
        matches!(self, Self::StoppedAtTimeout(_))
    }

    pub fn is_too_slow(self) -> bool {
        self.is_time_out() || self == Self::TimeLimitExceeded
    }

    /// Whether the run took too much time or memory.
    pub fn is_over_limit(self) -> bool {
        self.is_too_slow() || matches!(self, Self::StoppedForMemory | Self::MemoryLimitExceeded)
    }

    /// Whether two runs end in the same way. A slow one may fall on either side of the time-out,
    /// but two crashes need the same exit status.
    pub fn is_like(self, other: Self) -> bool {
        self == other || (self.is_too_slow() && other.is_too_slow())
    }
}

#[derive(Clone, Copy)]
pub enum JudgeLimit {
    Time,
    Memory,
}

impl JudgeLimit {
    pub fn is_exceeded_by(self, run: &Run) -> bool {
        match self {
            Self::Time => run.seconds() > JUDGE_SECONDS.into(),
            Self::Memory => run.megabytes > JUDGE_MEGABYTES.into(),
        }
    }
}

impl fmt::Display for JudgeLimit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Time => write!(f, "{JUDGE_SECONDS} s"),
            Self::Memory => write!(f, "{JUDGE_MEGABYTES} MB"),
        }
    }
}

/// Its name, and then any figures.
impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())?;
        match self {
            Self::OutputLimitExceeded => write!(f, " (over {} MiB)", MAX_OUTPUT_BYTES >> 20),
            Self::Crash(status) => match crash_name(*status) {
                Some(name) => write!(f, " ({name}, {status})"),
                None => write!(f, " ({status})"),
            },
            Self::StoppedAtTimeout(limit) => write!(f, " (over {} s)", limit.as_secs_f64()),
            Self::StoppedForMemory => write!(f, " (over {MEGABYTES_TO_STOP_AT} MB)"),
            Self::TimeLimitExceeded => write!(f, " (over {})", JudgeLimit::Time),
            Self::MemoryLimitExceeded => write!(f, " (over {})", JudgeLimit::Memory),
            _ => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The verdict on a right answer that took 1,001 ms by the clock.
    fn verdict(cpu_millis: Option<u64>, megabytes: f64, enforce_limits: bool) -> Verdict {
        let (clock_time, cpu_time) =
            (Duration::from_millis(1001), cpu_millis.map(Duration::from_millis));
        let run = Run { clock_time, cpu_time, megabytes, stdout: "0".into(), ..Run::default() };
        let rules = Rules { timeout: Duration::MAX, enforce_limits };
        Verdict::of(&run, 0, rules)
    }

    #[test]
    fn the_judges_limits_hold_only_if_asked_for_and_may_be_met_exactly() {
        assert_eq!(verdict(Some(1000), 1024.0, true), Verdict::Passed);
        assert_eq!(verdict(Some(1001), 3.0, true), Verdict::TimeLimitExceeded);
        assert_eq!(verdict(Some(0), 1024.1, true), Verdict::MemoryLimitExceeded);
        assert_eq!(verdict(Some(1900), 2000.0, false), Verdict::Passed);
    }

    #[test]
    fn the_clock_counts_where_cpu_time_is_not_measured() {
        assert_eq!(verdict(None, 0.0, true), Verdict::TimeLimitExceeded);
    }
}
