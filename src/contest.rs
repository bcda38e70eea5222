//! The contest's limits and subtasks. Every number in a contest test is at least 1.
//!
//! This program takes more: its own limits are in [`crate::meeting`] and [`crate::input`].

#![cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only the generator is left"))]

use crate::input::field::Field;
use crate::instance::Instance;

/// The limit on N.
pub const CONTEST_MAX_MEETINGS: u32 = 2500;
/// The limit on times and penalties.
pub const CONTEST_MAX_VALUE: u32 = 1_000_000_000;
/// The limit on one run's CPU time.
pub const JUDGE_SECONDS: u32 = 1;
/// The limit on one run's memory, its stack included. A judge's megabyte is 2^20 bytes.
pub const JUDGE_MEGABYTES: u32 = 1024;

/// The points of all subtasks together.
pub const FULL_SCORE: u32 = 150;

/// The error names the first of the contest's limits that `input` breaks.
pub fn check_limits(input: &Instance) -> Result<(), String> {
    let count = input.meetings().len() as u64;
    check_field(Field::Count, count, 1, CONTEST_MAX_MEETINGS.into())?;
    check_field(Field::Rooms, input.rooms() as u64, 1, count)?;
    let most = CONTEST_MAX_VALUE.into();
    for (meeting, number) in input.meetings().iter().zip(1..) {
        check_field(Field::Start(number), meeting.start.into(), 1, most)?;
        check_field(Field::End(number), meeting.end.into(), meeting.start.into(), most)?;
        check_field(Field::Penalty(number), meeting.penalty.into(), 1, most)?;
    }
    Ok(())
}

fn check_field(field: Field, value: u64, least: u64, most: u64) -> Result<(), String> {
    if value < least || value > most {
        return Err(format!("{field}: \"{value}\" is not from {least} to {most}"));
    }
    Ok(())
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Subtask {
    pub number: usize,
    pub points: u32,
    /// What it adds to the contest's limits, in words.
    pub label: &'static str,
    /// The limits on N, K and W. K is also at most N.
    pub max_meetings: usize,
    pub max_rooms: usize,
    pub max_penalty: u32,
}

impl Subtask {
    /// The last subtask, which adds no limit.
    pub const FULL: Self = Self {
        number: 5,
        points: 65,
        label: "none",
        max_meetings: CONTEST_MAX_MEETINGS as usize,
        max_rooms: CONTEST_MAX_MEETINGS as usize,
        max_penalty: CONTEST_MAX_VALUE,
    };

    pub const ALL: [Self; 5] = [
        Self { number: 1, points: 10, label: "N <= 16", max_meetings: 16, ..Self::FULL },
        Self { number: 2, points: 17, label: "K = 1", max_rooms: 1, ..Self::FULL },
        Self { number: 3, points: 32, label: "every W = 1", max_penalty: 1, ..Self::FULL },
        Self { number: 4, points: 26, label: "N <= 250", max_meetings: 250, ..Self::FULL },
        Self::FULL,
    ];

    /// Those that a valid contest test belongs to.
    pub fn all_for(test: &Instance) -> Vec<Self> {
        Self::ALL.into_iter().filter(|subtask| subtask.admits(test)).collect()
    }

    pub fn admits(self, test: &Instance) -> bool {
        test.meetings().len() <= self.max_meetings
            && test.rooms() <= self.max_rooms
            && test.meetings().iter().all(|meeting| meeting.penalty <= self.max_penalty)
    }
}
