//! The last few changes to the taken meetings, which bring a recent bookmark up to date.

use super::tally::Tally;

/// Applying more changes than this costs more than it saves.
const KEPT: usize = 16;

/// How many changes there have been.
pub type Moment = u32;

/// A meeting that was taken or, if `tally` is negative, removed.
#[derive(Clone, Copy, Default)]
pub struct Change {
    pub cut: u32,
    pub rank: u32,
    pub tally: Tally,
}

#[derive(Default)]
pub struct Journal {
    ring: [Change; KEPT],
    now: Moment,
}

impl Journal {
    pub fn now(&self) -> Moment {
        self.now
    }

    pub fn record(&mut self, change: Change) {
        self.ring[self.now as usize % KEPT] = change;
        self.now += 1;
    }

    /// The changes after `then`, unless some are forgotten.
    pub fn since(&self, then: Moment) -> Option<impl Iterator<Item = &Change>> {
        let changes = (then..self.now).map(move |moment| &self.ring[moment as usize % KEPT]);
        (changes.len() <= KEPT).then_some(changes)
    }
}
