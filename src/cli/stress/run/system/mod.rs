//! All that differs between systems. Each module gives the same few things:
//!
//! - a `Supervisor`, which has a temporary folder, and runs a program so that none of it is left;
//! - `death_of`, `is_shortage` and `is_marked_executable`, which read the system's codes;
//! - `stack_megabytes`, the stack that programs get.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
pub use unix::{Supervisor, death_of, is_marked_executable, is_shortage, stack_megabytes};
#[cfg(windows)]
pub use windows::{Supervisor, death_of, is_marked_executable, is_shortage, stack_megabytes};
