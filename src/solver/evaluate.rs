//! Evaluating: finding the tops of all listed cuts at one time of a stretch.
//!
//! A cut's new top is its first top, plus the arrivals so far, less the meetings between its first
//! floor and its new one. Those differ from cut to cut, but both floors rise from the newest cut to
//! the oldest. So we *put back* every meeting under the first floor, and then take out every
//! meeting under the new floor. Each of these is one walk up the items, for all cuts together.

use super::bundle::Bundle;
use super::stretch::{Item, Snapshot, Stretch};
use super::top::{Tally, Top};

/// The listed cuts at `time`. `bundle` is that of `stretch`.
pub fn evaluate(stretch: &Stretch, time: u32, bundle: &Bundle) -> Snapshot {
    let mut tops = stretch.first.tops.clone();
    put_back_items(&mut tops, stretch);
    for (top, &bundled) in tops.iter_mut().zip(&stretch.first.bundled_below) {
        top.add(bundled);
    }

    let mut walk = Walk::new(stretch, time);
    for (cut, top) in tops.iter_mut().enumerate().rev() {
        walk.update(cut, top);
    }
    let bundled_below = if bundle.is_in_use() { bundle.take_out_of(&mut tops) } else { Vec::new() };
    Snapshot { tops, bundled_below }
}

/// Adds to each first top the taken items up to its floor. The cut holds them all: an item is above
/// its owner's first floor, so that owner is a newer cut.
fn put_back_items(tops: &mut [Top], stretch: &Stretch) {
    let mut items = stretch.items.iter().peekable();
    let mut below = Tally::default();
    for top in tops.iter_mut().rev() {
        while let Some(item) = items.next_if(|item| item.weight <= top.floor) {
            let is_taken = item.turn < stretch.times.start;
            below += Tally::of_if(is_taken, item.weight);
        }
        top.add(below);
    }
}

/// A walk up the items, which visits the cuts from the newest to the oldest.
struct Walk<'a> {
    time: u32,
    /// The items that it has not passed.
    ahead: &'a [Item],
    /// The weight of the last item that it passed.
    reached: u32,
    /// For each cut that is still to be visited: its own arrivals by `time`, less its own taken
    /// items that the walk has passed.
    own_changes: Vec<Tally>,
    /// The same for all the visited cuts together, which is for all that the last of them holds.
    change: Tally,
}

impl<'a> Walk<'a> {
    fn new(stretch: &'a Stretch, time: u32) -> Self {
        let so_far = stretch.times.start..time;
        let mut own_changes = vec![Tally::default(); stretch.cut_count()];
        for item in &stretch.items {
            own_changes[item.owner as usize] += Tally::of_if(item.arrives_in(&so_far), item.weight);
        }
        Self { time, ahead: &stretch.items, reached: 0, own_changes, change: Tally::default() }
    }

    /// Gives `top` its arrivals, and takes out the items up to its new floor. If that floor is the
    /// weight of a bundled meeting, the top is still overfull afterwards.
    fn update(&mut self, cut: usize, top: &mut Top) {
        self.change += self.own_changes[cut];
        top.floor = top.floor.max(self.reached);
        while let Some(item) = self.ahead.first() {
            // The bundled meetings that are lighter than this item leave before it does.
            let excess = self.change.count - top.vacancies - item.bundled_lighter;
            if item.weight > top.floor && excess <= 0 {
                break;
            }
            self.pass(item, cut);
            top.floor = top.floor.max(item.weight);
        }
        top.add(self.change);
    }

    fn pass(&mut self, item: &Item, cut: usize) {
        let is_taken = item.turn < self.time;
        let is_held = item.owner as usize >= cut;
        self.change -= Tally::of_if(is_taken & is_held, item.weight);
        self.own_changes[item.owner as usize] -= Tally::of_if(is_taken, item.weight);
        self.reached = item.weight;
        self.ahead = &self.ahead[1..];
    }
}
