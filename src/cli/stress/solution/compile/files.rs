//! The files of a build, in the temporary folder.

use std::env::consts::EXE_SUFFIX;
use std::path::{self, Path, PathBuf};
use std::{fs, io};

use crate::cli::stress::solution::paths::explicit;
use crate::cli::submission::forms::GRADER;

/// The function that the judge's grader calls.
pub const SIGNATURE: &str =
    "long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W)";

/// This compiles only in a standard before C++14.
const OLD_STANDARD_PROBE: &str = "#if __cplusplus >= 201402L\n#error\n#endif\n";

pub struct Files {
    pub source: PathBuf,
    /// If `source` is a copy: the original's folder. The compiler runs there, to find its headers.
    pub home_of_copied_source: Option<PathBuf>,
    pub grader: PathBuf,
    pub old_standard_probe: PathBuf,
    /// Headers that are used only if the compiler's library lacks them.
    pub spare_headers: PathBuf,
    pub object: PathBuf,
    pub program: PathBuf,
    pub checked_program: PathBuf,
}

impl Files {
    /// Writes our sources, and the `meeting.h` that some judges supply.
    pub fn write_in(folder: &Path, source: &Path) -> io::Result<Self> {
        // GCC takes `@a.cpp` for a file of options.
        let is_misleading = source.as_os_str().as_encoded_bytes().starts_with(b"@");
        let mut files = Self {
            source: if is_misleading { explicit(source) } else { source.into() },
            home_of_copied_source: None,
            old_standard_probe: folder.join("old-standard.cpp"),
            grader: folder.join("grader.cpp"),
            spare_headers: folder.join("spare"),
            object: folder.join("mine.o"),
            program: folder.join(format!("mine{EXE_SUFFIX}")),
            checked_program: folder.join(format!("checked{EXE_SUFFIX}")),
        };
        fs::write(folder.join("meeting.h"), format!("#include <vector>\n{SIGNATURE};\n"))?;
        fs::write(&files.grader, GRADER)?;
        fs::write(&files.old_standard_probe, OLD_STANDARD_PROBE)?;
        fs::create_dir_all(files.spare_headers.join("bits"))?;
        fs::write(files.spare_headers.join("bits/stdc++.h"), include_str!("stdc++.h"))?;
        // MinGW's tools lose the letters that the system's code page lacks.
        if cfg!(windows) && !source.as_os_str().is_ascii() {
            files.copy_source_to(&folder.join("copy"))?;
        }
        Ok(files)
    }

    /// Gives the source an ASCII name in `folder`.
    fn copy_source_to(&mut self, folder: &Path) -> io::Result<()> {
        let original = path::absolute(&self.source)?;
        let name = original.file_name().unwrap_or_default().to_string_lossy();
        self.source = folder.join(name.replace(|c: char| !c.is_ascii(), "_"));
        self.home_of_copied_source = original.parent().map(PathBuf::from);
        fs::create_dir(folder)?;
        // A plain copy would be read-only if the original is, and so hard to remove.
        fs::write(&self.source, fs::read(&original)?)
    }
}
