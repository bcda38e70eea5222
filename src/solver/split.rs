//! Splitting a stretch in two, which needs the tops of all listed cuts at the time between them.
//!
//! A cut's new top is its first top, plus the arrivals so far, less the meetings between its first
//! floor and its new one. Those differ from cut to cut, but both floors rise from the newest cut to
//! the oldest. So we *put back* every meeting under the first floor, and then take out every
//! meeting under the new floor. Each of these is one pass up the items, for all cuts together.

use super::bundle::Bundle;
use super::stretch::{Cut, Item, Stretch};
use super::top::{Tally, Top};

/// Returns the part of `stretch` before `time`, and leaves the other part in its place. Both still
/// have the lists of the whole. `bundle` is that of `stretch`.
pub fn split_off(stretch: &mut Stretch, time: u32, bundle: &Bundle) -> Stretch {
    let mut first_half = Stretch { times: stretch.times.start..time, ..Stretch::default() };
    first_half.cuts = split_cuts(stretch, time, bundle);
    // The passes have freed their memory by now, which lowers the peak.
    first_half.items = stretch.items.clone();
    stretch.times.start = time;
    first_half
}

/// Gives the cuts of `stretch` their tops at `time` as first tops, and their gains from then on.
/// Returns a copy of them for the time before.
fn split_cuts(stretch: &mut Stretch, time: u32, bundle: &Bundle) -> Vec<Cut> {
    let cuts = &mut stretch.cuts;
    let mut passes = Passes::new(&stretch.items, stretch.times.start, time, cuts.len());
    // Taking out changes the tallies, so the gains before `time` are read first.
    let mut copies = Vec::with_capacity(cuts.len());
    for (cut, own) in cuts.iter().zip(&passes.own) {
        copies.push(Cut { gain: own.before.above(cut.first.floor), ..*cut });
    }

    if bundle.is_in_use() {
        bundle.put_back_into(cuts);
    }
    for (index, cut) in cuts.iter_mut().enumerate().rev() {
        passes.update(index, &mut cut.first);
    }
    if bundle.is_in_use() {
        bundle.take_out_of(cuts);
    }

    for (index, cut) in cuts.iter_mut().enumerate() {
        copies[index].last = cut.first;
        cut.gain = passes.own[index].after.above(cut.first.floor);
    }
    copies
}

/// A cut's own arrivals on each side of the split, less its own items that are taken out up to its
/// new floor. So `after` ends as just the arrivals above that floor.
#[derive(Clone, Copy, Default)]
struct Own {
    before: Tally,
    after: Tally,
}

impl Own {
    fn side_of(&mut self, item: &Item, time: u32) -> &mut Tally {
        if item.turn < time { &mut self.before } else { &mut self.after }
    }
}

/// The two passes up the items. They visit the cuts from the newest to the oldest.
struct Passes<'a> {
    first_time: u32,
    /// Where the stretch is split.
    time: u32,
    /// The items that each pass has not reached.
    to_put_back: &'a [Item],
    to_take_out: &'a [Item],
    /// The weight of the last item that was taken out.
    reached: u32,
    /// One for each cut.
    own: Vec<Own>,
    /// The change to the top of the cut that was visited last.
    change: Tally,
}

impl<'a> Passes<'a> {
    fn new(items: &'a [Item], first_time: u32, time: u32, cut_count: usize) -> Self {
        let mut own = vec![Own::default(); cut_count];
        for item in items {
            let is_arrival = item.turn >= first_time;
            *own[item.owner as usize].side_of(item, time) += Tally::of_if(is_arrival, item.weight);
        }
        let change = Tally::default();
        Self { first_time, time, to_put_back: items, to_take_out: items, reached: 0, own, change }
    }

    /// Turns the first `top` of `cut` into its new one. If the new floor is the weight of a bundled
    /// meeting, the top is still overfull afterwards.
    fn update(&mut self, cut: usize, top: &mut Top) {
        // An older cut holds all that the newer ones do, so the change carries over.
        self.change += self.own[cut].before;
        self.put_back_up_to(top.floor);
        top.floor = top.floor.max(self.reached);
        while let Some((item, heavier)) = self.to_take_out.split_first() {
            // The bundled meetings that are lighter than this item leave before it does.
            let excess = self.change.count - top.vacancies - item.bundled_lighter;
            if item.weight > top.floor && excess <= 0 {
                break;
            }
            self.take_out(item, cut);
            self.to_take_out = heavier;
            top.floor = top.floor.max(item.weight);
        }
        top.add(self.change);
    }

    /// The cut in hand holds all these items. Each is above its owner's first floor, so that owner
    /// is a newer cut.
    fn put_back_up_to(&mut self, first_floor: u32) {
        while let Some((item, heavier)) = self.to_put_back.split_first() {
            if item.weight > first_floor {
                break;
            }
            let was_taken = item.turn < self.first_time;
            self.change += Tally::of_if(was_taken, item.weight);
            self.to_put_back = heavier;
        }
    }

    fn take_out(&mut self, item: &Item, cut: usize) {
        let owner = item.owner as usize;
        let is_taken = item.turn < self.time;
        let is_held = owner >= cut;
        self.change -= Tally::of_if(is_taken & is_held, item.weight);
        // An owner that was visited earlier has a lower floor, which this item is above.
        let is_under_owners_floor = owner <= cut;
        let own = self.own[owner].side_of(item, self.time);
        *own -= Tally::of_if(is_under_owners_floor, item.weight);
        self.reached = item.weight;
    }
}
