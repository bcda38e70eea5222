//! Checks the invariant of [`Cuts`] against tops that are worked out from scratch.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Cuts, is_asleep};

impl<const WIDTH: usize> Cuts<WIDTH> {
    /// `taken` has the cut and the weight of every meeting taken so far, skipped or not.
    pub fn audit(&self, rooms: usize, taken: &[(usize, u32)]) {
        let mut by_cut = taken.to_vec();
        by_cut.sort_unstable();
        let (mut heaviest, mut sum) = (BinaryHeap::new(), 0);
        let mut exact = vec![(0, 0); self.bases.len()];
        for (cut, top_and_floor) in exact.iter_mut().enumerate().rev() {
            for (_, weight) in by_cut.drain(by_cut.partition_point(|&(own, _)| own < cut)..) {
                heaviest.push(Reverse(weight));
                sum += i64::from(weight);
                if heaviest.len() > rooms {
                    sum -= i64::from(heaviest.pop().unwrap().0);
                }
            }
            let floor = heaviest.peek().filter(|_| heaviest.len() == rooms);
            *top_and_floor = (sum, floor.map_or(0, |floor| floor.0));
        }
        let top = |cut: usize| exact.get(cut).map_or(0, |&(top, _)| top);
        let value = |cut: usize| self.bases[cut] + top(cut);

        let root_span = Self::span(self.root_level + 1);
        assert_eq!(self.first_in_play / root_span, self.bases.len() / root_span, "the root");
        let ahead = (self.first_in_play..self.bases.len()).map(value).max().unwrap();
        assert!((0..self.first_in_play).all(|cut| value(cut) <= ahead), "a retired cut is ahead");
        assert!(self.best.value <= value(self.best.cut), "the best value was never reached");

        for (cut, &(_, floor)) in exact.iter().enumerate().skip(self.first_in_play) {
            for level in 0..=self.root_level {
                let (child, span) = (cut / Self::span(level), Self::span(level + 1));
                let (block, slot) = (&self.levels[level][child / WIDTH], child % WIDTH);
                let anchor = (cut / span + 1) * span - 1;
                if is_asleep(block.bound[slot]) {
                    let next = (child + 1) * Self::span(level);
                    let is_behind = next <= anchor && value(cut) < value(next);
                    assert!(is_behind && top(cut) == top(next), "{cut} sleeps on {level}");
                }
                let bound = block.true_bound(slot);
                assert!(value(cut) <= top(anchor) + bound, "bound of {cut} on {level}");
                assert!(block.floor[slot] <= floor, "floor of {cut} on {level}");
            }
        }
    }
}
