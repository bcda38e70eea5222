//! How much effort shrinking may take. Time is that of the runs, so a pause costs nothing.

use std::time::Duration;

pub const MOST_RUNS: usize = 1000;
const MOST_TIME: Duration = Duration::from_secs(15);

#[derive(Default)]
pub struct Budget {
    runs: usize,
    time: Duration,
}

impl Budget {
    pub fn note_run(&mut self, time: Duration) {
        self.runs += 1;
        self.time += time;
    }

    pub fn is_spent(&self) -> bool {
        self.runs >= MOST_RUNS || self.time >= MOST_TIME
    }

    /// How far it has got towards the nearer limit, out of [`MOST_RUNS`].
    pub fn effort_in_runs(&self) -> usize {
        let time_as_runs = MOST_RUNS as f64 * self.time.div_duration_f64(MOST_TIME);
        self.runs.max(time_as_runs as usize)
    }
}
