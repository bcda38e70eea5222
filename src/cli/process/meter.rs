//! Decides when a run must be stopped, and what it ended of.
//!
//! Filling a gigabyte can take seconds, so endless recursion or allocation would often reach the
//! time-out first, which hides the cause. A run that is out of time but growing fast therefore goes
//! on until it crashes, has too much memory, or slows down. It has failed in any case.
//!
//! Memory is watched, and not capped, since a cap would break the sanitizers and the JVM.

use std::collections::VecDeque;
use std::process::ExitStatus;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::outcome::ExitReason;

/// A run is growing fast if it has kept up this rate of late. A shorter stretch would not outlast
/// the time that a large program takes to exit.
const FAST_MEGABYTES_PER_SECOND: f64 = 100.0;
const RECENTLY: Duration = Duration::from_secs(1);

/// Where a run is stopped.
#[derive(Clone, Copy)]
pub struct Limits<'a> {
    /// By the clock.
    pub time: Duration,
    pub megabytes: f64,
    /// Another thread sets it when the run is no longer wanted.
    pub is_cancelled: Option<&'a AtomicBool>,
}

pub struct Meter<'a> {
    limits: Limits<'a>,
    time: Duration,
    peak_megabytes: f64,
    /// Those within [`RECENTLY`], oldest first, and the one before them.
    samples: VecDeque<Sample>,
    has_given_up_waiting: bool,
}

#[derive(Default)]
struct Sample {
    time: Duration,
    peak_megabytes: f64,
}

impl<'a> Meter<'a> {
    pub fn new(limits: Limits<'a>) -> Self {
        Self {
            limits,
            time: Duration::ZERO,
            peak_megabytes: 0.0,
            samples: [Sample::default()].into(),
            has_given_up_waiting: false,
        }
    }

    /// Notes that after one more `lap` of time, the run holds `megabytes`.
    pub fn note(&mut self, lap: Duration, megabytes: f64) {
        self.time += lap;
        let peak_megabytes = self.note_peak(megabytes);
        self.samples.push_back(Sample { time: self.time, peak_megabytes });
        while self.time - self.samples[1].time >= RECENTLY {
            self.samples.pop_front();
        }
        if self.is_out_of_time() && !self.is_growing_fast() {
            self.has_given_up_waiting = true;
        }
    }

    /// Notes that the run held `megabytes` at some time, and returns the most that it is known to.
    pub fn note_peak(&mut self, megabytes: f64) -> f64 {
        self.peak_megabytes = self.peak_megabytes.max(megabytes);
        self.peak_megabytes
    }

    pub fn time(&self) -> Duration {
        self.time
    }

    pub fn must_stop(&self) -> bool {
        let is_cancelled =
            self.limits.is_cancelled.is_some_and(|flag| flag.load(Ordering::Relaxed));
        is_cancelled || self.has_given_up_waiting || self.is_out_of_memory()
    }

    /// What the run ended of, now that it is gone with `status`.
    pub fn exit_reason(&self, status: ExitStatus) -> ExitReason {
        let is_late_answer = self.is_out_of_time() && status.success();
        if self.is_out_of_memory() {
            ExitReason::OutOfMemory
        } else if self.has_given_up_waiting || is_late_answer {
            ExitReason::TimedOut
        } else {
            ExitReason::Exited(status)
        }
    }

    fn is_out_of_time(&self) -> bool {
        self.time > self.limits.time
    }

    fn is_out_of_memory(&self) -> bool {
        self.peak_megabytes > self.limits.megabytes
    }

    fn is_growing_fast(&self) -> bool {
        let earlier = &self.samples[0];
        let seconds = (self.time - earlier.time).as_secs_f64();
        self.peak_megabytes - earlier.peak_megabytes > FAST_MEGABYTES_PER_SECOND * seconds
    }
}

/// Laps take a few milliseconds. A longer one than this means that we were suspended.
const LONGEST_LAP: Duration = Duration::from_millis(20);

/// Time by the clock, less the pauses in which we were suspended.
pub struct Stopwatch {
    lap_began: Instant,
}

impl Stopwatch {
    pub fn start() -> Self {
        Self { lap_began: Instant::now() }
    }

    /// The time that counts since the last lap ended.
    pub fn lap(&mut self) -> Duration {
        self.lap_at(Instant::now())
    }

    fn lap_at(&mut self, now: Instant) -> Duration {
        let lap = now - self.lap_began;
        self.lap_began = now;
        lap.min(LONGEST_LAP)
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::process::ExitStatusExt;

    use super::*;

    const LIMITS: Limits =
        Limits { time: Duration::from_secs(2), megabytes: 2048.0, is_cancelled: None };
    const LAP_MILLIS: u32 = 10;

    /// Follows a run whose size depends on the millisecond, until it is stopped or `ends_at`.
    fn follow(ends_at: u32, megabytes_at: fn(u32) -> u32) -> Meter<'static> {
        let mut meter = Meter::new(LIMITS);
        for millis in (LAP_MILLIS..=ends_at).step_by(LAP_MILLIS as usize) {
            meter.note(Duration::from_millis(LAP_MILLIS.into()), megabytes_at(millis).into());
            if meter.must_stop() {
                break;
            }
        }
        meter
    }

    fn segfault() -> ExitStatus {
        ExitStatus::from_raw(11)
    }

    #[test]
    fn a_run_that_grows_slowly_or_not_at_all_is_stopped_at_its_time_out() {
        for size in [|_| 3, |_| 900, |millis| millis / 20, |millis| 700 + millis / 1000] {
            let meter = follow(60_000, size);
            assert_eq!(meter.time.as_millis(), 2010);
            assert_eq!(meter.exit_reason(segfault()), ExitReason::TimedOut);
        }
    }

    #[test]
    fn a_run_that_grows_fast_shows_its_true_end() {
        let growth = |millis| millis / 4;
        assert_eq!(follow(4100, growth).exit_reason(segfault()), ExitReason::Exited(segfault()));
        assert_eq!(follow(60_000, growth).exit_reason(segfault()), ExitReason::OutOfMemory);
    }

    #[test]
    fn growing_earns_no_time_to_answer_in() {
        let growth = |millis| millis / 4;
        let success = ExitStatus::default();
        assert_eq!(follow(2000, growth).exit_reason(success), ExitReason::Exited(success));
        assert_eq!(follow(2010, growth).exit_reason(success), ExitReason::TimedOut);
    }

    #[test]
    fn a_peak_between_two_samples_counts() {
        let mut meter = follow(100, |_| 3);
        meter.note_peak(2049.0);
        assert_eq!(meter.exit_reason(ExitStatus::default()), ExitReason::OutOfMemory);
    }

    #[test]
    fn a_pause_counts_as_one_long_lap() {
        let start = Instant::now();
        let mut stopwatch = Stopwatch { lap_began: start };
        let lap_ends = [5, 60_005, 60_011].map(|millis| start + Duration::from_millis(millis));
        let laps = lap_ends.map(|now| stopwatch.lap_at(now).as_millis());
        assert_eq!(laps, [5, 20, 6]);
    }
}
