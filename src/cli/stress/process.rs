//! Runs a program once, in bounded time and memory, and leaves nothing of it running.

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// An answer is a few bytes, so more than this is a flood.
pub const MOST_OUTPUT_BYTES: usize = 1 << 20;
/// How long the clearing up after a run is waited for.
const GRACE: Duration = Duration::from_secs(1);

pub enum Ending {
    Exited(ExitStatus),
    TimedOut,
    Flooded,
}

pub struct Run {
    pub ending: Ending,
    pub stdout: Vec<u8>,
    /// Only the end of it, if there was much.
    pub stderr: Vec<u8>,
}

/// Runs `command`, which is a program and its arguments, with `input` on its standard input.
pub fn run(command: &[OsString], input: String, timeout: Duration) -> io::Result<Run> {
    let mut program = Command::new(&command[0]);
    program.args(&command[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let group = Group::enclosing(&mut program)?;
    let mut child = program.spawn()?;

    let mut stdin = child.stdin.take().expect("it is piped");
    // A program need not read its input, so this may block until it is killed, and then fail.
    thread::spawn(move || stdin.write_all(input.as_bytes()));
    let stdout = Capture::start(child.stdout.take().expect("it is piped"));
    let stderr = Capture::start(child.stderr.take().expect("it is piped"));

    wait_until(timeout, || has_exited(&mut child) || stdout.has_overflowed());
    let status = child.try_wait();
    drop(group);
    let _ = child.kill();
    child.wait()?;
    // A process that has left the group can hold the pipes open for ever.
    wait_until(GRACE, || stdout.reader.is_finished() && stderr.reader.is_finished());

    let ending = match status? {
        _ if stdout.has_overflowed() => Ending::Flooded,
        Some(status) => Ending::Exited(status),
        None => Ending::TimedOut,
    };
    Ok(Run { ending, stdout: stdout.take(), stderr: stderr.take() })
}

fn has_exited(child: &mut Child) -> bool {
    !matches!(child.try_wait(), Ok(None))
}

/// Polls, ever less often, until `is_done` or the time is up.
fn wait_until(limit: Duration, mut is_done: impl FnMut() -> bool) {
    let began = Instant::now();
    while !is_done() && began.elapsed() < limit {
        let pause = began.elapsed() / 8;
        thread::sleep(pause.clamp(Duration::from_micros(50), Duration::from_millis(5)));
    }
}

/// A process group that is killed on drop, with whatever the program has started.
///
/// Its leader waits for a pipe from us to close, and then kills the group. So that also happens if
/// we die first, whether of Ctrl-C or of a signal that no handler could catch.
struct Group(Option<Child>);

impl Group {
    #[cfg(unix)]
    fn enclosing(program: &mut Command) -> io::Result<Self> {
        use std::os::unix::process::CommandExt;

        let mut leader = Command::new("/bin/sh");
        leader.args(["-c", "read line; kill -s KILL 0"]).process_group(0);
        let leader = leader.stdin(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        program.process_group(leader.id() as i32);
        Ok(Self(Some(leader)))
    }

    #[cfg(not(unix))]
    fn enclosing(_: &mut Command) -> io::Result<Self> {
        Ok(Self(None))
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        if let Some(leader) = &mut self.0 {
            drop(leader.stdin.take());
            wait_until(GRACE, || has_exited(leader));
            // It is still there only if the program has stopped its whole group.
            let _ = leader.kill().and_then(|()| leader.wait());
        }
    }
}

/// Drains a pipe on a thread, and keeps the end of what came through it.
struct Capture {
    bytes: Arc<Mutex<Vec<u8>>>,
    reader: JoinHandle<()>,
}

impl Capture {
    fn start(mut pipe: impl Read + Send + 'static) -> Self {
        let bytes = Arc::new(Mutex::new(Vec::new()));
        let shared = Arc::downgrade(&bytes);
        let reader = thread::spawn(move || {
            let mut piece = [0; 8192];
            while let (Ok(count @ 1..), Some(bytes)) = (pipe.read(&mut piece), shared.upgrade()) {
                let mut bytes = bytes.lock().expect("no holder panics");
                if bytes.len() > 2 * MOST_OUTPUT_BYTES {
                    bytes.drain(..MOST_OUTPUT_BYTES);
                }
                bytes.extend(&piece[..count]);
            }
        });
        Self { bytes, reader }
    }

    fn has_overflowed(&self) -> bool {
        self.bytes.lock().expect("no holder panics").len() > MOST_OUTPUT_BYTES
    }

    fn take(self) -> Vec<u8> {
        std::mem::take(&mut self.bytes.lock().expect("no holder panics"))
    }
}
