//! Passes Ctrl-Z and `fg` on to the programs, which are outside the terminal's process group, and
//! stops the clock between the two.

use std::sync::{Arc, Mutex, Weak};
use std::{io, thread};

use nix::sys::signal::{SigSet, Signal, raise};

use super::clock::Clock;
use super::tree::Trees;

const CTRL_Z: Signal = Signal::SIGTSTP;

/// Starts the one thread that waits for Ctrl-Z.
pub fn forward_to(trees: Weak<Mutex<Trees>>, clock: Arc<Clock>) -> io::Result<()> {
    // Later threads and children inherit this. A child that stopped just before its `exec` would
    // hang us.
    SigSet::from(CTRL_Z).thread_block()?;
    thread::Builder::new().spawn(move || listen(&trees, &clock))?;
    Ok(())
}

fn listen(trees: &Weak<Mutex<Trees>>, clock: &Clock) -> nix::Result<()> {
    loop {
        SigSet::from(CTRL_Z).wait()?;
        let Some(trees) = trees.upgrade() else { return Ok(()) };
        // The lock is held through the pause, so that no run starts or ends half-way.
        let mut trees = trees.lock().expect("no holder panics");
        clock.stop_during(|| trees.suspend_during(pause_until_continued))?;
    }
}

/// Stops us by Ctrl-Z's own signal, so that the shell reports the job as it usually does.
fn pause_until_continued() -> nix::Result<()> {
    raise(CTRL_Z)?;
    // The signal is delivered here, and the call returns after `fg`.
    SigSet::from(CTRL_Z).thread_unblock()?;
    SigSet::from(CTRL_Z).thread_block()
}
