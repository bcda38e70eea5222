//! All that differs between systems. Each module gives the same few things:
//!
//! - a `Supervisor`, which has a temporary folder, and runs a program so that none of it is left;
//! - `death_of` and `is_marked_executable`, which read the system's codes;
//! - `stack_megabytes`, the stack that programs get;
//! - `MAY_APPEND`, whether programs can write to a file that was opened to append.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
pub use unix::{MAY_APPEND, Supervisor, death_of, is_marked_executable, stack_megabytes};
#[cfg(windows)]
pub use windows::{MAY_APPEND, Supervisor, death_of, is_marked_executable, stack_megabytes};
