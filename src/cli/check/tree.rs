//! The folders and files that are known. Not all of them were asked for: an input that was given
//! alone needs its folder, and that folder's twins.

use std::ops::Range;
use std::path::PathBuf;

use super::name::Name;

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
    /// Its path with no links in it.
    pub real_path: PathBuf,
    /// In sorted order.
    pub files: Range<FileId>,
}

#[derive(Clone)]
pub struct File {
    /// As the user would write it.
    pub path: PathBuf,
    pub name: Name,
    pub folder: FolderId,
    /// False for a pipe, a device or a dangling link.
    pub is_regular: bool,
}

impl Tree {
    pub fn folder_of(&self, file: FileId) -> &Folder {
        &self.folders[self.files[file].folder]
    }

    /// Where `file` stands, however its folder was reached.
    pub fn location_of(&self, file: FileId) -> PathBuf {
        self.folder_of(file).real_path.join(self.files[file].path.file_name().unwrap_or_default())
    }
}
