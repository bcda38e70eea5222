//! The folders and files that are known, and how a folder is listed. Not all of them were asked
//! for: an input that was given alone needs its folder, and that folder's siblings.

use std::ffi::{OsStr, OsString};
use std::fs::{self, FileType};
use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::Context;

use super::name::Name;
use crate::cli::{echo, streams};
use crate::input::{Origin, ReadError};
use crate::instance::Instance;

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
    /// Where it stands, and under which name. Siblings have the same parent.
    pub parent: PathBuf,
    pub name: Name,
    /// In sorted order.
    pub files: Range<FileId>,
    pub listing: Rc<Listing>,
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
    /// Passes on any warnings.
    pub fn read_instance(&self) -> anyhow::Result<Instance> {
        self.read_with(|mut file| streams::read_instance(&self.path, &mut file, Origin::Stream))
    }

    /// An error starts with the file's name.
    pub fn read_with<T>(
        &self,
        read: impl FnOnce(fs::File) -> Result<T, ReadError>,
    ) -> anyhow::Result<T> {
        self.open().and_then(read).with_context(|| echo::name(&self.path))
    }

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

pub struct Listing {
    pub real_path: PathBuf,
    /// In sorted order.
    pub entries: Vec<FolderEntry>,
}

/// A link is what it leads to.
pub struct FolderEntry {
    pub name: OsString,
    pub is_folder: bool,
    pub is_regular: bool,
}

/// An empty path is the current folder.
pub fn list(folder: &Path) -> io::Result<Listing> {
    let real_path = folder.join(".").canonicalize()?;
    let mut entries = Vec::new();
    for entry in fs::read_dir(&real_path)? {
        let entry = entry?;
        let (name, mut file_type) = (entry.file_name(), entry.file_type());
        if file_type.as_ref().is_ok_and(FileType::is_symlink) {
            file_type = entry.path().metadata().map(|target| target.file_type());
        }
        let is_folder = file_type.as_ref().is_ok_and(FileType::is_dir);
        let is_regular = file_type.as_ref().is_ok_and(FileType::is_file);
        if !is_mac_metadata(&name) {
            entries.push(FolderEntry { name, is_folder, is_regular });
        }
    }
    entries.sort_unstable_by(|a, b| a.name.cmp(&b.name));
    Ok(Listing { real_path, entries })
}

/// A zip made on a Mac shadows each file with one of metadata.
pub fn is_mac_metadata(name: &OsStr) -> bool {
    name.eq_ignore_ascii_case("__MACOSX") || name.as_encoded_bytes().starts_with(b"._")
}
