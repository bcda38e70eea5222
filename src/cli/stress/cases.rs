//! The cases of a run: tiny ones first, where most mistakes show, and the limits last.

use crate::contest::Subtask;
use crate::generate::rng::Rng;
use crate::generate::{Shape, generate};
use crate::instance::Instance;
use crate::meeting::Meeting;

/// `total` cases that fit `subtask`. The last one always has its largest N.
pub fn cases(total: usize, subtask: Subtask, seed: u64) -> impl Iterator<Item = Instance> {
    let mut rng = Rng(seed);
    (1..=total as u64).map(move |number| {
        let most = subtask.count as u64;
        let count = match number * 100 / total as u64 {
            percent @ ..8 => 1 + percent / 2,
            8..45 => rng.between(3, 7),
            45..70 => rng.between(6, 16),
            70..86 => rng.between(most / 100 + 1, most / 10 + 15),
            86..92 => rng.between(most / 10, most),
            _ => most,
        };
        // These take turns, so that no seed misses a limit of K.
        let rooms = match number % 8 {
            0 => 1,
            1 | 5 => 2,
            2 | 6 => rng.between(2, count.isqrt() + 2),
            3 => rng.between(1, count),
            4 => count - 1,
            _ => count,
        };
        let rooms = (rooms.clamp(1, count) as usize).min(subtask.rooms);
        // The other shapes hold patterns that chance does not produce in a large case.
        let is_patterned = count > 16 && number % 3 == 0;
        let shape = if is_patterned { rng.pick(Shape::ALL) } else { Shape::MIXED };
        let capped = |&m: &Meeting| Meeting { penalty: m.penalty.min(subtask.penalty), ..m };
        generate(shape, count as usize, rooms, rng.bits())
            .and_then(|case| Instance::new(rooms, case.meetings().iter().map(capped).collect()))
            .expect("the sizes are within the contest's limits")
    })
}
