//! What each number of an input stands for.

use std::fmt;

/// A meeting's fields carry its number, from 1.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Count,
    Rooms,
    Start(usize),
    End(usize),
    Penalty(usize),
}

impl Field {
    pub fn next(self) -> Self {
        match self {
            Self::Count => Self::Rooms,
            Self::Rooms => Self::Start(1),
            Self::Start(meeting) => Self::End(meeting),
            Self::End(meeting) => Self::Penalty(meeting),
            Self::Penalty(meeting) => Self::Start(meeting + 1),
        }
    }

    /// The field that is due once `numbers` numbers have been read, starting with this one.
    pub fn after(self, numbers: usize) -> Self {
        (0..numbers).fold(self, |field, _| field.next())
    }

    pub fn starts_a_meeting(self) -> bool {
        matches!(self, Self::Start(_))
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count => write!(f, "N"),
            Self::Rooms => write!(f, "K"),
            Self::Start(meeting) => write!(f, "S of meeting {meeting}"),
            Self::End(meeting) => write!(f, "E of meeting {meeting}"),
            Self::Penalty(meeting) => write!(f, "W of meeting {meeting}"),
        }
    }
}
