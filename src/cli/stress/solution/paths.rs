//! How programs find files by their names.

use std::env::{self, consts::EXE_EXTENSION};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use crate::cli::stress::run::system;

/// `file`, spelled so that no program takes it for an option, a list of options, or a name to look
/// for on the PATH.
pub fn explicit(file: &Path) -> PathBuf {
    if file.starts_with(".") { file.into() } else { Path::new(".").join(file) }
}

/// `program` in this folder, and then in each folder of the PATH.
pub fn places_of_program(program: &OsStr) -> Vec<PathBuf> {
    let file = with_system_ending(program.as_ref());
    let path = env::var_os("PATH").unwrap_or_default();
    let on_path = env::split_paths(&path).map(|folder| folder.join(&file));
    [file.clone()].into_iter().chain(on_path).collect()
}

/// Windows lets a program's `.exe` be left out.
pub fn with_system_ending(program: &Path) -> PathBuf {
    match program.extension() {
        Some(_) => program.into(),
        None => program.with_extension(EXE_EXTENSION),
    }
}

/// The program on the PATH that the name `program` runs, if this folder has another of that name.
pub fn namesake_on_path(program: &OsStr) -> Option<PathBuf> {
    let is_program = |file: &PathBuf| file.is_file() && system::is_marked_executable(file);
    let mut places = places_of_program(program).into_iter();
    let here = places.next().filter(|here| here.components().count() == 1 && is_program(here))?;
    let on_path = places.find(is_program)?;
    (!same_file::is_same_file(here, &on_path).ok()?).then_some(on_path)
}
