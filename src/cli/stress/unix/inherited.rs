//! Settings of our own process that govern the programs we start.

use std::io;

use nix::sys::resource::{Resource, getrlimit, rlim_t, setrlimit};

use crate::contest::MOST_MEGABYTES;

/// Lets the stack grow as on the judge, as far as the system allows.
pub fn set_stack_limit() -> io::Result<()> {
    let (soft, hard) = getrlimit(Resource::RLIMIT_STACK)?;
    let bytes = (rlim_t::from(MOST_MEGABYTES) << 20).clamp(soft, hard);
    // If the system refuses it, programs get what they would anyway.
    let _ = setrlimit(Resource::RLIMIT_STACK, bytes, hard);
    Ok(())
}

/// Makes orphans our children, so that none is lost from sight. Only Linux can.
pub fn adopt_orphans() {
    #[cfg(target_os = "linux")]
    let _ = nix::sys::prctl::set_child_subreaper(true);
}
