//! All that `stress` says.
//!
//! | Module | It speaks of |
//! | --- | --- |
//! | [`build`] | a C++ file that was built |
//! | [`pass`], [`failure`], [`score`] | the three ends of a test |
//! | [`obstacle`] | why there was no test |
//! | [`cautions`] | why a verdict may mislead |
//! | [`tips`] | what to try after a failure |
//!
//! They share the [`terms`] for faults and figures, and [`save`] for inputs. Every [`command`] that
//! they suggest is built in one place, and quoted for the user's [`shell`].

pub mod build;
mod cautions;
mod command;
pub mod failure;
pub mod obstacle;
pub mod pass;
mod save;
pub mod score;
mod shell;
mod terms;
mod tips;
