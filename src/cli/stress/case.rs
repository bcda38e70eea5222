//! One test case, and what it is called.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::cli::cases::Pattern;
use crate::cli::echo;
use crate::instance::Instance;

/// A longer input would push the verdict off the screen.
pub const MAX_MEETINGS_SHOWN: usize = 50;

#[derive(Clone)]
pub struct TestCase {
    /// Its place among all the cases, from 1.
    pub number: usize,
    pub input: Instance,
    pub origin: CaseOrigin,
}

#[derive(Clone)]
pub enum CaseOrigin {
    Generated(Pattern),
    Shrunk,
    File(PathBuf),
}

impl TestCase {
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
        self.file().map_or_else(|| format!("case {}", self.number), echo::name)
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
