//! The wait for a verdict: `stress` on a folder of tests, against `xargs -P` with no judging.

use std::fs;
use std::path::Path;
use std::thread::available_parallelism;

use crate::BINARY;
use crate::figures::{Samples, print_heading, print_row, ratio, shown};
use crate::timing::{compiler, is_installed, run, run_in};

const COLUMNS: [&str; 5] = ["Program", "`--jobs 1`", "All cores", "`xargs -P`", "Ratio"];
const ROUNDS: usize = 7;

pub fn report(folder: &Path) {
    let Some(compiler) = compiler().filter(|_| is_installed(&["xargs", "true"])) else { return };
    fs::write(folder.join("textbook.cpp"), include_str!("../../docs/textbook.cpp")).unwrap();
    run_in(folder, BINARY, "submission cpp -o ours.cpp");
    run_in(folder, BINARY, "submission grader -o main.cpp");
    run_in(folder, BINARY, "generate --tests tests --seed 1");

    let cores = available_parallelism().map_or(1, usize::from);
    print_heading(&format!("A folder of 500 tests on {cores} cores, in ms"), &COLUMNS);
    for name in ["textbook", "ours"] {
        run_in(folder, &compiler, &format!("-O2 {name}.cpp main.cpp -o {name}"));
        let [alone, together, xargs] = measure(&folder.join(name), &folder.join("tests"), cores);
        let cells = [alone.median(), together.median(), xargs.median()].map(|time| shown(time, 0));
        let ratio = shown(ratio(together.median(), xargs.median()), 2);
        print_row(name, &[&cells[..], &[ratio]].concat());
    }
}

/// The first three columns. The contenders take turns, round by round.
fn measure(program: &Path, tests: &Path, cores: usize) -> [Samples; 3] {
    let list = tests.with_extension("list");
    let names = (1..=500).map(|number| format!("{}/{number:03}.in\0", tests.display()));
    fs::write(&list, String::from_iter(names)).unwrap();

    let (program, tests) = (program.to_str().unwrap(), tests.to_str().unwrap());
    let cores = cores.to_string();
    let commands: [&[&str]; 3] = [
        &[BINARY, "stress", program, "--input", tests, "--json", "--jobs", "1"],
        &[BINARY, "stress", program, "--input", tests, "--json", "--jobs", &cores],
        &["xargs", "-0", "-n1", "-P", &cores, "sh", "-c", r#"exec "$0" <"$1""#, program],
    ];
    let mut times: [Samples; 3] = Default::default();
    for _ in 0..ROUNDS {
        for (samples, command) in times.iter_mut().zip(commands) {
            samples.add(run(command, &list).millis);
        }
    }
    times
}
