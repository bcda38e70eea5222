//! `stress`: test someone's solution against ours.

mod diagnosis;
mod given;
mod judge;
mod options;
mod overwrite;
mod report;
mod score;
mod shrink;
mod solution;

use anyhow::Result;

use super::progress;
use crate::cli::cases::{Case, Series};
use crate::contest::Subtask;
use judge::passes::Passes;
use judge::trial::{self, Outcome};
pub use options::Args;
use report::failure::Search;
use score::Sheet;
use solution::Solution;

/// Anything but a pass, or the full score, ends in an error, which gives the exit code.
pub fn run(args: &Args) -> Result<()> {
    overwrite::ensure_harmless(args)?;
    // A bad file is refused before the wait for the compiler.
    let given = args.input.as_deref().map(given::read).transpose()?.map(Case::given);
    let solution = Solution::new(args)?;
    report::build::say_remarks(&solution);
    match given {
        Some(case) => replay(&solution, case),
        None if args.score => score(&solution, args.series()),
        None => test(&solution, args.series()),
    }
}

fn test(solution: &Solution, series: Series) -> Result<()> {
    let mut passes = Passes::default();
    let failure = progress::with_bar("testing", series.total, |bar| {
        trial::first_failure(solution, series.cases(), |pass| {
            passes.note(pass);
            bar(pass.case.number);
        })
    })?;
    report::pass::say_oddities(&passes);
    match failure {
        None => report::pass::print(solution, series, &passes),
        Some(mut failure) => {
            let history = shrink::shrink(solution, &mut failure);
            report::failure::print(solution, &failure, Some(Search { series, history }))
        }
    }
}

fn replay(solution: &Solution, case: Case) -> Result<()> {
    match trial::try_case(solution, case)? {
        Outcome::Passed(pass) => report::pass::print_replay(solution, &pass),
        Outcome::Failed(failure) => report::failure::print(solution, &failure, None),
    }
}

fn score(solution: &Solution, series: Series) -> Result<()> {
    let sheet = progress::with_bar("scoring", series.total * Subtask::ALL.len(), |bar| {
        Sheet::fill_in(solution, series, bar)
    })?;
    report::pass::say_oddities(&sheet.passes);
    report::score::print(solution, series.seed, &sheet)
}

#[cfg(test)]
mod tests;
