//! From bytes to an instance. `docs/input.md` specifies the format.
//!
//! [`lines`] cuts the source into lines, and [`decode`] makes them text. [`token`] splits a line,
//! [`kind`] says what it is, and [`reader`] puts each of its numbers in a [`field`] of the
//! [`builder`]. Plain rows take a short cut through [`clean`]. If the numbers do not fit,
//! [`layout`] finds the line to blame, and [`row_error`] puts that in words for an error or a
//! warning.

mod builder;
mod clean;
mod decode;
pub mod field;
pub mod kind;
mod layout;
pub mod lines;
pub mod reader;
pub mod row_error;
pub mod token;

use std::{fmt, io};

/// The most bytes that [`Instance::read`](crate::Instance::read) accepts: 128 MiB.
pub const MAX_INPUT_BYTES: usize = 128 << 20;

/// Where input comes from, which decides how far it is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// A file or a pipe: read to its end, so that surplus numbers are caught.
    Stream,
    /// A person typing: read no further than the last meeting's line.
    Terminal,
}

/// Why input could not be read as an [`Instance`](crate::Instance).
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadError {
    /// The source failed.
    Io(io::Error),
    /// The source is longer than [`MAX_INPUT_BYTES`].
    TooLarge,
    /// The text is not a valid instance.
    #[non_exhaustive]
    Invalid {
        /// The line at fault, counted from 1.
        line: usize,
        /// The field and the cause, for people. Echoed input is escaped and cut short.
        cause: String,
    },
}

impl ReadError {
    pub(crate) fn invalid(line: usize, cause: impl Into<String>) -> Self {
        Self::Invalid { line, cause: cause.into() }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::TooLarge => {
                write!(f, "the input is above the limit of {} MiB", MAX_INPUT_BYTES >> 20)
            }
            Self::Invalid { line, cause } => write!(f, "line {line}: {cause}"),
        }
    }
}

impl std::error::Error for ReadError {}
