//! Seeded random cases for property tests.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Meeting;

pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(4089);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// K and 1 to `most` meetings. Each case draws its own scales, so that some are full of touching
/// ends, equal weights and zero weights, and others have none.
pub fn rooms_and_meetings(most: usize) -> impl Strategy<Value = (usize, Vec<Meeting>)> {
    let span = most as u32;
    let one_of = |values: [u32; 4]| proptest::sample::select(values.to_vec());
    let scales = (
        one_of([span / 4, span, 2 * span, 5 * span]),
        one_of([2, 5, span / 3, 2 * span]),
        one_of([1, 3, 100, u32::MAX]),
        one_of([1, 3, 8, span]),
    );
    scales.prop_flat_map(move |(latest, longest, heaviest, most_rooms)| {
        let meeting = (0..=latest, 0..=longest, 0..=heaviest)
            .prop_map(|(start, length, penalty)| Meeting { start, end: start + length, penalty });
        (1..=most_rooms as usize, proptest::collection::vec(meeting, 1..=most))
    })
}
