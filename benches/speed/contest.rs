//! The contest's size: the binary against `cat`, the Rust file against the binary, the solver
//! against the textbook method, and the C++ call against its grader's reading.

use std::path::Path;
use std::{env, fs};

use meeting_room::{Instance, Shape};

use crate::figures::{Figure, Samples, print_heading, print_row, ratio, shown};
use crate::timing::{compiler, is_installed, millis_of, run, run_in};
use crate::{BINARY, hard, instance, oracles};

const COUNT: usize = 2500;
const ROOMS: [usize; 7] = [1, 10, 50, 100, 250, 1250, 2500];
const COLUMNS: [&str; 8] =
    ["Shape", "Run", "Rust file", "`cat`", "C++ call", "`scanf`", "Solve", "Textbook"];
const ROUNDS_OF_PROGRAMS: usize = 21;
const ROUNDS_OF_FUNCTIONS: usize = 5;

/// The milliseconds of each contender on one input. They take turns, round by round.
#[derive(Default)]
struct Times {
    run: Samples,
    rust_file: Samples,
    cat: Samples,
    cpp_call: Samples,
    scanf: Samples,
    solve: Samples,
    textbook: Samples,
}

struct Tools {
    has_cat: bool,
    rust_program: String,
    /// The C++ form, linked with a grader that times it.
    cpp_program: Option<String>,
}

pub fn report(shapes: &[Shape], folder: &Path) {
    let tools = Tools {
        has_cat: is_installed(&["cat"]),
        rust_program: build_rust(folder),
        cpp_program: build_cpp(folder),
    };
    print_heading(&format!("N = {COUNT}, in ms: the slowest of K = {ROOMS:?}"), &COLUMNS);
    let mut all = Vec::new();
    for &shape in shapes {
        let cases = ROOMS.map(|rooms| measure(&instance(shape, COUNT, rooms), &tools, folder));
        print_slowest(shape.name(), &medians_of(&cases));
        all.extend(cases);
    }
    let (rooms, meetings) = hard::slowest(COUNT);
    let slowest = measure(&Instance::new(rooms, meetings).unwrap(), &tools, folder);
    print_slowest("*slowest known input*", &medians_of(&[slowest]));
    print_ratios(&all);
}

/// For each contender, its median on each of `cases`.
fn medians_of(cases: &[Times]) -> Times {
    Times {
        run: cases.iter().map(|case| case.run.median()).collect(),
        rust_file: cases.iter().map(|case| case.rust_file.median()).collect(),
        cat: cases.iter().map(|case| case.cat.median()).collect(),
        cpp_call: cases.iter().map(|case| case.cpp_call.median()).collect(),
        scanf: cases.iter().map(|case| case.scanf.median()).collect(),
        solve: cases.iter().map(|case| case.solve.median()).collect(),
        textbook: cases.iter().map(|case| case.textbook.median()).collect(),
    }
}

fn print_slowest(name: &str, medians: &Times) {
    let Times { run, rust_file, cat, cpp_call, scanf, solve, textbook } = medians;
    let columns = [run, rust_file, cat, cpp_call, scanf, solve, textbook];
    print_row(name, &columns.map(|column| shown(column.greatest(), 2)));
}

fn print_ratios(cases: &[Times]) {
    let against_cat: Samples =
        cases.iter().map(|case| ratio(case.run.median(), case.cat.median())).collect();
    let against_run: Samples =
        cases.iter().map(|case| ratio(case.rust_file.median(), case.run.median())).collect();
    let Times { run, cat, cpp_call, scanf, solve, textbook, .. } = medians_of(cases);
    println!();
    print_ratio("Run against `cat`, geometric mean", against_cat.geometric_mean());
    print_ratio("Rust file against run, geometric mean", against_run.geometric_mean());
    print_ratio("Slowest run against the median `cat`", ratio(run.greatest(), cat.median()));
    print_ratio(
        "Slowest C++ call against the median `scanf`",
        ratio(cpp_call.greatest(), scanf.median()),
    );
    print_ratio(
        "Slowest textbook against the slowest solve",
        ratio(textbook.greatest(), solve.greatest()),
    );
}

fn print_ratio(name: &str, figure: Figure) {
    println!("- {name}: {}×", shown(figure, 2));
}

fn measure(instance: &Instance, tools: &Tools, folder: &Path) -> Times {
    let input = folder.join("case.in");
    fs::write(&input, instance.to_string()).unwrap();
    let expected = oracles::textbook(instance.rooms(), instance.meetings());
    let mut times = Times::default();
    for _ in 0..ROUNDS_OF_PROGRAMS {
        times.run.add(time_program(BINARY, &input, expected));
        times.rust_file.add(time_program(&tools.rust_program, &input, expected));
        if tools.has_cat {
            times.cat.add(run(&["cat"], &input).millis);
        }
        if let Some(program) = &tools.cpp_program {
            time_cpp(program, &input, expected, &mut times);
        }
    }
    for _ in 0..ROUNDS_OF_FUNCTIONS {
        times.textbook.add(millis_of(|| oracles::textbook(instance.rooms(), instance.meetings())));
        times.solve.add(millis_of(|| instance.min_penalty()));
    }
    times
}

fn time_program(program: &str, input: &Path, expected: u64) -> f64 {
    let whole_run = run(&[program], input);
    assert_eq!(whole_run.output, format!("{expected}\n"));
    whole_run.millis
}

fn time_cpp(program: &str, input: &Path, expected: u64, times: &mut Times) {
    let output = run(&[program], input).output;
    let cells: Vec<&str> = output.split_whitespace().collect();
    let [answer, call, scanf] = cells[..] else { panic!("the grader printed {output}") };
    assert_eq!(answer, expected.to_string());
    times.cpp_call.add(call.parse().unwrap());
    times.scanf.add(scanf.parse().unwrap());
}

/// Builds the Rust file with QOJ's command.
fn build_rust(folder: &Path) -> String {
    let rustc = env::var("RUSTC").unwrap_or("rustc".into());
    run_in(folder, BINARY, "submission rust -o answer.code");
    run_in(folder, &rustc, "-o answer -C opt-level=3 --edition=2021 answer.code");
    folder.join("answer").display().to_string()
}

/// Builds the C++ form as a judge would.
fn build_cpp(folder: &Path) -> Option<String> {
    let compiler = compiler()?;
    fs::write(folder.join("grader.cpp"), include_str!("timed_grader.cpp")).unwrap();
    run_in(folder, BINARY, "submission cpp -o answer.cpp");
    run_in(folder, &compiler, "-std=c++14 -O2 answer.cpp grader.cpp -o judged");
    Some(folder.join("judged").display().to_string())
}
