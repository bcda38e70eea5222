//! All that differs between systems. Each module gives the same few things:
//!
//! - a `Supervisor`, which has a temporary folder, and runs a program so that none of it is left;
//! - `MAY_APPEND`, whether programs can write to a file that was opened to append.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
pub use unix::{MAY_APPEND, Supervisor};
#[cfg(windows)]
pub use windows::{MAY_APPEND, Supervisor};
