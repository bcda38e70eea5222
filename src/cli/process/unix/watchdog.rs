//! A shell that clears up if we die. It reads a pipe from us, and acts when that pipe ends.

use std::env;
use std::ffi::OsStr;
use std::io::{self, Write};
use std::os::unix::process::CommandExt;
use std::path::{self, Path};
use std::process::{Child, Command, Stdio};

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use tempfile::TempDir;

use super::processes::pid_of;

/// It leads a new process group, so a signal to ours misses it.
pub struct Watchdog {
    shell: Child,
}

impl Watchdog {
    /// In `action`, `$message` is the last line that it was sent, and `$1` is the first of
    /// `arguments`.
    pub fn start(action: &str, arguments: &[&OsStr]) -> io::Result<Self> {
        // The system hangs up on a stopped group when its parent dies.
        let script = format!("trap '' HUP; while read line; do message=$line; done; {action}");
        let shell = Command::new("/bin/sh")
            .args(["-c", &script, "watchdog"])
            .args(arguments)
            // A variable of the user's could stand in for `$message`.
            .env_clear()
            .process_group(0)
            .stdin(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        Ok(Self { shell })
    }

    pub fn pid(&self) -> Pid {
        pid_of(&self.shell)
    }

    pub fn send(&mut self, line: &str) {
        // It may have caught a Ctrl-Z as it started, or been stopped by the program.
        let _ = kill(self.pid(), Signal::SIGCONT);
        if let Some(pipe) = &mut self.shell.stdin {
            // This fails only if it was killed with its group.
            let _ = pipe.write_all(format!("{line}\n").as_bytes());
        }
    }

    pub fn is_alive(&mut self) -> bool {
        matches!(self.shell.try_wait(), Ok(None))
    }
}

/// It is ended before it can act.
impl Drop for Watchdog {
    fn drop(&mut self) {
        if self.shell.kill().is_ok() {
            let _ = self.shell.wait();
        }
    }
}

/// A temporary folder that is removed even if we are killed.
pub struct TempFolder {
    /// Fields are dropped in order, so the folder is gone before its watchdog is.
    pub folder: TempDir,
    _remover: Watchdog,
}

impl TempFolder {
    pub fn new() -> io::Result<Self> {
        // TMPDIR may be empty or relative. The watchdog must aim at the very same place as we do.
        let parent = path::absolute(Path::new(".").join(env::temp_dir()))?;
        // It starts first, so it is sent the folder's name as soon as there is one.
        let mut remover =
            Watchdog::start(r#"command -p rm -rf -- "$1/${message:?}""#, &[parent.as_os_str()])?;
        let folder = TempDir::with_prefix_in("meeting-room-", &parent)?;
        remover.send(&folder.path().file_name().unwrap_or_default().to_string_lossy());
        Ok(Self { folder, _remover: remover })
    }
}
