//! `stress`: test someone's solution against ours. Each folder is one step.
//!
//! 1. [`solution`] turns the [`options`] into a program, and compiles it if it is C++.
//! 2. [`cases`] makes the inputs.
//! 3. [`mod@run`] runs a program once, and measures it.
//! 4. [`judge`] finds the first case that fails, or the score.
//! 5. [`shrink`] makes a failing input smaller.
//! 6. [`report`] has all the words. The other steps only return what happened.

mod cases;
mod judge;
mod options;
mod report;
mod run;
mod shrink;
mod solution;

use anyhow::Result;

use super::progress;
use crate::contest::Subtask;
use cases::Series;
use judge::passes::Passes;
use judge::score::Sheet;
use judge::trial;
pub use options::Args;
use report::obstacle;
use solution::{Solution, overwrite};

/// Anything but a pass, or the full score, ends in an error, which gives the exit code.
pub fn run(args: &Args) -> Result<()> {
    overwrite::ensure_harmless(args)?;
    let solution = Solution::new(args).map_err(|error| obstacle::to_building(error, args))?;
    report::build::say_remarks(&solution);
    let series = args.series();
    if args.score { score(&solution, series) } else { test(&solution, series) }
}

fn test(solution: &Solution, series: Series) -> Result<()> {
    let mut passes = Passes::default();
    let failure = progress::with_bar("testing", series.total, |bar| {
        trial::first_failure(solution, series.cases(), |pass| {
            passes.note(pass);
            bar(pass.case.number);
        })
    });
    let failure = failure.map_err(|error| obstacle::to_running(&error, solution.args))?;
    report::pass::say_oddities(&passes);
    match failure {
        None => report::pass::print(solution, series, &passes),
        Some(mut failure) => {
            let history = shrink::shrink(solution, &mut failure);
            report::failure::print(solution, series, &failure, &history)
        }
    }
}

fn score(solution: &Solution, series: Series) -> Result<()> {
    let sheet = progress::with_bar("scoring", series.total * Subtask::ALL.len(), |bar| {
        Sheet::fill_in(solution, series, bar)
    });
    let sheet = sheet.map_err(|error| obstacle::to_running(&error, solution.args))?;
    report::pass::say_oddities(&sheet.passes);
    report::score::print(solution, series.seed, &sheet)
}
