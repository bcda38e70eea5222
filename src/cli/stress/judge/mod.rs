//! From runs to verdicts.
//!
//! [`fault`] judges one run, and [`trial`] goes through cases until one fails. [`passes`] sums up
//! the runs before that.

pub mod fault;
pub mod passes;
pub mod trial;
