//! The C++ file with tiny limits, so that small inputs reach every path. It runs under the
//! sanitizers, if the compiler has them.

use std::fs;

use meeting_room::{Instance, Shape, generate};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::{Judge, SANITIZERS, answer_of, hard_inputs, source};
use crate::cases::{rooms_and_meetings, seeded};
use crate::oracles;
use crate::support::{cxx_compiler, has_sanitizers};

/// In the order in which the grader reads them.
const LIMIT_NAMES: [&str; 4] =
    ["LEAST_BATCH", "MOST_RIVALS", "LEAST_JOINS", "MOST_LENGTH_PER_ROOM"];
const RANDOM_CASES: usize = 2000;
const LARGEST: u32 = i32::MAX as u32;

fn tiny_limits() -> impl Strategy<Value = String> {
    let batch = select(vec![1, 2, 8, 1000]);
    let rivals = select(vec![0, 1, 2, 4, 1000]);
    let joins = select(vec![0, 1, 4]);
    let length = select(vec![0, 2, 1000]);
    (batch, rivals, joins, length)
        .prop_map(|(batch, rivals, joins, length)| format!("{batch} {rivals} {joins} {length}"))
}

fn draw<T>(strategy: impl Strategy<Value = T>, runner: &mut TestRunner) -> T {
    strategy.new_tree(runner).unwrap().current()
}

/// Large weights become the greatest that there is, which is also the floor of the pretended last
/// tops. If it `ends_late`, its last end is the last time that there is.
fn random_input(most: usize, ends_late: bool, runner: &mut TestRunner) -> Instance {
    let (rooms, mut meetings) = draw(rooms_and_meetings(most), runner);
    let last_end = meetings.iter().map(|meeting| meeting.end).max().unwrap();
    let shift = if ends_late { LARGEST - last_end } else { 0 };
    for meeting in &mut meetings {
        meeting.start += shift;
        meeting.end += shift;
        meeting.penalty = meeting.penalty.min(LARGEST);
    }
    Instance::new(rooms, meetings).unwrap()
}

fn inputs(runner: &mut TestRunner) -> Vec<Instance> {
    let mut inputs: Vec<Instance> = hard_inputs().collect();
    for &shape in Shape::ALL {
        for (seed, rooms) in (0..).zip([1, 2, 3, 5, 10, 30, 100, 250, 399]) {
            inputs.push(generate(shape, 400, rooms, seed).unwrap());
        }
    }
    for index in 0..RANDOM_CASES {
        let ends_late = index % 4 == 0;
        inputs.push(random_input(9, ends_late, runner));
        inputs.push(random_input(120, ends_late, runner));
    }
    inputs
}

fn judge_with_variable_limits(cxx: &str) -> Judge {
    let mut function = source(&["cpp"]);
    for name in LIMIT_NAMES {
        function = function.replace(&format!("const int {name} ="), &format!("int {name} ="));
    }
    let judge = Judge(tempfile::tempdir().unwrap());
    fs::write(judge.0.path().join("answer.cpp"), function).unwrap();
    let grader = include_str!("../../programs/tuned_grader.cpp");
    fs::write(judge.0.path().join("grader.cpp"), grader).unwrap();
    let mut arguments = "-std=c++14 -O1 -D_GLIBCXX_ASSERTIONS grader.cpp -o answer".to_string();
    if has_sanitizers("the C++ function with tiny limits") {
        arguments += &format!(" {SANITIZERS}");
    }
    judge.build(cxx, &arguments);
    judge
}

#[test]
fn cpp_matches_the_textbook_in_both_directions() {
    let Some(cxx) = cxx_compiler("the C++ function with tiny limits") else { return };
    let runner = &mut TestRunner::new(seeded(1));
    let inputs = inputs(runner);
    let with_limits = |input| format!("{}\n{input}", draw(tiny_limits(), runner));
    let cases: Vec<String> = inputs.iter().map(with_limits).collect();

    let output = answer_of(judge_with_variable_limits(&cxx).run(&cases.concat()));
    assert_eq!(output.lines().count(), cases.len());
    for ((answers, input), case) in output.lines().zip(&inputs).zip(&cases) {
        let expected = oracles::textbook(input.rooms(), input.meetings());
        assert_eq!(answers, format!("{expected} {expected} {expected}"), "{case}");
    }
}
