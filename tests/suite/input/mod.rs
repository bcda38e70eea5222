//! The input format.

mod accepted;
mod refused;
#[cfg(unix)]
mod typed;
