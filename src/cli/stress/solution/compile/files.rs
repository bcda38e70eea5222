//! The files of a build, in the temporary folder.

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::cli::submission::forms::GRADER;

/// The function that the judge's grader calls.
pub const SIGNATURE: &str =
    "long long min_charge(int K, std::vector<int> S, std::vector<int> E, std::vector<int> W)";

pub struct Files {
    pub grader: PathBuf,
    /// A `min_charge` that does nothing, to find out why a build has failed.
    pub stand_in: PathBuf,
    /// Headers that are used only if the compiler's library lacks them.
    pub spare_headers: PathBuf,
    pub preprocessed: PathBuf,
    pub object: PathBuf,
    pub program: PathBuf,
}

impl Files {
    /// Writes our sources, and the `meeting.h` that some judges supply.
    pub fn write_in(folder: &Path) -> io::Result<Self> {
        let files = Self {
            grader: folder.join("grader.cpp"),
            stand_in: folder.join("stand-in.cpp"),
            spare_headers: folder.join("spare"),
            preprocessed: folder.join("mine.ii"),
            object: folder.join("mine.o"),
            program: folder.join(format!("mine{EXE_SUFFIX}")),
        };
        fs::write(folder.join("meeting.h"), format!("#include <vector>\n{SIGNATURE};\n"))?;
        fs::write(&files.grader, GRADER)?;
        fs::write(&files.stand_in, format!("#include <vector>\n{SIGNATURE} {{ return 0; }}\n"))?;
        fs::create_dir_all(files.spare_headers.join("bits"))?;
        fs::write(files.spare_headers.join("bits/stdc++.h"), include_str!("stdc++.h"))?;
        Ok(files)
    }
}
