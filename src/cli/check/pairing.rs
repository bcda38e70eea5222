//! Which file answers which: swap a word for input for a word for answer in the file's name, its
//! folder's, or both. Letter case is ignored.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::contents::look;

const INPUT_WORDS: [&str; 4] = ["in", "inp", "input", "inputs"];
/// Single letters also number tests and name programs, so they come last, as `i` does.
const ANSWER_WORDS: [&[&str]; 2] =
    [&["out", "output", "outputs", "ans", "answer", "ok", "sol"], &["o", "a"]];

/// Remembers each folder's entries by their names in lower case.
#[derive(Default)]
pub struct Pairer(HashMap<PathBuf, HashMap<String, Vec<PathBuf>>>);

impl Pairer {
    /// The answers of `file`, all of which must match, and whether names alone make it a case.
    pub fn answers(&mut self, file: &Path) -> (Vec<PathBuf>, bool) {
        let (folder, name) = split(file);
        let (above, folder_name) = split(&folder);
        let is_plain = file.extension() == Some("in".as_ref());
        let mut exact = ["out", "ans"].map(|ending| file.with_extension(ending)).to_vec();
        exact.retain(|path| is_plain && path.symlink_metadata().is_ok());

        // The commonest layouts outrank the rule, and their inputs fail if they are damaged.
        let (swaps, polygon) = (common_swaps(&name), vec![format!("{name}.a")]);
        let is_text = !swaps.is_empty() || name.ends_with(".txt") || !name.contains('.');
        let has_twin = is_text && matches!(&*folder_name, "in" | "input");
        let twin = has_twin.then(|| folder_name.replace("in", "out"));
        let (beside, above, same) = (vec![folder.clone()], [above], vec![name.clone()]);
        let twins = self.find(&above, twin.as_slice(), &folder);
        let places = [(&beside, &swaps), (&beside, &polygon), (&twins, &swaps), (&twins, &same)];
        let common = places.into_iter().map(|(folders, names)| self.find(folders, names, file));
        if let Some(answers) = [exact].into_iter().chain(common).find(|all| !all.is_empty()) {
            return (answers, true);
        }

        let twin_names = self.swaps(&above[0], &folder_name, true).concat();
        let twins = self.find(&above, &twin_names, &folder);
        let swaps = self.swaps(&folder, &name, !twins.iter().any(|twin| twin.is_dir()));
        let in_twins = swaps.iter().chain([&same]).map(|names| (&twins, names));
        let places = swaps.iter().map(|names| (&beside, names)).chain(in_twins);
        let may_answer = |path: &PathBuf| path.is_file() && !matches!(look(path), Some(Ok(_)));
        let found = places.map(|(folders, names)| self.find(folders, names, file).into_iter());
        let mut answers = found.map(|all| all.filter(may_answer).collect::<Vec<_>>());
        (answers.find(|all| !all.is_empty()).unwrap_or_default(), is_plain)
    }

    /// What the answers to `name` in `folder` may be called, in groups from the likeliest down.
    fn swaps(&mut self, folder: &Path, name: &str, i_may_count: bool) -> Vec<Vec<String>> {
        let is_letter = |c: &char| c.is_ascii_alphabetic() || !c.is_ascii();
        let chars: Vec<char> = name.chars().collect();
        let words = chars.chunk_by(|a, b| is_letter(a) && is_letter(b));
        let words: Vec<String> = words.map(String::from_iter).collect();
        let i_counts = i_may_count && !words.iter().any(|word| INPUT_WORDS.contains(&&**word));
        let is_mark = |word: &str| INPUT_WORDS.contains(&word) || (i_counts && word == "i");
        // `output.txt` belongs to `input.txt`, if there is one, and not to `in.txt` as well.
        let entries = self.entries(folder);
        let is_free = |answer: &String| {
            let owner = answer.replace("out", "in");
            [name, answer].contains(&&*owner) || !entries.contains_key(&owner)
        };
        let marks = (0..words.len()).rev().filter(|&at| is_mark(&words[at]));
        let swap = |at, word: &str| words[..at].concat() + word + &words[at + 1..].concat();
        let group =
            |at, all: &[&str]| all.iter().map(|word| swap(at, word)).filter(is_free).collect();
        marks.flat_map(|at| ANSWER_WORDS.map(|all| group(at, all))).collect()
    }

    /// The entries with those names. Of several that differ only in case, the most like `model`.
    fn find(&mut self, folders: &[PathBuf], names: &[String], model: &Path) -> Vec<PathBuf> {
        let mut found = Vec::new();
        for folder in folders {
            let entries = self.entries(folder);
            let spellings = names.iter().filter_map(|name| entries.get(name));
            let closest = spellings.map(|all| all.iter().max_by_key(|&p| (likeness(p, model), p)));
            found.extend(closest.flatten().cloned());
        }
        found
    }

    fn entries(&mut self, folder: &Path) -> &HashMap<String, Vec<PathBuf>> {
        self.0.entry(folder.into()).or_insert_with(|| {
            let mut entries: HashMap<_, Vec<_>> = HashMap::new();
            for entry in fs::read_dir(folder.join(".")).into_iter().flatten().flatten() {
                let path = folder.join(entry.file_name());
                entries.entry(lower_name(&path)).or_default().push(path);
            }
            entries
        })
    }
}

/// The answers to `1.in`, `1.inp`, `1.in.txt` and `myinput1.txt`.
fn common_swaps(name: &str) -> Vec<String> {
    let (stem, txt) = name.strip_suffix(".txt").map_or((name, ""), |stem| (stem, ".txt"));
    let own = stem.strip_suffix(".in").or(name.strip_suffix(".inp"));
    match (own, stem.rsplit_once("input")) {
        (Some(own), _) => vec![format!("{own}.out{txt}"), format!("{own}.ans{txt}")],
        (_, Some((head, tail))) if txt == ".txt" => vec![format!("{head}output{tail}.txt")],
        _ => vec![],
    }
}

/// The folder above `path`, and its name there in lower case, even if it is written as `.`.
fn split(path: &Path) -> (PathBuf, String) {
    match (path.parent(), path.file_name()) {
        (Some(parent), Some(_)) => (parent.into(), lower_name(path)),
        _ => (path.join(".."), lower_name(&path.join(".").canonicalize().unwrap_or_default())),
    }
}

fn name_bytes(path: &Path) -> &[u8] {
    path.file_name().map_or(&[], |name| name.as_encoded_bytes())
}

/// One character for each byte, since the names in old archives are often not Unicode.
pub fn lower_name(path: &Path) -> String {
    name_bytes(path).iter().map(|byte| char::from(byte.to_ascii_lowercase())).collect()
}

/// How many bytes of two names agree, counted from both ends.
fn likeness(a: &Path, b: &Path) -> usize {
    let (a, b) = (name_bytes(a).iter(), name_bytes(b).iter());
    a.clone().zip(b.clone()).chain(a.rev().zip(b.rev())).filter(|(a, b)| a == b).count()
}
