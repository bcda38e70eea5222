//! The taken meetings, and the top and floor of any cut.
//!
//! If a cut and the newer ones hold `K + spare` meetings, its top is their weight less that of the
//! `spare` lightest. To find those, *walk* up from the lightest meeting of *all* cuts. A meeting of
//! this cut or an older one that lies on the way has K heavier ones in every window that holds it,
//! now and later. It is *beaten*, and the walk removes it for good. Each meeting is removed once,
//! and the walk steps over whole blocks that hold no beaten meeting.
//!
//! Hard inputs ask for the same cuts again and again, so a recent walk is resumed where it stopped.

use std::ops::Range;

use super::journal::{Change, Journal, Moment};
use super::tally::{CutTallies, Tally};

/// How many walks are remembered. It is prime, since anchors are alike modulo powers of two.
const BOOKMARKS: usize = 251;

/// The K heaviest meetings of a cut and the newer ones.
#[derive(Clone, Copy, Default)]
pub struct Top {
    pub sum: i64,
    /// The lightest of them, or zero if there are fewer than K.
    pub floor: u32,
    /// How many fewer than K there are.
    pub vacancies: u32,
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
    occupied: u64,
}

impl Block {
    /// The children that hold a meeting, from child `from` on. Its first child is `first`.
    fn children(self, first: usize, from: usize) -> impl Iterator<Item = usize> {
        let mut ahead = self.occupied >> (from - first);
        std::iter::from_fn(move || {
            let child = (ahead != 0).then(|| from + ahead.trailing_zeros() as usize)?;
            ahead &= ahead - 1;
            Some(child)
        })
    }
}

/// Where a walk stopped: at `moment`, the top of `cut` was its window's meetings from `rank` up.
/// A window that is not full needs no walk, and has a `rank` of zero.
#[derive(Clone, Copy)]
struct Bookmark {
    cut: u32,
    moment: Moment,
    rank: u32,
    top: Tally,
}

/// The taken meetings that have not been found beaten, in a tree of `WIDTH` (2 to 64) children a
/// block over their *ranks*: their places in order of weight.
pub struct Taken<const WIDTH: usize> {
    rooms: i32,
    by_cut: CutTallies,
    by_rank: Vec<Entry>,
    levels: Vec<Vec<Block>>,
    bookmarks: Vec<Option<Bookmark>>,
    journal: Journal,
    #[cfg(test)]
    pub steps: usize,
}

impl<const WIDTH: usize> Taken<WIDTH> {
    /// An empty set, for up to `meetings` meetings and as many cuts.
    pub fn new(rooms: usize, meetings: usize) -> Self {
        let empty = Block { tally: Tally::default(), oldest: u32::MAX, occupied: 0 };
        let mut levels = vec![vec![empty; meetings.div_ceil(WIDTH)]];
        while let blocks @ 2.. = levels[levels.len() - 1].len() {
            levels.push(vec![empty; blocks.div_ceil(WIDTH)]);
        }
        Self {
            rooms: rooms.min(meetings) as i32,
            by_cut: CutTallies::with_capacity(meetings),
            by_rank: vec![Entry::default(); meetings],
            levels,
            bookmarks: vec![None; BOOKMARKS.min(meetings)],
            journal: Journal::default(),
            #[cfg(test)]
            steps: 0,
        }
    }

    pub fn open_cut(&mut self) {
        self.by_cut.open_cut();
    }

    pub fn insert(&mut self, rank: usize, cut: u32, weight: u32) {
        let tally = Tally::one(weight);
        self.by_rank[rank] = Entry { weight, cut };
        self.by_cut.add(cut as usize, tally);
        self.journal.record(Change { cut, rank: rank as u32, tally });
        let mut child = rank;
        for level in &mut self.levels {
            let block = &mut level[child / WIDTH];
            block.tally += tally;
            block.oldest = block.oldest.min(cut);
            block.occupied |= 1 << (child % WIDTH);
            child /= WIDTH;
        }
    }

    fn remove(&mut self, rank: usize) {
        let Entry { weight, cut } = self.by_rank[rank];
        let tally = -Tally::one(weight);
        self.by_cut.add(cut as usize, tally);
        self.journal.record(Change { cut, rank: rank as u32, tally });
        let (mut child, mut is_empty) = (rank, true);
        for level in &mut self.levels {
            let block = &mut level[child / WIDTH];
            block.tally += tally;
            block.occupied &= !(u64::from(is_empty) << (child % WIDTH));
            is_empty = block.occupied == 0;
            child /= WIDTH;
        }
    }

    /// Whether any meeting of these open `cuts` is left.
    pub fn has_meeting_of(&self, cuts: Range<usize>) -> bool {
        self.by_cut.within(cuts).count > 0
    }

    /// The exact top of `cut`: empty, if `cut` is not open yet.
    pub fn top(&mut self, cut: usize) -> Top {
        let (rank, left) = self.resume(cut).unwrap_or_else(|| (0, self.by_cut.since(cut)));
        if left.count < self.rooms {
            self.leave_bookmark(cut as u32, 0, left);
            let vacancies = (self.rooms - left.count) as u32;
            return Top { sum: left.weight, floor: 0, vacancies };
        }
        // A walk from the lightest meeting starts at the root, to step over the largest blocks.
        let level = if rank == 0 { self.levels.len() - 1 } else { 0 };
        self.walk(cut as u32, left, level, rank)
    }

    fn leave_bookmark(&mut self, cut: u32, rank: usize, top: Tally) {
        if let Some(place) = self.bookmarks.get_mut(cut as usize % BOOKMARKS) {
            *place = Some(Bookmark { cut, moment: self.journal.now(), rank: rank as u32, top });
        }
    }

    /// The rank at which a recent walk for `cut` stopped, and what its window now holds from there.
    fn resume(&self, cut: usize) -> Option<(usize, Tally)> {
        let mark = (*self.bookmarks.get(cut % BOOKMARKS)?).filter(|mark| mark.cut == cut as u32)?;
        let mut left = mark.top;
        for change in self.journal.since(mark.moment)? {
            let counts = change.cut >= mark.cut && change.rank >= mark.rank;
            left += if counts { change.tally } else { Tally::default() };
        }
        Some((mark.rank as usize, left))
    }

    /// Walks up the ranks from `child`, of a block on `level`, until K meetings are `left` ahead in
    /// the window of `cut`.
    fn walk(&mut self, cut: u32, mut left: Tally, mut level: usize, mut child: usize) -> Top {
        'blocks: loop {
            let index = child / WIDTH;
            for next in self.levels[level][index].children(index * WIDTH, child) {
                #[cfg(test)]
                (self.steps += 1);
                let spare = left.count - self.rooms;
                if level > 0 {
                    let tally = self.levels[level - 1][next].tally;
                    if tally.count > spare || self.may_hold_beaten(level - 1, next, cut) {
                        (level, child) = (level - 1, next * WIDTH);
                        continue 'blocks;
                    }
                    left -= tally;
                } else if self.by_rank[next].cut < cut {
                    self.remove(next);
                } else if spare > 0 {
                    left -= Tally::one(self.by_rank[next].weight);
                    if self.by_rank[next].cut == cut {
                        self.remove(next);
                    }
                } else {
                    self.leave_bookmark(cut, next, left);
                    return Top {
                        sum: left.weight,
                        floor: self.by_rank[next].weight,
                        vacancies: 0,
                    };
                }
            }
            (level, child) = (level + 1, index + 1);
        }
    }

    /// Whether a block may hold a meeting of `cut` or an older one. Removals leave `oldest` too
    /// low, so it is worked out afresh from the children before it is believed.
    fn may_hold_beaten(&mut self, level: usize, index: usize, cut: u32) -> bool {
        let block = self.levels[level][index];
        if block.oldest > cut {
            return false;
        }
        let children = block.children(index * WIDTH, index * WIDTH);
        let oldest = match level {
            0 => children.map(|child| self.by_rank[child].cut).min(),
            _ => children.map(|child| self.levels[level - 1][child].oldest).min(),
        };
        self.levels[level][index].oldest = oldest.unwrap_or(u32::MAX);
        self.levels[level][index].oldest <= cut
    }
}
