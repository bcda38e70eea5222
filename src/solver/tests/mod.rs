//! The solver's unit tests. This file has those of its outer steps: sorting, direction, the
//! place of a split, and progress.

mod answers;
mod audit;
#[path = "../../../tests/oracles/cases.rs"]
mod cases;
mod example;
mod growth;
#[path = "../../../tests/oracles/hard.rs"]
mod hard;

use proptest::prelude::*;

use super::direction::{grows_heavier, mirror};
use super::min_penalty;
use super::sort::sort_by_key;
use super::timeline::Timeline;
use crate::generate::{Shape, generate};
use crate::meeting::{MAX_MEETINGS, Meeting};

fn by_start(meetings: &[Meeting]) -> Vec<Meeting> {
    let mut sorted = meetings.to_vec();
    sorted.sort_by_key(|meeting| meeting.start);
    sorted
}

fn mirrored(meetings: &[Meeting]) -> Vec<Meeting> {
    let mut image = by_start(meetings);
    mirror(&mut image);
    image
}

proptest! {
    #![proptest_config(cases::seeded(2000))]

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
fn the_heavy_end_is_found_despite_huge_penalties_and_the_order_of_rows() {
    for (name, is_rising) in
        [("rising", true), ("drift", true), ("falling", false), ("comb", false)]
    {
        let instance = generate(Shape::named(name).unwrap(), 2500, 1, 1).unwrap();
        let mut meetings = by_start(instance.meetings());
        let light_end = if is_rising { 0..20 } else { 2480..2500 };
        for meeting in &mut meetings[light_end] {
            meeting.penalty = u32::MAX;
        }
        for row_order in [|m: &Meeting| m.penalty, |m: &Meeting| u32::MAX - m.end] {
            meetings.sort_by_key(row_order);
            assert_eq!(grows_heavier(&by_start(&meetings)), is_rising, "{name}");
            assert_eq!(grows_heavier(&mirrored(&meetings)), !is_rising, "{name}, mirrored");
        }
    }
}

#[test]
fn a_group_with_no_heavy_end_is_not_mirrored() {
    for name in ["uniform", "chain", "nested", "unit", "ridge"] {
        let instance = generate(Shape::named(name).unwrap(), 2500, 1, 1).unwrap();
        assert!(!grows_heavier(&by_start(instance.meetings())), "{name}");
    }
}

/// The benchmark would otherwise measure its easy mirror image.
#[test]
fn the_slowest_input_is_not_mirrored() {
    let (_, meetings) = hard::slowest(MAX_MEETINGS);
    assert!(!grows_heavier(&by_start(&meetings)));
}

/// Cuts open at the times 0, 1, 2 and 7.
#[test]
fn a_stretch_is_split_at_the_first_opening_from_its_middle_on_or_else_at_its_last() {
    let timeline = Timeline { openings: vec![0, 1, 1, 2, 7, 7], turns: Vec::new() };
    for (times, expected) in [
        (0..9, Some(7)),
        (0..7, Some(2)),
        (0..4, Some(2)),
        (0..2, Some(1)),
        (1..2, None),
        (2..7, None),
        (7..9, None),
    ] {
        assert_eq!(timeline.opening_near_middle(&times), expected, "{times:?}");
    }
}

#[test]
fn progress_is_counted_across_groups() {
    let link = |start| Meeting { start, end: start + 1, penalty: 1 };
    let two_chains = (0..1500).chain(2000..3500).map(link).collect();
    let mut reports = Vec::new();
    min_penalty(1, two_chains, &mut |done| reports.push(done));
    let [0, in_first, 1500, in_second] = reports[..] else { panic!("{reports:?}") };
    assert!((1024..1500).contains(&in_first) && in_second == 1500 + in_first, "{reports:?}");
}

/// Nearly all of this input is one batch.
#[test]
fn progress_moves_steadily_on_the_slowest_input() {
    let (rooms, meetings) = hard::slowest(40_000);
    let mut reports = Vec::new();
    min_penalty(rooms, meetings, &mut |done| reports.push(done));
    // The light meetings end together, after the last start, and take no time.
    let is_steady = |pair: &[usize]| (pair[0] + 1..pair[0] + 4096).contains(&pair[1]);
    assert!(reports.len() > 20 && reports.windows(2).all(is_steady), "{reports:?}");
}
