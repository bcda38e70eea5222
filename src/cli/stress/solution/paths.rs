//! How programs find files by their names.

use std::env::{self, consts::EXE_SUFFIX};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

/// `file`, spelled so that no program takes it for an option, a list of options, or a name to look
/// for on the PATH.
pub fn explicit(file: &Path) -> PathBuf {
    if file.starts_with(".") { file.into() } else { Path::new(".").join(file) }
}

/// Where the system may find `program`.
pub fn places_of_program(program: &OsStr) -> Vec<PathBuf> {
    let mut with_suffix = program.to_owned();
    with_suffix.push(EXE_SUFFIX);
    let mut places = vec![PathBuf::from(&with_suffix)];
    for folder in env::split_paths(&env::var_os("PATH").unwrap_or_default()) {
        places.push(folder.join(&with_suffix));
    }
    places
}
