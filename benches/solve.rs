//! Times reading and solving apart on every shape: beside the textbook method at the contest's
//! size, then as N grows. Arguments narrow it to some shapes: `cargo bench -- chain drift`.

#[path = "../tests/oracles/mod.rs"]
mod oracles;

use std::hint::black_box;
use std::time::Instant;

use meeting_room::{Instance, Meeting, Shape, generate};

const SEED: u64 = 1;
const CONTEST_SIZE: usize = 2500;
const LARGER_SIZES: [usize; 3] = [25_000, 250_000, 1_000_000];

/// The median time of `rounds` runs, in milliseconds, and the result.
fn timed<T>(rounds: usize, work: impl Fn() -> T) -> (f64, T) {
    let mut runs: Vec<(f64, T)> = (0..rounds)
        .map(|_| {
            let began = Instant::now();
            let result = black_box(work());
            (began.elapsed().as_secs_f64() * 1e3, result)
        })
        .collect();
    runs.sort_by(|a, b| a.0.total_cmp(&b.0));
    runs.swap_remove(rounds / 2)
}

fn instance(shape: Shape, count: usize, rooms: usize) -> Instance {
    generate(shape, count, rooms, SEED).expect("the sizes are within the limits")
}

fn time_reading(rounds: usize, instance: &Instance) -> f64 {
    let text = instance.to_string();
    let (time, read) = timed(rounds, || Instance::read(black_box(text.as_bytes())));
    assert_eq!(read.ok().as_ref(), Some(instance));
    time
}

fn against_the_textbook(shapes: &[Shape]) {
    println!("N = {CONTEST_SIZE}, in ms");
    println!(
        "{:8} {:>5} {:>7} {:>7} {:>9} {:>7}",
        "shape", "K", "read", "solve", "textbook", "ratio"
    );
    let (mut slowest, mut slowest_textbook) = (0.0_f64, 0.0_f64);
    for &shape in shapes {
        for rooms in [1, 10, 100, CONTEST_SIZE / 2] {
            let instance = instance(shape, CONTEST_SIZE, rooms);
            let read = time_reading(21, &instance);
            let (solve, answer) = timed(21, || black_box(&instance).min_penalty());
            let (textbook, expected) =
                timed(3, || oracles::textbook(rooms, black_box(instance.meetings())));
            assert_eq!(answer, expected, "{} K={rooms}", shape.name());
            let (name, ratio) = (shape.name(), textbook / solve);
            println!("{name:8} {rooms:5} {read:7.3} {solve:7.3} {textbook:9.2} {ratio:6.0}x");
            (slowest, slowest_textbook) = (slowest.max(solve), slowest_textbook.max(textbook));
        }
    }
    let ratio = slowest_textbook / slowest;
    println!("slowest: solve {slowest:.3}, textbook {slowest_textbook:.2}, ratio {ratio:.0}x");
}

fn growth(shapes: &[Shape]) {
    println!("\nGrowth, in ms; the last four columns are solves");
    let row = |name: &str, count: &str, cells: [String; 5]| {
        println!("{name:8} {count:>8}{}", cells.map(|cell| format!("{cell:>9}")).concat());
    };
    row("shape", "N", ["read", "K=10", "K=1000", "K=N/100", "K=N/2"].map(String::from));
    for count in LARGER_SIZES {
        let mut slowest = [0.0_f64; 5];
        for &shape in shapes {
            let solve = |rooms| {
                let instance = instance(shape, count, rooms);
                timed(3, || black_box(&instance).min_penalty()).0
            };
            let read = time_reading(3, &instance(shape, count, 1));
            let times = [read, solve(10), solve(1000), solve(count / 100), solve(count / 2)];
            row(shape.name(), &count.to_string(), times.map(|time| format!("{time:.1}")));
            slowest = std::array::from_fn(|column| slowest[column].max(times[column]));
        }
        row("slowest", &count.to_string(), slowest.map(|time| format!("{time:.1}")));
    }
}

fn main() {
    // `cargo test --all-targets` runs this too, but without the flag.
    if !std::env::args().any(|arg| arg == "--bench") {
        return;
    }
    let names = std::env::args().skip(1).filter(|arg| !arg.starts_with('-'));
    let named: Vec<Shape> = names.map(|name| Shape::named(&name).expect("no such shape")).collect();
    let shapes = if named.is_empty() { Shape::ALL } else { &named };
    against_the_textbook(shapes);
    growth(shapes);
}
