//! Keeps `-o` from overwriting the solution, or a file that it needs.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::command_line::places_of_program;
use super::language::is_code;
use super::solution::Given;
use crate::echo;

const QUOTES: [char; 2] = ['"', '\''];
/// What may stand round a file's name in an option or a script, as in `--file=a` or `./a <b;`.
const PUNCTUATION: &str = "\"'`=:;,<>|&()@";

/// Refuses an `output` that would destroy something of the solution's.
pub fn ensure_harmless(output: &Path, given: Given) -> Result<()> {
    // Nothing is lost if it is absent, a device, or the `-` that means standard output.
    if !output.is_file() || output == Path::new("-") {
        return Ok(());
    }
    let is_named = files_named_by(given).iter().any(|file| is_same_file(file, output));
    // A solution also has files that its command does not name: its headers, its Java classes, or
    // the source that it was built from.
    let holds_code = output.canonicalize().is_ok_and(|real| is_code(&real));
    ensure!(
        !is_named && !holds_code,
        "-o {} would overwrite your code, or a file that its command names; \
         give -o a new file for the failing input",
        echo::name(output)
    );
    Ok(())
}

/// Whatever in the command could be a file. Most of it is none.
fn files_named_by(given: Given) -> Vec<PathBuf> {
    let mut words = given.words().to_vec();
    if given.source().is_some() {
        words.extend(["CXX", "CXXFLAGS"].into_iter().filter_map(env::var_os));
    }
    let mut files = places_of_program(&words[0]);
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
    same_file::is_same_file(file, output).unwrap_or_else(|_| {
        file.canonicalize().is_ok_and(|real| Some(real) == output.canonicalize().ok())
    })
}
