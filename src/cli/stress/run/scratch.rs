//! Files in our temporary folder.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use tempfile::{Builder, NamedTempFile};

use super::error::MachineFault;

/// A new file in `folder`, which is removed when it is dropped.
pub fn file(folder: &Path) -> io::Result<NamedTempFile> {
    // If `tempfile` opened it, an error would lose the number that decides its remedy.
    Builder::new().make_in(folder, |path| File::create_new(path))
}

/// Fails if `bytes` cannot be written in `folder`. Programs seldom say that their writes failed, so
/// this is asked before one is blamed.
pub fn ensure_room(folder: &Path, bytes: usize) -> Result<(), MachineFault> {
    let written = file(folder).and_then(|file| file.as_file().write_all(&vec![1; bytes]));
    written.map_err(|cause| MachineFault::with_files(folder, cause))
}

/// Fails if `count` more files cannot be open at once.
pub fn ensure_descriptors(folder: &Path, count: usize) -> Result<(), MachineFault> {
    let files: io::Result<Vec<_>> = (0..count).map(|_| file(folder)).collect();
    files.map(drop).map_err(|cause| MachineFault::with_files(folder, cause))
}
