//! Which files are C++, and whether the solution is one.

use std::path::Path;

use crate::cli::stress::options::Args;

/// The endings that GCC takes for C++, in any letter case.
const CPP_ENDINGS: [&str; 12] =
    ["cpp", "cc", "cxx", "c++", "cp", "ii", "hpp", "hh", "hxx", "h++", "hp", "tcc"];
/// These are C++ too, but in lower case they are C.
const CAPITAL_CPP_ENDINGS: [&str; 2] = ["C", "H"];

/// The file to compile, if there is one. What follows `--` is never compiled.
pub fn of(args: &Args) -> Option<&Path> {
    args.solution.first().map(Path::new).filter(|file| is_cpp(file))
}

/// The name of the user's source, without its folder. It is empty if there is none.
pub fn file_name(args: &Args) -> String {
    of(args).and_then(Path::file_name).unwrap_or_default().to_string_lossy().into_owned()
}

fn is_cpp(file: &Path) -> bool {
    let ending = file.extension().unwrap_or_default();
    CPP_ENDINGS.iter().any(|cpp| ending.eq_ignore_ascii_case(cpp))
        || CAPITAL_CPP_ENDINGS.iter().any(|cpp| ending == *cpp)
}
