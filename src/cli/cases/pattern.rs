//! How the meetings of a case are laid out, and what that is called.

use std::fmt;

use super::varied;
use crate::generate::haystack::{Haystack, Window};
use crate::generate::rng::{MAX_VALUE, Rng, Row};
use crate::generate::{Method, Shape};

#[derive(Clone, Copy)]
pub enum Pattern {
    /// One of the shapes of `generate`.
    Shaped(Shape),
    /// For tiny inputs: times and penalties are often equal, or at their limits.
    Mixed,
    Varied,
    /// Each meeting displaces a kept one in every window that reaches it, going forwards. That is
    /// the most work for the textbook method. Like every chain, it has 2N distinct times.
    RisingChain,
    /// The same, going backwards.
    FallingChain,
    RandomChain,
    /// With N or N - 1 rooms, the largest sum that one group can keep.
    HeavyChain,
    /// With one room, the largest answer.
    HeavyPile,
    /// The largest sum kept, in the most groups.
    HeavyApart,
    /// The same, but the last penalty is 1. A tolerance for rounding loses it.
    OneOnTop,
    /// The same at both ends, under a useless meeting that keeps the input from being split.
    OneAtEachEnd,
    OneTime,
    /// The longest meetings are the ones to keep.
    Nested,
    /// Three meetings in a row are best. All others reach into the middle one from outside.
    Crossed,
    /// A chain under as many long, heavier meetings. The best window trails by a huge sum at first.
    CrowdOverChain,
    /// K long meetings are just worth more than the separate ones under them. Until they end, the
    /// best window trails by nearly all that it will be worth.
    CrowdOverPoints,
    /// The best window holds a few long, heavy meetings, and passes many light ones.
    Haystack(Window),
    /// The best window holds K long meetings, and passes many that began before it opened. It
    /// trails by K - 1 meetings, and needs no difference in penalties.
    LateStarters(Window),
    /// The last member of the best group comes after a pile of meetings that gain nothing for any
    /// window. Until then, its window never leads.
    UselessPile,
}

impl Pattern {
    /// The pattern that does the same job where every penalty is 1.
    pub fn without_penalties(self) -> Self {
        match self {
            Self::RisingChain | Self::FallingChain | Self::RandomChain => Self::HeavyChain,
            Self::OneOnTop | Self::OneAtEachEnd => Self::HeavyApart,
            Self::CrowdOverChain | Self::CrowdOverPoints | Self::UselessPile => {
                Self::LateStarters(Window { opens: 0, closes: 100 })
            }
            Self::Haystack(window) => Self::LateStarters(window),
            other => other,
        }
    }

    /// `n` meetings, for `k` rooms.
    pub fn rows(self, rng: &mut Rng, n: u64, k: u64) -> Vec<Row> {
        let step = MAX_VALUE / n;
        match self {
            Self::Shaped(shape) => shape.method.rows(rng, n),
            Self::Mixed => Method::Mixed.rows(rng, n),
            Self::Varied => varied::rows(rng, n),
            Self::RisingChain => each(n, |i| link(i, step * i + rng.between(1, step))),
            Self::FallingChain => each(n, |i| link(i, step * (n - 1 - i) + rng.between(1, step))),
            Self::RandomChain => each(n, |i| link(i, rng.any())),
            Self::HeavyChain => each(n, |i| link(i, MAX_VALUE)),
            Self::HeavyPile => each(n, |_| {
                [rng.between(1, MAX_VALUE / 2), MAX_VALUE - rng.between(0, 9), MAX_VALUE]
            }),
            Self::HeavyApart => each(n, |i| apart(i, MAX_VALUE)),
            Self::OneOnTop => each(n, |i| apart(i, if i == n - 1 { 1 } else { MAX_VALUE })),
            Self::OneAtEachEnd => one_at_each_end(n),
            Self::OneTime => each(n, |_| [MAX_VALUE, MAX_VALUE, rng.any()]),
            Self::Nested => each(n, |i| [n - i, n + 1 + i, MAX_VALUE / 2 + i + rng.between(0, 9)]),
            Self::Crossed => crossed(rng, n),
            Self::CrowdOverChain => crowd_over_chain(rng, n),
            Self::CrowdOverPoints => crowd_over_points(n, k),
            Self::Haystack(window) => haystack(rng, n, k, window),
            Self::LateStarters(window) => late_starters(n, k, window),
            Self::UselessPile => useless_pile(rng, n, k),
        }
    }
}

/// Its short name. For a case that is too large to print, that is the user's only hint.
impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Shaped(shape) => return write!(f, "the shape {}", shape.name()),
            Self::Mixed | Self::Varied => "random meetings",
            Self::RisingChain => "a chain of rising penalties",
            Self::FallingChain => "a chain of falling penalties",
            Self::RandomChain => "a chain of random penalties",
            Self::HeavyChain => "a chain of the largest penalties",
            Self::HeavyPile => "a pile of the largest penalties",
            Self::HeavyApart => "separate meetings of the largest penalty",
            Self::OneOnTop | Self::OneAtEachEnd => "a gain of 1 on top of the largest sum",
            Self::OneTime => "all meetings at one moment",
            Self::Nested => "nested meetings",
            Self::Crossed => "three meetings that all others cross",
            Self::CrowdOverChain => "many long meetings over a chain",
            Self::CrowdOverPoints => "K long meetings over separate ones",
            Self::Haystack(_) => "a few long, heavy meetings among light ones",
            Self::LateStarters(_) => "a best group that starts and ends late",
            Self::UselessPile => "a best group that spans a pile of useless meetings",
        })
    }
}

fn each(n: u64, row: impl FnMut(u64) -> Row) -> Vec<Row> {
    (0..n).map(row).collect()
}

/// Meeting `i` of a chain.
fn link(i: u64, penalty: u64) -> Row {
    [2 * i + 1, 2 * i + 4, penalty]
}

/// Meeting `i` of a row in which none touches another.
fn apart(i: u64, penalty: u64) -> Row {
    [2 * i + 1, 2 * i + 2, penalty]
}

fn one_at_each_end(n: u64) -> Vec<Row> {
    let last = n - 2;
    let mut rows = each(n - 1, |i| apart(i, if i == 0 || i == last { 1 } else { MAX_VALUE }));
    rows.push([1, 2 * last + 1, 1]);
    rows
}

fn crossed(rng: &mut Rng, n: u64) -> Vec<Row> {
    let length = n + 3;
    let mut rows = each(3, |i| [2 + i * length, 1 + (i + 1) * length, MAX_VALUE]);
    for i in 3..n {
        let inside_middle = length + i;
        let penalty = rng.between(1, 100);
        rows.push(if i % 2 == 0 {
            [1, inside_middle, penalty]
        } else {
            [inside_middle, 4 * n, penalty]
        });
    }
    rows
}

fn crowd_over_chain(rng: &mut Rng, n: u64) -> Vec<Row> {
    let mut rows = each(n - n / 2, |i| link(i, rng.between(1, MAX_VALUE / 10)));
    for i in 0..n / 2 {
        rows.push([
            n / 10 + rng.between(1, 9),
            n + 2 * i + 1,
            rng.between(MAX_VALUE / 2, MAX_VALUE),
        ]);
    }
    rows
}

/// `k` is below half of `n`.
fn crowd_over_points(n: u64, k: u64) -> Vec<Row> {
    let points = n - k;
    let light = (k * MAX_VALUE - 1) / points;
    let mut rows = each(points, |i| apart(i, light));
    rows.extend(each(k, |i| [1, 2 * points + 1 + i, MAX_VALUE]));
    rows
}

fn haystack(rng: &mut Rng, n: u64, k: u64, window: Window) -> Vec<Row> {
    // The light meetings are scaled to the heavy ones, so all of those must fit the rooms.
    let haystack = Haystack::draw(rng, n, k, window);
    each(n, |i| haystack.meeting(rng, i))
}

/// The best choice is an anchor and then `k` long meetings. The others in that stretch start in the
/// anchor and end in the long ones, so whoever keeps one of them keeps only `k` in all.
/// `k` is at most `n - 3`.
fn late_starters(n: u64, k: u64, window: Window) -> Vec<Row> {
    let spanned = n * (window.closes - window.opens) / 100;
    let crossing = spanned.saturating_sub(k + 1).max(1);
    let outside = n - (1 + crossing + k);
    let before = (n * window.opens / 100).min(outside);

    let anchor_starts = 2 * n;
    let anchor_ends = 3 * n;
    let mut rows = each(before, |i| apart(i, MAX_VALUE));
    rows.push([anchor_starts, anchor_ends, MAX_VALUE]);
    rows.extend(each(crossing, |i| [anchor_starts + i, anchor_ends + 1 + i, MAX_VALUE]));
    rows.extend(each(k, |i| [anchor_ends + 1, anchor_ends + n + i, MAX_VALUE]));
    rows.extend(each(outside - before, |i| apart(3 * n + i, MAX_VALUE)));
    rows
}

/// Keeping the bridge is worth `k` heavy meetings. Keeping the anchor before it and the last
/// meeting instead is worth 1 more. The pile starts with the last meeting, and ends before it. `k`
/// is at most `n - 3`.
fn useless_pile(rng: &mut Rng, n: u64, k: u64) -> Vec<Row> {
    let heavy = 2 * rng.between(MAX_VALUE / 4, MAX_VALUE / 2);
    let anchor = [1, 2, heavy / 2];
    let bridge = [1, 4, heavy];
    let last = [3, 5 + n, heavy / 2 + 1];
    let mut rows = vec![anchor, bridge, last];
    rows.extend(each(k - 1, |_| [3, 4, heavy]));
    rows.extend(each(n - k - 2, |i| [3, 5 + i, 1]));
    rows
}
