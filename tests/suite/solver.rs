//! The solver against independent oracles.

use meeting_room::{Instance, MAX_MEETINGS, Meeting, Shape, generate};
use proptest::prelude::*;

use crate::cases::{rooms_and_meetings, seeded};
use crate::oracles;

fn solve(rooms: usize, meetings: &[Meeting]) -> u64 {
    Instance::new(rooms, meetings.to_vec()).unwrap().min_penalty()
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn solver_and_oracles_match_brute_force((rooms, meetings) in rooms_and_meetings(11)) {
        let expected = oracles::brute_force(rooms, &meetings);
        prop_assert_eq!(solve(rooms, &meetings), expected);
        prop_assert_eq!(oracles::textbook(rooms, &meetings), expected);
        prop_assert_eq!(oracles::flat_sweep(rooms, &meetings), expected);
        prop_assert!(rooms > 1 || oracles::one_room(&meetings) == expected);
    }

    #[test]
    fn matches_the_textbook((rooms, meetings) in rooms_and_meetings(300)) {
        prop_assert_eq!(solve(rooms, &meetings), oracles::textbook(rooms, &meetings));
    }
}

fn assert_every_shape_matches(count: usize, rooms: &[usize], oracle: fn(usize, &[Meeting]) -> u64) {
    for &shape in Shape::ALL {
        for (seed, &rooms) in (0..).zip(rooms) {
            let instance = generate(shape, count, rooms, seed).unwrap();
            let expected = oracle(rooms, instance.meetings());
            assert_eq!(instance.min_penalty(), expected, "{} K={rooms}", shape.name());
        }
    }
}

#[test]
fn every_shape_matches_the_textbook_at_the_contest_limit() {
    assert_every_shape_matches(2500, &[1, 2, 10, 100, 1250, 2499], oracles::textbook);
}

#[test]
fn every_shape_matches_the_flat_sweep_at_a_hundred_thousand() {
    assert_every_shape_matches(100_000, &[7, 600], oracles::flat_sweep);
}

#[test]
fn every_shape_matches_interval_scheduling_with_one_room() {
    assert_every_shape_matches(200_000, &[1], |_, meetings| oracles::one_room(meetings));
}

/// In a row of touching meetings of one weight, it is best to keep K and cancel one, in turn.
#[test]
fn the_largest_sums_do_not_overflow() {
    let link = |start| Meeting { start, end: start + 1, penalty: u32::MAX };
    let meetings: Vec<Meeting> = (0..MAX_MEETINGS as u32).map(link).collect();
    for rooms in [1, 9_999, 400_000] {
        let cancelled = (MAX_MEETINGS / (rooms + 1)) as u64;
        assert_eq!(solve(rooms, &meetings), cancelled * u64::from(u32::MAX));
    }
}
