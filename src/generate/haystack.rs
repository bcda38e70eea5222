//! The `haystack` shape: a few long, heavy meetings over a row of short, light ones.
//!
//! The best window opens where the heavy meetings start, and passes many light ones that add
//! nothing to it. It trails the other windows until the heavy meetings end.

use super::rng::{MAX_VALUE, Rng, Row};

/// The moments from one light meeting's start to the next one's, on average.
const SPACING: u64 = 4;
pub const MAX_HEAVY: u64 = 6;

/// Where the best window opens and closes, in percent of the meetings.
#[derive(Clone, Copy)]
pub struct Window {
    pub opens: u64,
    pub closes: u64,
}

/// What the meetings of one instance have in common.
pub struct Haystack {
    n: u64,
    /// How many meetings are heavy.
    heavy: u64,
    window: Window,
    longest: u64,
    /// The greatest penalty of a light meeting.
    light: u64,
}

impl Haystack {
    /// A haystack of `n` meetings, of which at most `most_heavy` are heavy.
    pub fn draw(rng: &mut Rng, n: u64, most_heavy: u64, window: Window) -> Self {
        let heavy = rng.between(1, most_heavy.min(MAX_HEAVY));
        // At the last of these, the light meetings add up to about half of the heavy ones.
        let light = rng.pick(&[1, 3, 100, heavy * MAX_VALUE / n.max(heavy)]);
        let longest = SPACING * rng.pick(&[1, 2, 4]);
        Self { n, heavy, window, longest, light }
    }

    /// S, E and W of meeting `i`.
    pub fn meeting(&self, rng: &mut Rng, i: u64) -> Row {
        if i < self.heavy {
            let slack = self.n / 100;
            let a = time_near(rng, self.n * self.window.opens / 100, slack);
            let b = time_near(rng, self.n * self.window.closes / 100, slack);
            return [a.min(b), a.max(b), rng.between(MAX_VALUE - MAX_VALUE / 10, MAX_VALUE)];
        }
        let start = time_near(rng, i, 0);
        [start, start + rng.between(0, self.longest), rng.between(1, self.light)]
    }
}

/// A time at which light meeting `place`, or one of the `slack` after it, could start.
fn time_near(rng: &mut Rng, place: u64, slack: u64) -> u64 {
    SPACING * place + rng.between(1, SPACING * (1 + slack))
}
