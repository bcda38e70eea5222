//! The textbook method with a corner cut. Each of these is right on small inputs, and `stress` must
//! expose it on a large one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Meeting;
use super::oracles::{by_end, total_penalty};

pub struct Shortcut {
    pub name: &'static str,
    /// The subtasks in which some valid input makes it fail, and so `stress` must.
    pub subtasks: &'static [usize],
    /// It is right up to this N, when it is tuned for 2,500.
    pub right_up_to: usize,
    /// Takes K, the meetings, and the largest N that it was tuned for.
    pub solve: fn(usize, &[Meeting], usize) -> Option<u64>,
}

pub const SHORTCUTS: &[Shortcut] = &[
    Shortcut {
        // With equal penalties, a full window never gains again.
        name: "gives up a full window after 0.4 N useless meetings",
        subtasks: &[1, 2, 4, 5],
        right_up_to: 250,
        solve: |k, all, n| pruned(k, all, |open, _| open.retain(|window| window.idle < 2 * n / 5)),
    },
    Shortcut {
        name: "limits a window to 2K + 0.4 N meetings",
        subtasks: &[1, 2, 3, 4, 5],
        right_up_to: 250,
        solve: |k, all, n| {
            pruned(k, all, |open, _| open.retain(|window| window.age < 2 * k + 2 * n / 5))
        },
    },
    Shortcut {
        name: "keeps the 0.4 N best windows",
        subtasks: &[1, 2, 3, 4, 5],
        right_up_to: 250,
        solve: |k, all, n| {
            pruned(k, all, |open, _| {
                if open.len() > 2 * n / 5 {
                    let worst = (0..open.len()).min_by_key(|&index| open[index].value);
                    open.swap_remove(worst.unwrap());
                }
            })
        },
    },
    Shortcut {
        name: "keeps the 0.32 N oldest windows and as many of the newest",
        subtasks: &[1, 2, 3, 4, 5],
        right_up_to: 250,
        solve: |k, all, n| {
            let each = 8 * n / 25;
            pruned(k, all, |open, _| {
                if open.len() > 2 * each {
                    open.remove(each);
                }
            })
        },
    },
    Shortcut {
        name: "gives up a window that trails for 0.4 N meetings",
        subtasks: &[1, 2, 3, 4, 5],
        right_up_to: 250,
        solve: |k, all, n| {
            pruned(k, all, |open, _| open.retain(|window| window.behind < 2 * n / 5))
        },
    },
    Shortcut {
        // A window can gain at most K penalties.
        name: "gives up an old window that trails by 10^10",
        subtasks: &[4, 5],
        right_up_to: 250,
        solve: |k, all, n| {
            pruned(k, all, |open, _| {
                let best = best_value(open);
                open.retain(|window| window.age < n / 5 || window.value + 10_000_000_000 > best);
            })
        },
    },
    Shortcut {
        name: "gives up a window that trails by 20 times the largest penalty",
        subtasks: &[3, 4, 5],
        right_up_to: 40,
        solve: |k, all, _| without_trailing(k, all, 20.0),
    },
    Shortcut {
        name: "gives up a window that trails by 0.9 K times the largest penalty",
        subtasks: &[1, 2, 3, 4, 5],
        right_up_to: 3,
        solve: |k, all, _| without_trailing(k, all, 0.9 * k as f64),
    },
    Shortcut {
        // Only over 1,000 of the largest penalties make a total that hides a gain of 1.
        name: "ignores a gain below 10^-12 of the total",
        subtasks: &[2, 5],
        right_up_to: 250,
        solve: |k, all, _| {
            sweep(k, all, |_, _| {}, |value, best| value as f64 > best as f64 * (1.0 + 1e-12))
        },
    },
    Shortcut {
        // Equal penalties never replace each other.
        name: "scans for the lightest kept meeting, in over 10^9 steps",
        subtasks: &[5],
        right_up_to: 250,
        solve: |k, all, _| {
            let mut steps = 0;
            // The heap gives the same answer sooner. Each replacement stands for one scan of K.
            let answer = pruned(k, all, |_, replacements| steps += k * replacements);
            answer.filter(|_| steps <= 1_000_000_000)
        },
    },
];

fn without_trailing(rooms: usize, all: &[Meeting], by_largest_penalties: f64) -> Option<u64> {
    let largest = all.iter().map(|meeting| meeting.penalty).max()?;
    let margin = (by_largest_penalties * f64::from(largest)) as u64;
    pruned(rooms, all, |open, _| {
        let best = best_value(open);
        open.retain(|window| window.value + margin >= best);
    })
}

fn best_value(open: &[Window]) -> u64 {
    open.iter().map(|window| window.value).max().unwrap_or(0)
}

#[derive(Default)]
struct Window {
    opens_after: u32,
    value: u64,
    kept: BinaryHeap<Reverse<u32>>,
    /// How many meetings have ended since it opened, since it last gained, and since it last led.
    age: usize,
    idle: usize,
    behind: usize,
}

fn pruned(
    rooms: usize,
    all: &[Meeting],
    prune: impl FnMut(&mut Vec<Window>, usize),
) -> Option<u64> {
    sweep(rooms, all, prune, |value, best| value > best)
}

/// Extends all open windows by each meeting in order of end. After each meeting, `prune` may drop
/// windows, and hears how many of them replaced a kept meeting.
fn sweep(
    rooms: usize,
    all: &[Meeting],
    mut prune: impl FnMut(&mut Vec<Window>, usize),
    beats: fn(u64, u64) -> bool,
) -> Option<u64> {
    let (mut open, mut best) = (vec![Window::default()], 0);
    for Meeting { start, end, penalty } in by_end(all) {
        let mut replacements = 0;
        for window in &mut open {
            let is_full = window.kept.len() == rooms;
            let floor = window.kept.peek().filter(|_| is_full).map_or(0, |lightest| lightest.0);
            window.age += 1;
            window.idle += usize::from(is_full);
            if start > window.opens_after && penalty > floor {
                if is_full {
                    *window.kept.peek_mut()? = Reverse(penalty);
                    replacements += 1;
                } else {
                    window.kept.push(Reverse(penalty));
                }
                (window.value, window.idle) = (window.value + u64::from(penalty - floor), 0);
                if beats(window.value, best) {
                    best = window.value;
                }
            }
        }
        for window in &mut open {
            window.behind = if window.value < best { window.behind + 1 } else { 0 };
        }
        prune(&mut open, replacements);
        open.push(Window { opens_after: end, value: best, ..Window::default() });
    }
    Some(total_penalty(all) - best)
}
