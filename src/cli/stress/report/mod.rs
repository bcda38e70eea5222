//! All that `stress` says.
//!
//! | Module | It speaks of |
//! | --- | --- |
//! | [`build`] | a C++ file that was built |
//! | [`pass`], [`failure`], [`score`] | the three ends of a test |
//! | [`cautions`] | why a verdict may mislead |
//! | [`diagnosis`] | the cause of a failure |
//!
//! They share the [`terms`] for faults and figures, and [`save`] for inputs.

pub mod build;
mod cautions;
mod diagnosis;
pub mod failure;
pub mod pass;
mod save;
pub mod score;
mod terms;
