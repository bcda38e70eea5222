//! Makes a failing case smaller, one change at a time.
//!
//! N, K and the penalties never go above the original's, and no number goes below 1. So a contest
//! test stays one, in the same subtasks.

use crate::contest::Subtask;
use crate::generate::rng::{MAX_VALUE, Rng};
use crate::generate::shuffled;
use crate::instance::Instance;
use crate::meeting::Meeting;

/// Shrinks `case` until no change keeps it failing, or `still_fails` gives an error, which stops
/// it. The result is the last case for which `still_fails` returned true.
pub fn shrink<Stop>(
    case: &mut Instance,
    still_fails: impl FnMut(&Instance) -> Result<bool, Stop>,
) -> Result<(), Stop> {
    let piles = piles_within(case);
    let mut shrinker = Shrinker { case, still_fails };
    shrinker.shrink_step_by_step()?;
    if shrinker.adopt_a_pile(piles)? {
        shrinker.shrink_step_by_step()?;
    }
    Ok(())
}

/// A changed copy of the case, which is not yet known to be valid.
#[derive(Clone)]
struct Candidate {
    rooms: usize,
    meetings: Vec<Meeting>,
}

struct Shrinker<'a, F> {
    case: &'a mut Instance,
    still_fails: F,
}

impl<Stop, F: FnMut(&Instance) -> Result<bool, Stop>> Shrinker<'_, F> {
    fn shrink_step_by_step(&mut self) -> Result<(), Stop> {
        loop {
            let before = self.case.clone();
            // The steps that take few runs go first, in case the effort runs out.
            self.drop_meetings(before.meetings().len().div_ceil(16))?;
            self.lower_rooms()?;
            self.renumber()?;
            self.drop_meetings(1)?;
            self.lower_together()?;
            self.lower_each_number()?;
            if *self.case == before {
                return Ok(());
            }
        }
    }

    fn copy(&self) -> Candidate {
        Candidate { rooms: self.case.rooms(), meetings: self.case.meetings().to_vec() }
    }

    /// Adopts the candidate if it is valid, different, and still fails.
    fn attempt(&mut self, Candidate { rooms, meetings }: Candidate) -> Result<bool, Stop> {
        match Instance::new(rooms.min(meetings.len()), meetings) {
            Ok(smaller) if smaller != *self.case => self.adopt_if_failing(smaller),
            _ => Ok(false),
        }
    }

    fn adopt_if_failing(&mut self, smaller: Instance) -> Result<bool, Stop> {
        let fails = (self.still_fails)(&smaller)?;
        if fails {
            *self.case = smaller;
        }
        Ok(fails)
    }

    /// Drops runs of meetings: halves, then quarters, and so on down to runs of `shortest`.
    fn drop_meetings(&mut self, shortest: usize) -> Result<(), Stop> {
        // In time order, a run is a stretch of time, and what is left stays connected.
        let mut sorted = self.copy();
        sorted.meetings.sort_by_key(|meeting| (meeting.start, meeting.end));
        self.attempt(sorted)?;
        let mut length = self.case.meetings().len() / 2;
        while length >= shortest {
            let mut from = 0;
            while from < self.case.meetings().len() {
                if !self.drop_run(from, length)? {
                    from += length;
                }
            }
            length /= 2;
        }
        Ok(())
    }

    fn drop_run(&mut self, from: usize, length: usize) -> Result<bool, Stop> {
        let mut rest = self.copy();
        let dropped = length.min(rest.meetings.len() - from);
        rest.meetings.drain(from..from + dropped);
        if self.attempt(rest.clone())? {
            return Ok(true);
        }
        // A group may stay too large only if its rooms go with its meetings.
        rest.rooms = rest.rooms.saturating_sub(dropped);
        self.attempt(rest)
    }

    fn adopt_a_pile(&mut self, piles: impl Iterator<Item = Instance>) -> Result<bool, Stop> {
        if self.case.meetings().len() > PILE_MEETINGS {
            for pile in piles {
                if self.adopt_if_failing(pile)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn lower_rooms(&mut self) -> Result<(), Stop> {
        self.lower(self.case.rooms() as u32, |candidate, rooms| candidate.rooms = rooms as usize)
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
        self.lower(lightest_penalty(self.case.meetings()), |candidate, lightest| {
            let less = lightest_penalty(&candidate.meetings) - lightest;
            for meeting in &mut candidate.meetings {
                meeting.penalty -= less;
            }
        })
    }

    fn change_all(&mut self, change: impl Fn(Meeting) -> Meeting) -> Result<bool, Stop> {
        let meetings = self.case.meetings().iter().copied().map(change).collect();
        self.attempt(Candidate { rooms: self.case.rooms(), meetings })
    }

    fn lower_each_number(&mut self) -> Result<(), Stop> {
        for index in 0..self.case.meetings().len() {
            let Meeting { start, end, penalty } = self.case.meetings()[index];
            self.lower(penalty, |candidate, penalty| candidate.meetings[index].penalty = penalty)?;
            self.lower(start, |candidate, start| candidate.meetings[index].start = start)?;
            self.lower(end, |candidate, end| candidate.meetings[index].end = end)?;
        }
        Ok(())
    }

    /// Bisects for a value below `failing` that fails too. `set` puts a value into a candidate.
    fn lower(&mut self, mut failing: u32, set: impl Fn(&mut Candidate, u32)) -> Result<(), Stop> {
        let mut least = 1;
        // The ends go first: most numbers can either be 1 or not be lowered at all.
        let mut ends = [least, failing - 1].into_iter();
        while least < failing {
            let value = ends.next().unwrap_or((least + failing) / 2);
            let mut candidate = self.copy();
            set(&mut candidate, value);
            if self.attempt(candidate)? {
                failing = value;
            } else {
                least = value + 1;
            }
        }
        Ok(())
    }
}

fn lightest_penalty(meetings: &[Meeting]) -> u32 {
    meetings.iter().map(|meeting| meeting.penalty).min().unwrap_or(1)
}

/// Maps each of `values` to its place among the distinct ones, from 1.
fn ranks(mut values: Vec<u32>) -> impl Fn(u32) -> u32 {
    values.sort_unstable();
    values.dedup();
    move |value| values.partition_point(|&other| other <= value) as u32
}

/// As many as the smallest subtask allows.
const PILE_MEETINGS: usize = Subtask::ALL[0].max_meetings;
/// With more rooms, next to nothing has to be cancelled.
const MAX_PILE_ROOMS: usize = 3 * PILE_MEETINGS / 4;
const PILES_TO_TRY: u64 = 500;

/// Small random inputs, for a failure that will not get small step by step. A mistake in keeping
/// the K heaviest, such as a faulty heap, vanishes when any one meeting is dropped. Yet it may show
/// with far fewer meetings, if they all overlap and K is large.
///
/// None has more rooms or a larger penalty than `original`.
fn piles_within(original: &Instance) -> impl Iterator<Item = Instance> + use<> {
    let most_rooms = original.rooms().min(MAX_PILE_ROOMS) as u64;
    let heaviest = original.meetings().iter().map(|meeting| meeting.penalty).max().unwrap_or(1);
    (0..PILES_TO_TRY).map(move |seed| pile(&mut Rng(seed), most_rooms, heaviest.into()))
}

fn pile(rng: &mut Rng, most_rooms: u64, heaviest: u64) -> Instance {
    let rooms = rng.between(most_rooms.div_ceil(2), most_rooms) as usize;
    let row = |_| {
        [
            rng.between(1, MAX_VALUE / 2),
            rng.between(MAX_VALUE / 2, MAX_VALUE),
            rng.between(1, heaviest),
        ]
    };
    let rows = (0..PILE_MEETINGS).map(row).collect();
    Instance::new(rooms, shuffled(rng, rows)).expect("every pile is valid")
}
