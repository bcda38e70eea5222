//! The taken meetings, and the top and floor of any cut.
//!
//! If a cut and the newer ones hold `K + spare` meetings, its top is their weight less that of the
//! `spare` lightest. To find those, walk up from the lightest meeting of *all* cuts. A meeting of
//! an older cut that lies on the way has K heavier ones in every window that holds it, now and
//! later. It is *beaten*, and the walk removes it for good. Each meeting is removed once, and the
//! walk steps over whole blocks that hold no beaten meeting, so it costs O(log N) amortised.

use super::tally::{CutTallies, Tally};

/// The K heaviest meetings of a cut and the newer ones.
#[derive(Clone, Copy, Default)]
pub struct Top {
    pub sum: u64,
    /// The lightest of them, or zero if there are fewer than K.
    pub floor: u32,
}

#[derive(Clone, Copy, Default)]
struct Entry {
    weight: u32,
    cut: u32,
}

/// A run of ranks. Its children are entries on level 0, and blocks of the level below elsewhere.
#[derive(Clone, Copy)]
struct Block {
    tally: Tally,
    /// No meeting in the block belongs to an older cut.
    oldest: u32,
    /// One bit for each child that holds a meeting.
    occupied: u32,
}

/// The state of one walk.
struct Walk {
    cut: u32,
    /// The meetings of `cut` and the newer cuts that the walk has not passed.
    left: Tally,
    beaten: Tally,
}

/// What a walk finds in one meeting or block.
enum Step {
    /// The weight at which K meetings are left, where the walk stops.
    Floor(u32),
    /// Meetings to spare, and the oldest of their cuts.
    Passed { oldest: u32 },
    /// Only beaten meetings, now removed.
    Emptied,
}

/// The taken meetings that have not been found beaten, in a tree of `WIDTH` (2 to 32) children a
/// block over their *ranks*: their places in order of weight.
pub struct Taken<const WIDTH: usize> {
    rooms: u32,
    by_cut: CutTallies,
    by_rank: Vec<Entry>,
    levels: Vec<Vec<Block>>,
}

impl<const WIDTH: usize> Taken<WIDTH> {
    /// An empty set, for up to `meetings` meetings and as many cuts.
    pub fn new(rooms: u32, meetings: usize) -> Self {
        let empty = Block { tally: Tally::default(), oldest: u32::MAX, occupied: 0 };
        let mut levels = vec![vec![empty; meetings.div_ceil(WIDTH)]];
        while let blocks @ 2.. = levels[levels.len() - 1].len() {
            levels.push(vec![empty; blocks.div_ceil(WIDTH)]);
        }
        Self {
            rooms,
            by_cut: CutTallies::with_capacity(meetings),
            by_rank: vec![Entry::default(); meetings],
            levels,
        }
    }

    pub fn open_cut(&mut self) {
        self.by_cut.open_cut();
    }

    pub fn insert(&mut self, rank: usize, cut: usize, weight: u32) {
        let meeting = Tally::one(weight);
        self.by_cut.update(cut, |tally| *tally += meeting);
        self.by_rank[rank] = Entry { weight, cut: cut as u32 };
        let mut child = rank;
        for level in &mut self.levels {
            let block = &mut level[child / WIDTH];
            block.tally += meeting;
            block.oldest = block.oldest.min(cut as u32);
            block.occupied |= 1 << (child % WIDTH);
            child /= WIDTH;
        }
    }

    /// The top of `cut` if its window has no meeting to spare, which needs no walk.
    pub fn top_if_all_fit(&self, cut: usize) -> Option<u64> {
        let window = self.by_cut.since(cut);
        (window.count <= self.rooms).then_some(window.weight)
    }

    /// The exact top of `cut`: empty, if `cut` is not open yet.
    pub fn top(&mut self, cut: usize) -> Top {
        let left = self.by_cut.since(cut);
        if left.count < self.rooms {
            return Top { sum: left.weight, floor: 0 };
        }
        let mut walk = Walk { cut: cut as u32, left, beaten: Tally::default() };
        match self.walk_through(self.levels.len() - 1, 0, &mut walk) {
            Step::Floor(floor) => Top { sum: walk.left.weight, floor },
            _ => unreachable!("a window of K meetings has a floor"),
        }
    }

    /// Walks through a block child by child, and brings its summary up to date.
    fn walk_through(&mut self, level: usize, index: usize, walk: &mut Walk) -> Step {
        let mut block = self.levels[level][index];
        let mut unvisited = block.occupied;
        let mut oldest_passed = u32::MAX;
        let beaten_before = walk.beaten;
        let step = loop {
            if unvisited == 0 {
                block.oldest = oldest_passed;
                break match block.occupied {
                    0 => Step::Emptied,
                    _ => Step::Passed { oldest: oldest_passed },
                };
            }
            let slot = unvisited.trailing_zeros();
            unvisited &= unvisited - 1;
            let child = index * WIDTH + slot as usize;
            let step = match level {
                0 => self.step_on_meeting(child, walk),
                _ => self.step_on_block(level - 1, child, walk),
            };
            match step {
                Step::Floor(_) => break step,
                Step::Passed { oldest } => oldest_passed = oldest_passed.min(oldest),
                Step::Emptied => block.occupied ^= 1 << slot,
            }
        };
        block.tally += beaten_before;
        block.tally -= walk.beaten;
        self.levels[level][index] = block;
        step
    }

    fn step_on_block(&mut self, level: usize, index: usize, walk: &mut Walk) -> Step {
        let Block { tally, oldest, .. } = self.levels[level][index];
        if oldest >= walk.cut && tally.count <= walk.left.count - self.rooms {
            walk.left -= tally;
            Step::Passed { oldest }
        } else {
            self.walk_through(level, index, walk)
        }
    }

    fn step_on_meeting(&mut self, rank: usize, walk: &mut Walk) -> Step {
        let Entry { weight, cut } = self.by_rank[rank];
        let meeting = Tally::one(weight);
        if cut < walk.cut {
            walk.beaten += meeting;
            self.by_cut.update(cut as usize, |tally| *tally -= meeting);
            Step::Emptied
        } else if walk.left.count > self.rooms {
            walk.left -= meeting;
            Step::Passed { oldest: cut }
        } else {
            Step::Floor(weight)
        }
    }
}
