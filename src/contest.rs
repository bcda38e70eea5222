//! The contest's limits and subtasks. Every number in a contest test is at least 1.

#![cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only the generator is left"))]

use crate::instance::Instance;

/// The limit on N.
pub const MOST_MEETINGS: u32 = 2500;
/// The limit on times and penalties.
pub const MOST_VALUE: u32 = 1_000_000_000;
/// The limit on one run's CPU time.
pub const MOST_SECONDS: u32 = 1;
/// The limit on one run's memory, its stack included. A judge's megabyte is 2^20 bytes.
pub const MOST_MEGABYTES: u32 = 1024;

/// The largest N, K and W of a subtask. K is also at most N.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Subtask {
    pub number: usize,
    pub count: usize,
    pub rooms: usize,
    pub penalty: u32,
}

impl Subtask {
    /// The last subtask, which adds no limit.
    pub const FULL: Self = Self {
        number: 5,
        count: MOST_MEETINGS as usize,
        rooms: MOST_MEETINGS as usize,
        penalty: MOST_VALUE,
    };

    /// Subtasks 1 to 5.
    pub const ALL: [Self; 5] = [
        Self { number: 1, count: 16, ..Self::FULL },
        Self { number: 2, rooms: 1, ..Self::FULL },
        Self { number: 3, penalty: 1, ..Self::FULL },
        Self { number: 4, count: 250, ..Self::FULL },
        Self::FULL,
    ];

    /// Whether a valid contest test belongs to this subtask.
    pub fn admits(self, test: &Instance) -> bool {
        test.meetings().len() <= self.count
            && test.rooms() <= self.rooms
            && test.meetings().iter().all(|meeting| meeting.penalty <= self.penalty)
    }
}
