//! The sweep over one group of meetings.

use std::ops::Range;

use super::cuts::Cuts;
use super::sort::sort_by_key;
use super::taken::Taken;
use crate::meeting::Meeting;

/// A meeting as the sweep takes it.
#[derive(Clone, Copy)]
struct Arrival {
    end: u32,
    weight: u32,
    /// Its place in order of start.
    index: u32,
    /// Its place in order of weight.
    rank: u32,
}

/// The meetings in order of end.
fn arrivals(meetings: &[Meeting]) -> Vec<Arrival> {
    let arrival = |(meeting, index): (&Meeting, u32)| Arrival {
        end: meeting.end,
        weight: meeting.penalty,
        index,
        rank: 0,
    };
    let mut arrivals: Vec<Arrival> = meetings.iter().zip(0..).map(arrival).collect();
    sort_by_key(&mut arrivals, |arrival| arrival.end);
    let weights = arrivals.iter().map(|arrival| arrival.weight);
    let mut by_weight: Vec<(u32, u32)> = weights.zip(0..).collect();
    sort_by_key(&mut by_weight, |&(weight, _)| weight);
    for ((_, place), rank) in by_weight.into_iter().zip(0..) {
        arrivals[place as usize].rank = rank;
    }
    arrivals
}

/// A sweep whose trees have `CUTS` and `RANKS` children a block.
pub struct Sweep<const CUTS: usize, const RANKS: usize> {
    pub(super) cuts: Cuts<CUTS>,
    pub(super) taken: Taken<RANKS>,
    /// The cut of each meeting that has started, in order of start.
    pub(super) cut_of: Vec<u32>,
    /// For each cut, the cut that was best when it opened: where the window before it opens.
    previous: Vec<u32>,
    /// The meetings before this one, in order of start, have all been taken.
    first_pending: usize,
}

impl<const CUTS: usize, const RANKS: usize> Sweep<CUTS, RANKS> {
    /// Sweeps `meetings`, which are sorted by start. There is at least one. `watch` sees the state
    /// after every step, and how many meetings have been taken.
    pub fn run(rooms: usize, meetings: &[Meeting], mut watch: impl FnMut(&Self, usize)) -> Self {
        let count = meetings.len();
        let arrivals = arrivals(meetings);
        let mut sweep = Self {
            cuts: Cuts::with_capacity(count),
            taken: Taken::new(rooms, count),
            cut_of: Vec::with_capacity(count),
            previous: Vec::with_capacity(count),
            first_pending: 0,
        };
        sweep.open_cut();
        for (done, arrival) in arrivals.into_iter().enumerate() {
            sweep.pass_starts(meetings, arrival.end);
            watch(&sweep, done);
            sweep.take(arrival);
            watch(&sweep, done + 1);
        }
        sweep.cuts.search(&mut sweep.taken);
        sweep
    }

    /// The most weight that can be kept.
    pub fn saved(&self) -> u64 {
        self.cuts.best().value as u64
    }

    /// The windows that save it, last to first, as ranges of the meetings that start in them.
    /// A window closes just before the start of the meeting that follows its range.
    pub fn windows(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        let mut cut = self.cuts.best().cut as u32;
        let mut end = self.cut_of.len();
        std::iter::from_fn(move || {
            let window = self.cut_of.partition_point(|&other| other < cut)..end;
            (cut, end) = (self.previous[cut as usize], window.start);
            (!window.is_empty()).then_some(window)
        })
    }

    fn open_cut(&mut self) {
        self.previous.push(self.cuts.best().cut as u32);
        self.cuts.open_cut();
        self.taken.open_cut();
    }

    /// Gives a cut to each meeting that starts by `now`, before any that ends at `now` is taken:
    /// touching meetings are related.
    fn pass_starts(&mut self, meetings: &[Meeting], now: u32) {
        let starts_by_now = |index: usize| meetings.get(index).is_some_and(|m| m.start <= now);
        if !starts_by_now(self.cut_of.len()) {
            return;
        }
        self.cuts.search(&mut self.taken);
        while meetings[self.first_pending].end < now {
            self.first_pending += 1;
        }
        let best_cut = self.cuts.best().cut as u32;
        if self.cut_of.get(self.first_pending).is_none_or(|&cut| cut >= best_cut) {
            self.cuts.retire_before_best();
        }
        if self.cuts.needs_new_cut() {
            self.open_cut();
        }
        while starts_by_now(self.cut_of.len()) {
            self.cut_of.push(self.previous.len() as u32 - 1);
        }
    }

    fn take(&mut self, Arrival { weight, index, rank, .. }: Arrival) {
        let cut = self.cut_of[index as usize] as usize;
        if weight > self.cuts.known_floor(cut) {
            self.taken.insert(rank as usize, cut as u32, weight);
            self.cuts.raise(cut, weight);
        }
    }
}
