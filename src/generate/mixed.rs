//! The `mixed` shape: each instance draws its own span of time, lengths and penalties.

use super::rng::{MAX_VALUE, Rng, Row};

const PENALTIES: [fn(&mut Rng) -> u64; 8] = [
    |_| 1,
    |rng| rng.between(1, 3),
    |rng| rng.between(1, 10),
    |rng| rng.between(1, 100),
    Rng::any,
    Rng::any_magnitude,
    |rng| rng.between(MAX_VALUE - 3, MAX_VALUE),
    |rng| rng.pick(&[1, MAX_VALUE]),
];

/// The times that the first and the last moment stand for.
#[derive(Clone, Copy)]
struct Times {
    first: u64,
    last: u64,
}

/// What the meetings of one instance have in common.
pub struct Mix {
    /// Meetings are drawn on the moments `0..=span`, so that ends often coincide.
    span: u64,
    shortest: u64,
    longest: u64,
    times: Times,
    penalty: fn(&mut Rng) -> u64,
}

impl Mix {
    /// A mix for `n` meetings.
    pub fn draw(rng: &mut Rng, n: u64) -> Self {
        let span = rng.pick(&[2, n / 2, n, n, 2 * n, 2 * n, 5 * n, MAX_VALUE - 1]).max(1);
        let spacing = span.div_ceil(n.max(1));
        let reach = rng.pick(&[1, 2, 3, 4, 10, n.isqrt(), n / 3, n]);
        let longest = (spacing * reach).min(span);
        let shortest = rng.pick(&[0, 0, longest.min(1), longest / 2]);
        let earliest = Times { first: 1, last: 1 + span };
        let latest = Times { first: MAX_VALUE - span, last: MAX_VALUE };
        let stretched = Times { first: 1, last: MAX_VALUE };
        let times = rng.pick(&[earliest, earliest, latest, stretched]);
        Self { span, shortest, longest, times, penalty: rng.pick(&PENALTIES) }
    }

    /// S, E and W of one meeting.
    pub fn meeting(&self, rng: &mut Rng) -> Row {
        let length = rng.between(self.shortest, self.longest);
        let start = rng.between(0, self.span - length);
        [self.time_of(start), self.time_of(start + length), (self.penalty)(rng)]
    }

    fn time_of(&self, moment: u64) -> u64 {
        let Times { first, last } = self.times;
        first + moment * (last - first) / self.span
    }
}
