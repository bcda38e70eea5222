//! A meeting, and how many there may be. The Rust submission embeds this file.

/// The most meetings that an instance holds. Times and penalties are limited by their type.
pub const MAX_MEETINGS: usize = 1_000_000;

/// A meeting that occupies the closed interval `[start, end]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Meeting {
    /// Its first moment, S.
    pub start: u32,
    /// Its last moment, E.
    pub end: u32,
    /// What it costs to cancel, W.
    pub penalty: u32,
}
