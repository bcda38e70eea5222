//! The textbook method, but it leaves a window after some number of fruitless meetings in a row.
//! These differ in what they call fruitless.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Meeting;
use super::oracles::{by_end, total_penalty};

/// What one meeting did for one window.
#[derive(Clone, Copy)]
pub struct Step {
    is_inside: bool,
    was_full: bool,
    has_gained: bool,
    /// Whether the window is now better than all that is known up to this meeting.
    leads: bool,
}

pub struct Impatient {
    pub name: &'static str,
    /// The subtasks in which some valid input makes it fail. With equal penalties a full window
    /// never gains again, and with one room any meeting inside fills it.
    pub subtasks: &'static [usize],
    /// Whether a step is fruitless, or `None` if it is not counted either way.
    pub is_fruitless: fn(Step) -> Option<bool>,
}

pub const IMPATIENT: &[Impatient] = &[
    Impatient {
        name: "does not lead",
        subtasks: &[1, 2, 3, 4, 5],
        is_fruitless: |step| Some(!step.leads),
    },
    Impatient {
        name: "is full and does not lead",
        subtasks: &[1, 2, 4, 5],
        is_fruitless: |step| Some(step.was_full && !step.leads),
    },
    Impatient {
        name: "does not lead after a meeting inside it",
        subtasks: &[1, 2, 3, 4, 5],
        is_fruitless: |step| step.is_inside.then_some(!step.leads),
    },
    Impatient {
        name: "does not gain",
        subtasks: &[1, 2, 3, 4, 5],
        is_fruitless: |step| Some(!step.has_gained),
    },
    Impatient {
        name: "does not gain by a meeting inside it",
        subtasks: &[1, 2, 4, 5],
        is_fruitless: |step| step.is_inside.then_some(!step.has_gained),
    },
    Impatient {
        name: "is full, and neither gains nor leads",
        subtasks: &[1, 2, 4, 5],
        is_fruitless: |step| Some(step.was_full && !step.has_gained && !step.leads),
    },
];

impl Impatient {
    pub fn solve(&self, rooms: usize, meetings: &[Meeting], patience: usize) -> u64 {
        let sorted = by_end(meetings);
        let mut saved = vec![0; sorted.len() + 1];
        for opens in 0..sorted.len() {
            saved[opens + 1] = saved[opens + 1].max(saved[opens]);
            let mut kept = BinaryHeap::new();
            let mut sum = saved[opens];
            let mut fruitless = 0;
            for (closes, meeting) in sorted.iter().enumerate().skip(opens) {
                let is_inside = opens == 0 || meeting.start > sorted[opens - 1].end;
                let was_full = kept.len() == rooms;
                let gain = if is_inside { keep(&mut kept, rooms, meeting.penalty) } else { 0 };
                sum += gain;
                let leads = sum > saved[closes + 1].max(saved[closes]);
                saved[closes + 1] = saved[closes + 1].max(saved[closes]).max(sum);

                match (self.is_fruitless)(Step { is_inside, was_full, has_gained: gain > 0, leads })
                {
                    Some(true) => fruitless += 1,
                    Some(false) => fruitless = 0,
                    None => {}
                }
                if fruitless == patience {
                    break;
                }
            }
        }
        total_penalty(meetings) - saved[sorted.len()]
    }
}

/// Adds `penalty` to the `rooms` heaviest, and returns what they gain.
fn keep(kept: &mut BinaryHeap<Reverse<u32>>, rooms: usize, penalty: u32) -> u64 {
    if kept.len() < rooms {
        kept.push(Reverse(penalty));
        return penalty.into();
    }
    let floor = kept.peek().unwrap().0;
    if penalty > floor {
        *kept.peek_mut().unwrap() = Reverse(penalty);
    }
    penalty.saturating_sub(floor).into()
}
