//! The ways in which a run can fail.

use std::process::ExitStatus;
use std::time::Duration;

use crate::cli::cpp::grader::Violation;
use crate::cli::process::outcome::{Ending, Memory, Run};
use crate::contest::JUDGE_MEGABYTES;
use crate::instance::Instance;

/// Twice the judge's memory, as the default time-out is twice its time.
pub const MEGABYTES_TO_STOP_AT: u32 = 2 * JUDGE_MEGABYTES;
/// How UBSan starts a finding, and how the other sanitizers do.
const FINDING_MARKS: [&str; 2] = ["runtime error:", "Sanitizer:"];

/// What a run is held to.
#[derive(Clone, Copy)]
pub struct Rules {
    pub timeout: Duration,
    /// Whether it also fails by going over the judge's time or memory.
    pub are_judges: bool,
    /// Whether we built it with the sanitizers, and told them to stop it at their first finding.
    pub is_sanitized: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    WrongAnswer,
    NoOutput,
    Flood,
    Violation(Violation),
    Crash(ExitStatus),
    SanitizerFinding,
    TimeOut(Duration),
    OutOfMemory,
    OverJudgesTime,
    OverJudgesMemory,
}

impl Fault {
    /// Judges a run of `case`. `None` is a pass.
    pub fn of(run: &Run, case: &Instance, rules: Rules) -> Option<Self> {
        match run.ending {
            Ending::TimedOut => Some(Self::TimeOut(rules.timeout)),
            Ending::OutOfMemory => Some(Self::OutOfMemory),
            Ending::Flooded => Some(Self::Flood),
            Ending::Exited(status) if !status.success() => {
                let is_finding = rules.is_sanitized && has_finding(&run.stderr);
                Some(if is_finding { Self::SanitizerFinding } else { Self::Crash(status) })
            }
            Ending::Exited(_) => match Self::of_answer(run.stdout.trim_ascii(), case) {
                None if rules.are_judges => Self::of_usage(run),
                fault => fault,
            },
        }
    }

    fn of_answer(answer: &[u8], case: &Instance) -> Option<Self> {
        if answer.is_empty() {
            Some(Self::NoOutput)
        } else if answer == case.min_penalty().to_string().as_bytes() {
            None
        } else {
            Some(Self::WrongAnswer)
        }
    }

    fn of_usage(run: &Run) -> Option<Self> {
        if run.memory.is_some_and(Memory::is_over_judges_limit) {
            Some(Self::OverJudgesMemory)
        } else if run.time().is_over_judges_limit() {
            Some(Self::OverJudgesTime)
        } else {
            None
        }
    }

    /// One slow run may be the machine's doing.
    pub fn is_slowness(self) -> bool {
        matches!(self, Self::TimeOut(_) | Self::OverJudgesTime)
    }

    /// Whether the run took too much time or memory.
    pub fn is_excess(self) -> bool {
        self.is_slowness() || matches!(self, Self::OutOfMemory | Self::OverJudgesMemory)
    }

    /// Whether two runs fail in the same way. A slow one may fall on either side of the time-out.
    pub fn is_like(self, other: Self) -> bool {
        self == other || (self.is_slowness() && other.is_slowness())
    }
}

fn has_finding(stderr: &[u8]) -> bool {
    let stderr = String::from_utf8_lossy(stderr);
    FINDING_MARKS.iter().any(|mark| stderr.contains(mark))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The verdict on a right answer that took so long by the clock, and used that if it is known.
    fn verdict(
        clock_millis: u64,
        usage: Option<(Duration, Memory)>,
        are_judges: bool,
    ) -> Option<Fault> {
        let case = Instance::new(1, Vec::new()).unwrap();
        let (cpu_time, memory) = usage.unzip();
        let clock_time = Duration::from_millis(clock_millis);
        let run = Run { clock_time, cpu_time, memory, ..Run::printing("0") };
        Fault::of(&run, &case, Rules { timeout: Duration::MAX, are_judges, is_sanitized: false })
    }

    fn used(cpu_seconds: f64, megabytes: f64) -> Option<(Duration, Memory)> {
        Some((Duration::from_secs_f64(cpu_seconds), Memory { megabytes, floor_megabytes: 4.0 }))
    }

    #[test]
    fn the_judges_limits_hold_only_if_asked_for_and_may_be_met_exactly() {
        assert_eq!(verdict(1900, used(1.0, 1024.0), true), None);
        assert_eq!(verdict(10, used(1.001, 3.0), true), Some(Fault::OverJudgesTime));
        assert_eq!(verdict(10, used(0.0, 1024.1), true), Some(Fault::OverJudgesMemory));
        assert_eq!(verdict(1900, used(1.9, 2000.0), false), None);
    }

    #[test]
    fn the_clock_counts_where_cpu_time_is_not_measured() {
        assert_eq!(verdict(1000, None, true), None);
        assert_eq!(verdict(1001, None, true), Some(Fault::OverJudgesTime));
    }
}
