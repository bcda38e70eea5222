//! Finds the cases under the given paths, and notes what it passes over.

use std::cell::LazyCell;
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use anyhow::{Context, Result, anyhow};

use super::pairing::{Pairer, Pairing, lower_name};
use crate::echo;

/// A Kattis package keeps these beside its real cases, to test its validators.
const KATTIS_INVALID: [&str; 4] =
    ["invalid_input", "invalid_inputs", "invalid_output", "invalid_answer"];
const KATTIS_REAL: [&str; 2] = ["sample", "secret"];

pub struct Case {
    pub input: PathBuf,
    pub answers: Vec<PathBuf>,
}

#[derive(Default)]
pub struct Search {
    /// The cases, and what fails before it can be replayed.
    pub cases: Vec<Result<Case>>,
    /// Paths that gave no case, and why.
    passed_over: Vec<(PathBuf, &'static str)>,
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
                let why =
                    if path.is_dir() { "no case in it" } else { "not an input with an answer" };
                search.passed_over.push((path.clone(), why));
            }
        }
        search
    }

    /// What was passed over and is no part of any case, and why.
    pub fn unchecked(&self) -> impl Iterator<Item = &(PathBuf, &'static str)> {
        let in_use = LazyCell::new(|| self.paths_in_use());
        let is_in_use =
            move |path: &Path| path.canonicalize().is_ok_and(|real| in_use.contains(&real));
        self.passed_over.iter().filter(move |(path, _)| !is_in_use(path))
    }

    /// The real paths of the cases' files, and of the folders above them.
    fn paths_in_use(&self) -> HashSet<PathBuf> {
        let files =
            self.cases.iter().flatten().flat_map(|case| case.answers.iter().chain([&case.input]));
        let mut in_use = HashSet::new();
        for real in files.filter_map(|file| file.canonicalize().ok()) {
            in_use.extend(real.ancestors().map(PathBuf::from));
        }
        in_use
    }

    fn visit(&mut self, path: &Path) {
        if let Err(error) = self.try_visit(path) {
            self.cases.push(Err(error).context(echo::name(path)));
        }
    }

    fn try_visit(&mut self, path: &Path) -> io::Result<()> {
        // A mistyped path must fail, but a dangling link among other files need not.
        path.symlink_metadata()?;
        if is_mac_litter(path) {
            return Ok(());
        }
        if !path.is_dir() {
            self.visit_file(path);
        } else if is_kattis_invalid(path) {
            self.passed_over.push((path.into(), "its cases are invalid on purpose"));
        } else if self.entered.insert(path.canonicalize()?) {
            let entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path()));
            let mut children = entries.collect::<io::Result<Vec<_>>>()?;
            children.sort();
            children.iter().for_each(|child| self.visit(child));
        }
        Ok(())
    }

    fn visit_file(&mut self, path: &Path) {
        match self.pairer.pair(path) {
            Pairing::Answered(answers) => self.cases.push(Ok(Case { input: path.into(), answers })),
            Pairing::Missing => {
                let error = anyhow!("{}: no .out or .ans file beside it", echo::name(path));
                self.cases.push(Err(error));
            }
            Pairing::Unanswered => self.passed_over.push((path.into(), "no answer file for it")),
            Pairing::Unrelated => {}
        }
    }
}

/// A zip made on a Mac shadows each file with one of metadata.
fn is_mac_litter(path: &Path) -> bool {
    let name = lower_name(path);
    name == b"__macosx" || name.starts_with(b"._")
}

fn is_kattis_invalid(folder: &Path) -> bool {
    let is_one_of =
        |names: &[&str], path: &Path| names.iter().any(|name| name.as_bytes() == lower_name(path));
    is_one_of(&KATTIS_INVALID, folder)
        && fs::read_dir(folder.join("..")).is_ok_and(|beside| {
            beside.flatten().any(|entry| is_one_of(&KATTIS_REAL, &entry.path()))
        })
}
