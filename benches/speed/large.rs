//! The largest inputs: the binary against `sort -n`, and its memory.

use std::fs;
use std::path::{Path, PathBuf};

use meeting_room::{MAX_MEETINGS, Shape};

use crate::figures::{Figure, Samples, print_heading, print_row, ratio, shown};
use crate::timing::{is_installed, run};
use crate::{BINARY, instance};

const ROOMS: [usize; 3] = [100, 4000, 500_000];
const COLUMNS: [&str; 8] =
    ["Shape", "K = 100", "K = 4,000", "K = 500,000", "`sort`", "Ratio", "MB", "MB, `plan`"];
const SORT: [&str; 3] = ["sort", "-n", "--parallel=1"];
const ROUNDS: usize = 5;

/// Milliseconds. The contenders take turns, round by round.
#[derive(Default)]
struct Times {
    /// For each of [`ROOMS`].
    ours: [Samples; ROOMS.len()],
    sort: Samples,
}

pub fn report(shapes: &[Shape], folder: &Path) {
    let has_sort = is_installed(&SORT);
    let has_time = is_installed(&["time", "-f%M", "true"]);
    print_heading(&format!("N = {MAX_MEETINGS}, in ms"), &COLUMNS);
    for &shape in shapes {
        let inputs = ROOMS.map(|rooms| write_input(shape, rooms, folder));
        let times = measure(&inputs, has_sort);
        let medians = times.ours.each_ref().map(Samples::median);
        let slowest = Samples::from_iter(medians).greatest();

        let mut cells = medians.map(|median| shown(median, 0)).to_vec();
        cells.push(shown(times.sort.median(), 0));
        cells.push(shown(ratio(slowest, times.sort.median()), 2));
        for argument in ["-", "plan"] {
            let peak = if has_time { most_megabytes(argument, &inputs) } else { None };
            cells.push(shown(peak, 0));
        }
        print_row(shape.name(), &cells);
    }
}

fn write_input(shape: Shape, rooms: usize, folder: &Path) -> PathBuf {
    let input = folder.join(format!("{rooms}.in"));
    fs::write(&input, instance(shape, MAX_MEETINGS, rooms).to_string()).unwrap();
    input
}

fn measure(inputs: &[PathBuf], has_sort: bool) -> Times {
    let mut times = Times::default();
    for _ in 0..ROUNDS {
        for (samples, input) in times.ours.iter_mut().zip(inputs) {
            samples.add(run(&[BINARY], input).millis);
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
