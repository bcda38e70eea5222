//! `--score`: the points that a solution would get. Each subtask is all or nothing.

use anyhow::Result;

use super::judge::passes::Passes;
use super::judge::trial::{self, Failure, Judge, Pass};
use super::shrink::shrink;
use crate::cli::cases::Series;
use crate::contest::Subtask;

/// What is known of all subtasks. A run counts for every subtask that its input belongs to, in
/// whichever one's cases it came, so the rows cannot contradict each other.
pub struct Sheet {
    pub rows: [Row; Subtask::ALL.len()],
    pub losses: Vec<Loss>,
    pub passes: Passes,
}

pub struct Row {
    pub subtask: Subtask,
    pub slowest_seconds: f64,
}

/// A failure, and the subtasks that it was the first to cost.
pub struct Loss {
    pub failure: Failure,
    pub subtasks: Vec<Subtask>,
}

impl Sheet {
    /// Tries as many cases as `series` has for each subtask, with its seed.
    pub fn fill_in(
        solution: &impl Judge,
        series: Series,
        bar: &mut dyn FnMut(usize),
    ) -> Result<Self> {
        let rows = Subtask::ALL.map(|subtask| Row { subtask, slowest_seconds: 0.0 });
        let mut sheet = Self { rows, losses: Vec::new(), passes: Passes::default() };
        for (done, subtask) in Subtask::ALL.into_iter().enumerate() {
            if sheet.loss_of(subtask).is_some() {
                continue;
            }
            let series = Series { subtask, ..series };
            let failure = trial::first_failure(solution, series.cases(), |pass| {
                sheet.note_pass(pass);
                bar(done * series.total + pass.case.number);
            })?;
            if let Some(mut failure) = failure {
                // Few inputs of a small subtask show a rare mistake, but a larger one often shrinks
                // into it. That is not worth the wait where the fault lies in the size.
                if !failure.fault.is_excess() {
                    shrink(solution, &mut failure);
                }
                sheet.note_failure(failure);
            }
        }
        Ok(sheet)
    }

    fn note_pass(&mut self, pass: &Pass) {
        self.passes.note(pass);
        for row in &mut self.rows {
            if row.subtask.admits(&pass.case.input) {
                row.slowest_seconds = row.slowest_seconds.max(pass.run.time().seconds);
            }
        }
    }

    fn note_failure(&mut self, failure: Failure) {
        let is_lost_now = |subtask: &Subtask| {
            subtask.admits(&failure.case.input) && self.loss_of(*subtask).is_none()
        };
        let subtasks = Subtask::ALL.into_iter().filter(is_lost_now).collect();
        self.losses.push(Loss { failure, subtasks });
    }

    pub fn loss_of(&self, subtask: Subtask) -> Option<&Loss> {
        self.losses.iter().find(|loss| loss.subtasks.contains(&subtask))
    }

    pub fn points(&self) -> u32 {
        let won = Subtask::ALL.into_iter().filter(|&subtask| self.loss_of(subtask).is_none());
        won.map(|subtask| subtask.points).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::stress::judge::fault::Fault;
    use crate::cli::stress::judge::trial::Verdict;
    use crate::instance::Instance;

    /// A solution that is wrong on just the inputs for which this holds.
    struct WrongIf(fn(&Instance) -> bool);

    impl Judge for WrongIf {
        fn judge(&self, input: &Instance) -> Result<Verdict> {
            Ok(Verdict::made_up(self.0(input).then_some(Fault::WrongAnswer)))
        }
    }

    fn sheet_of(solution: WrongIf) -> Sheet {
        let series = Series { total: 60, subtask: Subtask::FULL, seed: 1 };
        Sheet::fill_in(&solution, series, &mut |_| {}).unwrap()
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
        assert_eq!(lost, [2, 3, 5]);
        assert_eq!(sheet.points(), 10 + 26);
    }
}
