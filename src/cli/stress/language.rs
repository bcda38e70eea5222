//! What a file's ending says about its language.

use std::path::Path;

/// The endings that GCC takes for C++, in any letter case.
const CPP_ENDINGS: [&str; 12] =
    ["cpp", "cc", "cxx", "c++", "cp", "ii", "hpp", "hh", "hxx", "h++", "hp", "tcc"];
/// These are C++ too, but in lower case they are C.
const CAPITAL_CPP_ENDINGS: [&str; 2] = ["C", "H"];

/// A language that we do not compile. In its commands, `{file}` is the source, `{program}` is that
/// without its ending, `{folder}` and `{name}` are the two parts of `{program}`, and `{jar}` is a
/// `.jar` of that name.
pub struct Language {
    ending: &'static str,
    pub build: Option<&'static str>,
    pub run: &'static str,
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

pub fn is_cpp(file: &Path) -> bool {
    let ending = file.extension().unwrap_or_default();
    CPP_ENDINGS.iter().any(|cpp| ending.eq_ignore_ascii_case(cpp))
        || CAPITAL_CPP_ENDINGS.iter().any(|cpp| ending == *cpp)
}

pub fn other_than_cpp(file: &Path) -> Option<&'static Language> {
    let ending = file.extension()?;
    OTHER_LANGUAGES.iter().find(|language| ending.eq_ignore_ascii_case(language.ending))
}

/// Whether the name is that of a source file or a header.
pub fn is_code(file: &Path) -> bool {
    is_cpp(file) || other_than_cpp(file).is_some() || file.extension() == Some("h".as_ref())
}
