//! Decides when a run must be stopped, and what it ended of.
//!
//! The time-out counts the run's [`OwnTime`], so that a busy machine does not cause one.
//!
//! Filling a gigabyte can take seconds, so endless recursion or allocation would often reach the
//! time-out first, which hides the cause. A run that is out of time but growing fast therefore goes
//! on until it crashes, has too much memory, or slows down. It has failed in any case.
//!
//! Memory is watched, and not capped, since a cap would break the sanitizers and the JVM.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::own_time::OwnTime;
use super::run::{Excess, Reading, Run};

/// However busy the machine is, a run is stopped after this many time-outs by the clock.
const MOST_TIMEOUTS_TO_WAIT: u32 = 10;
/// A run is growing fast if it has kept up this rate of late. A shorter stretch would not outlast
/// the time that a large program takes to exit.
const FAST_MEGABYTES_PER_SECOND: f64 = 100.0;
const RECENTLY: Duration = Duration::from_secs(1);

/// Where a run is stopped.
#[derive(Clone, Copy)]
pub struct Limits<'a> {
    /// The time-out.
    pub time: Duration,
    pub megabytes: f64,
    /// Another thread sets it when the run is no longer wanted.
    pub is_cancelled: Option<&'a AtomicBool>,
}

pub struct Meter<'a> {
    limits: Limits<'a>,
    own_time: OwnTime,
    latest: Sample,
    /// Those within [`RECENTLY`], oldest first, and the one before them.
    samples: VecDeque<Sample>,
    has_given_up_waiting: bool,
}

#[derive(Clone, Copy, Default)]
struct Sample {
    own_time: Duration,
    peak_megabytes: f64,
}

impl<'a> Meter<'a> {
    pub fn new(limits: Limits<'a>) -> Self {
        let latest = Sample::default();
        Self {
            limits,
            own_time: OwnTime::default(),
            latest,
            samples: [latest].into(),
            has_given_up_waiting: false,
        }
    }

    pub fn note(&mut self, reading: &Reading) {
        self.latest = Sample {
            own_time: self.own_time.at(reading),
            peak_megabytes: self.latest.peak_megabytes.max(reading.megabytes),
        };
        self.samples.push_back(self.latest);
        while self.samples[1].own_time + RECENTLY <= self.latest.own_time {
            self.samples.pop_front();
        }
        let has_waited_too_long = reading.clock_time > self.limits.time * MOST_TIMEOUTS_TO_WAIT;
        if has_waited_too_long || (self.is_out_of_time() && !self.is_growing_fast()) {
            self.has_given_up_waiting = true;
        }
    }

    pub fn must_stop(&self) -> bool {
        let is_cancelled =
            self.limits.is_cancelled.is_some_and(|flag| flag.load(Ordering::Relaxed));
        let is_too_large = self.latest.peak_megabytes > self.limits.megabytes;
        is_cancelled || is_too_large || self.has_given_up_waiting
    }

    /// Adds what we saw to what the system tells of a `run` that has ended. It misses the children
    /// of a killed program, and we miss a peak between two readings.
    pub fn finish(mut self, run: &mut Run) {
        // The time since the last reading counts too.
        self.note(&Reading { clock_time: run.clock_time, ..Reading::default() });
        if self.latest.peak_megabytes > run.megabytes {
            run.megabytes = self.latest.peak_megabytes;
            run.is_memory_a_bound = false;
        }
        let is_late_answer = self.is_out_of_time() && run.status.success();
        if run.megabytes > self.limits.megabytes {
            run.excess = Some(Excess::Memory);
        } else if self.has_given_up_waiting || is_late_answer {
            run.excess = Some(Excess::Time);
        }
    }

    fn is_out_of_time(&self) -> bool {
        self.latest.own_time > self.limits.time
    }

    fn is_growing_fast(&self) -> bool {
        let (earlier, latest) = (self.samples[0], self.latest);
        let seconds = (latest.own_time - earlier.own_time).as_secs_f64();
        latest.peak_megabytes - earlier.peak_megabytes > FAST_MEGABYTES_PER_SECOND * seconds
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::process::ExitStatusExt;
    use std::process::ExitStatus;

    use super::*;
    use crate::cli::process::run::ThreadTimes;

    const LIMITS: Limits =
        Limits { time: Duration::from_secs(2), megabytes: 2048.0, is_cancelled: None };
    const SUCCESS: i32 = 0;
    const SEGFAULT: i32 = 11;
    const NEVER: u32 = 600_000;

    fn millis(count: u32) -> Duration {
        Duration::from_millis(count.into())
    }

    /// Follows a made-up run, with a reading every 10 ms, until it is stopped or `ends_at`.
    fn follow(ends_at: u32, status: i32, reading_at: impl Fn(u32) -> Reading) -> Run {
        let mut meter = Meter::new(LIMITS);
        let mut run = Run { status: ExitStatus::from_raw(status), ..Run::default() };
        for now in (10..=ends_at).step_by(10) {
            run.clock_time = millis(now);
            meter.note(&Reading { clock_time: run.clock_time, ..reading_at(now) });
            if meter.must_stop() {
                break;
            }
        }
        meter.finish(&mut run);
        run
    }

    fn holding(megabytes: u32) -> Reading {
        Reading { megabytes: megabytes.into(), ..Reading::default() }
    }

    /// These threads have always been ready to run, and each got one part in `parts` of the time.
    fn working(ids: std::ops::Range<u32>, age: u32, parts: u32) -> Reading {
        let (on_core, waiting) = (millis(age) / parts, millis(age) - millis(age) / parts);
        let threads = ids.map(|id| ThreadTimes { id, on_core, waiting }).collect();
        Reading { threads, ..Reading::default() }
    }

    #[track_caller]
    fn assert_times_out_at(run: Run, at: u128) {
        assert_eq!((run.clock_time.as_millis(), run.excess), (at, Some(Excess::Time)));
    }

    #[test]
    fn a_run_that_grows_slowly_or_not_at_all_is_stopped_at_its_time_out() {
        for size in [|_| 3, |_| 900, |now| now / 20, |now| 700 + now / 1000] {
            assert_times_out_at(follow(NEVER, SEGFAULT, |now| holding(size(now))), 2010);
        }
    }

    #[test]
    fn a_run_that_grows_fast_shows_its_true_end_but_earns_no_time_to_answer_in() {
        let growth = |now| holding(now / 4);
        assert_eq!(follow(4100, SEGFAULT, growth).excess, None);
        assert_eq!(follow(NEVER, SEGFAULT, growth).excess, Some(Excess::Memory));
        assert_eq!(follow(2000, SUCCESS, growth).excess, None);
        assert_eq!(follow(2010, SUCCESS, growth).excess, Some(Excess::Time));
    }

    #[test]
    fn a_peak_between_two_readings_counts() {
        let mut run = Run { megabytes: 2049.0, ..Run::default() };
        Meter::new(LIMITS).finish(&mut run);
        assert_eq!(run.excess, Some(Excess::Memory));
    }

    #[test]
    fn no_time_is_lost_between_readings_or_after_the_last() {
        for (ends_at, excess) in [(2000, None), (2001, Some(Excess::Time))] {
            for status in [SUCCESS, SEGFAULT].map(ExitStatus::from_raw) {
                let mut meter = Meter::new(LIMITS);
                meter.note(&Reading { clock_time: millis(700), ..Reading::default() });
                let mut run = Run { clock_time: millis(ends_at), status, ..Run::default() };
                meter.finish(&mut run);
                assert_eq!(run.excess, excess, "{ends_at} ms, {status}");
            }
        }
    }

    #[test]
    fn waiting_for_a_core_does_not_count() {
        assert_eq!(follow(4800, SUCCESS, |now| working(0..1, now, 8)).excess, None);
        assert_times_out_at(follow(NEVER, SUCCESS, |now| working(0..1, now, 8)), 16_010);
    }

    #[test]
    fn the_work_may_be_in_a_second_thread() {
        let with_idle_main = |now| {
            let mut reading = working(1..2, now, 8);
            reading.threads.extend(working(0..1, 0, 1).threads);
            reading
        };
        assert_eq!(follow(4800, SUCCESS, with_idle_main).excess, None);
    }

    #[test]
    fn the_waits_of_threads_that_work_one_after_another_add_up() {
        let a_new_one_each_second = |now: u32| {
            let id = (now - 1) / 1000;
            working(id..id + 1, now - 1000 * id, 8)
        };
        assert_times_out_at(follow(NEVER, SUCCESS, a_new_one_each_second), 16_010);
    }

    #[test]
    fn sleeping_counts_also_after_a_long_wait() {
        let works_then_sleeps = |now: u32| working(0..1, now.min(800), 8);
        assert_times_out_at(follow(NEVER, SUCCESS, works_then_sleeps), 700 + 2010);
    }

    #[test]
    fn threads_earn_no_time_by_waiting_for_each_other() {
        assert_times_out_at(follow(NEVER, SUCCESS, |now| working(0..64, now, 32)), 2010);
        // Others now take half of the one core.
        assert_times_out_at(follow(NEVER, SUCCESS, |now| working(0..50, now, 100)), 4010);
    }

    #[test]
    fn the_whole_wait_has_a_cap() {
        assert_times_out_at(follow(NEVER, SUCCESS, |now| working(0..1, now, 1000)), 20_010);
    }
}
