//! SplitMix64. It is written out because no crate promises the same stream for ever.

use crate::contest;

/// Every shape keeps to the contest's times and penalties.
pub const MAX_VALUE: u64 = contest::CONTEST_MAX_VALUE as u64;

/// S, E and W of a meeting, in the numbers that [`Rng`] gives.
pub type Row = [u64; 3];

/// A random stream, made from its seed.
pub struct Rng(pub u64);

impl Rng {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut bits = self.0;
        bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        bits ^ (bits >> 31)
    }

    /// A number from `low` to `high`, both included.
    pub fn between(&mut self, low: u64, high: u64) -> u64 {
        low + ((u128::from(self.bits()) * u128::from(high - low + 1)) >> 64) as u64
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.between(0, choices.len() as u64 - 1) as usize]
    }

    pub fn any(&mut self) -> u64 {
        self.between(1, MAX_VALUE)
    }

    /// A number below `MAX_VALUE` whose count of bits is uniform.
    pub fn any_magnitude(&mut self) -> u64 {
        let low = 1 << self.between(0, u64::from(MAX_VALUE.ilog2()) - 1);
        self.between(low, 2 * low - 1)
    }
}
