//! The cases and the shrinker against wrong solutions, called directly so that many seeds are
//! quick. The suite runs real programs.

#[path = "../../../tests/oracles/nearly_right.rs"]
mod nearly_right;
#[path = "../../../tests/oracles/wrong.rs"]
mod wrong;

use std::time::Duration;

use super::case::{CaseOrigin, TestCase};
use super::runner;
use super::scorecard::Scorecard;
use super::settings::Goal;
use super::shrink::MAX_RUNS;
use super::shrink::steps::shrink;
use super::suite::{Generated, Suite};
use super::verdict::{Rules, Verdict};
use crate::cli::cases::tests::{assert_valid, cases};
use crate::cli::cases::{DEFAULT_CASES, DEFAULT_CASES_TO_SCORE, Series};
use crate::cli::process::Run;
use crate::contest::Subtask;
use crate::instance::Instance;
use crate::meeting::Meeting;
use crate::oracles;

const SEEDS: std::ops::Range<u64> = 0..8;

pub fn largest_case() -> TestCase {
    let recipe = Series { total: 1, subtask: Subtask::FULL, seed: 1 }.recipes().next().unwrap();
    TestCase::new(1, recipe.input(), CaseOrigin::Generated(recipe.pattern))
}

/// That of a solution that `is_wrong` on some inputs, after `total` cases for each subtask.
pub fn score(total: usize, seed: u64, is_wrong: impl Fn(&Instance) -> bool + Sync) -> Scorecard {
    let solution =
        |input: &Instance| Ok(if is_wrong(input) { Verdict::WrongAnswer } else { Verdict::Passed });
    let series = Subtask::ALL.map(|subtask| Series { total, subtask, seed }).into();
    let suite = Suite::Generated(Generated { series, seed, subtask: None });
    runner::run(&solution, &suite, Goal::Score, 1, |_| Ok(())).unwrap().scorecard
}

fn fails(solution: wrong::Solution, case: &Instance) -> bool {
    solution(case.rooms(), case.meetings()) != Some(case.min_penalty())
}

fn first_failure(name: &str, solution: wrong::Solution, seed: u64) -> Instance {
    let failure = cases(DEFAULT_CASES, Subtask::FULL, seed).find(|case| fails(solution, case));
    failure.unwrap_or_else(|| panic!("seed {seed} passes a solution that {name}"))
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
                if runs > MAX_RUNS { Err(runs) } else { Ok(fails(solution, smaller)) }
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

#[test]
fn nearly_right_solutions_lose_just_the_subtasks_in_which_they_are_wrong() {
    for solution in nearly_right::NEARLY_RIGHT {
        for seed in SEEDS.take(4) {
            let scorecard = score(DEFAULT_CASES_TO_SCORE, seed, |input| solution.fails(input));
            let lost: Vec<usize> = scorecard.lost().iter().map(|subtask| subtask.number).collect();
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

#[test]
fn a_large_case_shrinks_to_its_core() {
    let mut case = largest_case().input;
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

/// Through the code that judges a run, so that a right answer in any white space must pass.
#[test]
fn a_right_solution_passes() {
    for (case, end) in
        cases(DEFAULT_CASES, Subtask::FULL, 1).zip(["", "\n", " \r\n"].iter().cycle())
    {
        let rules = Rules { timeout: Duration::MAX, enforce_limits: false };
        let run = |answer: u64| Run { stdout: format!("{answer}{end}"), ..Run::default() };
        let expected = case.min_penalty();
        let verdict = |answer| Verdict::of(&run(answer), expected, rules);
        let answer = oracles::textbook(case.rooms(), case.meetings());
        assert_eq!([answer, answer + 1].map(verdict), [Verdict::Passed, Verdict::WrongAnswer]);
    }
}
