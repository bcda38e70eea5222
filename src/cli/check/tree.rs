//! The folders and files that are known. Not all of them were asked for: an input that was given
//! alone needs its folder, and that folder's twins.

use std::ops::Range;
use std::path::PathBuf;
use std::{fs, io};

use super::name::Name;
use crate::input::ReadError;

/// A place in [`Tree::folders`].
pub type FolderId = usize;
/// A place in [`Tree::files`].
pub type FileId = usize;

#[derive(Default)]
pub struct Tree {
    pub folders: Vec<Folder>,
    pub files: Vec<File>,
}

pub struct Folder {
    /// Where it stands, and under which name. Twins have the same parent.
    pub parent: PathBuf,
    pub name: Name,
    /// In sorted order.
    pub files: Range<FileId>,
}

#[derive(Clone)]
pub struct File {
    /// As the user would write it.
    pub path: PathBuf,
    pub name: Name,
    pub folder: FolderId,
    /// The first file of the tree that is this very one, though perhaps by another path.
    pub original: FileId,
    /// False for a pipe, a device or a dangling link.
    pub is_regular: bool,
}

impl Tree {
    pub fn folder_of(&self, file: FileId) -> &Folder {
        &self.folders[self.files[file].folder]
    }
}

impl File {
    /// Refuses pipes and devices, since opening one could wait for ever.
    pub fn open(&self) -> Result<fs::File, ReadError> {
        if !self.is_regular {
            // A dangling link has a cause of its own.
            self.path.metadata().map_err(ReadError::Io)?;
            return Err(ReadError::Io(io::Error::other("not a regular file")));
        }
        fs::File::open(&self.path).map_err(ReadError::Io)
    }
}
