//! The largest inputs: the binary against `sort -n`, and its memory.

use std::fs;
use std::path::{Path, PathBuf};

use meeting_room::{Instance, MAX_MEETINGS, Shape};

use crate::figures::{Figure, Samples, print_heading, print_row, ratio, shown};
use crate::timing::{is_installed, run};
use crate::{BINARY, hard, instance};

const ROOMS: [usize; 3] = [100, 4000, 500_000];
/// Memory is also measured here. Of the K that we tried, `plan` needs the most at this one.
const ROOMS_FOR_MEMORY: usize = 475_000;
const COLUMNS: [&str; 8] =
    ["Shape", "K = 100", "K = 4,000", "K = 500,000", "`sort`", "Ratio", "MB", "MB, `plan`"];
const HARD_COLUMNS: [&str; 6] = ["Input", "Time", "`sort`", "Ratio", "MB", "MB, `plan`"];
const SORT: [&str; 3] = ["sort", "-n", "--parallel=1"];
/// The arguments that solve, or plan, standard input.
const SOLVE: &str = "-";
const PLAN: &str = "plan";
const ROUNDS: usize = 5;

/// Milliseconds. The contenders take turns, round by round.
struct Times {
    /// For each input.
    ours: Vec<Samples>,
    sort: Samples,
}

struct Tools {
    has_sort: bool,
    has_time: bool,
}

pub fn report(shapes: &[Shape], folder: &Path) {
    let tools =
        Tools { has_sort: is_installed(&SORT), has_time: is_installed(&["time", "-f%M", "true"]) };
    print_heading(&format!("N = {MAX_MEETINGS}, in ms"), &COLUMNS);
    for &shape in shapes {
        let inputs = ROOMS.map(|rooms| write(&instance(shape, MAX_MEETINGS, rooms), folder));
        let for_memory = write(&instance(shape, MAX_MEETINGS, ROOMS_FOR_MEMORY), folder);
        let mut cells = time_cells(SOLVE, &inputs, &tools);
        cells.extend(memory_cells(&[&inputs[..], &[for_memory]].concat(), &tools));
        print_row(shape.name(), &cells);
    }

    print_heading("The hard inputs, in ms", &HARD_COLUMNS);
    for (name, argument, (rooms, meetings)) in [
        ("`slowest`", SOLVE, hard::slowest(MAX_MEETINGS)),
        ("`slowest`, with `plan`", PLAN, hard::slowest(MAX_MEETINGS)),
        ("`taking_turns`", SOLVE, hard::taking_turns(MAX_MEETINGS)),
        ("`reordered`", SOLVE, hard::reordered(MAX_MEETINGS)),
    ] {
        let inputs = [write(&Instance::new(rooms, meetings).unwrap(), folder)];
        let mut cells = time_cells(argument, &inputs, &tools);
        cells.extend(memory_cells(&inputs, &tools));
        print_row(name, &cells);
    }
}

fn write(instance: &Instance, folder: &Path) -> PathBuf {
    let input = folder.join(format!("{}.in", instance.rooms()));
    fs::write(&input, instance.to_string()).unwrap();
    input
}

/// Our time with `argument` on each of `inputs`, then that of `sort`, and the ratio.
fn time_cells(argument: &str, inputs: &[PathBuf], tools: &Tools) -> Vec<String> {
    let times = measure(argument, inputs, tools.has_sort);
    let slowest = times.ours.iter().map(Samples::median).collect::<Samples>().greatest();

    let mut cells: Vec<String> = times.ours.iter().map(|ours| shown(ours.median(), 0)).collect();
    cells.push(shown(times.sort.median(), 0));
    cells.push(shown(ratio(slowest, times.sort.median()), 2));
    cells
}

/// The peak on any of `inputs`, for solving and for planning.
fn memory_cells(inputs: &[PathBuf], tools: &Tools) -> [String; 2] {
    [SOLVE, PLAN].map(|argument| {
        let peak = if tools.has_time { most_megabytes(argument, inputs) } else { None };
        shown(peak, 0)
    })
}

fn measure(argument: &str, inputs: &[PathBuf], has_sort: bool) -> Times {
    let ours = inputs.iter().map(|_| Samples::default()).collect();
    let mut times = Times { ours, sort: Samples::default() };
    for _ in 0..ROUNDS {
        for (samples, input) in times.ours.iter_mut().zip(inputs) {
            samples.add(run(&[BINARY, argument], input).millis);
        }
        if has_sort {
            times.sort.add(run(&SORT, &inputs[0]).millis);
        }
    }
    times
}

fn most_megabytes(argument: &str, inputs: &[PathBuf]) -> Figure {
    inputs.iter().map(|input| megabytes(argument, input)).reduce(f64::max)
}

/// The peak resident memory of one run, as GNU `time` reports it.
fn megabytes(argument: &str, input: &Path) -> f64 {
    let report = input.with_extension("peak");
    run(&["time", "-f%M", "-o", &report.display().to_string(), BINARY, argument], input);
    let kibibytes: f64 = fs::read_to_string(report).unwrap().trim().parse().unwrap();
    kibibytes * 1024.0 / 1e6
}
