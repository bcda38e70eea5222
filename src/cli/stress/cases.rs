//! The cases of a run: tiny ones first, where most mistakes show, and the largest last.

use super::purposes::PURPOSES;
use crate::contest::Subtask;
use crate::generate::rng::Rng;
use crate::generate::{Method, Shape};
use crate::instance::Instance;
use crate::meeting::Meeting;

/// `total` cases that fit `subtask`. The last one always has its largest N.
pub fn cases(total: usize, subtask: Subtask, seed: u64) -> impl Iterator<Item = Instance> {
    let (mut rng, most) = (Rng(seed), subtask.count as u64);
    // Every purpose, if that takes at most a third of the run. A long run goes round them again.
    let smaller = total - (total / 15).max(PURPOSES.len()).min(total.div_ceil(3));
    (0..total).map(move |index| {
        let (method, count, rooms) = match index.checked_sub(smaller) {
            None => smaller_case(&mut rng, index as u64, smaller as u64, most),
            Some(turn) => {
                let (method, rooms) = PURPOSES[turn % PURPOSES.len()];
                (method, most, rooms(&mut rng, most))
            }
        };
        let rooms = (rooms.clamp(1, count) as usize).min(subtask.rooms);
        let capped = |&m: &Meeting| Meeting { penalty: m.penalty.min(subtask.penalty), ..m };
        let case = method.make(count as usize, rooms, rng.bits());
        case.and_then(|case| Instance::new(rooms, case.meetings().iter().map(capped).collect()))
            .expect("the sizes are within the contest's limits")
    })
}

/// The method, N and K of case `index` out of `total`, which grow towards `most` meetings.
fn smaller_case(rng: &mut Rng, index: u64, total: u64, most: u64) -> (Method, u64, u64) {
    let count = match index * 100 / total {
        percent @ ..8 => 1 + percent / 2,
        8..48 => rng.between(3, 7),
        48..75 => rng.between(6, 16),
        75..92 => rng.between(most / 100 + 1, most / 10 + 14),
        _ => rng.between(most / 10, most - 1),
    };
    // These take turns, so that no seed misses a limit of K.
    let rooms = match index % 8 {
        0 | 4 => 2,
        1 | 5 => rng.between(2, count.isqrt() + 2),
        2 => rng.between(1, count),
        3 => count - 1,
        6 => count,
        _ => 1,
    };
    // The other shapes hold patterns that chance does not produce in a large case.
    let is_patterned = count > 16 && index % 3 == 0;
    (if is_patterned { rng.pick(Shape::ALL).method } else { Method::Mixed }, count, rooms)
}
