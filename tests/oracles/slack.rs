//! The slowest input that we know, for the unit tests and the benchmark. It was built against this
//! solver, to make its bounds slack. `docs/algorithm.md` defines the terms.
//!
//! A *site* is one block of cuts whose values are nearly tied, and in which only the anchor has a
//! low floor. So a meeting of that anchor lifts the bounds of all the other cuts, but not their
//! values. A *band* is two sites with a range of weights of their own, and one meeting hits both.
//! Each *round* has one such meeting for every band, and then forces a search.

use super::Meeting;

pub const ROOMS: usize = 32;
const K: u64 = ROOMS as u64;
const BANDS: u64 = 17;
/// After this many rounds, the two sites of a band must be tied again.
const PERIOD: u64 = K - 2;
const END_OF_TIME: u64 = 1_000_000_000;

/// `count` is at least 10,000.
pub fn meetings(count: usize) -> Vec<Meeting> {
    let mut builder = Builder::for_count(count as u64);
    for band in 0..BANDS {
        builder.add_band(band);
    }
    for round in 0..builder.rounds {
        builder.add_round(round);
    }
    builder.meetings.resize(count, meeting(1, END_OF_TIME, 1));
    builder.meetings
}

struct Builder {
    /// The cuts of a site. It is a power of 8, so a site fills a block.
    site_cuts: u64,
    rounds: u64,
    /// When the last long meeting ends.
    now: u64,
    meetings: Vec<Meeting>,
}

impl Builder {
    /// The sites take at most a third of the meetings, and the rounds take the rest.
    fn for_count(count: u64) -> Self {
        let site_cuts = 8_u64.pow((count / (6 * BANDS)).ilog(8));
        let for_bands = BANDS * (2 * site_cuts + 4 * K + 1);
        let for_each_period = PERIOD * (BANDS + 1) + BANDS;
        let rounds = (count - for_bands) * PERIOD / for_each_period;
        Self { site_cuts, rounds, now: time_of(2 * BANDS * site_cuts), meetings: Vec::new() }
    }

    fn anchors(&self, band: u64) -> [u64; 2] {
        [2 * band + 1, 2 * band + 2].map(|sites| sites * self.site_cuts - 1)
    }

    /// How far the weights of a band rise over all rounds.
    fn rise(&self) -> u64 {
        self.rounds * self.site_cuts
    }

    fn band_width(&self) -> u64 {
        self.rise() + (self.rounds / K + 2 * K) * self.site_cuts
    }

    /// Older bands are heavier, so the solver does not mirror the input.
    fn lightest(&self, band: u64) -> u64 {
        self.band_width() * (BANDS - band)
    }

    fn add_band(&mut self, band: u64) {
        let [older, newer] = self.anchors(band);
        let is_last = band == BANDS - 1;
        let to_next_band =
            if is_last { K + self.site_cuts } else { K * self.band_width() - self.rise() };
        self.add_site(older, self.rise());
        self.add_site(newer, to_next_band);

        // These give a high floor to the cuts before each anchor.
        let heaviest = self.lightest(band) + self.rise();
        self.add_long(older - 1, heaviest);
        for _ in 1..K {
            self.add_long(newer - 1, heaviest);
        }
        self.add_long(newer, self.lightest(band));
    }

    /// Short meetings open the site's cuts. Together they raise the next site's base by `step`.
    fn add_site(&mut self, anchor: u64, step: u64) {
        let short = |cut, penalty| meeting(time_of(cut), time_of(cut) + 1, penalty);
        let others = self.site_cuts - 1;
        self.meetings.extend((anchor - others..anchor).map(|cut| short(cut, 1)));
        self.meetings.extend((0..K).map(|room| short(anchor, (step - others + room) / K)));
    }

    fn add_round(&mut self, round: u64) {
        for band in 0..BANDS {
            let [older, newer] = self.anchors(band);
            if round % PERIOD == 0 {
                let catching_up = PERIOD * self.site_cuts * (round / PERIOD / K + 1);
                self.add_long(older - 1, self.lightest(band) + self.rise() + catching_up);
            }
            self.add_long(newer, self.lightest(band) + (round + 1) * self.site_cuts);
        }
        self.meetings.push(meeting(self.now + 1, END_OF_TIME, 1));
    }

    /// A meeting of `cut` that ends after all those before it.
    fn add_long(&mut self, cut: u64, penalty: u64) {
        self.now += 2;
        self.meetings.push(meeting(time_of(cut), self.now, penalty));
    }
}

fn time_of(cut: u64) -> u64 {
    4 * cut + 1
}

fn meeting(start: u64, end: u64, penalty: u64) -> Meeting {
    let [start, end, penalty] = [start, end, penalty].map(|number| number.try_into().unwrap());
    Meeting { start, end, penalty }
}
