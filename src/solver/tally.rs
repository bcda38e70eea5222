//! How many meetings a cut and the newer ones hold, and their weight: a Fenwick tree that grows.

use std::ops::{AddAssign, Neg, Range, SubAssign};

/// The size and total weight of a set of meetings, or a change in them. Without padding, a
/// third more of them fit the cache.
#[derive(Clone, Copy, Default)]
#[repr(C, packed(4))]
pub struct Tally {
    pub count: i32,
    pub weight: i64,
}

impl Tally {
    pub fn one(weight: u32) -> Self {
        Self { count: 1, weight: weight.into() }
    }
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        self.count += other.count;
        self.weight += other.weight;
    }
}

impl Neg for Tally {
    type Output = Self;

    fn neg(self) -> Self {
        Self { count: -self.count, weight: -self.weight }
    }
}

impl SubAssign for Tally {
    fn sub_assign(&mut self, other: Self) {
        *self += -other;
    }
}

/// Entry `i` tallies the cuts `i & (i + 1) ..= i`. Work near the newest cut touches few entries.
pub struct CutTallies(Vec<Tally>);

impl CutTallies {
    pub fn with_capacity(cuts: usize) -> Self {
        Self(Vec::with_capacity(cuts))
    }

    /// Appends a cut that holds no meeting yet.
    pub fn open_cut(&mut self) {
        let cut = self.0.len();
        self.0.push(self.since(cut & (cut + 1)));
    }

    /// Adds `change` to every entry that covers `cut`.
    pub fn add(&mut self, mut cut: usize, change: Tally) {
        while let Some(entry) = self.0.get_mut(cut) {
            *entry += change;
            cut |= cut + 1;
        }
    }

    /// The tally of `cut` and all newer cuts: empty, if `cut` is not open yet.
    pub fn since(&self, cut: usize) -> Tally {
        self.within(cut..self.0.len())
    }

    /// The tally of `cuts`, which are open.
    pub fn within(&self, cuts: Range<usize>) -> Tally {
        let mut tally = Tally::default();
        let mut from = cuts.end;
        let mut surplus_end = cuts.start.min(from);
        // Add whole entries, newest first, until they reach back to the first cut or beyond it.
        while from > cuts.start {
            tally += self.0[from - 1];
            from &= from - 1;
        }
        // Take away what they cover before the first cut.
        while surplus_end > from {
            tally -= self.0[surplus_end - 1];
            surplus_end &= surplus_end - 1;
        }
        tally
    }
}
