//! Large inputs: the binary against `sort -n`, its memory, and how the solver's time grows.

use std::fs;
use std::path::Path;

use meeting_room::{Instance, MAX_MEETINGS, Shape};

use crate::timing::{self, greatest, is_installed, medians, ratio, run, shown, timed};
use crate::{BINARY, instance};

const ROOMS: [usize; 3] = [100, 4000, 500_000];
const SORT: [&str; 3] = ["sort", "-n", "--parallel=1"];

pub fn report(shapes: &[Shape], folder: &Path) {
    let (has_sort, has_time) = (is_installed(&SORT), is_installed(&["time", "-f%M", "true"]));
    let columns =
        ["Shape", "K = 100", "K = 4,000", "K = 500,000", "`sort`", "Ratio", "MB", "MB, `plan`"];
    timing::print_heading(&format!("N = {MAX_MEETINGS}, in ms"), &columns);
    for &shape in shapes {
        let inputs = ROOMS.map(|rooms| {
            let input = folder.join(format!("{rooms}.in"));
            fs::write(&input, instance(shape, MAX_MEETINGS, rooms).to_string()).unwrap();
            input
        });
        let times @ [few, some, many, sort] = medians(3, || {
            let [few, some, many] = inputs.each_ref().map(|input| Some(run(&[BINARY], input).0));
            [few, some, many, has_sort.then(|| run(&SORT, &inputs[0]).0)]
        });
        let peak =
            |args| greatest(inputs.iter().map(|input| has_time.then(|| megabytes(args, input))));
        let mut cells = times.map(|time| shown(time, 0)).to_vec();
        cells.push(shown(ratio(greatest([few, some, many].into_iter()), sort), 2));
        cells.extend(["-", "plan"].map(|argument| shown(peak(argument), 0)));
        timing::print_row(shape.name(), &cells);
    }
}

/// The peak resident memory of one run, as GNU `time` reports it.
fn megabytes(argument: &str, input: &Path) -> f64 {
    let report = input.with_extension("peak");
    run(&["time", "-f%M", "-o", &report.display().to_string(), BINARY, argument], input);
    let kibibytes: f64 = fs::read_to_string(report).unwrap().trim().parse().unwrap();
    kibibytes * 1024.0 / 1e6
}

pub fn report_growth(shapes: &[Shape]) {
    let title = "In memory, in ns for each meeting: the slowest shape";
    timing::print_heading(title, &["N", "Read", "K = 10", "K = N/250", "K = N/2"]);
    for count in [10_000, 100_000, MAX_MEETINGS] {
        let measure = |&shape: &Shape| {
            let cases = [10, count / 250, count / 2].map(|rooms| instance(shape, count, rooms));
            let text = cases[0].to_string();
            medians(3, || {
                let read = timed(|| Instance::read(text.as_bytes()).unwrap()).0;
                let [few, some, many] = cases.each_ref().map(|case| timed(|| case.min_penalty()).0);
                [read, few, some, many].map(|time| Some(time * 1e6 / count as f64))
            })
        };
        let all: Vec<_> = shapes.iter().map(measure).collect();
        let slowest = |column: usize| shown(greatest(all.iter().map(|case| case[column])), 0);
        timing::print_row(&count.to_string(), &[0, 1, 2, 3].map(slowest));
    }
}
