//! The textbook method with a corner cut. Each of these is right on small inputs, and `stress` must
//! expose it on a large one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Meeting;
use super::oracles::{by_end, total_penalty};
use super::wrong::Solution;

pub const SHORTCUTS: &[(&str, Solution)] = &[
    ("gives up a window after 1,000 useless meetings", |k, all| {
        pruned(k, all, |open, _| open.retain(|window| window.idle < 1000))
    }),
    ("limits a window to 2K + 1,000 meetings", |k, all| {
        pruned(k, all, |open, _| open.retain(|window| window.age < 2 * k + 1000))
    }),
    ("keeps the 1,000 best windows", |k, all| {
        pruned(k, all, |open, _| {
            if open.len() > 1000 {
                let worst = (0..open.len()).min_by_key(|&index| open[index].value);
                open.swap_remove(worst.unwrap());
            }
        })
    }),
    ("keeps the 800 oldest windows and the 800 newest", |k, all| {
        pruned(k, all, |open, _| {
            if open.len() > 1600 {
                open.remove(800);
            }
        })
    }),
    ("gives up a window that trails for 1,000 meetings", |k, all| {
        pruned(k, all, |open, _| open.retain(|window| window.behind < 1000))
    }),
    ("gives up an old window that trails by 10^10", |k, all| {
        pruned(k, all, |open, _| {
            let best = open.iter().map(|window| window.value).max().unwrap_or(0);
            open.retain(|window| window.age < 500 || window.value + 10_000_000_000 > best);
        })
    }),
    ("scans for the lightest kept meeting, in over 10^9 steps", |k, all| {
        let mut steps = 0;
        // The heap gives the same answer sooner. Each replacement stands for one scan of K.
        let answer = pruned(k, all, |_, replacements| steps += k * replacements);
        answer.filter(|_| steps <= 1_000_000_000)
    }),
];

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

/// Extends all open windows by each meeting in order of end. After each meeting, `prune` may drop
/// windows, and hears how many of them replaced a kept meeting.
fn pruned(
    rooms: usize,
    all: &[Meeting],
    mut prune: impl FnMut(&mut Vec<Window>, usize),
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
                best = best.max(window.value);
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
