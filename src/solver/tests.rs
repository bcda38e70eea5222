//! The sweep with tiny blocks, so that small cases reach deep trees, stale bounds, beaten meetings
//! and a root that rises and falls.

#[path = "../../tests/oracles/cases.rs"]
mod cases;
#[path = "../../tests/oracles/slack.rs"]
mod slack;

use proptest::prelude::*;

use super::direction::{grows_heavier, mirror};
use super::sort::sort_by_key;
use super::sweep::Sweep;
use crate::generate::{Shape, generate};
use crate::meeting::{MAX_MEETINGS, Meeting};
use crate::oracles;
use slack::Siblings;

/// The most weight saved, with the invariant audited after every step.
fn audited<const CUTS: usize, const RANKS: usize>(rooms: usize, by_start: &[Meeting]) -> u64 {
    let mut by_end: Vec<usize> = (0..by_start.len()).collect();
    by_end.sort_by_key(|&index| by_start[index].end);
    let sweep = Sweep::<CUTS, RANKS>::run(rooms, by_start, |sweep, done| {
        let taken = |&index: &usize| (sweep.cut_of[index] as usize, by_start[index].penalty);
        sweep.cuts.audit(rooms, &by_end[..done].iter().map(taken).collect::<Vec<_>>());
    });
    sweep.saved()
}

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

/// The answer at each of several block widths, without splitting into groups first.
fn answers(rooms: usize, meetings: &[Meeting]) -> [u64; 3] {
    let sweeps = [audited::<2, 2>, audited::<4, 3>, audited::<2, 64>];
    sweeps.map(|saved| oracles::total_penalty(meetings) - saved(rooms, &by_start(meetings)))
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
    fn both_directions_match_the_textbook_at_both_ends_of_time(
        (rooms, mut meetings) in cases::rooms_and_meetings(40),
        late in 0..=40_usize,
    ) {
        // Some meetings stay near time 0, and the others end near the last time that there is.
        let shift = u32::MAX - meetings.iter().map(|meeting| meeting.end).max().unwrap();
        for (index, meeting) in meetings.iter_mut().enumerate().take(late) {
            meeting.end += shift;
            meeting.start += if index % 4 == 0 { 0 } else { shift };
        }
        let expected = oracles::textbook(rooms, &meetings);
        for sorted in [by_start(&meetings), mirrored(&meetings)] {
            let saved = super::Sweep::run(rooms, &sorted, |_, _| {}).saved();
            prop_assert_eq!(oracles::total_penalty(&meetings) - saved, expected);
        }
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
    let check = |shape: Shape| {
        for (seed, rooms) in (0..).zip([1, 2, 3, 5, 10, 30, 100, 250, 499]) {
            let instance = generate(shape, 500, rooms, seed).unwrap();
            let expected = oracles::textbook(rooms, instance.meetings());
            assert_eq!(answers(rooms, instance.meetings()), [expected; 3], "{shape:?} K={rooms}");
        }
    };
    // The audits make this the longest unit test, so it uses every core.
    std::thread::scope(|scope| {
        for &shape in Shape::ALL {
            scope.spawn(move || check(shape));
        }
    });
}

/// Visits to cuts and steps of walks, for each meeting, at the worst of several K. The sweep goes
/// forwards, as for a plan, which is the hard direction of `drift` and `rising`.
fn work_per_meeting(shape: Shape, count: usize) -> [f64; 2] {
    let work = [1, 10, count / 250, count / 25, count / 2].map(|rooms| {
        let meetings = by_start(generate(shape, count, rooms, 1).unwrap().meetings());
        let sweep = super::Sweep::run(rooms, &meetings, |_, _| {});
        [sweep.cuts.visits, sweep.taken.steps]
    });
    [0, 1].map(|kind| work.iter().map(|work| work[kind]).max().unwrap() as f64 / count as f64)
}

/// Quadratic work would grow sixteenfold for each meeting between these sizes.
#[test]
fn the_work_for_each_meeting_stays_small_as_inputs_grow() {
    for &shape in Shape::ALL {
        let most_visits = match shape.name() {
            "drift" | "rising" | "ridge" => [6.5, 10.0],
            "plateau" => [5.0, 7.0],
            "scales" | "twofold" | "bridges" | "mixed" | "haystack" => [3.0, 3.5],
            _ => [2.0, 2.2],
        };
        for (size, (count, most_steps)) in [(2500, 15.0), (40_000, 46.0)].into_iter().enumerate() {
            let [visits, steps] = work_per_meeting(shape, count);
            let is_lazy = 0.0 < visits && visits <= most_visits[size] && steps <= most_steps;
            assert!(is_lazy, "{} N={count}: {visits} visits, {steps} steps", shape.name());
        }
    }
}

/// Visits and steps for each meeting, on an input that was built to make the bounds slack.
fn work_on_slack_input(siblings: Siblings) -> [f64; 2] {
    let count = 40_000;
    let (rooms, meetings) = slack::input(count, siblings);
    let sweep = super::Sweep::run(rooms, &by_start(&meetings), |_, _| {});
    let penalty = oracles::total_penalty(&meetings) - sweep.saved();
    assert_eq!(penalty, oracles::flat_sweep(rooms, &meetings));
    [sweep.cuts.visits, sweep.taken.steps].map(|work| work as f64 / count as f64)
}

/// Without sleep, this takes 14 visits. It takes 280 steps if walks do not remove the meetings of
/// their own cut.
#[test]
fn children_with_no_meeting_sleep() {
    let [visits, steps] = work_on_slack_input(Siblings::Empty);
    assert!(visits < 3.5 && steps < 70.0, "{visits} visits, {steps} steps");
}

/// Without the floor rule, this takes 6.7 visits and 257 steps.
#[test]
fn the_work_stays_bounded_where_no_child_can_sleep() {
    let [visits, steps] = work_on_slack_input(Siblings::Busy);
    assert!(visits < 6.3 && steps < 235.0, "{visits} visits, {steps} steps");
}

/// The benchmark would otherwise measure its easy mirror image.
#[test]
fn the_slowest_input_is_not_mirrored() {
    let (_, meetings) = slack::input(MAX_MEETINGS, Siblings::Busy);
    assert!(!grows_heavier(&by_start(&meetings)));
}
