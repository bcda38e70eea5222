//! Passes Ctrl-Z and `fg` on to the running program, which is outside the terminal's process group.

use std::{io, thread};

use nix::sys::signal::{SigSet, Signal, raise};

use super::tree::Running;

const CTRL_Z: Signal = Signal::SIGTSTP;

/// Starts the one thread that waits for Ctrl-Z.
pub fn forward_to(running: Running) -> io::Result<()> {
    // Later threads and children inherit this. A child that stopped just before its `exec` would
    // hang us.
    SigSet::from(CTRL_Z).thread_block()?;
    thread::Builder::new().spawn(move || listen(&running))?;
    Ok(())
}

fn listen(running: &Running) -> nix::Result<()> {
    loop {
        SigSet::from(CTRL_Z).wait()?;
        // The lock is held through the pause, so that no run starts or ends half-way.
        let mut tree = running.lock();
        if let Some(tree) = &mut *tree {
            tree.suspend();
        }
        let pause = pause_until_continued();
        if let Some(tree) = &*tree {
            tree.signal(Signal::SIGCONT);
        }
        pause?;
    }
}

/// Stops us by Ctrl-Z's own signal, so that the shell reports the job as it usually does.
fn pause_until_continued() -> nix::Result<()> {
    raise(CTRL_Z)?;
    // The signal is delivered here, and the call returns after `fg`.
    SigSet::from(CTRL_Z).thread_unblock()?;
    SigSet::from(CTRL_Z).thread_block()
}
