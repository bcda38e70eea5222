//! Starts programs where there is no Unix. It measures nothing, and kills only the program itself.

use std::path::Path;
use std::process::Command;
use std::time::Duration;
use std::{io, thread};

use tempfile::TempDir;

use super::process::Exit;

pub struct Supervisor(TempDir);

impl Supervisor {
    pub fn new() -> io::Result<Self> {
        TempDir::with_prefix("meeting-room-").map(Self)
    }

    pub fn folder(&self) -> &Path {
        self.0.path()
    }

    pub fn run(
        &self,
        program: &mut Command,
        mut must_stop: impl FnMut(f64) -> bool,
    ) -> io::Result<Exit> {
        let mut child = program.spawn()?;
        while child.try_wait()?.is_none() && !must_stop(0.0) {
            thread::sleep(Duration::from_millis(1));
        }
        let _ = child.kill();
        Ok(Exit { status: child.wait()?, usage: None })
    }
}
