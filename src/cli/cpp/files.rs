//! The files that a build starts from, in the temporary folder.

use std::path::{self, Path, PathBuf};
use std::{fs, io};

/// A C++ `main` that calls the statement's function.
pub const GRADER: &str = include_str!("grader.cpp");
/// The function that the judge's grader calls.
pub const SIGNATURE: &str =
    "long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W)";

/// This compiles only in a standard before C++14.
const OLD_STANDARD_PROBE: &str = "#if __cplusplus >= 201402L\n#error\n#endif\n";
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Clone)]
pub struct Files {
    /// A copy of the user's file, with no header beside it.
    pub source: PathBuf,
    /// The folder of the original.
    pub users_headers: PathBuf,
    /// Headers that are used only if the compiler's library lacks them.
    pub fallback_headers: PathBuf,
    pub grader: PathBuf,
    pub old_standard_probe: PathBuf,
}

impl Files {
    /// `text` is that of `source`. This also writes the `meeting.h` that some judges supply.
    pub fn write_in(folder: &Path, source: &Path, text: &[u8]) -> io::Result<Self> {
        // MinGW's tools lose the letters that the system's code page lacks.
        let name = source.file_name().unwrap_or_default().to_string_lossy();
        let ascii_name = name.replace(|c: char| !c.is_ascii(), "_");
        let files = Self {
            source: folder.join("source").join(ascii_name),
            users_headers: path::absolute(source)?.with_file_name(""),
            fallback_headers: folder.join("fallback"),
            grader: folder.join("watched-grader.cpp"),
            old_standard_probe: folder.join("old-standard.cpp"),
        };
        fs::create_dir(folder.join("source"))?;
        fs::write(&files.source, named_as(source, text))?;
        fs::write(folder.join("meeting.h"), format!("#include <vector>\n{SIGNATURE};\n"))?;
        fs::write(folder.join("grader.cpp"), GRADER)?;
        fs::write(&files.grader, include_str!("watched_grader.cpp"))?;
        fs::write(&files.old_standard_probe, OLD_STANDARD_PROBE)?;
        fs::create_dir_all(files.fallback_headers.join("bits"))?;
        fs::write(files.fallback_headers.join("bits/stdc++.h"), include_str!("stdc++.h"))?;
        Ok(files)
    }
}

/// `text` after a directive that makes every message name `source`, and not our copy.
fn named_as(source: &Path, text: &[u8]) -> Vec<u8> {
    let name = source.to_string_lossy().replace('\\', r"\\").replace('"', r#"\""#);
    let directive = format!("#line 1 \"{name}\"\n");
    [directive.as_bytes(), text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(text)].concat()
}

/// The extensions that GCC takes for C++, in any letter case.
const CPP_EXTENSIONS: [&str; 12] =
    ["cpp", "cc", "cxx", "c++", "cp", "ii", "hpp", "hh", "hxx", "h++", "hp", "tcc"];
/// These are C++ too, but in lower case they are C.
const CAPITAL_CPP_EXTENSIONS: [&str; 2] = ["C", "H"];

pub fn is_cpp(file: &Path) -> bool {
    let extension = file.extension().unwrap_or_default();
    CPP_EXTENSIONS.iter().any(|cpp| extension.eq_ignore_ascii_case(cpp))
        || CAPITAL_CPP_EXTENSIONS.iter().any(|cpp| extension == *cpp)
}
