//! The one result of `stress`. The text, the JSON and the exit code only read it.

use std::rc::Rc;

use super::case::CaseResult;
use super::runner::Record;
use super::save::Saved;
use super::scorecard::{Scorecard, SubtaskRecord};
use super::settings::{Goal, Settings};
use super::verdict::Verdict;
use super::warning::{self, Warning};
use crate::cli::cpp::{CompileError, Notes};
use crate::contest::FULL_SCORE;
use crate::plan::Plan;

pub struct Outcome<'a> {
    pub settings: &'a Settings,
    pub notes: &'a Notes,
    pub verdict: OverallVerdict,
    pub counts: Counts,
    pub scorecard: Scorecard,
    /// The smallest failure. A score has that of each subtask, and one that they share only once.
    pub examples: Vec<Example>,
    pub saved: Saved,
    /// Those about the solution, and those about the files in a folder of tests.
    pub warnings: Vec<Warning>,
    pub file_warnings: Vec<Warning>,
}

/// The verdict on all the tests, or on all those of one subtask.
#[derive(Clone)]
pub enum OverallVerdict {
    Passed,
    /// It has the verdict of the smallest failure.
    Failed(Verdict),
    CompileError(CompileError),
    /// Nothing failed, but a subtask has no test.
    NoTest,
    /// Nothing failed, but a test could not be read, or changed during the run.
    DamagedTest,
}

/// Numbers of tests. Each test is in just one of them.
pub struct Counts {
    pub passed: usize,
    pub failed: usize,
    /// They could have been run, but the goal was reached without them.
    pub not_needed: usize,
    pub damaged: usize,
    pub beyond_limits: usize,
}

/// A failure that is shown in full.
pub struct Example {
    pub failure: Rc<CaseResult>,
    /// The numbers of the subtasks whose smallest failure it is.
    pub subtasks: Vec<usize>,
    /// Ours, if it is worth showing.
    pub plan: Option<Plan>,
}

impl<'a> Outcome<'a> {
    pub fn of(settings: &'a Settings, notes: &'a Notes, record: Record, saved: Saved) -> Self {
        let Record { scorecard, damaged, disturbed } = record;
        let file_warnings = [settings.suite.warnings(), &damaged].concat();
        let count = |is_kind: fn(&&Warning) -> bool| file_warnings.iter().filter(is_kind).count();
        let passed = scorecard.overall().passes.count;
        let failed = scorecard.failures.len();
        let counts = Counts {
            passed,
            failed,
            not_needed: settings.suite.len() - passed - failed - damaged.len(),
            damaged: count(|warning| matches!(warning, Warning::Damaged(_))),
            beyond_limits: count(|warning| matches!(warning, Warning::BeyondLimits(_))),
        };

        let mut warnings = settings.warnings.clone();
        warnings.extend(warning::on_build(notes));
        warnings.extend(warning::on_passes(&scorecard, settings.goal == Goal::Score));
        for (limit, case) in scorecard.passes_over_limits(notes.checks) {
            let saved = saved.get(&case.number).cloned();
            warnings.push(Warning::OverLimit { limit, name: case.name(), saved });
        }
        warnings.extend(disturbed);
        warnings.extend(warning::on_unchecked_limits(&scorecard.overall().passes, notes.checks));

        let verdict = overall_verdict(&scorecard, settings.goal, &counts);
        let examples = examples(&scorecard, settings.goal);
        Self {
            settings,
            notes,
            verdict,
            counts,
            scorecard,
            examples,
            saved,
            warnings,
            file_warnings,
        }
    }

    /// No test was run.
    pub fn of_compile_error(settings: &'a Settings, notes: &'a Notes, error: CompileError) -> Self {
        let untested = Self::of(settings, notes, Record::default(), Saved::new());
        Self { verdict: OverallVerdict::CompileError(error), ..untested }
    }

    /// The points, if a score was asked for.
    pub fn score(&self) -> Option<u32> {
        if self.settings.goal == Goal::Score { Some(self.scorecard.points()) } else { None }
    }

    pub fn verdict_on(&self, subtask: &SubtaskRecord) -> OverallVerdict {
        match (&self.verdict, &subtask.failure) {
            (OverallVerdict::CompileError(_), _) => self.verdict.clone(),
            (_, Some(failure)) => OverallVerdict::Failed(failure.verdict),
            (_, None) if subtask.passes.count == 0 => OverallVerdict::NoTest,
            (_, None) => OverallVerdict::Passed,
        }
    }
}

impl OverallVerdict {
    /// Scripts rely on these words.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Passed => Verdict::Passed.name(),
            Self::Failed(verdict) => verdict.name(),
            Self::CompileError(_) => "compile error",
            Self::NoTest => "no test",
            Self::DamagedTest => "damaged test",
        }
    }
}

impl Counts {
    pub fn not_run(&self) -> usize {
        self.not_needed + self.damaged + self.beyond_limits
    }
}

fn overall_verdict(scorecard: &Scorecard, goal: Goal, counts: &Counts) -> OverallVerdict {
    if let Some(failure) = &scorecard.overall().failure {
        OverallVerdict::Failed(failure.verdict)
    } else if goal == Goal::Score && scorecard.points() < FULL_SCORE {
        OverallVerdict::NoTest
    } else if counts.damaged > 0 {
        OverallVerdict::DamagedTest
    } else {
        OverallVerdict::Passed
    }
}

fn examples(scorecard: &Scorecard, goal: Goal) -> Vec<Example> {
    let records = match goal {
        Goal::Score => &scorecard.subtasks,
        Goal::FirstFailure | Goal::EveryFailure => std::slice::from_ref(scorecard.overall()),
    };
    let mut examples: Vec<Example> = Vec::new();
    for record in records {
        let Some(failure) = &record.failure else { continue };
        let subtask = record.subtask.number;
        match examples.iter_mut().find(|known| known.failure.case.number == failure.case.number) {
            Some(known) => known.subtasks.push(subtask),
            None => {
                let plan = plan_to_show(failure, goal);
                examples.push(Example { failure: failure.clone(), subtasks: vec![subtask], plan });
            }
        }
    }
    examples
}

fn plan_to_show(CaseResult { case, verdict, .. }: &CaseResult, goal: Goal) -> Option<Plan> {
    // A score may have several failures, so each is kept short.
    let is_shown =
        *verdict == Verdict::WrongAnswer && case.fits_the_screen() && goal != Goal::Score;
    if is_shown { Some(case.input.plan()) } else { None }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::stress::tests::score;

    /// Only subtask 3 has such an input, and subtask 2 has passed its own cases by then.
    #[test]
    fn a_failure_takes_back_a_subtask_that_had_passed_and_is_shown_once() {
        let scorecard = score(60, 1, |input| {
            let has_unit_penalties = input.meetings().iter().all(|meeting| meeting.penalty == 1);
            input.rooms() == 1 && has_unit_penalties && input.min_penalty() == 2499
        });
        let [example] = &examples(&scorecard, Goal::Score)[..] else { panic!("not one example") };
        assert_eq!(example.subtasks, [2, 3, 5]);
        assert_eq!(scorecard.points(), 10 + 26);
    }
}
