//! The cuts, with upper bounds on their values in a tree of blocks.
//!
//! The *anchor* of a block is its newest cut. Floors never fall, neither with time nor towards
//! older cuts, so a meeting that belongs to the anchor or a newer cut adds no more to any cut in
//! the block than it adds to the anchor. Bounds are therefore stored *relative to the anchor's
//! top*: such a meeting leaves them true, and only the blocks on its own path need an update.
//!
//! The invariant, for each child of a block and each cut in that child that is not retired:
//!
//! ```text
//! value(cut) <= top(anchor of the block) + bound[child]
//! floor[child] <= floor(anchor of the child) <= floor(cut)
//! ```

use super::taken::{Taken, Top};

/// Its children are cuts on level 0, and blocks of the level below elsewhere.
#[derive(Clone, Copy)]
struct Block<const WIDTH: usize> {
    bound: [u64; WIDTH],
    floor: [u32; WIDTH],
}

impl<const WIDTH: usize> Block<WIDTH> {
    const EMPTY: Self = Self { bound: [0; WIDTH], floor: [0; WIDTH] };

    /// Adds the most that `weight` can bring to the children up to `slot`.
    fn raise(&mut self, slot: usize, weight: u32) {
        // A loop of fixed length leaves no branch to mispredict.
        for child in 0..WIDTH {
            let gain = weight.saturating_sub(self.floor[child]);
            self.bound[child] += u64::from(if child <= slot { gain } else { 0 });
        }
    }

    /// The child with the highest bound, the newest among equals, and that bound.
    fn highest(&self) -> (usize, u64) {
        // A bound is at most twice the total weight, below 2^53, so the slot fits beside it.
        let width = WIDTH as u64;
        let packed = self.bound.iter().zip(0..width).map(|(bound, slot)| bound * width + slot);
        let highest = packed.fold(0, u64::max);
        ((highest % width) as usize, highest / width)
    }
}

/// A cut and a value that it has reached.
#[derive(Clone, Copy, Default)]
pub struct Best {
    pub cut: usize,
    pub value: u64,
}

/// The cuts opened so far, in a tree of `WIDTH` (a power of two) children a block.
pub struct Cuts<const WIDTH: usize> {
    bases: Vec<u64>,
    levels: Vec<Vec<Block<WIDTH>>>,
    /// The level of the *root*: the lowest block that spans the cuts in play and the next to open.
    /// Its anchor is not open, so its bounds are absolute. Blocks above it are left to go stale.
    root_level: usize,
    /// The cuts before this one are *retired*: they can never be ahead again.
    first_in_play: usize,
    best: Best,
}

impl<const WIDTH: usize> Cuts<WIDTH> {
    pub fn with_capacity(cuts: usize) -> Self {
        let levels = 0..=cuts.ilog(WIDTH) as usize;
        let blocks = |level| Vec::with_capacity(Self::block_of(cuts, level) + 1);
        Self {
            bases: Vec::with_capacity(cuts),
            levels: levels.map(blocks).collect(),
            root_level: 0,
            first_in_play: 0,
            best: Best::default(),
        }
    }

    /// The index, on `level`, of the block that holds `cut`.
    fn block_of(cut: usize, level: usize) -> usize {
        cut >> ((level + 1) * WIDTH.ilog2() as usize)
    }

    /// The best cut as of the last search.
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
        self.root_level = (self.first_in_play ^ self.bases.len()).ilog(WIDTH) as usize;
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
        let (mut child, mut next) = (cut, cut + 1);
        for level in &mut self.levels[..=self.root_level] {
            // If `cut` is the block's anchor, the anchor's top carries the gain.
            if child / WIDTH == next / WIDTH {
                level[child / WIDTH].raise(child % WIDTH, weight);
            }
            (child, next) = (child / WIDTH, next / WIDTH);
        }
    }

    /// Brings `best` up to date.
    pub fn search<const RANKS: usize>(&mut self, taken: &mut Taken<RANKS>) {
        // The last best cut is often still the best, and then no bound may be above it.
        if let Some(top) = taken.top_if_all_fit(self.best.cut) {
            self.offer(self.best.cut, top);
        }
        let root = Self::block_of(self.first_in_play, self.root_level);
        self.tighten(self.root_level, root, Top::default(), taken);
    }

    fn offer(&mut self, cut: usize, top: u64) {
        let value = self.bases[cut] + top;
        if value >= self.best.value {
            self.best = Best { cut, value };
        }
    }

    /// Visits children, highest bound first, until none can be above `best`. Returns the highest
    /// bound that is left. `top` is the exact top of the block's anchor.
    fn tighten<const RANKS: usize>(
        &mut self,
        level: usize,
        index: usize,
        top: Top,
        taken: &mut Taken<RANKS>,
    ) -> u64 {
        loop {
            let (slot, highest) = self.levels[level][index].highest();
            if top.sum + highest <= self.best.value {
                return highest;
            }
            let child = index * WIDTH + slot;
            let anchor = ((child + 1) << (level * WIDTH.ilog2() as usize)) - 1;
            let (bound, floor) = if anchor < self.first_in_play {
                (0, u32::MAX)
            } else {
                let child_top = if slot == WIDTH - 1 { top } else { taken.top(anchor) };
                let above_child_top = if level == 0 {
                    self.offer(child, child_top.sum);
                    self.bases[child]
                } else {
                    self.tighten(level - 1, child, child_top, taken)
                };
                (child_top.sum - top.sum + above_child_top, child_top.floor)
            };
            let block = &mut self.levels[level][index];
            (block.bound[slot], block.floor[slot]) = (bound, floor);
        }
    }
}
