//! The cases and the shrinker against wrong solutions, called directly so that many seeds are
//! quick. The suite runs real programs.

#[path = "../../../../tests/oracles/impatient.rs"]
mod impatient;
#[path = "../../../../tests/oracles/nearly_right.rs"]
mod nearly_right;
#[path = "../../../../tests/oracles/shortcuts.rs"]
mod shortcuts;
#[path = "../../../../tests/oracles/wrong.rs"]
mod wrong;

use std::collections::HashSet;
use std::time::Duration;

use anyhow::Result;

use super::pattern::Pattern;
use super::purposes::PURPOSES;
use super::{DEFAULT_CASES, DEFAULT_CASES_TO_SCORE, Series};
use crate::cli::stress::judge::fault::{Fault, Rules};
use crate::cli::stress::judge::trial::{Judge, Verdict};
use crate::cli::stress::run::outcome::Run;
use crate::cli::stress::score::Sheet;
use crate::cli::stress::shrink::MOST_RUNS;
use crate::cli::stress::shrink::steps::shrink;
use crate::cli::validate::strict;
use crate::contest::Subtask;
use crate::input::Origin;
use crate::instance::Instance;
use crate::meeting::Meeting;
use crate::oracles;

const SEEDS: std::ops::Range<u64> = 0..8;

fn cases(total: usize, subtask: Subtask, seed: u64) -> impl Iterator<Item = Instance> {
    Series { total, subtask, seed }.cases().map(|case| case.input)
}

fn fails(solution: wrong::Solution, case: &Instance) -> bool {
    solution(case.rooms(), case.meetings()) != Some(case.min_penalty())
}

fn first_failure(name: &str, solution: wrong::Solution, seed: u64) -> Instance {
    let failure = cases(DEFAULT_CASES, Subtask::FULL, seed).find(|case| fails(solution, case));
    failure.unwrap_or_else(|| panic!("seed {seed} passes a solution that {name}"))
}

#[track_caller]
fn assert_valid(case: &Instance) {
    assert_eq!(
        strict::read(&mut case.to_string().as_bytes(), Origin::Stream).ok().as_ref(),
        Some(case)
    );
}

#[test]
fn small_mistakes_are_exposed_and_shrunk_to_five_meetings() {
    for &(name, solution) in wrong::SMALL {
        for seed in SEEDS {
            let mut case = first_failure(name, solution, seed);
            let mut runs = 0;
            let shrinking = shrink(&mut case, |smaller| {
                assert_valid(smaller);
                runs += 1;
                if runs > MOST_RUNS { Err(runs) } else { Ok(fails(solution, smaller)) }
            });
            assert_eq!(shrinking, Ok(()), "{name}, seed {seed}");
            assert!(
                fails(solution, &case) && case.meetings().len() <= 5,
                "{name}, seed {seed}: {case}"
            );
        }
    }
}

#[test]
fn large_mistakes_are_exposed() {
    for &(name, solution) in wrong::LARGE {
        for seed in SEEDS.take(4) {
            // Four penalties cannot reach 2^32, and one meeting is always kept.
            assert!(first_failure(name, solution, seed).meetings().len() > 5, "{name}");
        }
    }
}

impl nearly_right::NearlyRight {
    /// Larger inputs count as passed, which keeps the tests quick and only makes them stricter.
    fn fails(&self, case: &Instance) -> bool {
        case.meetings().len() <= 250
            && (self.solve)(case.rooms(), case.meetings()) != case.min_penalty()
    }
}

impl Judge for nearly_right::NearlyRight {
    fn judge(&self, input: &Instance) -> Result<Verdict> {
        Ok(Verdict::made_up(self.fails(input).then_some(Fault::WrongAnswer)))
    }
}

#[test]
fn nearly_right_solutions_lose_just_the_subtasks_in_which_they_are_wrong() {
    for solution in nearly_right::NEARLY_RIGHT {
        for seed in SEEDS.take(4) {
            let series = Series { total: DEFAULT_CASES_TO_SCORE, subtask: Subtask::FULL, seed };
            let sheet = Sheet::fill_in(solution, series, &mut |_| {}).unwrap();
            let lost = Subtask::ALL.into_iter().filter(|&subtask| sheet.loss_of(subtask).is_some());
            let lost: Vec<usize> = lost.map(|subtask| subtask.number).collect();
            assert_eq!(lost, solution.subtasks, "{}, seed {seed}", solution.name);
        }
    }
}

#[test]
fn nearly_right_solutions_fail_a_plain_run() {
    for solution in nearly_right::NEARLY_RIGHT {
        let is_exposed = |&seed: &u64| {
            cases(DEFAULT_CASES, Subtask::FULL, seed).any(|case| solution.fails(&case))
        };
        assert!((0..20).filter(is_exposed).count() >= 17, "{}", solution.name);
    }
}

/// Those of `--score`, which has the shorter of the two default series.
fn largest_cases(subtask: Subtask, seed: u64) -> Vec<Instance> {
    let total = DEFAULT_CASES_TO_SCORE;
    cases(total, subtask, seed).skip(total - PURPOSES.len()).collect()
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
        (self.solve)(case.rooms(), case.meetings(), subtask.count) != Some(case.min_penalty())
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
            let piles: Vec<Instance> = (series.cases())
                .filter(|case| {
                    matches!(case.pattern.unwrap(), Pattern::UselessPile | Pattern::LateStarters(_))
                })
                .map(|case| case.input)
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
    let Series { subtask: Subtask { number, count, .. }, seed, .. } = series;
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

/// These patterns tempt a solution to drop the window of their longest meetings. That is a mistake
/// only if every best choice needs one of them.
#[test]
fn the_long_meetings_are_needed_in_every_subtask() {
    for subtask in Subtask::ALL {
        let mut checked = 0;
        for case in (Series { total: DEFAULT_CASES, subtask, seed: 5 }).cases() {
            let rooms = case.input.rooms();
            let all = case.input.meetings();
            let last_end = all.iter().map(|m| m.end).max().unwrap();
            let n = all.len() as u32;
            let is_long = |m: &Meeting| match case.pattern.unwrap() {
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
                assert!(kept(&rest) < kept(all), "subtask {}, {case}", subtask.number);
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
        let n = subtask.count;
        let count = |is_it: &dyn Fn(&Instance) -> bool| cases.iter().filter(|c| is_it(c)).count();
        let times = |case: &Instance| {
            case.meetings().iter().flat_map(|m| [m.start, m.end]).collect::<HashSet<_>>().len()
        };
        let all_but_one = (n as u64 - 1) * u64::from(subtask.penalty);
        assert_eq!(count(&|case| case.meetings().len() != n), 0);
        assert!(
            count(&|case| oracles::flat_sweep(case.rooms(), case.meetings()) == all_but_one) > 0
        );
        assert!(count(&|case| times(case) == 1) > 0 && count(&|case| times(case) == 2 * n) > 0);
        for rooms in [n - 1, n] {
            assert_eq!(count(&|case| case.rooms() == rooms), if subtask.rooms > 1 { 1 } else { 0 });
        }
    }
}

#[test]
fn a_large_case_shrinks_to_its_core() {
    let mut case = cases(1, Subtask::FULL, 1).next().unwrap();
    assert_eq!(case.meetings().len(), 2500);
    let has_three = |case: &Instance| Ok::<_, ()>(case.meetings().len() >= 3);
    assert_eq!(shrink(&mut case, has_three), Ok(()));
    assert_eq!(case.to_string(), "3 1\n1 1 1\n1 1 1\n1 1 1\n");
}

/// No pile can fail here, so trying them first would only use up the budget.
#[test]
fn numbers_are_lowered_before_the_first_pile_is_tried() {
    let mut case = cases(1, Subtask::ALL[3], 1).next().unwrap();
    let stopped = shrink(&mut case, |smaller| {
        let is_pile = smaller.meetings().iter().all(|m| m.end - m.start > 1_000_000);
        let count = smaller.meetings().len();
        if is_pile && count == 16 { Err("a pile") } else { Ok(count > 16) }
    });
    assert_eq!(stopped, Err("a pile"));
    assert_eq!(case.to_string(), format!("17 1\n{}", "1 1 1\n".repeat(17)));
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

/// Through the code that judges a run, so that a right answer in any white space must pass.
#[test]
fn a_right_solution_passes() {
    for (case, end) in
        cases(DEFAULT_CASES, Subtask::FULL, 1).zip(["", "\n", " \r\n"].iter().cycle())
    {
        let rules = Rules { timeout: Duration::MAX, are_judges: false, is_sanitized: false };
        let verdict =
            |answer: u64| Fault::of(&Run::printing(&format!("{answer}{end}")), &case, rules);
        let answer = oracles::textbook(case.rooms(), case.meetings());
        assert!(verdict(answer).is_none() && verdict(answer + 1) == Some(Fault::WrongAnswer));
    }
}
