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

/// What a program needs of the folder that it works in.
pub struct Needs {
    pub open_files: usize,
    pub bytes: usize,
}

/// Fails if `folder` cannot meet those needs. Programs seldom say that a file failed them, so this
/// is asked before one is blamed.
pub fn ensure_met(needs: Needs, folder: &Path) -> Result<(), MachineFault> {
    try_out(needs, folder).map_err(|cause| MachineFault::with_files(folder, cause))
}

fn try_out(needs: Needs, folder: &Path) -> io::Result<()> {
    let files: Vec<_> = (0..needs.open_files).map(|_| file(folder)).collect::<io::Result<_>>()?;
    files[0].as_file().write_all(&vec![1; needs.bytes])
}
