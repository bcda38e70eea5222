//! Runs a program so that it can be measured, and so that none of it is left behind.
//!
//! Each run is a process [`tree`]. We poll it every few milliseconds, to add up its memory. Ctrl-C
//! only stops the runs. We end once their files are closed, since until then our folder cannot be
//! removed.

mod calls;
mod tree;

use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::{self, Child, Command, ExitStatus};
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use tempfile::TempDir;

use crate::cli::process::run::{Reading, Run};
use tree::ProcessTree;

const POLL_INTERVAL: Duration = Duration::from_millis(2);
/// The exit code that Ctrl-C gives a program with no handler.
const STATUS_CONTROL_C_EXIT: u32 = 0xc000_013a;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);
static ENDING: Mutex<()> = Mutex::new(());

pub struct Supervisor {
    folder: TempDir,
}

impl Supervisor {
    /// Here each program's own file decides the size of its stack.
    pub fn new(_stack_megabytes: u32) -> io::Result<Self> {
        calls::forbid_dialogs();
        ctrlc::set_handler(|| IS_INTERRUPTED.store(true, Ordering::Relaxed))
            .map_err(io::Error::other)?;
        Ok(Self { folder: create_folder()? })
    }

    /// A temporary folder, which goes when we do.
    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Runs `program` until it exits or `must_stop`, and then kills whatever it has started.
    /// The result has only what the system tells.
    pub fn run(
        &self,
        program: &mut Command,
        must_stop: impl FnMut(&Reading) -> bool,
    ) -> io::Result<Run> {
        let (tree, mut child) = ProcessTree::start(program)?;
        let began = Instant::now();
        let status = watch(&tree, &mut child, began, must_stop)?;
        let clock_time = began.elapsed();
        let megabytes = tree::peak_megabytes(&child);
        Ok(Run { status, clock_time, cpu_time: tree.cpu_time(), megabytes, ..Run::default() })
    }

    /// Call it after each run, when its files are closed. The first caller waits for the others'.
    pub fn end_if_interrupted(&self) {
        if IS_INTERRUPTED.load(Ordering::Relaxed) {
            let _only_one = ENDING.lock();
            remove_folder(self.folder());
            process::exit(STATUS_CONTROL_C_EXIT as i32);
        }
    }
}

impl Drop for Supervisor {
    fn drop(&mut self) {
        remove_folder(self.folder());
    }
}

fn watch(
    tree: &ProcessTree,
    child: &mut Child,
    began: Instant,
    mut must_stop: impl FnMut(&Reading) -> bool,
) -> io::Result<ExitStatus> {
    loop {
        thread::sleep(POLL_INTERVAL);
        if let Some(status) = child.try_wait()? {
            return Ok(status);
        }
        let reading = Reading {
            clock_time: began.elapsed(),
            megabytes: tree.megabytes(),
            threads: Vec::new(),
        };
        if must_stop(&reading) || IS_INTERRUPTED.load(Ordering::Relaxed) {
            // This fails only if it has just exited.
            let _ = child.kill();
        }
    }
}

/// These name folders that every user may write in, and whose names are ASCII in every language.
const SHARED_FOLDERS: [&str; 2] = ["ProgramData", "PUBLIC"];
const TRIES_TO_REMOVE: usize = 200;
const TIME_BETWEEN_TRIES: Duration = Duration::from_millis(10);

/// MinGW's tools lose the letters that the system's code page lacks. They make a full path even of
/// a relative TEMP, so a TEMP with such a name is avoided altogether.
fn create_folder() -> io::Result<TempDir> {
    let usual = env::temp_dir();
    if !usual.as_os_str().is_ascii() {
        for parent in SHARED_FOLDERS.into_iter().filter_map(env::var_os) {
            if let Ok(folder) = create_in(parent.as_ref()) {
                return Ok(folder);
            }
        }
    }
    create_in(&usual)
}

fn create_in(parent: &Path) -> io::Result<TempDir> {
    TempDir::with_prefix_in("meeting-room-", parent)
}

/// A killed program holds its files for a moment longer, so this may take several tries.
fn remove_folder(folder: &Path) {
    for _ in 0..TRIES_TO_REMOVE {
        match fs::remove_dir_all(folder) {
            Err(error) if error.kind() != ErrorKind::NotFound => thread::sleep(TIME_BETWEEN_TRIES),
            _ => return,
        }
    }
}
