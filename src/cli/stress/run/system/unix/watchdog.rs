//! A shell that clears up if we die. It reads a pipe from us, and acts when that pipe ends.

use std::ffi::OsStr;
use std::io::{self, Write};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};

use nix::sys::signal::Signal;
use nix::unistd::Pid;
use wait4::{ResUse, Wait4};

use super::target::{Target, pid_of};

/// It leads a new process group, so a signal to ours misses it. Dropping it dismisses it.
pub struct Watchdog {
    shell: Child,
    is_dismissed: bool,
}

impl Watchdog {
    /// In `action`, `$told` is the last line that it was told, and `$1` is the first of `arguments`.
    pub fn start(action: &str, arguments: &[&OsStr]) -> io::Result<Self> {
        // The system hangs up on a stopped group when its parent dies.
        let script = format!("trap '' HUP; while read line; do told=$line; done; {action}");
        let shell = Command::new("/bin/sh")
            .args(["-c", &script, "watchdog"])
            .args(arguments)
            // A variable of the user's could stand in for `$told`.
            .env_clear()
            .process_group(0)
            .stdin(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        Ok(Self { shell, is_dismissed: false })
    }

    pub fn pid(&self) -> Pid {
        pid_of(&self.shell)
    }

    pub fn wake(&self) {
        Target::Process(self.pid()).signal(Signal::SIGCONT);
    }

    pub fn tell(&mut self, line: &str) {
        // It may have caught a Ctrl-Z as it started, or been stopped by the program.
        self.wake();
        if let Some(pipe) = &mut self.shell.stdin {
            // This fails only if it was killed with its group.
            let _ = pipe.write_all(format!("{line}\n").as_bytes());
        }
    }

    /// Ends it before it can act, and tells what it used.
    pub fn dismiss(&mut self) -> io::Result<ResUse> {
        self.is_dismissed = true;
        Target::Process(self.pid()).signal(Signal::SIGKILL);
        self.shell.wait4()
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        if !self.is_dismissed {
            let _ = self.dismiss();
        }
    }
}
