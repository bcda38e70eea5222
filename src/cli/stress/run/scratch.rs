//! Whether our temporary folder is fit to work in.

use std::io::{self, Write};
use std::path::Path;

use tempfile::NamedTempFile;

use super::error::MachineFault;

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
    let files: Vec<_> =
        (0..needs.open_files).map(|_| NamedTempFile::new_in(folder)).collect::<io::Result<_>>()?;
    files[0].as_file().write_all(&vec![1; needs.bytes])
}
