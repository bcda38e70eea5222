//! How the time to read and to solve grows with N.

use meeting_room::{Instance, MAX_MEETINGS, Shape};

use crate::figures::{Samples, print_heading, print_row, shown};
use crate::instance;
use crate::timing::millis_of;

const COLUMNS: [&str; 5] = ["N", "Read", "K = 10", "K = N/250", "K = N/2"];
const ROUNDS: usize = 3;

/// The milliseconds for one shape.
#[derive(Default)]
struct Times {
    read: Samples,
    few_rooms: Samples,
    some_rooms: Samples,
    many_rooms: Samples,
}

pub fn report(shapes: &[Shape]) {
    print_heading("In memory, in ns for each meeting: the slowest shape", &COLUMNS);
    for count in [10_000, 100_000, MAX_MEETINGS] {
        let all: Vec<Times> = shapes.iter().map(|&shape| measure(shape, count)).collect();
        let cells = [
            slowest(&all, count, |times| &times.read),
            slowest(&all, count, |times| &times.few_rooms),
            slowest(&all, count, |times| &times.some_rooms),
            slowest(&all, count, |times| &times.many_rooms),
        ];
        print_row(&count.to_string(), &cells);
    }
}

fn measure(shape: Shape, count: usize) -> Times {
    let few_rooms = instance(shape, count, 10);
    let some_rooms = instance(shape, count, count / 250);
    let many_rooms = instance(shape, count, count / 2);
    let text = few_rooms.to_string();
    let mut times = Times::default();
    for _ in 0..ROUNDS {
        times.read.add(millis_of(|| Instance::read(text.as_bytes()).unwrap()));
        times.few_rooms.add(millis_of(|| few_rooms.min_penalty()));
        times.some_rooms.add(millis_of(|| some_rooms.min_penalty()));
        times.many_rooms.add(millis_of(|| many_rooms.min_penalty()));
    }
    times
}

/// The greatest median in one `column`, in nanoseconds for each of `count` meetings.
fn slowest(all: &[Times], count: usize, column: fn(&Times) -> &Samples) -> String {
    let medians: Samples = all.iter().map(|times| column(times).median()).collect();
    shown(medians.greatest().map(|millis| millis * 1e6 / count as f64), 0)
}
