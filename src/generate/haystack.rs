//! The `haystack` shape: a few long, heavy meetings over a row of short, light ones.
//!
//! The best window opens where the heavy meetings start, and passes many light ones that add
//! nothing to it. It trails the other windows until the heavy meetings end.

use super::Row;
use super::rng::{Rng, TOP};

/// The moments from one light meeting's start to the next one's, on average.
const SPACING: u64 = 4;
pub const MOST_HEAVY: u64 = 6;

/// What the meetings of one instance have in common.
pub struct Haystack {
    n: u64,
    /// How many meetings are heavy.
    heavy: u64,
    /// The light meetings at which the heavy ones start and end, give or take a few.
    window: [u64; 2],
    longest: u64,
    /// The greatest penalty of a light meeting.
    light: u64,
}

impl Haystack {
    /// A haystack of `n` meetings, of which at most `most_heavy` are heavy. Its window opens and
    /// closes at these percentages of its time.
    pub fn draw(rng: &mut Rng, n: u64, most_heavy: u64, percents: [u64; 2]) -> Self {
        let heavy = rng.between(1, most_heavy.min(MOST_HEAVY));
        // At the last of these, the light meetings add up to about half of the heavy ones.
        let light = rng.pick(&[1, 3, 100, heavy * TOP / n.max(heavy)]);
        let longest = SPACING * rng.pick(&[1, 2, 4]);
        Self { n, heavy, window: percents.map(|percent| n * percent / 100), longest, light }
    }

    /// S, E and W of meeting `i`.
    pub fn meeting(&self, rng: &mut Rng, i: u64) -> Row {
        let mut near = |place, slack| SPACING * place + rng.between(1, SPACING * (1 + slack));
        if i < self.heavy {
            let [a, b] = self.window.map(|place| near(place, self.n / 100));
            return [a.min(b), a.max(b), rng.between(TOP - TOP / 10, TOP)];
        }
        let start = near(i, 0);
        [start, start + rng.between(0, self.longest), rng.between(1, self.light)]
    }
}
