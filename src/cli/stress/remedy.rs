//! What to do about a solution that does not start.
//!
//! The system's error tells only the first thing that is wrong. A remedy must mend all of them, so
//! it is chosen by looking at the file.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use super::command_line::{self, explicit, places_of_program, stress, word};
use super::language::{self, Language};
use super::system;

/// How much of a file tells a script or a binary from other text.
const START_BYTES: u64 = 512;

/// The remedy for a `command` whose start gave `error`.
pub fn for_command(command: &[OsString], error: &io::Error) -> String {
    let program = Path::new(&command[0]);
    if program.is_dir() {
        return "that is a folder; give the program or the C++ file in it".into();
    }
    if !program.is_file() {
        return for_absent_file(program);
    }
    let file = explicit(program);
    if language::is_cpp(program) {
        return format!("to compile it, give it without `--`: `{} {}`", stress(), word(&file));
    }
    let arguments = &command[1..];
    if let Some(language) = language::other_than_cpp(program) {
        return for_source(&file, language, arguments);
    }
    if !is_script_or_binary(program) {
        return "it is not a program; build it, or put its interpreter first, as in \
                `stress python3 FILE`. The name of a C++ file must end in .cpp"
            .into();
    }

    let retry = stress_on(&word(&file), arguments);
    let was_looked_for_on_path = program.components().count() == 1;
    if !system::is_marked_executable(program) {
        format!("try `chmod +x {} && {retry}`", word(&file))
    } else if was_looked_for_on_path {
        format!("try `{retry}`")
    } else if error.kind() == ErrorKind::NotFound {
        "check the interpreter on its #! line and its line ends, or build it again here".into()
    } else if error.kind() == ErrorKind::PermissionDenied {
        "its folder may not let programs run (noexec); copy it to another one".into()
    } else {
        "it may be built for another system; build it again here".into()
    }
}

fn for_absent_file(program: &Path) -> String {
    let text = program.to_string_lossy();
    let words: Vec<&str> = text.split_whitespace().collect();
    if words.len() < 2 || !is_found(words[0]) {
        "check its name, and that it is built or installed".into()
    } else if words.iter().all(|piece| word(piece) == *piece) {
        format!("try it without the quotes: `{}`", stress_on(&words.join(" "), &[]))
    } else {
        format!("give it to a shell: `{}`", stress_on("sh -c", &[program.into()]))
    }
}

fn is_found(program: &str) -> bool {
    places_of_program(program.as_ref()).iter().any(|place| place.is_file())
}

fn for_source(file: &Path, language: &Language, arguments: &[OsString]) -> String {
    let program = file.with_extension("");
    let fill_in = |piece: &str| match piece {
        "{file}" => word(file),
        "{program}" => word(&program),
        "{jar}" => word(file.with_extension("jar")),
        "{folder}" => word(file.parent().unwrap_or(Path::new("."))),
        "{name}" => word(file.file_stem().unwrap_or_default()),
        _ => piece.into(),
    };
    let command = |template: &str| template.split(' ').map(fill_in).collect::<Vec<_>>().join(" ");

    let test = stress_on(&command(language.run), arguments);
    let caveat =
        if language.run.contains("{name}") { ", if the class has the file's name" } else { "" };
    match language.build {
        Some(build) => {
            format!("only C++ is compiled for you; try `{} && {test}`{caveat}", command(build))
        }
        None => format!("try `{test}`{caveat}"),
    }
}

fn stress_on(program: &str, arguments: &[OsString]) -> String {
    let line = format!("{} -- {program} {}", stress(), command_line::words(arguments));
    line.trim_end().into()
}

/// A file that cannot be read may be either.
fn is_script_or_binary(file: &Path) -> bool {
    let mut start = Vec::new();
    let read = File::open(file).and_then(|file| file.take(START_BYTES).read_to_end(&mut start));
    read.is_err() || start.starts_with(b"#!") || start.contains(&0)
}
