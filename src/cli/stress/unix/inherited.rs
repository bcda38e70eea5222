//! Settings of our own process that govern the programs we start.

use std::io;

use nix::sys::resource::{Resource, getrlimit, rlim_t, setrlimit};

use crate::contest::MOST_MEGABYTES;

/// Gives programs the judge's stack, as far as the system allows. With a larger one, endless
/// recursion would fill the memory instead of crashing.
pub fn set_stack_limit() -> io::Result<()> {
    let (_, hard) = getrlimit(Resource::RLIMIT_STACK)?;
    let bytes = (rlim_t::from(MOST_MEGABYTES) << 20).min(hard);
    // If the system refuses it, programs get what they would anyway.
    let _ = setrlimit(Resource::RLIMIT_STACK, bytes, hard);
    Ok(())
}

/// A core file may be as large as the stack, and takes seconds to write.
pub fn forbid_core_files() -> io::Result<()> {
    Ok(setrlimit(Resource::RLIMIT_CORE, 0, 0)?)
}

/// Makes orphans our children, so that none is lost from sight. Only Linux can.
pub fn adopt_orphans() {
    #[cfg(target_os = "linux")]
    let _ = nix::sys::prctl::set_child_subreaper(true);
}
