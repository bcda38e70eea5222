//! The cases with the largest N, chosen as a problem setter would. The seed varies only details.

use crate::generate::Method::{self, Each, Haystack, Mixed};
use crate::generate::rng::{Rng, TOP};

/// Picks K for N meetings.
pub type Rooms = fn(rng: &mut Rng, n: u64) -> u64;

const ONE: Rooms = |_, _| 1;
const FEW: Rooms = |rng, _| rng.between(2, 6);
const SMALL: Rooms = |rng, n| rng.between(n.isqrt() / 2, n.isqrt());
const MIDDLING: Rooms = |rng, n| n / 3 + rng.between(0, n / 50);
const LARGE: Rooms = |rng, n| 2 * n / 3 + rng.between(0, n / 50);
const ANY: Rooms = |rng, n| rng.between(2, n - 2);

// These chains have 2N distinct times. Each meeting displaces a kept one in every window that
// reaches it, going forwards or backwards, which is the most work for the textbook method.
const RISING: Method = Each(|rng, i, n| link(i, TOP / n * i + rng.between(1, TOP / n)));
const FALLING: Method = Each(|rng, i, n| link(i, TOP / n * (n - i) + 1 - rng.between(1, TOP / n)));
const RANDOM_CHAIN: Method = Each(|rng, i, _| link(i, rng.any()));
/// With N or N - 1 rooms, the largest sum that one group can keep.
const HEAVY_CHAIN: Method = Each(|_, i, _| link(i, TOP));
/// With one room, the largest answer.
const HEAVY_PILE: Method =
    Each(|rng, _, _| [rng.between(1, TOP / 2), TOP - rng.between(0, 9), TOP]);
/// The largest sum kept, in the most groups.
const HEAVY_APART: Method = Each(|_, i, _| [2 * i + 1, 2 * i + 2, TOP]);
const ONE_TIME: Method = Each(|rng, _, _| [TOP, TOP, rng.any()]);
/// The longest meetings are the ones to keep.
const NESTED: Method = Each(|rng, i, n| [n - i, n + 1 + i, TOP / 2 + i + rng.between(0, 9)]);
/// A chain under as many long, heavier meetings. The best window trails by a huge sum at first.
const LATE_CROWD: Method = Each(|rng, i, n| match i % 2 {
    0 => link(i / 2, rng.between(1, TOP / 10)),
    _ => [n / 10 + rng.between(1, 9), n + i, rng.between(TOP / 2, TOP)],
});
/// Three meetings in a row are best. All others reach into the middle one from outside.
const CROSSED: Method = Each(|rng, i, n| match i {
    0..3 => [2 + i * (n + 3), 1 + (i + 1) * (n + 3), TOP],
    _ if i % 2 == 0 => [1, n + 3 + i, rng.between(1, 100)],
    _ => [n + 3 + i, 4 * n, rng.between(1, 100)],
});

const fn link(i: u64, penalty: u64) -> [u64; 3] {
    [2 * i + 1, 2 * i + 4, penalty]
}

/// A best window that looks poor until its end, which exposes solutions that prune.
const fn window(opens_percent: u64, closes_percent: u64) -> Method {
    Haystack(Some([opens_percent, closes_percent]))
}

/// The most telling come first, for runs that have no room for all.
pub const PURPOSES: &[(Method, Rooms)] = &[
    (window(10, 95), FEW),
    (HEAVY_PILE, ONE),
    (RISING, MIDDLING),
    (window(48, 98), FEW),
    (HEAVY_CHAIN, |_, n| n),
    (Mixed, SMALL),
    (window(2, 55), ONE),
    (FALLING, MIDDLING),
    (HEAVY_CHAIN, |_, n| n - 1),
    (HEAVY_APART, ONE),
    (ONE_TIME, ANY),
    (LATE_CROWD, |_, n| n / 8),
    (CROSSED, ONE),
    (NESTED, SMALL),
    // Windows that open early, in the middle and late
    (window(0, 100), FEW),
    (window(2, 98), ONE),
    (window(2, 98), FEW),
    (window(5, 90), SMALL),
    (window(5, 95), MIDDLING),
    (window(20, 80), FEW),
    (window(30, 100), ONE),
    (window(40, 90), FEW),
    (window(45, 95), SMALL),
    (window(50, 99), ONE),
    (window(75, 95), FEW),
    // The rest of the slow cases
    (RISING, SMALL),
    (RISING, LARGE),
    (FALLING, SMALL),
    (FALLING, LARGE),
    (RANDOM_CHAIN, SMALL),
    (RANDOM_CHAIN, MIDDLING),
    // What nobody foresaw
    (Mixed, ONE),
    (Mixed, FEW),
    (Mixed, SMALL),
    (Mixed, MIDDLING),
    (Mixed, ANY),
];
