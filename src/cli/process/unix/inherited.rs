//! Settings of our own process that govern the programs we start.

use std::io;

use nix::sys::resource::{Resource, getrlimit, rlim_t, setrlimit};
use nix::sys::signal::{SigSet, Signal};

pub fn set_all(stack_megabytes: u32) -> io::Result<()> {
    // Orphans become our children, so that none is lost from sight. Only Linux can do that.
    #[cfg(target_os = "linux")]
    let _ = nix::sys::prctl::set_child_subreaper(true);
    set_stack_limit(stack_megabytes)?;
    forbid_core_files()?;
    // Under `ulimit -f`, a write then fails like one to a full disk, and does not kill the writer.
    Ok(SigSet::from(Signal::SIGXFSZ).thread_block()?)
}

/// Gives programs this stack, as far as the system allows. With an unlimited one, endless
/// recursion would fill the memory instead of crashing.
fn set_stack_limit(megabytes: u32) -> io::Result<()> {
    let (_, hard) = getrlimit(Resource::RLIMIT_STACK)?;
    let bytes = (rlim_t::from(megabytes) << 20).min(hard);
    // If the system refuses it, programs get what they would anyway.
    let _ = setrlimit(Resource::RLIMIT_STACK, bytes, hard);
    Ok(())
}

/// A core file may be as large as the stack, and takes seconds to write. Where Linux hands it to a
/// program such as systemd's, a limit of 0 is ignored, and only exactly 1 byte stops it.
fn forbid_core_files() -> io::Result<()> {
    let (_, hard) = getrlimit(Resource::RLIMIT_CORE)?;
    let bytes = hard.min(1);
    Ok(setrlimit(Resource::RLIMIT_CORE, bytes, bytes)?)
}
