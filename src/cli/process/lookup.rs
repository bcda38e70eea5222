//! How programs find files by their names.

use std::env::{self, consts::EXE_EXTENSION};
use std::path::{Path, PathBuf};

/// Whether it names no folder, and so is looked for on the PATH.
fn is_bare(program: &Path) -> bool {
    program.components().count() == 1
}

/// The file that is run for the name `program`, if there is one.
pub fn file_of(program: &Path) -> Option<PathBuf> {
    let file = with_exe_extension(program);
    if !is_bare(program) {
        return is_program(&file).then_some(file);
    }
    let path = env::var_os("PATH")?;
    env::split_paths(&path).map(|folder| folder.join(&file)).find(|place| is_program(place))
}

/// The program on the PATH that the name `program` runs, if this folder has another of that name.
pub fn shadowing_program(program: &Path) -> Option<PathBuf> {
    let here = with_exe_extension(program);
    if !is_program(&here) {
        return None;
    }
    let run = file_of(program)?;
    (!same_file::is_same_file(here, &run).ok()?).then_some(run)
}

#[cfg(unix)]
fn is_program(file: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    file.metadata().is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0)
}

#[cfg(windows)]
fn is_program(file: &Path) -> bool {
    file.is_file()
}

/// Windows lets a program's `.exe` be left out.
fn with_exe_extension(program: &Path) -> PathBuf {
    match program.extension() {
        Some(_) => program.into(),
        None => program.with_extension(EXE_EXTENSION),
    }
}
