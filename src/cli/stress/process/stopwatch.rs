//! Time by the clock, less the pauses in which we were suspended.

use std::time::{Duration, Instant};

/// Ticks come every few milliseconds. A longer gap than this means that we were suspended.
const LONGEST_GAP: Duration = Duration::from_millis(20);

pub struct Stopwatch {
    last_tick: Instant,
    counted: Duration,
}

impl Stopwatch {
    pub fn start() -> Self {
        Self { last_tick: Instant::now(), counted: Duration::ZERO }
    }

    pub fn tick(&mut self) {
        let now = Instant::now();
        self.counted += (now - self.last_tick).min(LONGEST_GAP);
        self.last_tick = now;
    }

    /// The time up to the last tick.
    pub fn counted(&self) -> Duration {
        self.counted
    }
}
