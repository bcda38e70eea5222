//! A temporary folder that is removed even if we are killed.

use std::path::{self, Path};
use std::{env, io};

use tempfile::TempDir;

use super::watchdog::Watchdog;

pub struct Folder {
    /// Fields are dropped in order, so the folder is gone before its watchdog is dismissed.
    folder: TempDir,
    _sweeper: Watchdog,
}

impl Folder {
    pub fn new() -> io::Result<Self> {
        // TMPDIR may be empty or relative. The watchdog must aim at the very same place as we do.
        let parent = path::absolute(Path::new(".").join(env::temp_dir()))?;
        // It starts first, so it is told the folder's name as soon as there is one.
        let mut sweeper =
            Watchdog::start(r#"command -p rm -rf -- "$1/${told:?}""#, &[parent.as_os_str()])?;
        let folder = TempDir::with_prefix_in("meeting-room-", &parent)?;
        sweeper.tell(&folder.path().file_name().unwrap_or_default().to_string_lossy());
        Ok(Self { folder, _sweeper: sweeper })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}
