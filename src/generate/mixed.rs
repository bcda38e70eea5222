//! The `mixed` shape: each instance draws its own span of time, lengths and penalties.

use super::Row;
use super::rng::{Rng, TOP};

const PENALTIES: [fn(&mut Rng) -> u64; 8] = [
    |_| 1,
    |rng| rng.between(1, 3),
    |rng| rng.between(1, 10),
    |rng| rng.between(1, 100),
    Rng::any,
    Rng::any_magnitude,
    |rng| rng.between(TOP - 3, TOP),
    |rng| rng.pick(&[1, TOP]),
];

/// What the meetings of one instance have in common.
pub struct Mix {
    /// Meetings are drawn on the moments `0..=span`, so that ends often coincide.
    span: u64,
    shortest: u64,
    longest: u64,
    /// The times that the first and the last of those moments stand for.
    times: (u64, u64),
    penalty: fn(&mut Rng) -> u64,
}

impl Mix {
    /// A mix for `n` meetings.
    pub fn draw(rng: &mut Rng, n: u64) -> Self {
        let span = rng.pick(&[2, n / 2, n, n, 2 * n, 2 * n, 5 * n, TOP - 1]).max(1);
        let spacing = span.div_ceil(n.max(1));
        let reach = rng.pick(&[1, 2, 3, 4, 10, n.isqrt(), n / 3, n]);
        let longest = (spacing * reach).min(span);
        let shortest = rng.pick(&[0, 0, longest.min(1), longest / 2]);
        let times = rng.pick(&[(1, 1 + span), (1, 1 + span), (TOP - span, TOP), (1, TOP)]);
        Self { span, shortest, longest, times, penalty: rng.pick(&PENALTIES) }
    }

    /// S, E and W of one meeting.
    pub fn meeting(&self, rng: &mut Rng) -> Row {
        let length = rng.between(self.shortest, self.longest);
        let start = rng.between(0, self.span - length);
        let (first, last) = self.times;
        let time = |moment| first + moment * (last - first) / self.span;
        [time(start), time(start + length), (self.penalty)(rng)]
    }
}
