//! The one type that the solver shares with the rest of the crate.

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
