//! The cases with the largest N, chosen as a problem setter would. The seed varies only details.
//!
//! | To expose | The input has |
//! | --- | --- |
//! | Pruning | A best group that spans many useless meetings, or trails far behind until its end |
//! | Giving up on a window | A best group whose last member comes after a pile that gains nothing |
//! | An infinity that is too small | The largest possible answer, or kept sum |
//! | Rounding | A gain of 1 on top of the largest sum |
//! | A slow solution | Chains of rising or falling penalties, at small, middling and large K |
//! | An array that is too short | 2N distinct times; K = N; K = N - 1 |
//! | A mistake with equal times | One single time |

use super::pattern::Pattern;
use crate::generate::haystack::Window;
use crate::generate::rng::Rng;

pub struct LargeCase {
    pub pattern: Pattern,
    pub rooms: Rooms,
    /// Whether time runs backwards, since a solution may go through the meetings either way.
    pub is_mirrored: bool,
}

/// K, in terms of N.
type Rooms = fn(rng: &mut Rng, n: u64) -> u64;
const ONE: Rooms = |_, _| 1;
const FEW: Rooms = |rng, _| rng.between(2, 6);
const SMALL: Rooms = |rng, n| rng.between(n.isqrt() / 2, n.isqrt());
const MIDDLING: Rooms = |rng, n| n / 3 + rng.between(0, n / 50);
const LARGE: Rooms = |rng, n| 2 * n / 3 + rng.between(0, n / 50);

const fn forwards(pattern: Pattern, rooms: Rooms) -> LargeCase {
    LargeCase { pattern, rooms, is_mirrored: false }
}

const fn mirrored(pattern: Pattern, rooms: Rooms) -> LargeCase {
    LargeCase { pattern, rooms, is_mirrored: true }
}

const fn haystack(opens: u64, closes: u64) -> Pattern {
    Pattern::Haystack(Window { opens, closes })
}

const fn late_starters(opens: u64, closes: u64) -> Pattern {
    Pattern::LateStarters(Window { opens, closes })
}

/// The most telling come first, for runs that have no room for all.
pub const LARGE_CASES: &[LargeCase] = &[
    forwards(haystack(10, 95), FEW),
    forwards(Pattern::HeavyPile, ONE),
    forwards(Pattern::RisingChain, MIDDLING),
    forwards(haystack(48, 98), FEW),
    forwards(Pattern::HeavyChain, |_, n| n),
    forwards(Pattern::Varied, SMALL),
    forwards(haystack(2, 55), ONE),
    forwards(Pattern::FallingChain, MIDDLING),
    forwards(Pattern::HeavyChain, |_, n| n - 1),
    forwards(Pattern::HeavyApart, ONE),
    forwards(Pattern::OneTime, |rng, n| rng.between(2, n - 2)),
    forwards(Pattern::CrowdOverChain, |_, n| n * 13 / 100),
    forwards(Pattern::Crossed, ONE),
    forwards(Pattern::Nested, SMALL),
    forwards(Pattern::OneOnTop, ONE),
    // A window that is left after many fruitless meetings
    forwards(Pattern::UselessPile, ONE),
    mirrored(Pattern::UselessPile, ONE),
    forwards(Pattern::UselessPile, FEW),
    mirrored(Pattern::UselessPile, FEW),
    forwards(Pattern::UselessPile, |_, n| n * 85 / 100),
    mirrored(Pattern::UselessPile, |_, n| n * 85 / 100),
    // At these K, the best window trails by the most that each pattern allows
    forwards(Pattern::CrowdOverPoints, |_, n| n * 29 / 100),
    forwards(late_starters(0, 100), |_, n| n * 49 / 100),
    // Windows that open early, in the middle and late
    forwards(haystack(0, 100), FEW),
    forwards(haystack(2, 98), ONE),
    forwards(haystack(2, 98), FEW),
    forwards(haystack(5, 90), SMALL),
    forwards(haystack(5, 95), MIDDLING),
    forwards(haystack(20, 80), FEW),
    forwards(haystack(30, 100), ONE),
    forwards(haystack(40, 90), FEW),
    forwards(haystack(45, 95), SMALL),
    forwards(haystack(50, 99), ONE),
    forwards(haystack(75, 95), FEW),
    forwards(Pattern::CrowdOverPoints, ONE),
    forwards(late_starters(40, 95), FEW),
    // The rest of the slow cases, and of the large sums
    forwards(Pattern::RisingChain, SMALL),
    forwards(Pattern::RisingChain, LARGE),
    forwards(Pattern::FallingChain, SMALL),
    forwards(Pattern::FallingChain, LARGE),
    forwards(Pattern::RandomChain, SMALL),
    forwards(Pattern::RandomChain, MIDDLING),
    forwards(Pattern::OneAtEachEnd, ONE),
];
