//! Time by the clock, less the pauses in which we were suspended.

use std::time::{Duration, Instant};

/// Laps take a few milliseconds. A longer one than this means that we were suspended.
const LONGEST_LAP: Duration = Duration::from_millis(20);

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pause_counts_as_one_long_lap() {
        let start = Instant::now();
        let mut stopwatch = Stopwatch { lap_began: start };
        let lap_ends = [5, 60_005, 60_011].map(|millis| start + Duration::from_millis(millis));
        let laps = lap_ends.map(|now| stopwatch.lap_at(now).as_millis());
        assert_eq!(laps, [5, 20, 6]);
    }
}
