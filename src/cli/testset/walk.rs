//! Finds what lies under the given paths. It opens no file.
//!
//! Links are followed. One folder of inputs may be linked beside several folders of answers, and is
//! then checked against each.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::Context;

use super::name::Name;
use super::tree::{File, FileId, Folder, FolderId, Tree, is_mac_metadata, list};
use crate::cli::echo;

/// A path that was given, and what was found there, in sorted order.
pub struct Root {
    pub path: PathBuf,
    pub entries: Vec<WalkEntry>,
}

pub enum WalkEntry {
    File(FileId),
    /// A folder that a package keeps to test its own tools.
    Fixtures(PathBuf),
    /// The folders inside one that the walk has been through already.
    Repeat,
    Unreadable(anyhow::Error),
}

impl WalkEntry {
    pub fn file(&self) -> Option<FileId> {
        if let Self::File(file) = self { Some(*file) } else { None }
    }
}

#[derive(Default)]
struct Walker {
    tree: Tree,
    /// The folders of the tree, by their paths as written.
    known: HashMap<PathBuf, FolderId>,
    /// The first file that each real folder put in the tree.
    first_files: HashMap<PathBuf, FileId>,
    /// The real paths of the folders entered so far, since links can form a loop.
    entered: HashSet<PathBuf>,
    /// Under the root at hand.
    entries: Vec<WalkEntry>,
    /// The folders that were given, or hold a file that was. Their siblings lie outside the walk.
    top_folders: Vec<FolderId>,
}

pub fn walk(paths: &[PathBuf]) -> (Tree, Vec<Root>) {
    let mut walker = Walker::default();
    let mut roots = Vec::new();
    for path in paths {
        let outcome = walker.visit_given(path);
        walker.note_failure(path, outcome);
        roots.push(Root { path: path.clone(), entries: std::mem::take(&mut walker.entries) });
    }
    walker.add_siblings_of_top_folders();
    (walker.tree, roots)
}

impl Walker {
    fn visit_given(&mut self, path: &Path) -> anyhow::Result<()> {
        // A mistyped path must fail.
        path.symlink_metadata()?;
        if path.file_name().is_some_and(is_mac_metadata) {
            return Ok(());
        }
        if path.is_dir() {
            self.visit_folder(path)?;
            self.top_folders.extend(self.known.get(path));
        } else {
            let parent = path.parent().unwrap_or(Path::new(""));
            let folder = self.add_folder(parent).context("cannot list its folder")?;
            self.top_folders.push(folder);
            self.entries.extend(self.find_file(folder, path).map(WalkEntry::File));
        }
        Ok(())
    }

    fn visit_folder(&mut self, path: &Path) -> anyhow::Result<()> {
        if holds_fixtures(path) {
            self.entries.push(WalkEntry::Fixtures(path.into()));
            return Ok(());
        }
        let id = self.add_folder(path)?;
        let listing = self.tree.folders[id].listing.clone();
        let mut files = self.tree.folders[id].files.clone();
        if !self.entered.insert(listing.real_path.clone()) {
            // Under this path, its files may have another sibling folder. What lies deeper cannot,
            // so a loop of links ends here.
            self.note_files(files);
            self.entries.push(WalkEntry::Repeat);
            return Ok(());
        }
        for entry in &listing.entries {
            if entry.is_folder {
                let child = path.join(&entry.name);
                let outcome = self.visit_folder(&child);
                self.note_failure(&child, outcome);
            } else {
                self.note_files(files.next());
            }
        }
        Ok(())
    }

    /// An editor's file counts only if the user names it.
    fn note_files(&mut self, files: impl IntoIterator<Item = FileId>) {
        let wanted = files.into_iter().filter(|&file| !self.tree.files[file].name.is_editor_file());
        self.entries.extend(wanted.map(WalkEntry::File));
    }

    fn note_failure(&mut self, path: &Path, outcome: anyhow::Result<()>) {
        if let Err(error) = outcome {
            self.entries.push(WalkEntry::Unreadable(error.context(echo::name(path))));
        }
    }

    /// Puts a folder and its files in the tree, unless it is there.
    fn add_folder(&mut self, path: &Path) -> io::Result<FolderId> {
        if let Some(&id) = self.known.get(path) {
            return Ok(id);
        }
        let listing = Rc::new(list(path)?);
        let id = self.tree.folders.len();
        let first_file = self.tree.files.len();
        let first_original =
            *self.first_files.entry(listing.real_path.clone()).or_insert(first_file);
        let files = listing.entries.iter().filter(|entry| !entry.is_folder);
        for (entry, original) in files.zip(first_original..) {
            self.tree.files.push(File {
                path: path.join(&entry.name),
                name: Name::new(&entry.name),
                folder: id,
                original,
                is_regular: entry.is_regular,
            });
        }
        // A path such as `.` has no name of its own.
        let name = path.file_name().or(listing.real_path.file_name()).unwrap_or_default();
        let (name, files) = (Name::new(name), first_file..self.tree.files.len());
        self.tree.folders.push(Folder { parent: parent_of(path), name, files, listing });
        self.known.insert(path.into(), id);
        Ok(id)
    }

    fn find_file(&self, folder: FolderId, path: &Path) -> Option<FileId> {
        let name = Name::new(path.file_name()?);
        let ids = self.tree.folders[folder].files.clone();
        let files = &self.tree.files[ids.clone()];
        let exact = files.binary_search_by(|file| file.path.file_name().cmp(&path.file_name()));
        // Some file systems take a name in any letter case.
        let place = exact.ok().or_else(|| files.iter().position(|f| f.name.lower == name.lower))?;
        Some(ids.start + place)
    }

    fn add_siblings_of_top_folders(&mut self) {
        let mut templates_by_parent: BTreeMap<PathBuf, HashSet<String>> = BTreeMap::new();
        self.top_folders.dedup();
        for &id in &self.top_folders {
            let Folder { parent, name, .. } = &self.tree.folders[id];
            if name.keywords().next().is_some() {
                templates_by_parent.entry(parent.clone()).or_default().insert(name.template());
            }
        }
        for (parent, templates) in templates_by_parent {
            // Nobody asked for these folders, so it is no failure if they cannot be listed.
            let Ok(listing) = list(&parent) else { continue };
            for entry in listing.entries.iter().filter(|entry| entry.is_folder) {
                if templates.contains(&Name::new(&entry.name).template()) {
                    let _ = self.add_folder(&parent.join(&entry.name));
                }
            }
        }
    }
}

/// Whether a Polygon or Kattis package keeps `folder` to test its own checker or validator.
fn holds_fixtures(folder: &Path) -> bool {
    let name = Name::new(folder.file_name().unwrap_or_default()).lower;
    let is_polygons = matches!(&*name, "checker-tests" | "validator-tests");
    is_polygons || (name.starts_with("invalid_") && is_kattis_data(&folder.join("..")))
}

fn is_kattis_data(folder: &Path) -> bool {
    let Ok(listing) = list(folder) else { return false };
    let mut names = listing.entries.iter().map(|entry| Name::new(&entry.name).lower);
    names.any(|name| name == "sample" || name == "secret")
}

fn parent_of(folder: &Path) -> PathBuf {
    match folder.parent() {
        Some(parent) if folder.file_name().is_some() => parent.into(),
        _ => folder.join(".."),
    }
}
