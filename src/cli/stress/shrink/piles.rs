//! Small random inputs, for a failure that will not get small step by step.
//!
//! A mistake in keeping the K heaviest, such as a faulty heap, vanishes when any one meeting is
//! dropped. Yet it may show with far fewer meetings, if they all overlap and K is large.

use crate::contest::Subtask;
use crate::generate::rng::{Rng, TOP};
use crate::generate::shuffled;
use crate::instance::Instance;

/// As many as the smallest subtask allows.
pub const MEETINGS: usize = Subtask::ALL[0].count;
/// With more rooms, next to nothing has to be cancelled.
const MOST_ROOMS: usize = 3 * MEETINGS / 4;
const TRIES: u64 = 500;

/// None has more rooms or a larger penalty than `original`.
pub fn within(original: &Instance) -> impl Iterator<Item = Instance> + use<> {
    let most_rooms = original.rooms().min(MOST_ROOMS) as u64;
    let heaviest = original.meetings().iter().map(|meeting| meeting.penalty).max().unwrap_or(1);
    (0..TRIES).map(move |seed| pile(&mut Rng(seed), most_rooms, heaviest.into()))
}

fn pile(rng: &mut Rng, most_rooms: u64, heaviest: u64) -> Instance {
    let rooms = rng.between(most_rooms.div_ceil(2), most_rooms) as usize;
    let row = |_| [rng.between(1, TOP / 2), rng.between(TOP / 2, TOP), rng.between(1, heaviest)];
    let rows = (0..MEETINGS).map(row).collect();
    Instance::new(rooms, shuffled(rng, rows)).expect("every pile is valid")
}
