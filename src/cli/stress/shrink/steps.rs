//! Makes a failing case smaller, one change at a time.
//!
//! No change raises N, K or a penalty, or takes a number below 1, so a contest test stays one, in
//! the same subtasks.

use crate::instance::Instance;
use crate::meeting::Meeting;

/// Shrinks `case` until no change keeps it failing, or `still_fails` gives an error, which stops
/// it. The result is the last case for which `still_fails` returned true.
pub fn shrink<Stop>(
    case: &mut Instance,
    still_fails: impl FnMut(&Instance) -> Result<bool, Stop>,
) -> Result<(), Stop> {
    let mut shrinker = Shrinker { case, still_fails };
    loop {
        let before = shrinker.case.clone();
        // The steps that take few runs go first, in case the effort runs out.
        shrinker.drop_meetings(before.meetings().len().div_ceil(16))?;
        let rooms = shrinker.case.rooms() as u32;
        shrinker.lower(rooms, |_, meetings, rooms| (rooms as usize, meetings.into()))?;
        shrinker.renumber()?;
        shrinker.drop_meetings(1)?;
        shrinker.lower_together()?;
        shrinker.lower_each_number()?;
        if *shrinker.case == before {
            return Ok(());
        }
    }
}

/// K and the meetings, not yet known to make a smaller case.
type Candidate = (usize, Vec<Meeting>);

struct Shrinker<'a, F> {
    case: &'a mut Instance,
    still_fails: F,
}

impl<Stop, F: FnMut(&Instance) -> Result<bool, Stop>> Shrinker<'_, F> {
    /// Adopts the candidate if it is valid, different, and still fails.
    fn attempt(&mut self, (rooms, meetings): Candidate) -> Result<bool, Stop> {
        match Instance::new(rooms.min(meetings.len()), meetings) {
            Ok(smaller) if smaller != *self.case && (self.still_fails)(&smaller)? => {
                *self.case = smaller;
                Ok(true)
            }
            _ => Ok(false),
        }
    }

    /// Drops runs of meetings: halves, then quarters, and so on down to runs of `shortest`.
    fn drop_meetings(&mut self, shortest: usize) -> Result<(), Stop> {
        // In time order, a run is a stretch of time, and what is left stays connected.
        let mut sorted = self.case.meetings().to_vec();
        sorted.sort_by_key(|meeting| (meeting.start, meeting.end));
        self.attempt((self.case.rooms(), sorted))?;
        let mut length = self.case.meetings().len() / 2;
        while length >= shortest {
            let mut from = 0;
            while from < self.case.meetings().len() {
                let (rooms, mut rest) = (self.case.rooms(), self.case.meetings().to_vec());
                let dropped = rest.drain(from..rest.len().min(from + length)).len();
                // A group may stay too large only if its rooms go with its meetings.
                if !(self.attempt((rooms, rest.clone()))?
                    || self.attempt((rooms.saturating_sub(dropped), rest))?)
                {
                    from += length;
                }
            }
            length /= 2;
        }
        Ok(())
    }

    /// Replaces times by 1, 2, 3, ... in the same order, and penalties by 1 or likewise.
    fn renumber(&mut self) -> Result<(), Stop> {
        let meetings = self.case.meetings();
        let time = ranks(meetings.iter().flat_map(|m| [m.start, m.end]).collect());
        let penalty = ranks(meetings.iter().map(|m| m.penalty).collect());
        self.change_all(|m| Meeting { start: time(m.start), end: time(m.end), ..m })?;
        if !self.change_all(|m| Meeting { penalty: 1, ..m })? {
            self.change_all(|m| Meeting { penalty: penalty(m.penalty), ..m })?;
        }
        Ok(())
    }

    /// Numbers that must stay close to each other would take many rounds to lower one by one.
    fn lower_together(&mut self) -> Result<(), Stop> {
        let half = |number: u32| number.div_ceil(2);
        while self.change_all(|m| Meeting { start: half(m.start), end: half(m.end), ..m })? {}
        while self.change_all(|m| Meeting { penalty: half(m.penalty), ..m })? {}
        let lightest = |all: &[Meeting]| all.iter().map(|m| m.penalty).min().unwrap_or(1);
        self.lower(lightest(self.case.meetings()), |rooms, meetings, target| {
            let less = lightest(meetings) - target;
            (rooms, meetings.iter().map(|&m| Meeting { penalty: m.penalty - less, ..m }).collect())
        })
    }

    fn change_all(&mut self, change: impl Fn(Meeting) -> Meeting) -> Result<bool, Stop> {
        self.attempt((self.case.rooms(), self.case.meetings().iter().map(|&m| change(m)).collect()))
    }

    fn lower_each_number(&mut self) -> Result<(), Stop> {
        let fields: [fn(&mut Meeting) -> &mut u32; 3] =
            [|m| &mut m.penalty, |m| &mut m.start, |m| &mut m.end];
        for index in 0..self.case.meetings().len() {
            for field in fields {
                let mut meeting = self.case.meetings()[index];
                self.lower(*field(&mut meeting), |rooms, meetings, value| {
                    let mut meetings = meetings.to_vec();
                    *field(&mut meetings[index]) = value;
                    (rooms, meetings)
                })?;
            }
        }
        Ok(())
    }

    /// Bisects for a value below `failing` that fails too. `with` puts a value into the case.
    fn lower(
        &mut self,
        mut failing: u32,
        with: impl Fn(usize, &[Meeting], u32) -> Candidate,
    ) -> Result<(), Stop> {
        let mut least = 1;
        // The ends go first: most numbers can either be 1 or not be lowered at all.
        let mut ends = [least, failing - 1].into_iter();
        while least < failing {
            let value = ends.next().unwrap_or((least + failing) / 2);
            if self.attempt(with(self.case.rooms(), self.case.meetings(), value))? {
                failing = value;
            } else {
                least = value + 1;
            }
        }
        Ok(())
    }
}

/// Maps each of `values` to its place among the distinct ones, from 1.
fn ranks(mut values: Vec<u32>) -> impl Fn(u32) -> u32 {
    values.sort_unstable();
    values.dedup();
    move |value| values.partition_point(|&other| other <= value) as u32
}
