//! Independent solutions, shared by the unit tests, the suite and the benchmark. They use nothing
//! of the solver, and each returns the minimum penalty.

#![allow(dead_code, reason = "each includer needs only some")]

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use super::Meeting;

pub fn total_penalty<'a>(meetings: impl IntoIterator<Item = &'a Meeting>) -> u64 {
    meetings.into_iter().map(|meeting| u64::from(meeting.penalty)).sum()
}

/// The rule as stated: meetings are related if they share a moment, or through a chain that does.
/// Returns each set of related meetings as indices into `kept`.
pub fn related_sets(kept: &[Meeting]) -> Vec<Vec<usize>> {
    let mut unplaced: Vec<usize> = (0..kept.len()).collect();
    let mut sets = Vec::new();
    while let Some(first) = unplaced.pop() {
        let mut set = vec![first];
        let mut explored = 0;
        while let Some(a) = set.get(explored).map(|&index| kept[index]) {
            let shares_a_moment = |&b: &usize| a.start <= kept[b].end && kept[b].start <= a.end;
            set.extend(unplaced.iter().copied().filter(shares_a_moment));
            unplaced.retain(|b| !shares_a_moment(b));
            explored += 1;
        }
        sets.push(set);
    }
    sets
}

/// Tries every subset.
pub fn brute_force(rooms: usize, meetings: &[Meeting]) -> u64 {
    let most_kept = (0..1_u32 << meetings.len()).filter_map(|subset| {
        let members = (0..meetings.len()).filter(|i| subset >> i & 1 == 1);
        let kept: Vec<Meeting> = members.map(|i| meetings[i]).collect();
        related_sets(&kept).iter().all(|set| set.len() <= rooms).then(|| total_penalty(&kept))
    });
    total_penalty(meetings) - most_kept.max().expect("the empty subset is allowed")
}

pub fn by_end(meetings: &[Meeting]) -> Vec<Meeting> {
    let mut sorted = meetings.to_vec();
    sorted.sort_by_key(|meeting| meeting.end);
    sorted
}

/// The textbook O(N^2 log K) method: tries every window, keeping its K heaviest meetings.
pub fn textbook(rooms: usize, meetings: &[Meeting]) -> u64 {
    let sorted = by_end(meetings);
    let mut saved = vec![0; sorted.len() + 1];
    for opens in 0..sorted.len() {
        let mut heaviest = BinaryHeap::new();
        let mut sum = saved[opens];
        for (closes, meeting) in sorted.iter().enumerate().skip(opens) {
            if opens == 0 || meeting.start > sorted[opens - 1].end {
                let weight = u64::from(meeting.penalty);
                if heaviest.len() < rooms {
                    heaviest.push(Reverse(weight));
                    sum += weight;
                } else if let Some(mut lightest) = heaviest.peek_mut().filter(|l| l.0 < weight) {
                    sum += weight - std::mem::replace(&mut lightest.0, weight);
                }
            }
            saved[closes + 1] = saved[closes + 1].max(sum);
        }
    }
    total_penalty(meetings) - saved[sorted.len()]
}

/// Weighted interval scheduling, which is the problem at K = 1.
pub fn one_room(meetings: &[Meeting]) -> u64 {
    let sorted = by_end(meetings);
    let mut saved = vec![0];
    for (index, meeting) in sorted.iter().enumerate() {
        let clear = sorted.partition_point(|earlier| earlier.end < meeting.start);
        saved.push(saved[index].max(saved[clear] + u64::from(meeting.penalty)));
    }
    total_penalty(meetings) - saved[sorted.len()]
}

/// The flat sweep: every cut holds its exact value and floor, in one array from oldest to newest.
///
/// Each meeting is its own cut, and goes once K heavier ones lie in its window. Every remaining
/// weight but the K - 1 heaviest is then the floor of one cut, in sorted order. So a new meeting
/// improves one run of adjacent cuts, and shifts their floors along by one. All but about K cuts of
/// a run belong to lighter meetings. Charge those steps to them: K charges make a meeting go. That
/// is O(NK) in all, plus an O(N) array move for each meeting.
pub fn flat_sweep(rooms: usize, meetings: &[Meeting]) -> u64 {
    /// A weight, made distinct by its start and its place in order of end.
    type Key = (u32, u32, u32);
    const NONE: Key = (0, 0, 0);
    struct Cut {
        key: Key,
        base: u64,
        value: u64,
        floor: Key,
    }

    let sorted = by_end(meetings);
    let mut cuts: VecDeque<Cut> = VecDeque::new();
    let mut heaviest: BinaryHeap<_> = vec![Reverse(NONE); rooms - 1].into();
    let mut saved = vec![0];
    for (meeting, turn) in sorted.iter().zip(1..) {
        let key = (meeting.penalty, meeting.start, turn);
        let mut best = saved[saved.len() - 1];
        let at = cuts.partition_point(|cut| cut.key.1 <= meeting.start);
        let (top, floor) = cuts.get(at).map_or((0, NONE), |cut| (cut.value - cut.base, cut.floor));
        if floor < key {
            let base = saved[sorted.partition_point(|earlier| earlier.end < meeting.start)];
            cuts.insert(at, Cut { key, base, value: base + top, floor });
            // The last cut of the run that survives; it waits for the next floor to be known.
            let mut waiting: Option<&mut Cut> = None;
            let mut gone = Vec::new();
            for (place, cut) in cuts.range_mut(..=at).enumerate().rev() {
                if cut.floor >= key {
                    break;
                }
                cut.value += u64::from(meeting.penalty - cut.floor.0);
                best = best.max(cut.value);
                if cut.floor == cut.key {
                    gone.push(place);
                } else {
                    let floor = cut.floor;
                    waiting.replace(cut).into_iter().for_each(|newer| newer.floor = floor);
                }
            }
            waiting.expect("the new cut survives").floor = key;
            gone.into_iter().for_each(|place| _ = cuts.remove(place));
            if cuts[0].floor == key {
                heaviest.push(Reverse(key));
                cuts[0].floor = heaviest.pop().expect("just pushed").0;
            }
        }
        saved.push(best);
    }
    total_penalty(meetings) - saved[sorted.len()]
}
