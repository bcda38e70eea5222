//! Finds the cases under the given paths, and notes what it passes over.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use anyhow::{Context, Result, anyhow};

use super::contents::look;
use super::pairing::{Pairer, lower_name};
use crate::echo;

pub struct Case {
    pub input: PathBuf,
    pub answers: Vec<PathBuf>,
}

#[derive(Default)]
pub struct Search {
    /// The cases, and what fails before it can be replayed.
    pub cases: Vec<Result<Case>>,
    /// Paths that are no part of any case, though they might have been, and why.
    pub passed_over: Vec<(PathBuf, String)>,
    /// The folders entered so far, since links can form a loop.
    entered: HashSet<PathBuf>,
    pairer: Pairer,
}

impl Search {
    pub fn of(paths: &[PathBuf]) -> Self {
        let mut search = Self::default();
        for path in paths {
            let cases = search.cases.len();
            search.visit(path);
            let is_noted = search.passed_over.last().is_some_and(|(last, _)| last == path);
            if search.cases.len() == cases && !is_noted {
                search.pass_over(path, "found no input with an answer there");
            }
        }
        // A given path may be another one's answer, or a folder of answers.
        let cases = search.cases.iter().flatten().filter(|_| !search.passed_over.is_empty());
        let files = cases.flat_map(|case| case.answers.iter().chain([&case.input]));
        let real_files: Vec<_> = files.flat_map(fs::canonicalize).collect();
        let in_use: HashSet<_> = real_files.iter().flat_map(|file| file.ancestors()).collect();
        let is_in_use = |path: &Path| path.canonicalize().is_ok_and(|real| in_use.contains(&*real));
        search.passed_over.retain(|(path, _)| !is_in_use(path));
        search
    }

    fn visit(&mut self, path: &Path) {
        if let Err(error) = self.try_visit(path) {
            self.cases.push(Err(error).context(echo::name(path)));
        }
    }

    fn try_visit(&mut self, path: &Path) -> io::Result<()> {
        // A mistyped path must fail, but a dangling link among other files need not.
        path.symlink_metadata()?;
        // A zip made on a Mac shadows each file with one of metadata.
        if lower_name(path) == "__macosx" || lower_name(path).starts_with("._") {
            return Ok(());
        }
        if !path.is_dir() {
            self.visit_file(path);
        } else if holds_fixtures(path) {
            self.pass_over(path, "it tests a checker or a validator");
        } else if self.entered.insert(path.canonicalize()?) {
            let entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path()));
            let mut children = entries.collect::<io::Result<Vec<_>>>()?;
            children.sort();
            children.iter().for_each(|child| self.visit(child));
        }
        Ok(())
    }

    fn visit_file(&mut self, path: &Path) {
        let (answers, is_sure) = self.pairer.answers(path);
        let is_paired = !answers.is_empty();
        let case = Ok(Case { input: path.into(), answers });
        if is_sure {
            let missing = || anyhow!("{}: no .out or .ans file beside it", echo::name(path));
            return self.cases.push(if is_paired { case } else { Err(missing()) });
        }
        match look(path) {
            Some(Ok(_)) if is_paired => self.cases.push(case),
            Some(Err(fault)) if is_paired => self.pass_over(path, fault),
            Some(Ok(test)) if !test.meetings().is_empty() => self.pass_over(path, "no answer file"),
            _ => {}
        }
    }

    fn pass_over(&mut self, path: &Path, why: impl ToString) {
        self.passed_over.push((path.into(), why.to_string()));
    }
}

/// Whether a Polygon or Kattis package keeps `folder` to test its own checker or validator.
fn holds_fixtures(folder: &Path) -> bool {
    let is_real = |entry: fs::DirEntry| matches!(&*lower_name(&entry.path()), "sample" | "secret");
    let is_kattis = || fs::read_dir(folder.join("..")).is_ok_and(|all| all.flatten().any(is_real));
    let is_polygons = matches!(&*lower_name(folder), "checker-tests" | "validator-tests");
    is_polygons || (lower_name(folder).starts_with("invalid_") && is_kattis())
}
