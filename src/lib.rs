//! A solver for the olympiad problem "Meeting Room" (QOJ 4089).
//!
//! Each of N meetings is a closed interval with a penalty for cancelling it. Kept meetings that
//! share a moment, or are joined by a chain of such meetings, need different rooms, and there are
//! K. The task is to cancel the least total penalty.
//!
//! [`min_charge`] mirrors the statement's function. [`Instance`] is the typed form:
//!
//! ```
//! use meeting_room::Instance;
//!
//! let example = "5 2\n1 4 1\n3 6 2\n5 8 5\n7 10 2\n9 12 1\n";
//! assert_eq!(Instance::read(example.as_bytes())?.min_penalty(), 3);
//! # Ok::<(), meeting_room::ReadError>(())
//! ```
//!
//! [`Instance::plan`] tells which meetings to cancel. The default feature `cli` builds the command
//! line; without it, the library has no dependency.

#[cfg(feature = "cli")]
mod cli;
mod contest;
mod echo;
mod generate;
mod input;
mod instance;
mod meeting;
#[cfg(test)]
#[path = "../tests/oracles/mod.rs"]
mod oracles;
mod plan;
mod solver;

/// The binary's entry point, which is not part of the library's API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_cli;
pub use generate::{Shape, generate};
pub use input::{MAX_INPUT_BYTES, ReadError};
pub use instance::{Instance, InstanceError, min_charge};
pub use meeting::{MAX_MEETINGS, Meeting};
pub use plan::{Placement, Plan};
