//! A validated instance.

use std::fmt;

use crate::meeting::{MAX_MEETINGS, Meeting};
use crate::solver;

/// K rooms and the meetings that compete for them.
///
/// ```
/// use meeting_room::{Instance, Meeting};
///
/// // Touching meetings are related, so these three would need three rooms.
/// let meetings = [(1, 3, 5), (3, 5, 4), (5, 7, 6)]
///     .map(|(start, end, penalty)| Meeting { start, end, penalty });
/// assert_eq!(Instance::new(2, meetings.to_vec())?.min_penalty(), 4);
/// # Ok::<(), meeting_room::InstanceError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    rooms: usize,
    meetings: Vec<Meeting>,
}

impl Instance {
    /// Checks the arguments and builds the instance.
    ///
    /// # Errors
    ///
    /// If there is no room, there are more than [`MAX_MEETINGS`] meetings, or one ends before it
    /// starts.
    pub fn new(rooms: usize, meetings: Vec<Meeting>) -> Result<Self, InstanceError> {
        Self::check_size(rooms, meetings.len())?;
        match meetings.iter().position(|meeting| meeting.start > meeting.end) {
            Some(index) => Err(InstanceError::EndsBeforeStart { index }),
            None => Ok(Self { rooms, meetings }),
        }
    }

    pub(crate) fn check_size(rooms: usize, count: usize) -> Result<(), InstanceError> {
        if rooms == 0 {
            Err(InstanceError::NoRooms)
        } else if count > MAX_MEETINGS {
            Err(InstanceError::TooManyMeetings { count })
        } else {
            Ok(())
        }
    }

    /// K, the most meetings that a connected group may keep.
    pub fn rooms(&self) -> usize {
        self.rooms
    }

    /// The meetings, in the order given.
    pub fn meetings(&self) -> &[Meeting] {
        &self.meetings
    }

    /// The least total penalty to cancel so that no connected group is larger than K.
    ///
    /// # Complexity
    ///
    /// O(N log³ N) time and O(N log N) memory, for any K. `docs/algorithm.md` has the proof.
    pub fn min_penalty(&self) -> u64 {
        self.clone().solve(&mut |_| {})
    }

    /// [`Self::min_penalty`] without a copy, reporting how many meetings are done.
    pub(crate) fn solve(self, progress: &mut dyn FnMut(usize)) -> u64 {
        solver::min_penalty(self.rooms, self.meetings, progress)
    }
}

/// Writes the instance in the contest's format: `N K`, then a line `S E W` for each meeting.
impl fmt::Display for Instance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{} {}", self.meetings.len(), self.rooms)?;
        self.meetings.iter().try_for_each(|m| writeln!(f, "{} {} {}", m.start, m.end, m.penalty))
    }
}

/// The statement's function: meeting `i` is `[starts[i], ends[i]]` and costs `penalties[i]` to
/// cancel, and there are `k` rooms. Returns the least total penalty.
///
/// ```
/// let (starts, ends) = ([1, 3, 5, 7, 9], [4, 6, 8, 10, 12]);
/// assert_eq!(meeting_room::min_charge(2, &starts, &ends, &[1, 2, 5, 2, 1]), Ok(3));
/// ```
///
/// # Errors
///
/// If the slices differ in length, or [`Instance::new`] refuses the arguments.
pub fn min_charge(
    k: usize,
    starts: &[u32],
    ends: &[u32],
    penalties: &[u32],
) -> Result<u64, InstanceError> {
    if starts.len() != ends.len() || starts.len() != penalties.len() {
        return Err(InstanceError::UnequalLengths);
    }
    Instance::check_size(k, starts.len())?;
    let meeting = |i| Meeting { start: starts[i], end: ends[i], penalty: penalties[i] };
    Ok(Instance::new(k, (0..starts.len()).map(meeting).collect())?.solve(&mut |_| {}))
}

/// Why arguments do not make an [`Instance`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InstanceError {
    /// K is zero.
    NoRooms,
    /// There are more than [`MAX_MEETINGS`] meetings.
    TooManyMeetings {
        /// How many there are.
        count: usize,
    },
    /// A meeting has S > E.
    EndsBeforeStart {
        /// The first such meeting, counted from 0.
        index: usize,
    },
    /// The slices given to [`min_charge`] differ in length.
    UnequalLengths,
}

impl fmt::Display for InstanceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoRooms => write!(f, "there must be at least 1 room"),
            Self::TooManyMeetings { count } => {
                write!(f, "{count} meetings are above the limit of {MAX_MEETINGS}")
            }
            Self::EndsBeforeStart { index } => {
                write!(f, "the meeting at index {index} ends before it starts")
            }
            Self::UnequalLengths => write!(f, "starts, ends and penalties differ in length"),
        }
    }
}

impl std::error::Error for InstanceError {}
