//! Wrong solutions, kept to prove that `stress` exposes them. Each is right but for one mistake,
//! and returns `None` where it would crash.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::vec::IntoIter;

use super::Meeting;
use super::oracles::{flat_sweep as right, related_sets, total_penalty};

const TOP: u64 = 1_000_000_000;

pub type Solution = fn(usize, &[Meeting]) -> Option<u64>;

/// Mistakes that five meetings can show.
pub const SMALL: &[(&str, Solution)] = &[
    // Of method
    ("frees a room when its meeting ends", |k, all| Some(limit_overlap(k, all))),
    ("never splits a group", |k, all| {
        let cancelled = |set: &Vec<usize>| all_but_heaviest(k, set.iter().map(|&i| all[i].penalty));
        Some(related_sets(all).iter().map(cancelled).sum())
    }),
    ("keeps the heaviest first", |k, all| Some(greedy(k, all, |m| u32::MAX - m.penalty))),
    ("keeps the earliest end first", |k, all| Some(greedy(k, all, |m| m.end))),
    ("allows one meeting too many", |k, all| Some(right(k + 1, all))),
    ("assumes sorted input", |k, all| Some(windows(k, all, all_but_heaviest))),
    ("keeps a window's first K", |k, all| {
        Some(windows(k, &by_end(all), |k, inside| inside.skip(k).map(u64::from).sum()))
    }),
    // Of ties and touching ends
    ("lets touching meetings share a room", |k, all| {
        right_after(k, all, |m| Meeting {
            start: 2 * m.start,
            end: (2 * m.end - 1).max(2 * m.start),
            ..m
        })
    }),
    ("relates adjacent meetings", |k, all| {
        right_after(k, all, |m| Meeting { end: m.end + 1, ..m })
    }),
    ("holds a window's penalties in a set", |k, all| {
        Some(windows(k, &by_end(all), |k, inside| {
            let mut inside: Vec<u64> = inside.map(u64::from).collect();
            let total: u64 = inside.iter().sum();
            inside.sort_by_key(|&penalty| Reverse(penalty));
            inside.dedup();
            total - inside.iter().take(k).sum::<u64>()
        }))
    }),
    ("merges equal intervals", |k, all| {
        let mut distinct = by_end(all);
        distinct.dedup_by_key(|m| (m.start, m.end));
        Some(right(k, &distinct))
    }),
    ("skips meetings of one moment", |k, all| right_without(k, all, |m| m.start == m.end)),
    // Of number width
    ("sums in a signed 32-bit number", |k, all| Some(right(k, all) as i32 as u64)),
    ("sums in a float", |k, all| Some(right(k, all) as f32 as u64)),
    ("holds times in a float", |k, all| {
        right_after(k, all, |m| Meeting {
            start: m.start as f32 as u32,
            end: m.end as f32 as u32,
            ..m
        })
    }),
    // At the limits
    ("takes 10^9 for after all time", |k, all| right_without(k, all, |m| m.end == 1_000_000_000)),
    ("takes 1 for before all time", |k, all| right_without(k, all, |m| m.start == 1)),
    ("takes 10^9 for an infinite answer", |k, all| Some(right(k, all).min(1_000_000_000))),
    ("indexes an array by time", |k, all| {
        all.iter().all(|m| m.end < 1 << 20).then(|| right(k, all))
    }),
    ("reads past the end at K = N", |k, all| all.get(k).map(|_| right(k, all))),
];

/// Mistakes that need more meetings.
pub const LARGE: &[(&str, Solution)] = &[
    ("sums in an unsigned 32-bit number", |k, all| Some(u64::from(right(k, all) as u32))),
    ("takes 10^11 for an infinite answer", |k, all| Some(right(k, all).min(100_000_000_000))),
    ("takes the largest answer for infinite", |k, all| Some(right(k, all).min(2_499 * TOP - 1))),
    ("takes the largest kept sum for infinite", |k, all| {
        let total = total_penalty(all);
        Some(total - (total - right(k, all)).min(2_500 * TOP - 1))
    }),
    ("has no place for time 5,000", |k, all| {
        let times: HashSet<u32> = all.iter().flat_map(|m| [m.start, m.end]).collect();
        (times.len() < 5000).then(|| right(k, all))
    }),
    ("holds K in a byte", |k, all| Some(right(usize::from(k as u8).max(1), all))),
    ("has no place for meeting 2,500", |k, all| (all.len() < 2500).then(|| right(k, all))),
    ("has no place for room 2,500", |k, all| (k < 2500).then(|| right(k, all))),
];

fn right_after(rooms: usize, all: &[Meeting], change: fn(Meeting) -> Meeting) -> Option<u64> {
    Some(right(rooms, &all.iter().copied().map(change).collect::<Vec<_>>()))
}

fn right_without(rooms: usize, all: &[Meeting], is_lost: fn(&Meeting) -> bool) -> Option<u64> {
    Some(right(rooms, &all.iter().copied().filter(|m| !is_lost(m)).collect::<Vec<_>>()))
}

fn by_end(all: &[Meeting]) -> Vec<Meeting> {
    let mut sorted = all.to_vec();
    sorted.sort_by_key(|m| (m.end, m.start));
    sorted
}

fn all_but_heaviest(rooms: usize, penalties: impl Iterator<Item = u32>) -> u64 {
    let mut penalties: Vec<u64> = penalties.map(u64::from).collect();
    penalties.sort_by_key(|&penalty| Reverse(penalty));
    penalties.iter().skip(rooms).sum()
}

/// The textbook method, where `cancelled` is what a window with those penalties gives up.
fn windows(rooms: usize, by_end: &[Meeting], cancelled: fn(usize, IntoIter<u32>) -> u64) -> u64 {
    let mut least = vec![0];
    for closes in 1..=by_end.len() {
        let cost = |opens: usize| {
            let is_inside = |m: &&Meeting| opens == 0 || m.start > by_end[opens - 1].end;
            let (inside, across): (Vec<&Meeting>, Vec<_>) =
                by_end[opens..closes].iter().partition(is_inside);
            let penalties: Vec<u32> = inside.iter().map(|m| m.penalty).collect();
            least[opens] + total_penalty(across) + cancelled(rooms, penalties.into_iter())
        };
        least.push((0..closes).map(cost).min().unwrap());
    }
    least[by_end.len()]
}

/// Goes by `key`, and keeps each meeting that `is_allowed` beside those kept before.
fn keep_in_order(
    all: &[Meeting],
    key: fn(&Meeting) -> u32,
    is_allowed: impl Fn(&[Meeting]) -> bool,
) -> u64 {
    let (mut sorted, mut kept) = (all.to_vec(), Vec::new());
    sorted.sort_by_key(key);
    for meeting in sorted {
        kept.push(meeting);
        if !is_allowed(&kept) {
            kept.pop();
        }
    }
    total_penalty(all) - total_penalty(&kept)
}

fn greedy(rooms: usize, all: &[Meeting], key: fn(&Meeting) -> u32) -> u64 {
    keep_in_order(all, key, |kept| related_sets(kept).iter().all(|set| set.len() <= rooms))
}

fn limit_overlap(rooms: usize, all: &[Meeting]) -> u64 {
    let under_way =
        |kept: &[Meeting], time| kept.iter().filter(|m| m.start <= time && time <= m.end).count();
    keep_in_order(
        all,
        |m| u32::MAX - m.penalty,
        |kept| kept.iter().all(|m| under_way(kept, m.start) <= rooms),
    )
}
