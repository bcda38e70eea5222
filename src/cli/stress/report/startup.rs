//! What to do about a solution that does not start.
//!
//! The system's error tells only the first thing that is wrong. A remedy must mend all of them, so
//! it is chosen by looking at the file.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use super::command::Suggestion;
use super::shell::Shell;
use crate::cli::program;
use crate::cli::stress::options::Args;
use crate::cli::stress::run::system;
use crate::cli::stress::solution::paths::{explicit, places_of_program, with_system_ending};
use crate::cli::stress::solution::source::is_cpp;

const NO_PROGRAM: &str = "\
it is not a program; build it and give the result, or put what runs it first, as in \
`-- node FILE` or `-- java -jar FILE`. The name of a C++ file must end in .cpp";

/// A language that we do not compile. In its commands, `{file}` is the source, `{program}` is that
/// without its ending, and `{folder}` and `{name}` are the two parts of `{program}`.
struct Language {
    ending: &'static str,
    build: Option<&'static str>,
    run: &'static str,
}

const PYTHON: &str = if cfg!(windows) { "python {file}" } else { "python3 {file}" };
const SHELL: [&str; 2] = if cfg!(windows) { ["cmd", "/c"] } else { ["sh", "-c"] };

const COMMON_LANGUAGES: [Language; 4] = [
    Language { ending: "c", build: Some("gcc -O2 {file} -o {program} -lm"), run: "{program}" },
    Language { ending: "java", build: Some("javac {file}"), run: "java -cp {folder} {name}" },
    Language { ending: "py", build: None, run: PYTHON },
    Language {
        ending: "rs",
        build: Some("rustc -O --edition 2021 {file} -o {program}"),
        run: "{program}",
    },
];

/// The remedy for a solution whose start gave `error`.
pub fn remedy(args: &Args, error: &io::Error) -> String {
    let program = Path::new(&args.words()[0]);
    if program.is_dir() {
        return "that is a folder; give the program or the C++ file in it".into();
    }
    let program = &with_system_ending(program);
    if !program.is_file() {
        return for_absent_file(args);
    }
    let file = explicit(program);
    if is_cpp(program) {
        let retry = Suggestion::like(args).of_source(&file);
        return format!("to compile it, give it without `--`: {}", retry.line().as_phrase());
    }
    if let Some(language) = language_of(program) {
        return for_source(&file, language, args);
    }
    if !may_be_program(program) {
        return NO_PROGRAM.into();
    }

    let retry = Suggestion::like(args).starting_with(vec![file.clone().into()]);
    let was_looked_for_on_path = program.components().count() == 1;
    if !system::is_marked_executable(program) {
        let retry = retry.after(vec!["chmod".into(), "+x".into(), file.into()]);
        format!("try {}", retry.line().as_phrase())
    } else if was_looked_for_on_path {
        format!("try {}", retry.line().as_phrase())
    } else if error.kind() == ErrorKind::NotFound {
        "check the interpreter on its #! line and its line ends, or build it again here".into()
    } else if error.kind() == ErrorKind::PermissionDenied {
        "its folder may not let programs run (noexec); copy it to another one".into()
    } else {
        "it may be built for another system; build it again here".into()
    }
}

fn for_absent_file(args: &Args) -> String {
    let program = &args.words()[0];
    let text = program.to_string_lossy();
    let words: Vec<&str> = text.split_whitespace().collect();
    if words.len() < 2 || !is_found(words[0]) {
        "check its name, and that it is built or installed".into()
    } else if words.iter().all(|word| Shell::HERE[0].is_plain(word)) {
        let retry =
            Suggestion::like(args).starting_with(words.into_iter().map(OsString::from).collect());
        format!("try it without the quotes: {}", retry.line().as_phrase())
    } else {
        let retry = Suggestion::like(args).starting_with(vec![
            SHELL[0].into(),
            SHELL[1].into(),
            program.into(),
        ]);
        format!("give it to a shell: {}", retry.line().as_phrase())
    }
}

fn is_found(program: &str) -> bool {
    places_of_program(program.as_ref()).iter().any(|place| place.is_file())
}

fn language_of(file: &Path) -> Option<&'static Language> {
    let ending = file.extension()?;
    COMMON_LANGUAGES.iter().find(|language| ending.eq_ignore_ascii_case(language.ending))
}

fn for_source(file: &Path, language: &Language, args: &Args) -> String {
    let retry = Suggestion::like(args).starting_with(fill_in(language.run, file));
    let caveat =
        if language.run.contains("{name}") { ", if the class has the file's name" } else { "" };
    match language.build {
        Some(build) => {
            let retry = retry.after(fill_in(build, file)).line().as_phrase();
            format!("only C++ is compiled for you; try {retry}{caveat}")
        }
        None => format!("try {}", retry.line().as_phrase()),
    }
}

fn fill_in(template: &str, file: &Path) -> Vec<OsString> {
    let word = |piece: &str| match piece {
        "{file}" => file.into(),
        "{program}" => file.with_extension("").into(),
        "{folder}" => file.parent().unwrap_or(Path::new(".")).into(),
        "{name}" => file.file_stem().unwrap_or_default().into(),
        _ => piece.into(),
    };
    template.split(' ').map(word).collect()
}

/// A file that cannot be read may be one.
fn may_be_program(file: &Path) -> bool {
    let ending = file.extension().unwrap_or_default();
    if cfg!(windows) && ["bat", "cmd"].iter().any(|script| ending.eq_ignore_ascii_case(script)) {
        return true;
    }
    let mut start = Vec::new();
    let read =
        File::open(file).and_then(|file| file.take(program::START_BYTES).read_to_end(&mut start));
    read.is_err() || program::starts_like_one(&start)
}
