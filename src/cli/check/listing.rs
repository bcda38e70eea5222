//! What is in a folder. Each is listed once, however many paths lead to it.

use std::collections::HashMap;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::{fs, io};

#[derive(Default)]
pub struct Lister {
    by_real_path: HashMap<PathBuf, Rc<Listing>>,
}

pub struct Listing {
    pub real_path: PathBuf,
    /// In sorted order.
    pub entries: Vec<Entry>,
}

pub struct Entry {
    pub name: OsString,
    pub kind: Kind,
}

/// What an entry is, or leads to if it is a link.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Folder,
    RegularFile,
    Other,
}

impl Lister {
    /// An empty path is the current folder.
    pub fn list(&mut self, folder: &Path) -> io::Result<Rc<Listing>> {
        let real_path = folder.join(".").canonicalize()?;
        if let Some(listing) = self.by_real_path.get(&real_path) {
            return Ok(listing.clone());
        }
        let entries = read_entries(&real_path)?;
        let listing = Rc::new(Listing { real_path: real_path.clone(), entries });
        self.by_real_path.insert(real_path, listing.clone());
        Ok(listing)
    }
}

fn read_entries(folder: &Path) -> io::Result<Vec<Entry>> {
    let mut entries = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name();
        if !is_mac_shadow(&name) {
            entries.push(Entry { name, kind: kind_of(&entry).unwrap_or(Kind::Other) });
        }
    }
    entries.sort_unstable_by(|a, b| a.name.cmp(&b.name));
    Ok(entries)
}

/// A zip made on a Mac shadows each file with one of metadata.
pub fn is_mac_shadow(name: &OsStr) -> bool {
    name.eq_ignore_ascii_case("__MACOSX") || name.as_encoded_bytes().starts_with(b"._")
}

fn kind_of(entry: &fs::DirEntry) -> io::Result<Kind> {
    let mut file_type = entry.file_type()?;
    if file_type.is_symlink() {
        file_type = entry.path().metadata()?.file_type();
    }
    Ok(if file_type.is_dir() {
        Kind::Folder
    } else if file_type.is_file() {
        Kind::RegularFile
    } else {
        Kind::Other
    })
}
