//! The contest's size: the binary against `cat`, the solver against the textbook method, and the
//! C++ call against its grader's reading.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use meeting_room::Shape;

use crate::timing::{self, greatest, is_installed, median, medians, ratio, run, shown, timed};
use crate::{BINARY, instance, oracles};

const COUNT: usize = 2500;
const ROOMS: [usize; 7] = [1, 10, 50, 100, 250, 1250, 2500];
const COLUMNS: [&str; 7] = ["Shape", "Run", "`cat`", "C++ call", "`scanf`", "Solve", "Textbook"];

/// Milliseconds, in the order of `COLUMNS`.
type Figures = [Option<f64>; 6];

pub fn report(shapes: &[Shape], folder: &Path) {
    let has_cat = is_installed(&["cat"]);
    let judged = build_cpp(folder);
    timing::print_heading(&format!("N = {COUNT}, in ms: the slowest of K = {ROOMS:?}"), &COLUMNS);
    let mut all: Vec<Figures> = Vec::new();
    for &shape in shapes {
        let cases = ROOMS.map(|rooms| measure(shape, rooms, has_cat, judged.as_deref(), folder));
        let slowest = |column: usize| shown(greatest(cases.iter().map(|case| case[column])), 2);
        timing::print_row(shape.name(), &[0, 1, 2, 3, 4, 5].map(slowest));
        all.extend(cases);
    }

    let [runs, cats, calls, readings, solves, textbooks] =
        [0, 1, 2, 3, 4, 5].map(|column| all.iter().map(move |case: &Figures| case[column]));
    let logs = runs.clone().zip(cats.clone()).map(|(run, cat)| ratio(run, cat).map(f64::ln));
    let mean = logs.sum::<Option<f64>>().map(|sum| (sum / all.len() as f64).exp());
    let lines = [
        ("Run against `cat`, geometric mean", mean),
        ("Slowest run against the median `cat`", ratio(greatest(runs), median(cats))),
        ("Slowest C++ call against the median `scanf`", ratio(greatest(calls), median(readings))),
        (
            "Slowest textbook against the slowest solve",
            ratio(greatest(textbooks), greatest(solves)),
        ),
    ];
    println!();
    lines.iter().for_each(|&(name, figure)| println!("- {name}: {}×", shown(figure, 2)));
}

fn measure(
    shape: Shape,
    rooms: usize,
    has_cat: bool,
    judged: Option<&str>,
    folder: &Path,
) -> Figures {
    let (instance, input) = (instance(shape, COUNT, rooms), folder.join("case.in"));
    fs::write(&input, instance.to_string()).unwrap();
    let expected = oracles::textbook(rooms, instance.meetings());
    let [ours, cat, call, reading] = medians(21, || {
        let (ours, answer) = run(&[BINARY], &input);
        assert_eq!(answer, format!("{expected}\n"));
        let cat = has_cat.then(|| run(&["cat"], &input).0);
        let (call, reading) = judged.map(|judged| time_cpp(judged, &input, expected)).unzip();
        [Some(ours), cat, call, reading]
    });
    let [solve, textbook] = medians(5, || {
        let textbook = timed(|| oracles::textbook(rooms, instance.meetings())).0;
        [Some(timed(|| instance.min_penalty()).0), Some(textbook)]
    });
    [ours, cat, call, reading, solve, textbook]
}

/// Links the C++ form with a grader that times it, as a judge would build it.
fn build_cpp(folder: &Path) -> Option<String> {
    let compiler = env::var("CXX").unwrap_or("c++".into());
    is_installed(&[&compiler, "--version"]).then(|| {
        fs::write(folder.join("grader.cpp"), include_str!("timed_grader.cpp")).unwrap();
        let steps = [
            (BINARY, "submission cpp -o answer.cpp"),
            (&compiler, "-std=c++14 -O2 answer.cpp grader.cpp -o judged"),
        ];
        for (tool, args) in steps {
            let status = Command::new(tool).args(args.split(' ')).current_dir(folder).status();
            assert!(status.unwrap().success(), "{tool} {args}");
        }
        folder.join("judged").display().to_string()
    })
}

/// The milliseconds of the call, and of reading its arguments.
fn time_cpp(judged: &str, input: &Path, expected: u64) -> (f64, f64) {
    let (_, output) = run(&[judged], input);
    let cells: Vec<&str> = output.split_whitespace().collect();
    assert_eq!(cells[0], expected.to_string());
    (cells[1].parse().unwrap(), cells[2].parse().unwrap())
}
