//! The sweep with tiny blocks, so that small cases reach deep trees, stale bounds, beaten meetings
//! and a root that rises and falls.

#[path = "../../tests/oracles/cases.rs"]
mod cases;

use proptest::prelude::*;

use super::sort::sort_by_key;
use super::sweep::Sweep;
use crate::generate::{Shape, generate};
use crate::meeting::Meeting;
use crate::oracles;

/// The answer at each of several block widths, without splitting into groups first.
fn answers(rooms: usize, meetings: &[Meeting]) -> [u64; 3] {
    let mut sorted = meetings.to_vec();
    sorted.sort_by_key(|meeting| meeting.start);
    let saved = [
        Sweep::<2, 2>::run(rooms, &sorted, |_| {}).saved(),
        Sweep::<4, 3>::run(rooms, &sorted, |_| {}).saved(),
        Sweep::<2, 32>::run(rooms, &sorted, |_| {}).saved(),
    ];
    saved.map(|saved| oracles::total_penalty(meetings) - saved)
}

proptest! {
    #![proptest_config(cases::seeded(2000))]

    #[test]
    fn tiny_blocks_match_brute_force((rooms, meetings) in cases::rooms_and_meetings(9)) {
        prop_assert_eq!(answers(rooms, &meetings), [oracles::brute_force(rooms, &meetings); 3]);
    }

    #[test]
    fn tiny_blocks_match_the_textbook((rooms, meetings) in cases::rooms_and_meetings(120)) {
        prop_assert_eq!(answers(rooms, &meetings), [oracles::textbook(rooms, &meetings); 3]);
    }

    #[test]
    fn radix_sort_is_a_stable_sort(mask: u32, keys in prop::collection::vec(any::<u32>(), 0..400)) {
        // Whole bytes are masked out, so that passes are skipped and keys repeat.
        let mask = (mask & 0x0101_0101) * 0xff;
        let mut items: Vec<(u32, usize)> = keys.iter().map(|key| key & mask).zip(0..).collect();
        let mut expected = items.clone();
        expected.sort_unstable();
        sort_by_key(&mut items, |&(key, _)| key);
        prop_assert_eq!(items, expected);
    }
}

#[test]
fn progress_is_counted_across_groups() {
    let link = |start| Meeting { start, end: start + 1, penalty: 1 };
    let two_chains = (0..1500).chain(2000..3500).map(link).collect();
    let mut reports = Vec::new();
    super::min_penalty(1, two_chains, &mut |done| reports.push(done));
    assert_eq!(reports, [0, 1024, 1500, 2524]);
}

#[test]
fn tiny_blocks_match_the_textbook_on_every_shape() {
    for &shape in Shape::ALL {
        for (seed, rooms) in (0..).zip([1, 2, 3, 5, 10, 30, 100, 250, 499]) {
            let instance = generate(shape, 500, rooms, seed).unwrap();
            let expected = oracles::textbook(rooms, instance.meetings());
            assert_eq!(answers(rooms, instance.meetings()), [expected; 3], "{shape:?} K={rooms}");
        }
    }
}
