//! From runs to verdicts.
//!
//! [`fault`] judges one run, and [`trial`] goes through cases until one fails. [`passes`] sums up
//! the runs before that, and [`score`] holds a trial for each subtask.

pub mod fault;
pub mod passes;
pub mod score;
pub mod trial;
