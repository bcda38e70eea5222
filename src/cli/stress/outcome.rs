//! The one result of `stress`. The text, the JSON and the exit code only read it.

use std::path::PathBuf;
use std::rc::Rc;

use super::case::CaseResult;
use super::runner::Record;
use super::scorecard::{Passes, Scorecard, SubtaskRecord};
use super::settings::{Goal, Settings};
use super::suite::{Notice, NoticeKind, Scope};
use super::verdict::Verdict;
use super::warning::{self, OverLimit, UncheckedLimit, Warning};
use crate::cli::cpp::{CompileError, Notes};
use crate::contest::FULL_SCORE;

/// How much of each failure's output is kept.
const MAX_ANSWER_CHARS: usize = 200;

pub struct Outcome {
    pub verdict: OverallVerdict,
    pub counts: Counts,
    pub scope: Scope,
    /// The number of the last case, whether it was run or not.
    pub last_case: usize,
    /// Whether a judge with a grader would build the file. `None` if we did not build it.
    pub judge_builds: Option<bool>,
    /// Present if a score was asked for.
    pub score: Option<Score>,
    /// Each one, in the order in which they were found.
    pub failures: Vec<Failure>,
    /// The smallest failure. A score has that of each subtask, and one that they share only once.
    pub examples: Vec<Example>,
    pub passes: Passes,
    pub warnings: Vec<Warning>,
    pub unchecked_limits: Vec<UncheckedLimit>,
    /// What there is to say of the files in a folder.
    pub notices: Vec<Notice>,
    /// The solution as the user named it, and the name of its C++ file.
    pub solution_name: String,
    pub source_name: Option<String>,
    /// The compiler's lines on variables that may never be set.
    pub unset_variables: Vec<String>,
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

pub struct Score {
    pub points: u32,
    pub subtasks: Vec<SubtaskScore>,
}

pub struct SubtaskScore {
    pub verdict: OverallVerdict,
    pub record: SubtaskRecord,
}

/// What is kept of every failure. A folder may have thousands, so it is small.
pub struct Failure {
    /// It holds the input.
    pub file: Option<PathBuf>,
    pub verdict: Verdict,
    pub expected: u64,
    /// The start of the output.
    pub actual: String,
    /// Whether a second run had another verdict.
    pub is_flaky: bool,
    pub seconds: f64,
}

/// A failure that is shown in full.
pub struct Example {
    pub failure: Rc<CaseResult>,
    /// The numbers of the subtasks whose smallest failure it is.
    pub subtasks: Vec<usize>,
}

impl Outcome {
    pub fn of(
        settings: &Settings,
        notes: &Notes,
        record: Record,
        failures: Vec<Failure>,
        over_limits: Vec<OverLimit>,
    ) -> Self {
        let Record { scorecard, damaged, first_disturbed } = record;
        let score = if settings.goal == Goal::Score { Some(Score::of(&scorecard)) } else { None };
        let notices = [settings.suite.notices(), &damaged].concat();
        let notices_of = |kind| notices.iter().filter(|notice| notice.kind == kind).count();
        let passes = scorecard.overall().passes.clone();
        let counts = Counts {
            passed: passes.count,
            failed: failures.len(),
            not_needed: settings.suite.len() - passes.count - failures.len() - damaged.len(),
            damaged: notices_of(NoticeKind::Damaged),
            beyond_limits: notices_of(NoticeKind::BeyondLimits),
        };
        let mut warnings = warning::before_running(settings, notes);
        warnings.extend(warning::on_passes(&scorecard, settings.goal));
        warnings.extend(over_limits.into_iter().map(Warning::OverLimit));
        warnings.extend(first_disturbed.map(Warning::Disturbed));
        Self {
            verdict: overall_verdict(&scorecard, score.as_ref(), &counts),
            examples: examples(&scorecard, settings.goal),
            unchecked_limits: warning::unchecked_limits(&passes, notes),
            scope: settings.suite.scope(),
            last_case: settings.suite.len(),
            judge_builds: notes.judge_builds,
            solution_name: settings.program.name(),
            source_name: settings.program.source_name(),
            unset_variables: notes.unset_variables.clone(),
            counts,
            score,
            failures,
            passes,
            warnings,
            notices,
        }
    }

    /// No test was run, and the error is the verdict of every subtask.
    pub fn of_compile_error(settings: &Settings, error: CompileError) -> Self {
        let mut outcome =
            Self::of(settings, &Notes::default(), Record::default(), Vec::new(), Vec::new());
        outcome.judge_builds = Some(error.judge_builds);
        outcome.verdict = OverallVerdict::CompileError(error);
        if let Some(score) = &mut outcome.score {
            for subtask in &mut score.subtasks {
                subtask.verdict = outcome.verdict.clone();
            }
        }
        outcome
    }

    /// Whether the user gave one input, and so wants all that the solution writes.
    pub fn is_debugging(&self) -> bool {
        matches!(self.scope, Scope::File(_))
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

impl Score {
    fn of(scorecard: &Scorecard) -> Self {
        let mut subtasks = Vec::new();
        for record in &scorecard.subtasks {
            let verdict = match &record.failure {
                Some(failure) => OverallVerdict::Failed(failure.verdict),
                None if record.passes.count == 0 => OverallVerdict::NoTest,
                None => OverallVerdict::Passed,
            };
            subtasks.push(SubtaskScore { verdict, record: record.clone() });
        }
        Self { points: scorecard.points(), subtasks }
    }

    pub fn lost_points(&self) -> u32 {
        FULL_SCORE - self.points
    }
}

impl Failure {
    pub fn of(result: &CaseResult) -> Self {
        Self {
            file: result.case.file().map(PathBuf::from),
            verdict: result.verdict,
            expected: result.case.input.min_penalty(),
            actual: result.run.stdout.trim_ascii().chars().take(MAX_ANSWER_CHARS).collect(),
            is_flaky: result.is_flaky,
            seconds: result.run.seconds(),
        }
    }
}

fn overall_verdict(
    scorecard: &Scorecard,
    score: Option<&Score>,
    counts: &Counts,
) -> OverallVerdict {
    if let Some(failure) = &scorecard.overall().failure {
        OverallVerdict::Failed(failure.verdict)
    } else if score.is_some_and(|score| score.lost_points() > 0) {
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
            None => examples.push(Example { failure: failure.clone(), subtasks: vec![subtask] }),
        }
    }
    examples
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
