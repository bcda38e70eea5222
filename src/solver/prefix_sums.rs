//! A row of *slots*, each with a tally, and the total of each prefix of that row.
//!
//! This is the job of a Fenwick tree. Wide nodes do it with far fewer cache misses.

use super::top::Tally;

/// The children of a node. Their counts fill one cache line.
const WIDTH: usize = 16;

/// Meetings to add to a slot or, if the tally is negative, to remove from it.
#[derive(Clone, Copy)]
pub struct Change {
    pub slot: usize,
    pub meetings: Tally,
}

/// For each child, the total of the children before it.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Node {
    counts: [i32; WIDTH],
    sums: [i64; WIDTH],
}

#[derive(Default)]
pub struct PrefixSums {
    /// The children of level 0 are the slots, and the last level is one node.
    levels: Vec<Vec<Node>>,
}

impl PrefixSums {
    pub fn with_slots(slots: usize) -> Self {
        let mut levels = Vec::new();
        // There is a spare slot, so that the whole row is a prefix too.
        let mut last_child = slots;
        while last_child > 0 {
            last_child /= WIDTH;
            levels.push(vec![Node::default(); last_child + 1]);
        }
        Self { levels }
    }

    /// The `changes` are in order of slot, so each node is updated once.
    pub fn apply(&mut self, mut changes: Vec<Change>) {
        for level in &mut self.levels {
            let mut changes_above = Vec::new();
            for siblings in changes.chunk_by(|a, b| a.slot / WIDTH == b.slot / WIDTH) {
                let parent = siblings[0].slot / WIDTH;
                let total = level[parent].apply(siblings);
                changes_above.push(Change { slot: parent, meetings: total });
            }
            changes = changes_above;
        }
    }

    /// The total of the slots before `slot`.
    pub fn before(&self, slot: usize) -> Tally {
        let mut total = Tally::default();
        let mut index = slot;
        for level in &self.levels {
            total += level[index / WIDTH].before(index % WIDTH);
            index /= WIDTH;
        }
        total
    }

    /// For each of `counts`, the first slot at which the total reaches it. The row has that many.
    pub fn slots_reaching(&self, counts: impl Iterator<Item = i32>) -> Vec<usize> {
        let mut missing: Vec<i32> = counts.collect();
        let mut indices = vec![0; missing.len()];
        // All go down one level at a time, so that the processor can work on several at once.
        for level in self.levels.iter().rev() {
            for (index, missing) in indices.iter_mut().zip(&mut missing) {
                let counts = &level[*index].counts;
                let child = counts[1..].partition_point(|before| before < missing);
                *missing -= counts[child];
                *index = *index * WIDTH + child;
            }
        }
        indices
    }
}

impl Node {
    fn before(&self, child: usize) -> Tally {
        Tally { sum: self.sums[child], count: self.counts[child] }
    }

    /// Returns the total of the changes.
    fn apply(&mut self, changes: &[Change]) -> Tally {
        let mut by_child = [Tally::default(); WIDTH];
        for change in changes {
            by_child[change.slot % WIDTH] += change.meetings;
        }
        let mut total = Tally::default();
        for (child, &meetings) in by_child.iter().enumerate() {
            self.counts[child] += total.count;
            self.sums[child] += total.sum;
            total += meetings;
        }
        total
    }
}
