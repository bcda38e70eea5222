//! What to do about a solution that does not start.
//!
//! The system's error tells only the first thing that is wrong. A remedy must mend all of them, so
//! it is chosen by looking at the file.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use super::shell::{self, stress, word};
use crate::cli::stress::run::system;
use crate::cli::stress::solution::paths::{explicit, places_of_program};
use crate::cli::stress::solution::source::is_cpp;

/// A language that we do not compile. In its commands, `{file}` is the source, `{program}` is that
/// without its ending, `{folder}` and `{name}` are the two parts of `{program}`, and `{jar}` is a
/// `.jar` of that name.
struct Language {
    ending: &'static str,
    build: Option<&'static str>,
    run: &'static str,
}

const JAVA_CLASS: &str = "java -cp {folder} {name}";

const OTHER_LANGUAGES: [Language; 12] = [
    built("c", "cc -O2 {file} -o {program} -lm", "{program}"),
    built("go", "go build -o {program} {file}", "{program}"),
    built("java", "javac {file}", JAVA_CLASS),
    built("kt", "kotlinc {file} -include-runtime -d {jar}", "java -jar {jar}"),
    built("rs", "rustc -O --edition 2021 {file} -o {program}", "{program}"),
    interpreted("class", JAVA_CLASS),
    interpreted("jar", "java -jar {file}"),
    interpreted("js", "node {file}"),
    interpreted("pl", "perl {file}"),
    interpreted("py", "python3 {file}"),
    interpreted("rb", "ruby {file}"),
    interpreted("sh", "bash {file}"),
];

const fn built(ending: &'static str, build: &'static str, run: &'static str) -> Language {
    Language { ending, build: Some(build), run }
}

const fn interpreted(ending: &'static str, run: &'static str) -> Language {
    Language { ending, build: None, run }
}

/// How much of a file tells a script or a binary from other text.
const START_BYTES: u64 = 512;

/// The remedy for a `command` whose start gave `error`.
pub fn remedy(command: &[OsString], error: &io::Error) -> String {
    let program = Path::new(&command[0]);
    if program.is_dir() {
        return "that is a folder; give the program or the C++ file in it".into();
    }
    if !program.is_file() {
        return for_absent_file(program);
    }
    let file = explicit(program);
    if is_cpp(program) {
        return format!("to compile it, give it without `--`: `{} {}`", stress(), word(&file));
    }
    let arguments = &command[1..];
    if let Some(language) = language_of(program) {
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

fn language_of(file: &Path) -> Option<&'static Language> {
    let ending = file.extension()?;
    OTHER_LANGUAGES.iter().find(|language| ending.eq_ignore_ascii_case(language.ending))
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
    let line = format!("{} -- {program} {}", stress(), shell::words(arguments));
    line.trim_end().into()
}

/// A file that cannot be read may be either.
fn is_script_or_binary(file: &Path) -> bool {
    let mut start = Vec::new();
    let read = File::open(file).and_then(|file| file.take(START_BYTES).read_to_end(&mut start));
    read.is_err() || start.starts_with(b"#!") || start.contains(&0)
}
