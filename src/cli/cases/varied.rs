//! Random meetings, for the mistakes that nobody foresaw.
//!
//! Any one kind of input hides most such mistakes. So each input draws each of its traits by
//! itself, and a few hundred inputs meet nearly every combination.

use crate::generate::rng::{MAX_VALUE, Rng, Row};

/// Meetings start within this time. They last at most as long, and a grid moves an end by less
/// than that, so all times stay within the contest's.
const SPAN: u64 = MAX_VALUE / 5;

/// What the meetings of one input have in common.
struct Traits {
    /// The average time from one start to the next.
    spacing: u64,
    longest: u64,
    length: Length,
    /// Starts are rounded down to a multiple of the first, and ends up to one of the second.
    start_grid: u64,
    end_grid: u64,
    penalty: Penalty,
}

type Length = fn(rng: &mut Rng, spacing: u64, longest: u64) -> u64;
const LENGTHS: [Length; 5] = [
    |rng, _, longest| rng.between(0, longest),
    |rng, _, longest| rng.between(longest / 2, longest),
    |rng, _, longest| rng.between(longest - longest / 10, longest),
    |rng, spacing, longest| of_any_magnitude(rng, spacing / 4, longest),
    short_or_long,
];

type Penalty = fn(rng: &mut Rng, start: u64, end: u64) -> u64;
const PENALTIES: [Penalty; 8] = [
    |rng, _, _| rng.between(1, 1),
    |rng, _, _| rng.between(1, 10),
    |rng, _, _| rng.any(),
    |rng, _, _| rng.any_magnitude(),
    |rng, _, _| MAX_VALUE - rng.between(0, 100),
    |rng, start, end| roughly(rng, end - start),
    |rng, start, _| roughly(rng, start),
    |rng, start, _| roughly(rng, SPAN - start),
];

pub fn rows(rng: &mut Rng, n: u64) -> Vec<Row> {
    let traits = Traits::draw(rng, n);
    (0..n).map(|_| traits.meeting(rng)).collect()
}

/// A number from `low` to `high`, which is as likely to lie in one doubling as in another.
pub fn of_any_magnitude(rng: &mut Rng, low: u64, high: u64) -> u64 {
    let least = low << rng.between(0, (high / low).ilog2().into());
    rng.between(least, high.min(2 * least - 1))
}

impl Traits {
    fn draw(rng: &mut Rng, n: u64) -> Self {
        let spacing = SPAN / n;
        let overlap = of_any_magnitude(rng, 1, n);
        Self {
            spacing,
            longest: SPAN.min(2 * overlap * spacing),
            length: rng.pick(&LENGTHS),
            start_grid: grid(rng, n),
            end_grid: grid(rng, n),
            penalty: rng.pick(&PENALTIES),
        }
    }

    fn meeting(&self, rng: &mut Rng) -> Row {
        let start = rng.between(0, SPAN);
        let end = start + (self.length)(rng, self.spacing, self.longest);
        let start = start - start % self.start_grid;
        let end = end.next_multiple_of(self.end_grid);
        [1 + start, 1 + end, (self.penalty)(rng, start, end)]
    }
}

fn short_or_long(rng: &mut Rng, spacing: u64, longest: u64) -> u64 {
    let most = rng.pick(&[spacing, longest]);
    rng.between(0, most)
}

/// One time in three it is coarse, so that many meetings share a start or an end. The steps halve,
/// so two coarse grids have times in common, at which meetings touch.
fn grid(rng: &mut Rng, n: u64) -> u64 {
    if rng.between(1, 3) > 1 {
        return 1;
    }
    SPAN.next_power_of_two() >> rng.between(1, 1 + u64::from(n.ilog2()))
}

fn roughly(rng: &mut Rng, value: u64) -> u64 {
    1 + rng.between(value - value / 5, value)
}
