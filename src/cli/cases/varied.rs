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
    lengths: Lengths,
    /// Starts are rounded down to a multiple of the first, and ends up to one of the second.
    start_grid: u64,
    end_grid: u64,
    penalties: Penalties,
}

#[derive(Clone, Copy)]
enum Lengths {
    Even,
    FromHalf,
    NearlyEqual,
    OfEveryMagnitude,
    ShortOrLong,
}

#[derive(Clone, Copy)]
enum Penalties {
    UpTo(u64),
    OfEveryMagnitude,
    NearlyEqual,
    ByLength,
    Rising,
    Falling,
}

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
            lengths: rng.pick(&Lengths::ALL),
            start_grid: grid(rng, n),
            end_grid: grid(rng, n),
            penalties: rng.pick(&Penalties::ALL),
        }
    }

    fn meeting(&self, rng: &mut Rng) -> Row {
        let start = rng.between(0, SPAN);
        let end = start + self.length(rng);
        let start = start - start % self.start_grid;
        let end = end.next_multiple_of(self.end_grid);
        [1 + start, 1 + end, self.penalty(rng, start, end)]
    }

    fn length(&self, rng: &mut Rng) -> u64 {
        let Self { spacing, longest, .. } = *self;
        match self.lengths {
            Lengths::Even => rng.between(0, longest),
            Lengths::FromHalf => rng.between(longest / 2, longest),
            Lengths::NearlyEqual => rng.between(longest - longest / 10, longest),
            Lengths::OfEveryMagnitude => of_any_magnitude(rng, spacing / 4, longest),
            Lengths::ShortOrLong => {
                let most = rng.pick(&[spacing, longest]);
                rng.between(0, most)
            }
        }
    }

    fn penalty(&self, rng: &mut Rng, start: u64, end: u64) -> u64 {
        match self.penalties {
            Penalties::UpTo(most) => rng.between(1, most),
            Penalties::OfEveryMagnitude => rng.any_magnitude(),
            Penalties::NearlyEqual => MAX_VALUE - rng.between(0, 100),
            Penalties::ByLength => roughly(rng, end - start),
            Penalties::Rising => roughly(rng, start),
            Penalties::Falling => roughly(rng, SPAN - start),
        }
    }
}

impl Lengths {
    const ALL: [Self; 5] =
        [Self::Even, Self::FromHalf, Self::NearlyEqual, Self::OfEveryMagnitude, Self::ShortOrLong];
}

impl Penalties {
    const ALL: [Self; 8] = [
        Self::UpTo(1),
        Self::UpTo(10),
        Self::UpTo(MAX_VALUE),
        Self::OfEveryMagnitude,
        Self::NearlyEqual,
        Self::ByLength,
        Self::Rising,
        Self::Falling,
    ];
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
