//! The cuts, with upper bounds on their values in a tree of blocks.
//!
//! The *anchor* of a block is its newest cut. Floors never fall, neither with time nor towards
//! older cuts, so a meeting that belongs to the anchor or a newer cut adds no more to any cut in
//! the block than it adds to the anchor. Bounds are therefore stored *relative to the anchor's
//! top*: such a meeting leaves them true, and only the blocks on its own path need an update.
//!
//! Only the *root* and the blocks under it are kept up. For each of those, each of its children,
//! and each open cut in that child that is not retired, the invariant is:
//!
//! ```text
//! value(cut) <= top(anchor of the block) + bound[child]
//! floor[child] <= floor(cut)
//! ```
//!
//! The exception is a child that *sleeps*: it has no bound, and is never visited. It holds no
//! meeting, so its cuts have the same top as the next cut, and lower bases. That next cut is in the
//! same block, so the bound of the next child that is awake is true for the sleeping one too.
//!
//! A cut that is not open yet has a top of zero. Blocks above the root are *stale*: their bounds
//! miss the meetings taken since the root sank below them.

use super::taken::{Taken, Top};
use crate::meeting::MAX_MEETINGS;

/// No bound is above a base plus every weight, and a base is at most every weight.
const MAX_BOUND: i64 = 2 * MAX_MEETINGS as i64 * u32::MAX as i64;

/// It stands for the bound of a sleeping child. No true bound is below zero, and all the weights
/// together cannot lift this one to zero.
const ASLEEP: i64 = -MAX_BOUND;

fn is_asleep(bound: i64) -> bool {
    bound < 0
}

/// What a block learns about one child by visiting it.
struct ChildBounds {
    bound: i64,
    floor: u32,
}

/// Its children are cuts on level 0, and blocks of the level below elsewhere.
#[derive(Clone, Copy)]
struct Block<const WIDTH: usize> {
    bound: [i64; WIDTH],
    floor: [u32; WIDTH],
    /// Its anchor's top at the last visit.
    top_then: i64,
}

impl<const WIDTH: usize> Block<WIDTH> {
    const EMPTY: Self = Self { bound: [0; WIDTH], floor: [0; WIDTH], top_then: 0 };

    /// A bound that is true for the child in `slot`, even if it sleeps.
    fn true_bound(&self, slot: usize) -> i64 {
        let awake = self.bound[slot..].iter().find(|&&bound| !is_asleep(bound));
        *awake.expect("the last child does not sleep")
    }

    /// Call it before the child in `slot` gets a meeting.
    fn wake(&mut self, slot: usize) {
        if is_asleep(self.bound[slot]) {
            self.bound[slot] = self.true_bound(slot);
        }
    }

    /// Adds the most that `weight` can bring to the children up to `slot`.
    fn raise(&mut self, slot: usize, weight: u32) {
        // A loop of fixed length, with a mask for `child <= slot`, leaves no branch to mispredict.
        for child in 0..WIDTH {
            let gain = (i64::from(weight) - i64::from(self.floor[child])).max(0);
            self.bound[child] += gain & -i64::from(child <= slot);
        }
    }

    /// The *floor rule*. The bounds have risen with the anchor's top since the last visit, but a
    /// child with a higher floor gained less. Either it gained nothing, or some meeting was above
    /// its floor, and gave the anchor more by at least the gap between the two floors.
    fn apply_floor_rule(&mut self, anchor: Top) {
        let anchor_gain = anchor.sum - self.top_then;
        if anchor_gain == 0 {
            return;
        }
        for (bound, floor) in self.bound.iter_mut().zip(self.floor) {
            let gap = floor.saturating_sub(anchor.floor);
            *bound -= anchor_gain.min(gap.into());
        }
        self.top_then = anchor.sum;
    }

    /// The child with the highest bound, the newest among equals, and that bound.
    fn highest(&self) -> (usize, i64) {
        // Each slot is packed into the low bits of its bound, so that one maximum finds both.
        const { assert!(WIDTH.is_power_of_two() && MAX_BOUND < i64::MAX / WIDTH as i64) };
        let packed = self.bound.iter().zip(0..).map(|(bound, slot)| bound << WIDTH.ilog2() | slot);
        let highest = packed.fold(0, i64::max);
        (highest as usize % WIDTH, highest >> WIDTH.ilog2())
    }
}

/// A cut and a value that it has reached.
#[derive(Clone, Copy, Default)]
pub struct Best {
    pub cut: usize,
    pub value: i64,
    /// Its window has room for at least this many more meetings.
    vacancies: u32,
}

/// The cuts opened so far, in a tree of `WIDTH` children a block.
pub struct Cuts<const WIDTH: usize> {
    bases: Vec<i64>,
    levels: Vec<Vec<Block<WIDTH>>>,
    /// The level of the root, a block that spans the cuts in play and the next to open. So its
    /// anchor is not open, and its bounds are absolute.
    root_level: usize,
    /// The cuts before this one are *retired*: they can never be ahead again.
    first_in_play: usize,
    best: Best,
    #[cfg(test)]
    pub visits: usize,
}

impl<const WIDTH: usize> Cuts<WIDTH> {
    pub fn with_capacity(cuts: usize) -> Self {
        let levels = 0..=cuts.ilog(WIDTH) as usize;
        let blocks = |level| Vec::with_capacity(cuts / Self::span(level + 1) + 1);
        Self {
            bases: Vec::with_capacity(cuts),
            levels: levels.map(blocks).collect(),
            root_level: 0,
            first_in_play: 0,
            best: Best::default(),
            #[cfg(test)]
            visits: 0,
        }
    }

    /// How many cuts one child of a block on `level` spans.
    fn span(level: usize) -> usize {
        1 << (level * WIDTH.ilog2() as usize)
    }

    /// The lowest level on which two different cuts share a block. A level is a digit in base
    /// `WIDTH`, and XOR leaves the highest digit in which they differ.
    fn shared_level(a: usize, b: usize) -> usize {
        (a ^ b).ilog(WIDTH) as usize
    }

    /// The best cut, if there has been a search since the last meeting was taken.
    pub fn best(&self) -> Best {
        self.best
    }

    /// Whether the last search found more than the newest cut's base. If not, that cut does all
    /// that a newer one could.
    pub fn needs_new_cut(&self) -> bool {
        self.bases.last() < Some(&self.best.value)
    }

    /// Opens a cut after every meeting taken so far. Call it straight after a search.
    pub fn open_cut(&mut self) {
        let mut child = self.bases.len();
        self.bases.push(self.best.value);
        // The root sinks as cuts retire, and rises into stale blocks when it is full. Rising is
        // safe: in each such block, the children before this path are retired, those after it are
        // not open, and the one on it gets a fresh bound here.
        self.root_level = Self::shared_level(self.first_in_play, self.bases.len());
        // The anchors on this path have no top yet, and no cut is above `best`.
        for level in &mut self.levels {
            if child / WIDTH == level.len() {
                level.push(Block::EMPTY);
            }
            level[child / WIDTH].bound[child % WIDTH] = self.best.value;
            child /= WIDTH;
        }
    }

    /// Retires the cuts older than the best one. No meeting still to be taken may belong to them.
    pub fn retire_before_best(&mut self) {
        self.first_in_play = self.best.cut;
    }

    /// A weight that is no higher than the floor of `cut`.
    pub fn known_floor(&self, cut: usize) -> u32 {
        let mut child = cut;
        let mut floor = 0;
        for level in &self.levels[..=self.root_level] {
            floor = floor.max(level[child / WIDTH].floor[child % WIDTH]);
            child /= WIDTH;
        }
        floor
    }

    /// Restores the invariant after a meeting of `cut` is taken.
    pub fn raise(&mut self, cut: usize, weight: u32) {
        // The best cut is often still the best. If its gain is known, no visit may be needed.
        if cut >= self.best.cut && self.best.vacancies > 0 {
            self.best.vacancies -= 1;
            self.best.value += i64::from(weight);
        }
        let (mut child, mut next) = (cut, cut + 1);
        for level in &mut self.levels[..=self.root_level] {
            // If `cut` is the block's anchor, the anchor's top carries the gain.
            if child / WIDTH == next / WIDTH {
                let block = &mut level[child / WIDTH];
                block.wake(child % WIDTH);
                block.raise(child % WIDTH, weight);
            }
            (child, next) = (child / WIDTH, next / WIDTH);
        }
    }

    /// Brings `best` up to date.
    pub fn search<const RANKS: usize>(&mut self, taken: &mut Taken<RANKS>) {
        let root = self.first_in_play / Self::span(self.root_level + 1);
        self.tighten(self.root_level, root, Top::default(), taken);
    }

    /// Visits a block's children, highest bound first, until none can be above `best`. Returns the
    /// highest bound that is left. `top` is the exact top of the block's anchor.
    fn tighten<const RANKS: usize>(
        &mut self,
        level: usize,
        index: usize,
        top: Top,
        taken: &mut Taken<RANKS>,
    ) -> i64 {
        loop {
            let (slot, highest) = self.levels[level][index].highest();
            if top.sum + highest <= self.best.value {
                return highest;
            }
            #[cfg(test)]
            (self.visits += 1);
            let child = index * WIDTH + slot;
            if self.may_sleep(level, child, taken) {
                self.levels[level][index].bound[slot] = ASLEEP;
                continue;
            }
            let ChildBounds { bound, floor } = self.visit(level, child, top, taken);
            let block = &mut self.levels[level][index];
            (block.bound[slot], block.floor[slot]) = (bound, floor);
        }
    }

    /// Whether a child of a block on `level` cannot be ahead until it gets a meeting. A retired one
    /// never gets another.
    fn may_sleep<const RANKS: usize>(
        &self,
        level: usize,
        child: usize,
        taken: &Taken<RANKS>,
    ) -> bool {
        let cuts = child * Self::span(level)..(child + 1) * Self::span(level);
        let is_retired = cuts.end <= self.first_in_play;
        let is_followed_in_block = child % WIDTH < WIDTH - 1 && cuts.end < self.bases.len();
        is_retired || (is_followed_in_block && !taken.has_meeting_of(cuts))
    }

    /// Searches one child of a block on `level`, whose anchor's top is `parent_top`.
    fn visit<const RANKS: usize>(
        &mut self,
        level: usize,
        child: usize,
        parent_top: Top,
        taken: &mut Taken<RANKS>,
    ) -> ChildBounds {
        let anchor = (child + 1) * Self::span(level) - 1;
        let shares_anchor = child % WIDTH == WIDTH - 1;
        let top = if shares_anchor { parent_top } else { taken.top(anchor) };
        let above_top = if level == 0 {
            let value = self.bases[child] + top.sum;
            if value >= self.best.value {
                self.best = Best { cut: child, value, vacancies: top.vacancies };
            }
            self.bases[child]
        } else {
            self.levels[level - 1][child].apply_floor_rule(top);
            self.tighten(level - 1, child, top, taken)
        };
        // The child measures from its own anchor's top, and the parent from the parent's.
        ChildBounds { bound: top.sum + above_top - parent_top.sum, floor: top.floor }
    }
}

#[cfg(test)]
mod audit;
