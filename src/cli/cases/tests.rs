//! The cases against their promises, and against shortcuts that only large inputs expose.

#[path = "../../../tests/oracles/impatient.rs"]
mod impatient;
#[path = "../../../tests/oracles/shortcuts.rs"]
mod shortcuts;

use std::collections::HashSet;

use super::large::LARGE_CASES;
use super::pattern::Pattern;
use super::{DEFAULT_CASES, DEFAULT_CASES_TO_SCORE, Recipe, Series};
use crate::cli::testset::strict;
use crate::contest::Subtask;
use crate::input::Origin;
use crate::instance::Instance;
use crate::meeting::Meeting;
use crate::oracles;

const SEEDS: std::ops::Range<u64> = 0..8;

pub fn cases(total: usize, subtask: Subtask, seed: u64) -> impl Iterator<Item = Instance> {
    Series { total, subtask, seed }.recipes().map(Recipe::input)
}

#[track_caller]
pub fn assert_valid(case: &Instance) {
    assert_eq!(
        strict::read(&mut case.to_string().as_bytes(), Origin::Stream).ok().as_ref(),
        Some(case)
    );
}

/// Those of `--score`, which has the shorter of the two default series.
fn largest_cases(subtask: Subtask, seed: u64) -> Vec<Instance> {
    let total = DEFAULT_CASES_TO_SCORE;
    cases(total, subtask, seed).skip(total - LARGE_CASES.len()).collect()
}

#[test]
fn shortcuts_pass_small_cases() {
    let cases: Vec<Instance> = cases(100, Subtask::ALL[3], 1).collect();
    for shortcut in shortcuts::SHORTCUTS {
        let mut small = cases.iter().filter(|case| case.meetings().len() <= shortcut.right_up_to);
        assert!(!small.any(|case| shortcut.fails(case, Subtask::FULL)), "{}", shortcut.name);
    }
}

#[test]
fn shortcuts_are_exposed_in_every_subtask_in_which_they_can_cost_points() {
    for subtask in Subtask::ALL {
        for seed in SEEDS.take(2) {
            let cases = largest_cases(subtask, seed);
            for shortcut in shortcuts::SHORTCUTS {
                let can_cost = shortcut.subtasks.contains(&subtask.number);
                let is_exposed = || cases.iter().any(|case| shortcut.fails(case, subtask));
                let name = shortcut.name;
                let number = subtask.number;
                assert!(!can_cost || is_exposed(), "{name}, subtask {number}, seed {seed}");
            }
        }
    }
}

impl shortcuts::Shortcut {
    /// Whether it fails `case`, when it is tuned to the size of `subtask`.
    fn fails(&self, case: &Instance, subtask: Subtask) -> bool {
        (self.solve)(case.rooms(), case.meetings(), subtask.max_meetings)
            != Some(case.min_penalty())
    }
}

fn backwards(meetings: &[Meeting]) -> Vec<Meeting> {
    let reflect = |m: &Meeting| Meeting { start: u32::MAX - m.end, end: u32::MAX - m.start, ..*m };
    meetings.iter().map(reflect).collect()
}

#[test]
fn impatient_solutions_are_right_while_their_patience_lasts() {
    for case in cases(100, Subtask::ALL[0], 1) {
        let expected = oracles::textbook(case.rooms(), case.meetings());
        for solution in impatient::IMPATIENT {
            let answer = solution.solve(case.rooms(), case.meetings(), 17);
            assert_eq!(answer, expected, "{}", solution.name);
        }
    }
}

#[test]
fn impatience_is_exposed_in_both_directions_on_every_seed() {
    for subtask in Subtask::ALL {
        for seed in SEEDS.take(3) {
            let series = Series { total: DEFAULT_CASES_TO_SCORE, subtask, seed };
            let piles: Vec<Instance> = (series.recipes())
                .filter(|case| {
                    matches!(case.pattern, Pattern::UselessPile | Pattern::LateStarters(_))
                })
                .map(Recipe::input)
                .collect();
            for solution in impatient::IMPATIENT {
                if solution.subtasks.contains(&subtask.number) {
                    assert_exposed(solution, &piles, series);
                }
            }
        }
    }
}

fn assert_exposed(solution: &impatient::Impatient, cases: &[Instance], series: Series) {
    let Series { subtask: Subtask { number, max_meetings: count, .. }, seed, .. } = series;
    for patience in [count / 16, 3 * count / 4] {
        for direction in [<[Meeting]>::to_vec, backwards] {
            let fails = |case: &Instance| {
                let answer = solution.solve(case.rooms(), &direction(case.meetings()), patience);
                answer != case.min_penalty()
            };
            let name = solution.name;
            assert!(
                cases.iter().any(fails),
                "{name}: M = {patience}, subtask {number}, seed {seed}"
            );
        }
    }
}

#[test]
fn every_n_up_to_27_is_tried() {
    for seed in SEEDS {
        let counts: HashSet<usize> =
            cases(DEFAULT_CASES, Subtask::FULL, seed).map(|case| case.meetings().len()).collect();
        assert!((1..=27).all(|count| counts.contains(&count)), "seed {seed}");
    }
}

#[test]
fn inputs_of_two_and_of_three_meetings_need_a_cancellation_on_every_seed() {
    for total in [DEFAULT_CASES, DEFAULT_CASES_TO_SCORE] {
        for (seed, subtask) in (0..500).zip(Subtask::ALL.into_iter().cycle()) {
            let tiny = cases(total, subtask, seed).take(20);
            let cancelling =
                tiny.filter(|case| oracles::brute_force(case.rooms(), case.meetings()) > 0);
            let counts: HashSet<usize> = cancelling.map(|case| case.meetings().len()).collect();
            assert!(counts.contains(&2) && counts.contains(&3), "seed {seed}");
        }
    }
}

/// These patterns tempt a solution to drop the window of their longest meetings. That is a mistake
/// only if every best choice needs one of them.
#[test]
fn the_long_meetings_are_needed_in_every_subtask() {
    for subtask in Subtask::ALL {
        let mut checked = 0;
        for case in (Series { total: DEFAULT_CASES, subtask, seed: 5 }).recipes() {
            let input = case.input();
            let (rooms, all) = (input.rooms(), input.meetings());
            let last_end = all.iter().map(|m| m.end).max().unwrap();
            let n = all.len() as u32;
            let is_long = |m: &Meeting| match case.pattern {
                Pattern::Haystack(_) => m.penalty >= 900_000_000,
                Pattern::CrowdOverPoints => m.start == 1 && m.end > last_end / 2,
                Pattern::LateStarters(_) => m.start == 3 * n + 1,
                Pattern::UselessPile => m.end - m.start == n + 2,
                _ => false,
            };
            let rest: Vec<Meeting> = all.iter().copied().filter(|m| !is_long(m)).collect();
            if rest.len() < all.len() {
                let kept = |some: &[Meeting]| {
                    oracles::total_penalty(some) - oracles::flat_sweep(rooms, some)
                };
                assert!(kept(&rest) < kept(all), "subtask {}, {}", subtask.number, case.pattern);
                checked += 1;
            }
        }
        assert!(checked >= 17, "subtask {}", subtask.number);
    }
}

#[test]
fn each_subtask_meets_the_extremes_at_its_own_limits() {
    for subtask in Subtask::ALL {
        let cases = largest_cases(subtask, 3);
        let n = subtask.max_meetings;
        let count = |is_it: &dyn Fn(&Instance) -> bool| cases.iter().filter(|c| is_it(c)).count();
        let times = |case: &Instance| {
            case.meetings().iter().flat_map(|m| [m.start, m.end]).collect::<HashSet<_>>().len()
        };
        let all_but_one = (n as u64 - 1) * u64::from(subtask.max_penalty);
        assert_eq!(count(&|case| case.meetings().len() != n), 0);
        assert!(
            count(&|case| oracles::flat_sweep(case.rooms(), case.meetings()) == all_but_one) > 0
        );
        assert!(count(&|case| times(case) == 1) > 0 && count(&|case| times(case) == 2 * n) > 0);
        for rooms in [n - 1, n] {
            assert_eq!(
                count(&|case| case.rooms() == rooms),
                if subtask.max_rooms > 1 { 1 } else { 0 }
            );
        }
    }
}

#[test]
fn cases_are_valid_fit_their_subtask_and_meet_its_limits() {
    let limits = [
        (16, 16, 1_000_000_000),
        (2500, 1, 1_000_000_000),
        (2500, 2500, 1),
        (250, 250, 1_000_000_000),
        (2500, 2500, 1_000_000_000),
    ];
    for (subtask, (count, rooms, penalty)) in Subtask::ALL.into_iter().zip(limits) {
        let cases: Vec<Instance> = cases(DEFAULT_CASES, subtask, 7).collect();
        for case in &cases {
            assert_valid(case);
        }
        assert_eq!(cases[0].meetings().len(), 1);
        assert_eq!(cases.iter().map(|case| case.meetings().len()).max(), Some(count));
        assert_eq!(cases.iter().map(Instance::rooms).max(), Some(rooms));
        let meetings = || cases.iter().flat_map(Instance::meetings);
        assert_eq!(meetings().map(|m| m.penalty).max(), Some(penalty));
        assert_eq!(meetings().map(|m| m.start).max(), Some(1_000_000_000));
        assert_eq!(meetings().map(|m| m.end).min(), Some(1));
    }
}
