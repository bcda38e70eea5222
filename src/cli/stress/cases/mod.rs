//! The cases of a run: tiny ones first, where most mistakes show, and the largest last.

mod given;
mod pattern;
mod purposes;

use std::fmt;
use std::path::Path;

use anyhow::Result;

use crate::contest::Subtask;
use crate::generate::rng::{Rng, TOP};
use crate::generate::{Row, Shape, shuffled};
use crate::instance::Instance;
use pattern::Pattern;
use purposes::{PURPOSES, Purpose};

pub const DEFAULT_CASES: usize = 500;
/// For each subtask. There are five to wait for, and this many still have room for every purpose.
pub const DEFAULT_CASES_TO_SCORE: usize = 150;
/// A longer input would push the verdict off the screen.
pub const MOST_MEETINGS_SHOWN: usize = 50;

/// All that decides the cases of a run.
#[derive(Clone, Copy)]
pub struct Series {
    pub total: usize,
    pub subtask: Subtask,
    pub seed: u64,
}

#[derive(Clone)]
pub struct Case {
    /// Its place in the series, from 1.
    pub number: usize,
    pub input: Instance,
    /// `None` if the user gave it.
    pattern: Option<Pattern>,
}

/// What a case is to be like, before its subtask has had a say.
struct Draft {
    pattern: Pattern,
    count: u64,
    rooms: u64,
    is_mirrored: bool,
}

impl Series {
    /// The last case always has the largest N that the subtask allows.
    pub fn cases(self) -> impl Iterator<Item = Case> {
        let mut rng = Rng(self.seed);
        (0..self.total).map(move |index| {
            let draft = match index.checked_sub(self.smaller_cases()) {
                None => self.smaller_draft(&mut rng, index),
                Some(turn) => self.largest_draft(&mut rng, turn),
            };
            draft.into_case(index + 1, self.subtask, rng.bits())
        })
    }

    /// How many cases come before the largest ones.
    fn smaller_cases(self) -> usize {
        // Every purpose, if that takes at most a third of the run. A long run goes round them again.
        let wanted = PURPOSES.len().max(self.total / 15);
        self.total - wanted.min(self.total.div_ceil(3))
    }

    fn smaller_draft(self, rng: &mut Rng, index: usize) -> Draft {
        let percent = 100 * index / self.smaller_cases();
        let count = growing_count(rng, index as u64, percent as u64, self.subtask.count as u64);
        let rooms = rooms_in_turn(rng, index, count);
        // The other shapes hold patterns that chance does not produce in a large case.
        let is_patterned = count > 16 && index % 3 == 0;
        let pattern =
            if is_patterned { Pattern::Shaped(rng.pick(Shape::ALL)) } else { Pattern::Mixed };
        Draft { pattern, count, rooms, is_mirrored: false }
    }

    fn largest_draft(self, rng: &mut Rng, turn: usize) -> Draft {
        let Purpose { pattern, rooms, is_mirrored } = PURPOSES[turn % PURPOSES.len()];
        let count = self.subtask.count as u64;
        Draft { pattern, count, rooms: rooms.pick(rng, count), is_mirrored }
    }
}

/// N for a case that is `percent` of the way towards those with `most` meetings.
fn growing_count(rng: &mut Rng, turn: u64, percent: u64, most: u64) -> u64 {
    match percent {
        ..8 => 1 + percent / 2,
        8..48 => rng.between(3, 7),
        48..75 => rng.between(6, 16),
        // Just beyond subtask 1, where a brute force may still be used. Each N has its turn.
        75..80 if most > 16 => 17 + turn % 11,
        75..92 => rng.between(most / 100 + 1, most / 10 + 14),
        _ => rng.between(most / 10, most - 1),
    }
}

/// The kinds of K take turns, so that no seed misses a limit of K.
fn rooms_in_turn(rng: &mut Rng, turn: usize, count: u64) -> u64 {
    match turn % 8 {
        0 | 4 => 2,
        1 | 5 => rng.between(2, count.isqrt() + 2),
        2 => rng.between(1, count),
        3 => count - 1,
        6 => count,
        _ => 1,
    }
}

impl Draft {
    fn into_case(self, number: usize, subtask: Subtask, seed: u64) -> Case {
        let rooms = self.rooms.clamp(1, self.count).min(subtask.rooms as u64);
        let pattern =
            if subtask.penalty == 1 { self.pattern.without_penalties() } else { self.pattern };
        let mut rng = Rng(seed);
        let mut rows = pattern.rows(&mut rng, self.count, rooms);
        if self.is_mirrored {
            rows = rows.into_iter().map(mirror_image).collect();
        }
        let mut meetings = shuffled(&mut rng, rows);
        for meeting in &mut meetings {
            meeting.penalty = meeting.penalty.min(subtask.penalty);
        }
        let input = Instance::new(rooms as usize, meetings).expect("every pattern is valid");
        Case { number, input, pattern: Some(pattern) }
    }
}

fn mirror_image([start, end, penalty]: Row) -> Row {
    [TOP + 1 - end, TOP + 1 - start, penalty]
}

impl Case {
    pub fn read(file: &Path) -> Result<Self> {
        Ok(Self { number: 1, input: given::read(file)?, pattern: None })
    }

    pub fn fits_the_screen(&self) -> bool {
        self.input.meetings().len() <= MOST_MEETINGS_SHOWN
    }

    pub fn size(&self) -> String {
        format!("N = {}, K = {}", self.input.meetings().len(), self.input.rooms())
    }

    /// What stands for the input where it is not printed.
    pub fn summary(&self) -> String {
        let size = self.size();
        match self.pattern {
            Some(pattern) if !self.fits_the_screen() => format!("{size}, {pattern}"),
            _ => size,
        }
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "case {}: {}", self.number, self.summary())
    }
}

#[cfg(test)]
mod tests;
