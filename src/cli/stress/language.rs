//! What a file's ending says about its language.

use std::path::Path;

/// The endings that GCC takes for C++, in any letter case.
const CPP_ENDINGS: [&str; 12] =
    ["cpp", "cc", "cxx", "c++", "cp", "ii", "hpp", "hh", "hxx", "h++", "hp", "tcc"];
/// These are C++ too, but in lower case they are C.
const CAPITAL_CPP_ENDINGS: [&str; 2] = ["C", "H"];

const OTHER_ENDINGS: [&str; 13] =
    ["c", "h", "go", "java", "kt", "rs", "class", "jar", "js", "pl", "py", "rb", "sh"];

pub fn is_cpp(file: &Path) -> bool {
    let ending = file.extension().unwrap_or_default();
    CPP_ENDINGS.iter().any(|cpp| ending.eq_ignore_ascii_case(cpp))
        || CAPITAL_CPP_ENDINGS.iter().any(|cpp| ending == *cpp)
}

/// Whether the name is that of a source file or a header.
pub fn is_code(file: &Path) -> bool {
    let ending = file.extension().unwrap_or_default();
    is_cpp(file) || OTHER_ENDINGS.iter().any(|other| ending.eq_ignore_ascii_case(other))
}
