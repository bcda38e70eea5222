//! The slowest input that we know, for the unit tests and the benchmark. It was built against this
//! solver, to make its bounds slack. `docs/algorithm.md` defines the terms.
//!
//! A *site* is one block of cuts whose values are nearly tied. Its anchor has a lower floor than
//! the other cuts, so a meeting of a newer site lifts their bounds by more than their values. A
//! search that enters a site then visits seven siblings on each level.
//!
//! Each *round* gives every site one meeting, which keeps it tied with the next site, and then
//! forces a search. That is more slack than the floor rule takes back in one visit.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Meeting;

const SITES: usize = 12;
const END_OF_TIME: u64 = 1_000_000_000;
/// The weights of long meetings rise from the first to the second. Short ones are lighter.
const LIGHTEST: u64 = 100_000_000;
const HEAVIEST: u64 = 1_000_000_000;
/// One sibling of each site gets a meeting after this many rounds, if they are kept busy.
const ROUNDS_BETWEEN_SIBLINGS: u64 = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(dead_code, reason = "the benchmark needs only one")]
pub enum Siblings {
    /// They hold no meeting, so they can sleep.
    Empty,
    /// Each holds a meeting at all times. This is the slowest.
    Busy,
}

/// K, and `count` meetings. `count` is at least 10,000.
pub fn input(count: usize, siblings: Siblings) -> (usize, Vec<Meeting>) {
    let mut builder = Builder::for_count(count as u64);
    builder.fill_windows();
    builder.open_cuts();
    let mut round = 0;
    while builder.meetings.len() < count {
        builder.add_round(round, siblings);
        round += 1;
    }
    builder.meetings.truncate(count);
    // The order of equal starts decides the solver's vote, and the mirror image is easy.
    builder.meetings.reverse();
    (builder.rooms as usize, builder.meetings)
}

/// The top of a site's cuts, other than its anchor.
#[derive(Clone, Default)]
struct Top {
    weights: BinaryHeap<Reverse<u64>>,
    sum: u64,
}

impl Top {
    fn floor(&self) -> u64 {
        self.weights.peek().unwrap().0
    }

    fn take(&mut self, weight: u64, rooms: u64) {
        self.weights.push(Reverse(weight));
        self.sum += weight;
        if self.weights.len() as u64 > rooms {
            self.sum -= self.weights.pop().unwrap().0;
        }
    }
}

struct Builder {
    rooms: u64,
    /// The cuts of a site. It is a power of 8, so a site fills a block.
    site_cuts: u64,
    /// How many meetings a site's top holds that its anchor's does not.
    own_meetings: u64,
    /// How much heavier the meetings get in a round.
    rise: u64,
    tops: Vec<Top>,
    /// The base of each site's first cut.
    bases: Vec<u64>,
    /// When the last long meeting ends.
    now: u64,
    meetings: Vec<Meeting>,
}

impl Builder {
    fn for_count(count: u64) -> Self {
        let sites = SITES as u64;
        let site_cuts = 8_u64.pow((count / (3 * sites)).ilog(8));
        let own_meetings = count / 125;
        let rooms = 4 * own_meetings;
        let most_rises = rooms + count / sites + (sites + 1) * own_meetings;
        Self {
            rooms,
            site_cuts,
            own_meetings,
            rise: (HEAVIEST - LIGHTEST) / most_rises,
            tops: vec![Top::default(); SITES],
            bases: vec![0],
            now: time_of(sites * site_cuts + 2),
            meetings: Vec::new(),
        }
    }

    fn anchor(&self, site: usize) -> u64 {
        (site as u64 + 1) * self.site_cuts - 1
    }

    /// The first cut after the sites. Its meetings lift every floor.
    fn source(&self) -> u64 {
        SITES as u64 * self.site_cuts
    }

    fn value(&self, site: usize) -> u64 {
        self.bases[site] + self.tops[site].sum
    }

    /// Fills the tops as if the rounds had always been running.
    fn fill_windows(&mut self) {
        for place in 0..self.rooms {
            self.add_long(self.source(), LIGHTEST + place * self.rise);
        }
        for site in (0..SITES).rev() {
            for _ in 0..self.own_meetings {
                self.add_own(site, self.own_meetings * self.rise);
            }
        }
    }

    /// Short meetings open the cuts. Those of an anchor raise the next base, to tie the two sites.
    fn open_cuts(&mut self) {
        for cut in 0..=self.source() {
            self.add_short(cut, 1);
        }
        for site in 1..SITES {
            let step = self.tops[site - 1].sum - self.tops[site].sum;
            self.bases.push(self.bases[site - 1] + step);
            let missing = step - self.site_cuts;
            let parts = missing.div_ceil(LIGHTEST);
            for part in 0..parts {
                self.add_short(self.anchor(site - 1), (missing + part) / parts);
            }
        }
        // Until this one ends, no cut can retire.
        self.meetings.push(meeting(time_of(0), END_OF_TIME, 1));
    }

    fn add_round(&mut self, round: u64, siblings: Siblings) {
        // The cut after the source is never full, so its meetings stay in the way of every walk.
        let cut = self.source() + u64::from(round % 4 == 0);
        self.add_long(cut, LIGHTEST + (self.rooms + round) * self.rise);
        for site in (0..SITES).rev() {
            if siblings == Siblings::Busy && round % ROUNDS_BETWEEN_SIBLINGS == 0 {
                self.add_to_sibling(site, round / ROUNDS_BETWEEN_SIBLINGS);
            }
            let gain = if site == SITES - 1 {
                self.own_meetings * self.rise
            } else {
                self.value(site + 1).saturating_sub(self.value(site))
            };
            self.add_own(site, gain);
        }
        // Its start forces a search.
        self.meetings.push(meeting(self.now + 1, END_OF_TIME, 1));
    }

    /// The siblings take turns. Each meeting is just heavy enough to stay until the next turn.
    fn add_to_sibling(&mut self, site: usize, turn: u64) {
        let siblings = 7 * u64::from(self.site_cuts.ilog(8));
        let (level, place) = (turn % siblings / 7, turn % 7 + 1);
        let cut = self.anchor(site) - place * 8_u64.pow(level as u32);
        let lifetime = ROUNDS_BETWEEN_SIBLINGS * siblings;
        self.add_long(cut, self.tops[site].floor() + lifetime * self.rise);
    }

    /// A meeting that adds `gain` to all the cuts of `site` but its anchor.
    fn add_own(&mut self, site: usize, gain: u64) {
        self.add_long(self.anchor(site) - 1, self.tops[site].floor() + gain);
    }

    /// A meeting of `cut` that ends after all those before it.
    fn add_long(&mut self, cut: u64, penalty: u64) {
        self.now += 2;
        self.meetings.push(meeting(time_of(cut), self.now, penalty));
        let own_site = (cut / self.site_cuts) as usize;
        for top in self.tops.iter_mut().take(own_site + 1) {
            top.take(penalty, self.rooms);
        }
    }

    fn add_short(&mut self, cut: u64, penalty: u64) {
        self.meetings.push(meeting(time_of(cut), time_of(cut) + 1, penalty));
    }
}

fn time_of(cut: u64) -> u64 {
    4 * cut + 1
}

fn meeting(start: u64, end: u64, penalty: u64) -> Meeting {
    let [start, end, penalty] = [start, end, penalty].map(|number| number.try_into().unwrap());
    Meeting { start, end, penalty }
}
