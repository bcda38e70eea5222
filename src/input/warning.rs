//! Lines that are suspect, but no reason to refuse the input.

use std::fmt;

use super::misfit::Misfit;

pub enum Warning {
    /// At a terminal, where it may have been a slip.
    TitleSkipped(Misfit),
    /// At a terminal: the line is not one row, so its numbers go with the next line's.
    NumbersRunOn(Misfit),
    /// In a file: the total is right, but only because two slips cancel out.
    NumbersMayHaveShifted(Misfit),
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TitleSkipped(line) => write!(f, "{line}"),
            Self::NumbersRunOn(line) => write!(f, "{line}; numbers run on from line to line"),
            Self::NumbersMayHaveShifted(line) => {
                write!(f, "{line}; later lines make up for it, so numbers may have shifted")
            }
        }
    }
}
