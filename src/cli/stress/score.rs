//! `--score`: the points that a solution would get. Each subtask is all or nothing.

use std::io::{self, Write};

use anyhow::{Result, ensure};

use super::cases::Series;
use super::remarks::SANITIZED;
use super::solution::Solution;
use super::trial::{self, Failure, Judge, Pass};
use crate::cli::{progress, streams};
use crate::contest::{FULL_SCORE, Subtask};

/// What is known of all subtasks. A run counts for every subtask that its input belongs to, in
/// whichever one's cases it came, so the rows cannot contradict each other.
struct Sheet {
    rows: [Row; Subtask::ALL.len()],
    losses: Vec<Loss>,
    /// Whether the system tells CPU time and memory.
    is_measured: bool,
}

struct Row {
    subtask: Subtask,
    slowest_seconds: f64,
}

/// A failure, the cases among which it came, and the subtasks that it was the first to cost.
struct Loss {
    failure: Failure,
    series: Series,
    subtasks: Vec<Subtask>,
}

/// Tries `cases` cases for each subtask. Anything short of the full score ends in an error.
pub fn run(solution: &Solution, cases: usize, seed: u64) -> Result<()> {
    let sheet = progress::with_bar("scoring", cases * Subtask::ALL.len(), |bar| {
        Sheet::fill_in(solution, cases, seed, bar)
    })?;
    streams::print(|out| {
        sheet.write_rows(out)?;
        for loss in &sheet.losses {
            loss.write_how_to_repeat(solution, out)?;
        }
        writeln!(out)?;
        if solution.is_sanitized() {
            writeln!(out, "{SANITIZED}")?;
        } else if !sheet.is_measured {
            writeln!(out, "Times are by the clock. CPU time and memory are not measured here.")?;
        }
        writeln!(out, "This is an estimate, from our inputs (seed {seed}) on this machine.")?;
        writeln!(out, "Score: {} of {FULL_SCORE}", sheet.points())
    })?;
    let lost_points = FULL_SCORE - sheet.points();
    ensure!(lost_points == 0, "{}: {lost_points} points lost", solution.name());
    Ok(())
}

impl Sheet {
    fn fill_in(
        solution: &impl Judge,
        cases: usize,
        seed: u64,
        bar: &mut dyn FnMut(usize),
    ) -> Result<Self> {
        let rows = Subtask::ALL.map(|subtask| Row { subtask, slowest_seconds: 0.0 });
        let mut sheet = Self { rows, losses: Vec::new(), is_measured: false };
        for (done, subtask) in Subtask::ALL.into_iter().enumerate() {
            if sheet.loss_of(subtask).is_some() {
                continue;
            }
            let series = Series { total: cases, subtask, seed };
            let failure = trial::first_failure(solution, series.cases(), |pass| {
                sheet.note_pass(pass);
                bar(done * cases + pass.case.number);
            })?;
            if let Some(failure) = failure {
                sheet.note_failure(failure, series);
            }
        }
        Ok(sheet)
    }

    fn note_pass(&mut self, pass: &Pass) {
        self.is_measured = pass.run.usage.is_some();
        for row in &mut self.rows {
            if row.subtask.admits(&pass.case.input) {
                row.slowest_seconds = row.slowest_seconds.max(pass.run.seconds());
            }
        }
    }

    fn note_failure(&mut self, failure: Failure, series: Series) {
        self.is_measured = failure.run.usage.is_some();
        let is_lost_now = |subtask: &Subtask| {
            subtask.admits(&failure.case.input) && self.loss_of(*subtask).is_none()
        };
        let subtasks = Subtask::ALL.into_iter().filter(is_lost_now).collect();
        self.losses.push(Loss { failure, series, subtasks });
    }

    fn loss_of(&self, subtask: Subtask) -> Option<&Loss> {
        self.losses.iter().find(|loss| loss.subtasks.contains(&subtask))
    }

    fn points(&self) -> u32 {
        let won = Subtask::ALL.into_iter().filter(|&subtask| self.loss_of(subtask).is_none());
        won.map(|subtask| subtask.points).sum()
    }

    fn write_rows(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "Subtask  Limit           Points  Result")?;
        for &Row { subtask, slowest_seconds } in &self.rows {
            let Subtask { number, limit, points, .. } = subtask;
            let (won, result) = match self.loss_of(subtask) {
                Some(loss) => (0, loss.cause()),
                None => (points, format!("passed; slowest run {slowest_seconds:.3} s")),
            };
            writeln!(out, "{number:<7}  {limit:<12}  {won:>2} of {points}  {result}")?;
        }
        Ok(())
    }
}

impl Loss {
    fn cause(&self) -> String {
        let Failure { fault, case, run, has_repeated } = &self.failure;
        let mut cause = fault.to_string();
        if fault.is_excess() {
            cause += &format!(", using {}", run.what_it_used());
        }
        if !has_repeated {
            cause += ", though only once in two runs";
        }
        format!("{cause}; {}", case.summary())
    }

    fn write_how_to_repeat(&self, solution: &Solution, out: &mut dyn Write) -> io::Result<()> {
        let numbers: Vec<String> =
            self.subtasks.iter().map(|lost| lost.number.to_string()).collect();
        let noun = if numbers.len() == 1 { "subtask" } else { "subtasks" };
        writeln!(out, "\nTo repeat and shrink the failure in {noun} {}:", numbers.join(", "))?;
        writeln!(out, "  {}", solution.command_to_repeat(self.series, self.failure.fault))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::stress::fault::Fault;
    use crate::cli::stress::trial::Verdict;
    use crate::instance::Instance;

    /// A solution that is wrong on just the inputs for which this holds.
    struct WrongIf(fn(&Instance) -> bool);

    impl Judge for WrongIf {
        fn judge(&self, input: &Instance) -> Result<Verdict> {
            Ok(Verdict::made_up(self.0(input).then_some(Fault::WrongAnswer)))
        }
    }

    fn sheet_of(solution: WrongIf) -> Sheet {
        Sheet::fill_in(&solution, 60, 1, &mut |_| {}).unwrap()
    }

    fn has_unit_penalties(input: &Instance) -> bool {
        input.meetings().iter().all(|meeting| meeting.penalty == 1)
    }

    #[test]
    fn each_subtask_can_be_won_alone_or_with_those_inside_it() {
        assert_eq!(sheet_of(WrongIf(|_| true)).points(), 0);
        assert_eq!(sheet_of(WrongIf(|input| input.meetings().len() > 16)).points(), 10);
        assert_eq!(sheet_of(WrongIf(|input| input.rooms() > 1)).points(), 17);
        assert_eq!(sheet_of(WrongIf(|input| !has_unit_penalties(input))).points(), 32);
        assert_eq!(sheet_of(WrongIf(|input| input.meetings().len() > 250)).points(), 10 + 26);
        assert_eq!(sheet_of(WrongIf(|_| false)).points(), 150);
    }

    /// Only subtask 3 has such an input, and subtask 2 has passed its own cases by then.
    #[test]
    fn a_failure_takes_back_a_subtask_that_had_passed() {
        let sheet = sheet_of(WrongIf(|input| {
            input.rooms() == 1 && has_unit_penalties(input) && input.min_penalty() == 2499
        }));
        let [loss] = &sheet.losses[..] else { panic!("one failure is enough") };
        let lost: Vec<usize> = loss.subtasks.iter().map(|subtask| subtask.number).collect();
        assert_eq!((loss.series.subtask.number, lost), (3, vec![2, 3, 5]));
        assert_eq!(sheet.points(), 10 + 26);
    }
}
