//! Our temporary folder.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs, thread};

use tempfile::TempDir;

/// These name folders that every user may write in, and whose names are ASCII in every language.
const SHARED_FOLDERS: [&str; 2] = ["ProgramData", "PUBLIC"];
const TRIES_TO_REMOVE: usize = 200;
const TIME_BETWEEN_TRIES: Duration = Duration::from_millis(10);

/// MinGW's tools lose the letters that the system's code page lacks. They make a full path even of a
/// relative TEMP, so a TEMP with such a name is avoided altogether.
pub fn create() -> io::Result<TempDir> {
    let usual = env::temp_dir();
    if !usual.as_os_str().is_ascii() {
        let mut shared = SHARED_FOLDERS.into_iter().filter_map(env::var_os).map(PathBuf::from);
        if let Some(folder) = shared.find_map(|parent| create_in(&parent).ok()) {
            return Ok(folder);
        }
    }
    create_in(&usual)
}

fn create_in(parent: &Path) -> io::Result<TempDir> {
    TempDir::with_prefix_in("meeting-room-", parent)
}

/// A killed program holds its files for a moment longer, so this may take several tries.
pub fn remove(folder: &Path) {
    for _ in 0..TRIES_TO_REMOVE {
        match fs::remove_dir_all(folder) {
            Err(error) if error.kind() != ErrorKind::NotFound => thread::sleep(TIME_BETWEEN_TRIES),
            _ => return,
        }
    }
}
