//! One test case, what it is called, and its result.

use std::fmt;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};

use super::verdict::Verdict;
use crate::cli::cases::Pattern;
use crate::cli::cpp::Finding;
use crate::cli::echo;
use crate::cli::process::Run;
use crate::instance::Instance;

/// A longer input would push the verdict off the screen.
pub const MAX_MEETINGS_SHOWN: usize = 50;

#[derive(Clone)]
pub struct TestCase {
    /// Its place among all the cases, from 1.
    pub number: usize,
    pub input: Instance,
    /// The right answer.
    pub expected: u64,
    pub origin: CaseOrigin,
}

#[derive(Clone)]
pub enum CaseOrigin {
    Generated(Pattern),
    Shrunk,
    File(PathBuf),
}

impl TestCase {
    /// This solves the input, once for all the runs and reports of the case.
    pub fn new(number: usize, input: Instance, origin: CaseOrigin) -> Self {
        Self { number, expected: input.min_penalty(), input, origin }
    }

    pub fn file(&self) -> Option<&Path> {
        if let CaseOrigin::File(path) = &self.origin { Some(path) } else { None }
    }

    /// N.
    pub fn count(&self) -> usize {
        self.input.meetings().len()
    }

    pub fn fits_the_screen(&self) -> bool {
        self.count() <= MAX_MEETINGS_SHOWN
    }

    pub fn name(&self) -> String {
        match self.file() {
            Some(path) => echo::name(path),
            None => format!("case {}", self.number),
        }
    }

    pub fn size(&self) -> String {
        format!("N = {}, K = {}", self.count(), self.input.rooms())
    }

    /// The name of its pattern stands for an input that is too long to print.
    pub fn summary(&self) -> String {
        match self.origin {
            CaseOrigin::Generated(pattern) if !self.fits_the_screen() => {
                format!("{}, {pattern}", self.size())
            }
            _ => self.size(),
        }
    }
}

impl fmt::Display for TestCase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name(), self.summary())
    }
}

/// A hash of an input. It is the same in every run.
pub fn fingerprint(input: &Instance) -> u64 {
    let of_meetings = BuildHasherDefault::<DefaultHasher>::default().hash_one(input.meetings());
    of_meetings ^ input.rooms() as u64
}

pub struct CaseResult {
    pub case: TestCase,
    pub verdict: Verdict,
    pub run: Run,
    /// What its checks reported, if it was built with any.
    pub finding: Option<Finding>,
    /// Whether its rerun ended in another way. [`super::rerun`] has the exact rule.
    pub is_flaky: bool,
    pub shrinking: Option<Shrinking>,
}

/// How shrinking went.
pub struct Shrinking {
    pub meetings_before: usize,
    /// `None` if no change was left to try.
    pub stopped_by: Option<StopReason>,
}

pub enum StopReason {
    BudgetSpent,
    /// The smaller input failed only once, so the original stays.
    FailedOnce,
    CannotRun(anyhow::Error),
}

impl CaseResult {
    pub fn new(case: TestCase, verdict: Verdict, run: Run) -> Self {
        Self { case, verdict, run, finding: None, is_flaky: false, shrinking: None }
    }
}
