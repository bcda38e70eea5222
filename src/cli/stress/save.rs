//! Saves inputs for the user to run again, and never over the solution or a file that it needs.

use std::collections::BTreeMap;
use std::env;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::case::{TestCase, fingerprint};
use super::program::Program;
use super::scorecard::{FailedCase, Scorecard};
use crate::cli::cpp::Checks;
use crate::cli::{echo, streams};
use crate::instance::Instance;

/// Files of these extensions hold no code. The languages that others may hold are countless.
const DATA_EXTENSIONS: [&str; 8] = ["txt", "in", "inp", "input", "dat", "data", "log", "tmp"];
const QUOTES: [char; 2] = ['"', '\''];
/// What may stand around a file's name in an option or a script, as in `--file=a` or `./a <b;`.
const PUNCTUATION: &str = "\"'`=:;,<>|&()@";

pub struct Saving {
    /// If not, a failing input is saved only if the report has no room for it.
    pub every_failure: bool,
    /// Where the user wants the failing input.
    pub chosen: Option<PathBuf>,
}

/// Where each input went, by the number of its case.
pub type Saved = BTreeMap<usize, PathBuf>;

/// Saves the failing inputs, and those of the passes that the judge would not let pass.
pub fn save_inputs(scorecard: &Scorecard, checks: Checks, saving: &Saving) -> Saved {
    let mut saved = Saved::new();
    for failure in &scorecard.failures {
        let FailedCase::Generated(case) = &failure.case else { continue };
        let is_too_long_to_show = scorecard.is_smallest_failure(case) && !case.fits_the_screen();
        if saving.every_failure || is_too_long_to_show {
            save(case, saving.chosen.clone(), &mut saved);
        }
    }
    for (_, case) in scorecard.passes_over_limits(checks) {
        // The user's own test needs no saving.
        if case.file().is_none() {
            save(case, None, &mut saved);
        }
    }
    saved
}

/// A report is worth having without the file, so an error is only a warning.
fn save(case: &TestCase, chosen: Option<PathBuf>, saved: &mut Saved) {
    let path = chosen.unwrap_or_else(|| default_path(&case.input));
    if let Err(error) = streams::write_to(Some(&path), &case.input) {
        return streams::warn(&format!("{error:#}"));
    }
    saved.insert(case.number, path);
}

/// It follows from the contents, so it is the same when a run is repeated, and overwrites no other
/// input.
fn default_path(input: &Instance) -> PathBuf {
    format!("./stress-{:08x}.txt", fingerprint(input) as u32).into()
}

/// Refuses an `-o` that would destroy something of the solution's.
pub fn ensure_harmless(output: &Path, program: &Program) -> Result<()> {
    let Some(output) = streams::named_file(Some(output)) else { return Ok(()) };
    // Nothing is lost if it is absent, or a device.
    if !output.is_file() {
        return Ok(());
    }
    // It may look like data, and still be read or run.
    let is_named = files_named_by(program).iter().any(|file| is_same_file(file, output));
    // A solution also has files that its command does not name: its headers, its Java classes, or
    // the source that it was built from.
    let is_data = output
        .canonicalize()
        .is_ok_and(|real| has_data_extension(&real) || holds_only_input(&real));
    ensure!(
        !is_named && is_data,
        "-o {} would overwrite your code, or a file that may be part of it; \
         give -o a new file for the failing input",
        echo::name(output)
    );
    Ok(())
}

fn has_data_extension(file: &Path) -> bool {
    let extension = file.extension().unwrap_or_default();
    DATA_EXTENSIONS.iter().any(|data| extension.eq_ignore_ascii_case(data))
}

/// Whether it is empty, or holds nothing but numbers as an earlier failing input does.
fn holds_only_input(file: &Path) -> bool {
    let Ok(file) = File::open(file) else { return false };
    let is_input = |byte: u8| byte.is_ascii_digit() || byte.is_ascii_whitespace();
    BufReader::new(file).bytes().all(|byte| byte.is_ok_and(is_input))
}

/// Whatever in the command could be a file, as in `sh -c './mine table.txt'`. Most of it is none.
fn files_named_by(program: &Program) -> Vec<PathBuf> {
    let mut words = program.words.clone();
    if program.source.is_some() {
        words.extend(["CXX", "CXXFLAGS"].into_iter().filter_map(env::var_os));
    }
    let mut files = Vec::from_iter(which::which(&words[0]).ok());
    for word in &words {
        files.push(word.into());
        let text = word.to_string_lossy();
        files.extend(text.split(QUOTES).map(PathBuf::from));
        files.extend(text.split_once('=').map(|(_, value)| PathBuf::from(value)));
        let is_gap = |c: char| c.is_whitespace() || PUNCTUATION.contains(c);
        files.extend(text.split(is_gap).map(PathBuf::from));
    }
    files
}

fn is_same_file(file: &Path, output: &Path) -> bool {
    // The comparison opens both, and opening a pipe could wait for ever.
    if !file.is_file() {
        return false;
    }
    if let Ok(is_same) = same_file::is_same_file(file, output) {
        return is_same;
    }
    match (file.canonicalize(), output.canonicalize()) {
        (Ok(file), Ok(output)) => file == output,
        _ => false,
    }
}
