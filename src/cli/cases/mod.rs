//! The test cases. A [`Series`] makes them from a seed, in growing order:
//!
//! 1. Tiny random ones, where most mistakes show.
//! 2. Many [`varied`] ones of middling size. A nearly right solution fails about one in a hundred.
//! 3. The largest, each [made](large) to expose a mistake that chance does not.

mod large;
mod pattern;
mod varied;

use crate::contest::{CONTEST_MAX_MEETINGS, Subtask};
use crate::generate::rng::{MAX_VALUE, Rng, Row};
use crate::generate::{Shape, shuffled};
use crate::instance::Instance;
use large::{LARGE_CASES, LargeCase};
pub use pattern::Pattern;
use varied::of_any_magnitude;

pub const DEFAULT_CASES: usize = 500;
/// For each subtask. There are five to wait for.
pub const DEFAULT_CASES_TO_SCORE: usize = 350;

/// All that decides the cases of a run.
#[derive(Clone, Copy)]
pub struct Series {
    pub total: usize,
    pub subtask: Subtask,
    pub seed: u64,
}

/// All that decides one input. It is small, and quick to make.
#[derive(Clone, Copy)]
pub struct Recipe {
    pub subtask: Subtask,
    pub pattern: Pattern,
    pub count: u64,
    rooms: u64,
    is_mirrored: bool,
    seed: u64,
}

impl Series {
    /// The last case always has the largest N that the subtask allows.
    pub fn recipes(self) -> impl Iterator<Item = Recipe> {
        // A score goes through every subtask with one seed, and gains nothing by the same input
        // twice.
        let mut rng = Rng(self.seed ^ ((self.subtask.number as u64) << 56));
        (0..self.total).map(move |index| match index.checked_sub(self.smaller_cases()) {
            None => self.smaller_case(&mut rng, index),
            Some(turn) => self.largest_case(&mut rng, turn),
        })
    }

    /// How many cases come before the largest ones.
    fn smaller_cases(self) -> usize {
        // All of them, if that takes at most a third of the run. A long run repeats them.
        let wanted = LARGE_CASES.len().max(self.total / 15);
        self.total - wanted.min(self.total.div_ceil(3))
    }

    fn smaller_case(self, rng: &mut Rng, index: usize) -> Recipe {
        let percent_at = |index| 100 * index / self.smaller_cases();
        let percent = percent_at(index);
        let count =
            growing_count(rng, index as u64, percent as u64).min(self.subtask.max_meetings as u64);
        let (pattern, rooms) = if percent < 25 {
            (Pattern::Mixed, rooms_in_turn(rng, index, count))
        } else if index % 9 == 0 {
            // The shapes of `generate` hold patterns that chance does not produce.
            (Pattern::Shaped(rng.pick(Shape::ALL)), varied_rooms(rng, count))
        } else {
            (Pattern::Varied, varied_rooms(rng, count))
        };
        // There are too few of the tiniest for chance to promise that one needs a cancellation.
        let is_last_of_its_size = percent < 4 && percent_at(index + 1) > percent;
        if (2..=3).contains(&count) && is_last_of_its_size {
            return self.recipe(rng, Pattern::RandomChain, count, count - 1);
        }
        self.recipe(rng, pattern, count, rooms)
    }

    fn largest_case(self, rng: &mut Rng, turn: usize) -> Recipe {
        let LargeCase { pattern, rooms, is_mirrored } = LARGE_CASES[turn % LARGE_CASES.len()];
        let count = self.subtask.max_meetings as u64;
        let rooms = rooms(rng, count);
        Recipe { is_mirrored, ..self.recipe(rng, pattern, count, rooms) }
    }

    /// Fits the pattern and the rooms to the subtask.
    fn recipe(self, rng: &mut Rng, pattern: Pattern, count: u64, rooms: u64) -> Recipe {
        let subtask = self.subtask;
        let rooms = rooms.clamp(1, count).min(subtask.max_rooms as u64);
        let pattern = if subtask.max_penalty == 1 { pattern.without_penalties() } else { pattern };
        Recipe { subtask, pattern, count, rooms, is_mirrored: false, seed: rng.bits() }
    }
}

/// N for a case that is `percent` of the way towards the largest ones.
fn growing_count(rng: &mut Rng, turn: u64, percent: u64) -> u64 {
    match percent {
        ..4 => 1 + percent,
        4..13 => rng.between(3, 7),
        // Each N has its turn, also just beyond subtask 1, where a brute force may still be used.
        13..22 => 6 + turn % 11,
        22..25 => 17 + turn % 11,
        25..30 => rng.between(28, 100),
        // These show most rare mistakes, and take a solution hardly longer than it takes to start.
        30..80 => rng.between(100, 250),
        _ => of_any_magnitude(rng, 250, CONTEST_MAX_MEETINGS.into()),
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

/// Some mistakes need a small K, and others one near N.
fn varied_rooms(rng: &mut Rng, count: u64) -> u64 {
    let most = 3 * count / 4;
    let choices = [of_any_magnitude(rng, 1, most), rng.between(1, most)];
    rng.pick(&choices)
}

impl Recipe {
    pub fn input(self) -> Instance {
        let mut rng = Rng(self.seed);
        let mut rows = self.pattern.rows(&mut rng, self.count, self.rooms);
        if self.is_mirrored {
            rows = rows.into_iter().map(mirror_image).collect();
        }
        let mut meetings = shuffled(&mut rng, rows);
        for meeting in &mut meetings {
            meeting.penalty = meeting.penalty.min(self.subtask.max_penalty);
        }
        Instance::new(self.rooms as usize, meetings).expect("every pattern is valid")
    }
}

fn mirror_image([start, end, penalty]: Row) -> Row {
    [MAX_VALUE + 1 - end, MAX_VALUE + 1 - start, penalty]
}

#[cfg(test)]
pub mod tests;
