//! How much effort shrinking may take. Time is that of the runs, so a pause costs nothing.

use std::time::Duration;

use crate::cli::stress::case::MAX_MEETINGS_SHOWN;

pub const MAX_RUNS: usize = 1500;
const MAX_TIME: Duration = Duration::from_secs(15);
/// Shrinking also ends once this much of both has gone by without a gain.
const FRUITLESS_RUNS: usize = 5;
const FRUITLESS_TIME: Duration = Duration::from_secs(3);

#[derive(Clone, Copy, Default)]
struct Effort {
    runs: usize,
    time: Duration,
}

#[derive(Default)]
pub struct Budget {
    in_all: Effort,
    at_gain: Effort,
    meetings_at_gain: usize,
}

impl Budget {
    pub fn for_input_of(meetings: usize) -> Self {
        Self { meetings_at_gain: meetings, ..Self::default() }
    }

    pub fn note_run(&mut self, time: Duration) {
        self.in_all.runs += 1;
        self.in_all.time += time;
    }

    /// Notes that a simpler input, of so many `meetings`, fails too. Any change helps in one that
    /// will be printed. A larger one has gained only when it has lost a tenth of its meetings.
    pub fn note_simpler(&mut self, meetings: usize) {
        if meetings <= MAX_MEETINGS_SHOWN || 10 * meetings <= 9 * self.meetings_at_gain {
            self.at_gain = self.in_all;
            self.meetings_at_gain = meetings;
        }
    }

    /// Whether no further run may start.
    pub fn is_spent(&self) -> bool {
        let Effort { runs, time } = self.in_all;
        let is_fruitless = runs - self.at_gain.runs >= FRUITLESS_RUNS
            && time - self.at_gain.time >= FRUITLESS_TIME;
        runs >= MAX_RUNS || time >= MAX_TIME || is_fruitless
    }

    /// How far it has got towards the nearer limit, out of [`MAX_RUNS`].
    pub fn effort_in_runs(&self) -> usize {
        let time_as_runs = MAX_RUNS as f64 * self.in_all.time.div_duration_f64(MAX_TIME);
        self.in_all.runs.max(time_as_runs as usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many runs of `millis` each are allowed, if each takes the input from 2,500 meetings on
    /// to `next` of its size.
    fn runs_allowed(millis: u64, next: fn(usize) -> usize) -> usize {
        let mut meetings = 2500;
        let mut budget = Budget::for_input_of(meetings);
        while !budget.is_spent() {
            budget.note_run(Duration::from_millis(millis));
            meetings = next(meetings);
            budget.note_simpler(meetings);
        }
        budget.in_all.runs
    }

    #[test]
    fn gains_go_on_to_the_limit_of_runs_or_of_time() {
        assert_eq!(runs_allowed(1, |meetings| meetings / 2), 1500);
        assert_eq!(runs_allowed(500, |meetings| meetings / 2), 30);
    }

    #[test]
    fn one_meeting_at_a_time_is_given_up_early() {
        assert_eq!(runs_allowed(100, |meetings| meetings - 1), 30);
        assert_eq!(runs_allowed(2000, |meetings| meetings - 1), 5);
    }
}
