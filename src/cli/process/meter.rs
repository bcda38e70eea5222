//! Decides when a run must be stopped, and what it ended of.
//!
//! Filling a gigabyte can take seconds, so endless recursion or allocation would often reach the
//! time-out first, which hides the cause. A run that is out of time but growing fast therefore goes
//! on until it crashes, has too much memory, or slows down. It has failed in any case.
//!
//! Memory is watched, and not capped, since a cap would break the sanitizers and the JVM.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::run::{Excess, Run};

/// A run is growing fast if it has kept up this rate of late. A shorter stretch would not outlast
/// the time that a large program takes to exit.
const FAST_MEGABYTES_PER_SECOND: f64 = 100.0;
const RECENTLY: Duration = Duration::from_secs(1);
/// Laps take a few milliseconds. A longer one than this means that we were suspended.
const LONGEST_LAP: Duration = Duration::from_millis(20);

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
    lap_began: Instant,
    /// Time by the clock less any pause, and the peak, as they are now.
    latest: Sample,
    /// Those within [`RECENTLY`], oldest first, and the one before them.
    samples: VecDeque<Sample>,
    has_given_up_waiting: bool,
}

#[derive(Clone, Copy, Default)]
struct Sample {
    time: Duration,
    peak_megabytes: f64,
}

impl<'a> Meter<'a> {
    pub fn new(limits: Limits<'a>, now: Instant) -> Self {
        let latest = Sample::default();
        Self {
            limits,
            lap_began: now,
            latest,
            samples: [latest].into(),
            has_given_up_waiting: false,
        }
    }

    /// Notes that the run holds `megabytes` at `now`.
    pub fn note(&mut self, now: Instant, megabytes: f64) {
        self.latest.time = self.time_at(now);
        self.lap_began = now;
        self.latest.peak_megabytes = self.latest.peak_megabytes.max(megabytes);
        self.samples.push_back(self.latest);
        while self.latest.time - self.samples[1].time >= RECENTLY {
            self.samples.pop_front();
        }
        self.has_given_up_waiting |= self.is_out_of_time() && !self.is_growing_fast();
    }

    pub fn must_stop(&self) -> bool {
        let is_cancelled =
            self.limits.is_cancelled.is_some_and(|flag| flag.load(Ordering::Relaxed));
        let is_too_large = self.latest.peak_megabytes > self.limits.megabytes;
        is_cancelled || is_too_large || self.has_given_up_waiting
    }

    /// Adds what we saw to what the system tells of a `run` that has ended. It misses the children
    /// of a killed program, and we miss a peak between two samples.
    pub fn finish(self, now: Instant, run: &mut Run) {
        run.clock_time = self.time_at(now);
        if self.latest.peak_megabytes > run.megabytes {
            (run.megabytes, run.is_memory_a_bound) = (self.latest.peak_megabytes, false);
        }
        let is_late_answer = self.is_out_of_time() && run.status.success();
        if run.megabytes > self.limits.megabytes {
            run.excess = Some(Excess::Memory);
        } else if self.has_given_up_waiting || is_late_answer {
            run.excess = Some(Excess::Time);
        }
    }

    fn time_at(&self, now: Instant) -> Duration {
        self.latest.time + (now - self.lap_began).min(LONGEST_LAP)
    }

    fn is_out_of_time(&self) -> bool {
        self.latest.time > self.limits.time
    }

    fn is_growing_fast(&self) -> bool {
        let (earlier, latest) = (self.samples[0], self.latest);
        let seconds = (latest.time - earlier.time).as_secs_f64();
        latest.peak_megabytes - earlier.peak_megabytes > FAST_MEGABYTES_PER_SECOND * seconds
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::process::ExitStatusExt;

    use std::process::ExitStatus;

    use super::*;

    const LIMITS: Limits =
        Limits { time: Duration::from_secs(2), megabytes: 2048.0, is_cancelled: None };
    const SUCCESS: i32 = 0;
    const SEGFAULT: i32 = 11;

    /// Follows a run whose size depends on the millisecond, until it is stopped or `ends_at`.
    fn follow(ends_at: u32, megabytes_at: fn(u32) -> u32, status: i32) -> Run {
        let mut now = Instant::now();
        let mut meter = Meter::new(LIMITS, now);
        for millis in (10..=ends_at).step_by(10) {
            now += Duration::from_millis(10);
            meter.note(now, megabytes_at(millis).into());
            if meter.must_stop() {
                break;
            }
        }
        let mut run = Run { status: ExitStatus::from_raw(status), ..Run::default() };
        meter.finish(now, &mut run);
        run
    }

    #[test]
    fn a_run_that_grows_slowly_or_not_at_all_is_stopped_at_its_time_out() {
        for size in [|_| 3, |_| 900, |millis| millis / 20, |millis| 700 + millis / 1000] {
            let run = follow(60_000, size, SEGFAULT);
            assert_eq!((run.clock_time.as_millis(), run.excess), (2010, Some(Excess::Time)));
        }
    }

    #[test]
    fn a_run_that_grows_fast_shows_its_true_end_but_earns_no_time_to_answer_in() {
        let growth = |millis| millis / 4;
        assert_eq!(follow(4100, growth, SEGFAULT).excess, None);
        assert_eq!(follow(60_000, growth, SEGFAULT).excess, Some(Excess::Memory));
        assert_eq!(follow(2000, growth, SUCCESS).excess, None);
        assert_eq!(follow(2010, growth, SUCCESS).excess, Some(Excess::Time));
    }

    #[test]
    fn a_peak_between_two_samples_counts_and_a_pause_is_one_long_lap() {
        let start = Instant::now();
        let mut meter = Meter::new(LIMITS, start);
        meter.note(start + Duration::from_millis(5), 3.0);
        meter.note(start + Duration::from_millis(60_005), 3.0);
        let mut run = Run { megabytes: 2049.0, ..Run::default() };
        meter.finish(start + Duration::from_millis(60_011), &mut run);
        assert_eq!((run.clock_time.as_millis(), run.excess), (5 + 20 + 6, Some(Excess::Memory)));
    }
}
