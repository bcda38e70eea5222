//! Which file answers which, in the layouts that judges use.
//!
//! One rule covers them: swap the mark of an input for the mark of an answer in the file's name,
//! and look in the same folder, then in its twin. Letter case is ignored.

use std::collections::HashMap;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};

/// How an input's name ends, its mark, and the marks of its answers.
const LAYOUTS: [(&str, &str, &[&str]); 4] = [
    (".in", ".in", &[".out", ".ans"]),
    (".inp", ".inp", &[".out", ".ans"]),
    (".in.txt", ".in", &[".out", ".ans"]),
    (".txt", "input", &["output"]),
];
/// Polygon marks only the answer, by adding this.
const POLYGON_ENDING: &[u8] = b".a";
/// A folder of inputs and its twin, where an answer may also have its input's own name.
const TWIN_FOLDERS: [(&str, &str); 2] = [("in", "out"), ("input", "output")];

pub enum Pairing {
    /// The input's answers, all of which must match.
    Answered(Vec<PathBuf>),
    /// A `NAME.in` with no answer, which is a failed case.
    Missing,
    /// Named like an input, but with no answer. It may be a stray file.
    Unanswered,
    Unrelated,
}

/// Remembers each folder's entries by their names in lower case.
#[derive(Default)]
pub struct Pairer(HashMap<PathBuf, HashMap<Vec<u8>, Vec<PathBuf>>>);

impl Pairer {
    pub fn pair(&mut self, file: &Path) -> Pairing {
        let is_plain = file.extension().is_some_and(|extension| extension == "in");
        if is_plain {
            // An exact match beside it outranks every other layout.
            let beside = LAYOUTS[0].2.iter().map(|mark| file.with_extension(&mark[1..]));
            let answers: Vec<_> = beside.filter(|path| path.symlink_metadata().is_ok()).collect();
            if !answers.is_empty() {
                return Pairing::Answered(answers);
            }
        }

        let (folder, name) = (file.parent().unwrap_or(file), lower_name(file));
        let swapped = swap_marks(&name);
        let twin = self.twin_of(folder);
        let is_text = name.ends_with(b".txt") || !name.contains(&b'.');
        let is_likely_input = !swapped.is_empty()
            || name.iter().all(u8::is_ascii_digit)
            || (is_text && twin.is_some());

        let (polygon, same) = ([[&name, POLYGON_ENDING].concat()], [name]);
        let mut places = vec![(folder, &swapped[..]), (folder, &polygon)];
        if let Some(twin) = twin.as_deref().filter(|_| is_likely_input) {
            places.extend([(twin, &swapped[..]), (twin, &same)]);
        }
        for (folder, names) in places {
            let found = names.iter().filter_map(|name| self.find(folder, name, file));
            let answers: Vec<_> = found.collect();
            if !answers.is_empty() {
                return Pairing::Answered(answers);
            }
        }
        match (is_plain, is_likely_input) {
            (true, _) => Pairing::Missing,
            (false, true) => Pairing::Unanswered,
            (false, false) => Pairing::Unrelated,
        }
    }

    /// Where the answers would be, if `folder` is a folder of inputs.
    fn twin_of(&mut self, folder: &Path) -> Option<PathBuf> {
        let (name, parent) = match folder.file_name() {
            Some(_) => (lower_name(folder), folder.parent()?.into()),
            None => (lower_name(&folder.join(".").canonicalize().ok()?), folder.join("..")),
        };
        let (_, twin) = TWIN_FOLDERS.iter().find(|(inputs, _)| inputs.as_bytes() == name)?;
        Some(self.find(&parent, twin.as_bytes(), folder).unwrap_or_else(|| parent.join(twin)))
    }

    /// The entry of `folder` with that name. Of several that differ in case, the most like `model`.
    fn find(&mut self, folder: &Path, name: &[u8], model: &Path) -> Option<PathBuf> {
        let entries = self.0.entry(folder.into()).or_insert_with(|| {
            let mut entries: HashMap<_, Vec<_>> = HashMap::new();
            for entry in fs::read_dir(folder.join(".")).into_iter().flatten().flatten() {
                let path = folder.join(entry.file_name());
                entries.entry(lower_name(&path)).or_default().push(path);
            }
            entries
        });
        entries.get(name)?.iter().max_by_key(|&path| (likeness(path, model), path)).cloned()
    }
}

/// The names that the answers to `name` may have. There are none if it has no input's mark.
fn swap_marks(name: &[u8]) -> Vec<Vec<u8>> {
    let swapped = |&(ending, mark, answers): &(&str, &str, &[&str])| {
        let at = name.windows(mark.len()).rposition(|part| part == mark.as_bytes())?;
        let swap =
            |answer: &&str| [&name[..at], answer.as_bytes(), &name[at + mark.len()..]].concat();
        name.ends_with(ending.as_bytes()).then(|| answers.iter().map(swap).collect())
    };
    LAYOUTS.iter().find_map(swapped).unwrap_or_default()
}

fn name_bytes(path: &Path) -> &[u8] {
    path.file_name().map_or(&[], OsStr::as_encoded_bytes)
}

/// Bytes, since the names in old archives are often not Unicode.
pub fn lower_name(path: &Path) -> Vec<u8> {
    name_bytes(path).to_ascii_lowercase()
}

/// How many bytes of two names agree, counted from both ends.
fn likeness(a: &Path, b: &Path) -> usize {
    let (a, b) = (name_bytes(a).iter(), name_bytes(b).iter());
    a.clone().zip(b.clone()).chain(a.rev().zip(b.rev())).filter(|(a, b)| a == b).count()
}
