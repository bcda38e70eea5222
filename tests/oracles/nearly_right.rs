//! The textbook method with one mistake that few inputs show. No case is made for any of them: they
//! measure the breadth of the random ones.

use super::Meeting;
use super::oracles::{by_end, flat_sweep, total_penalty};

pub struct NearlyRight {
    pub name: &'static str,
    /// The subtasks in which some valid input is known to make it fail.
    pub subtasks: &'static [usize],
    pub solve: fn(usize, &[Meeting]) -> u64,
}

pub const NEARLY_RIGHT: &[NearlyRight] = &[
    NearlyRight {
        name: "keeps the K + 3 heaviest and shortest of those that share an end",
        subtasks: &[1, 2, 4, 5],
        solve: |k, all| after_pruning(k, all, |a, b| a.end == b.end, k + 3),
    },
    NearlyRight {
        name: "keeps the K + 3 heaviest and shortest of those that share a start",
        subtasks: &[1, 2, 4, 5],
        solve: |k, all| after_pruning(k, all, |a, b| a.start == b.start, k + 3),
    },
    NearlyRight {
        name: "takes i / 2 for the parent in a heap that starts at 0",
        subtasks: &[1, 4, 5],
        solve: |k, all| with_own_heap(k, all, Heap { parent: |place| place / 2, ..RIGHT_HEAP }),
    },
    NearlyRight {
        name: "sinks at most four levels into its heap",
        subtasks: &[4, 5],
        solve: |k, all| with_own_heap(k, all, Heap { most_levels: 4, ..RIGHT_HEAP }),
    },
    NearlyRight {
        name: "compares penalties as floats",
        subtasks: &[1, 2, 4, 5],
        solve: |k, all| {
            with_own_heap(k, all, Heap { is_less: |a, b| (a as f32) < b as f32, ..RIGHT_HEAP })
        },
    },
    NearlyRight {
        name: "opens a window at most 30 places before the last best one",
        subtasks: &[2, 3, 4, 5],
        solve: |k, all| with_openings(k, all, |at| at.place + 30 >= at.last_best),
    },
    NearlyRight {
        name: "opens a window at most 60 places after the last best one",
        subtasks: &[2, 3, 4, 5],
        solve: |k, all| with_openings(k, all, |at| at.place <= at.last_best + 60),
    },
    NearlyRight {
        name: "widens a window only until 3K + 20 meetings are inside",
        subtasks: &[2, 4, 5],
        solve: |k, all| with_openings(k, all, |at| at.inside <= 3 * at.rooms + 20),
    },
    NearlyRight {
        name: "drops a meeting that holds 2K + 10 others of half its penalty or more",
        subtasks: &[1, 2, 4, 5],
        solve: |k, all| {
            after_dropping(k, all, |outer| {
                let is_held = |m: &&Meeting| {
                    outer.start < m.start && m.end < outer.end && m.penalty >= outer.penalty / 2
                };
                all.iter().filter(is_held).count() >= 2 * k + 10
            })
        },
    },
];

/// The answer, if it cancels the meetings that it takes for useless.
fn after_dropping(rooms: usize, all: &[Meeting], is_useless: impl Fn(&Meeting) -> bool) -> u64 {
    let (dropped, rest): (Vec<Meeting>, Vec<Meeting>) = all.iter().partition(|m| is_useless(m));
    total_penalty(&dropped) + flat_sweep(rooms, &rest)
}

/// Of each set of rivals, it keeps only the `most` heaviest and the `most` shortest.
fn after_pruning(
    rooms: usize,
    all: &[Meeting],
    are_rivals: fn(&Meeting, &Meeting) -> bool,
    most: usize,
) -> u64 {
    after_dropping(rooms, all, |meeting| {
        let rivals = || all.iter().filter(|other| are_rivals(meeting, other));
        let heavier = rivals().filter(|other| other.penalty > meeting.penalty);
        let shorter = rivals().filter(|other| length(other) < length(meeting));
        heavier.count() >= most && shorter.count() >= most
    })
}

fn length(meeting: &Meeting) -> u32 {
    meeting.end - meeting.start
}

/// How a hand-written heap works. Its lightest penalty is at place 0.
#[derive(Clone, Copy)]
struct Heap {
    parent: fn(usize) -> usize,
    most_levels: usize,
    is_less: fn(u32, u32) -> bool,
}

const RIGHT_HEAP: Heap =
    Heap { parent: |place| (place - 1) / 2, most_levels: usize::MAX, is_less: |a, b| a < b };

impl Heap {
    fn push(self, kept: &mut Vec<u32>, penalty: u32) {
        let mut place = kept.len();
        kept.push(penalty);
        while place > 0 && (self.is_less)(kept[place], kept[(self.parent)(place)]) {
            kept.swap(place, (self.parent)(place));
            place = (self.parent)(place);
        }
    }

    fn replace_lightest(self, kept: &mut [u32], penalty: u32) {
        kept[0] = penalty;
        let mut place = 0;
        for _ in 0..self.most_levels {
            let mut least = place;
            for child in [2 * place + 1, 2 * place + 2] {
                if child < kept.len() && (self.is_less)(kept[child], kept[least]) {
                    least = child;
                }
            }
            if least == place {
                return;
            }
            kept.swap(place, least);
            place = least;
        }
    }

    /// Adds `penalty` to the `rooms` heaviest, and returns what they gain.
    fn keep(self, kept: &mut Vec<u32>, rooms: usize, penalty: u32) -> u32 {
        if kept.len() < rooms {
            self.push(kept, penalty);
            return penalty;
        }
        let lightest = kept[0];
        if !(self.is_less)(lightest, penalty) {
            return 0;
        }
        self.replace_lightest(kept, penalty);
        penalty - lightest
    }
}

fn with_own_heap(rooms: usize, all: &[Meeting], heap: Heap) -> u64 {
    let mut sorted = all.to_vec();
    sorted.sort_by_key(|meeting| (meeting.end, meeting.start, meeting.penalty));
    let mut saved = vec![0; sorted.len() + 1];
    for opens in 0..sorted.len() {
        let mut kept = Vec::new();
        let mut sum = saved[opens];
        for (closes, meeting) in sorted.iter().enumerate().skip(opens) {
            if opens == 0 || meeting.start > sorted[opens - 1].end {
                sum += u64::from(heap.keep(&mut kept, rooms, meeting.penalty));
            }
            saved[closes + 1] = saved[closes + 1].max(sum);
        }
    }
    total_penalty(all) - saved[sorted.len()]
}

/// Where a window could open. Places count the meetings in order of start.
struct Opening {
    place: usize,
    /// The best place for the window that closed before this one.
    last_best: usize,
    /// How many meetings would be inside.
    inside: usize,
    rooms: usize,
}

/// For each end, it widens the last window backwards, and looks at the openings that it `tries`.
fn with_openings(rooms: usize, all: &[Meeting], tries: fn(Opening) -> bool) -> u64 {
    let ends: Vec<u32> = by_end(all).iter().map(|meeting| meeting.end).collect();
    let mut by_start = all.to_vec();
    by_start.sort_by_key(|meeting| meeting.start);
    let ended_before: Vec<usize> =
        by_start.iter().map(|meeting| ends.partition_point(|&end| end < meeting.start)).collect();

    let mut saved = vec![0];
    let mut last_best = 0;
    for &closes in &ends {
        let mut kept = Vec::new();
        let mut sum = 0;
        let mut most_saved = 0;
        let mut best_place = last_best;
        let inside = by_start.iter().enumerate().rev().filter(|(_, meeting)| meeting.end <= closes);
        for (inside, (place, meeting)) in (1..).zip(inside) {
            sum += u64::from(RIGHT_HEAP.keep(&mut kept, rooms, meeting.penalty));
            let value = saved[ended_before[place]] + sum;
            if tries(Opening { place, last_best, inside, rooms }) && value >= most_saved {
                most_saved = value;
                best_place = place;
            }
        }
        last_best = best_place;
        saved.push(most_saved.max(saved[saved.len() - 1]));
    }
    total_penalty(all) - saved[ends.len()]
}
