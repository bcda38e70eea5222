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
#[derive(Clone, Copy)]
pub enum Rooms {
    One,
    Few,
    /// Near the square root.
    Small,
    Percent(u64),
    Middling,
    Large,
    Any,
    AllButOne,
    All,
}

impl Rooms {
    pub fn pick(self, rng: &mut Rng, n: u64) -> u64 {
        match self {
            Self::One => 1,
            Self::Few => rng.between(2, 6),
            Self::Small => rng.between(n.isqrt() / 2, n.isqrt()),
            Self::Percent(percent) => n * percent / 100,
            Self::Middling => n / 3 + rng.between(0, n / 50),
            Self::Large => 2 * n / 3 + rng.between(0, n / 50),
            Self::Any => rng.between(2, n - 2),
            Self::AllButOne => n - 1,
            Self::All => n,
        }
    }
}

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
    forwards(haystack(10, 95), Rooms::Few),
    forwards(Pattern::HeavyPile, Rooms::One),
    forwards(Pattern::RisingChain, Rooms::Middling),
    forwards(haystack(48, 98), Rooms::Few),
    forwards(Pattern::HeavyChain, Rooms::All),
    forwards(Pattern::Varied, Rooms::Small),
    forwards(haystack(2, 55), Rooms::One),
    forwards(Pattern::FallingChain, Rooms::Middling),
    forwards(Pattern::HeavyChain, Rooms::AllButOne),
    forwards(Pattern::HeavyApart, Rooms::One),
    forwards(Pattern::OneTime, Rooms::Any),
    forwards(Pattern::CrowdOverChain, Rooms::Percent(13)),
    forwards(Pattern::Crossed, Rooms::One),
    forwards(Pattern::Nested, Rooms::Small),
    forwards(Pattern::OneOnTop, Rooms::One),
    // A window that is left after many fruitless meetings
    forwards(Pattern::UselessPile, Rooms::One),
    mirrored(Pattern::UselessPile, Rooms::One),
    forwards(Pattern::UselessPile, Rooms::Few),
    mirrored(Pattern::UselessPile, Rooms::Few),
    forwards(Pattern::UselessPile, Rooms::Percent(85)),
    mirrored(Pattern::UselessPile, Rooms::Percent(85)),
    // At these K, the best window trails by the most that each pattern allows
    forwards(Pattern::CrowdOverPoints, Rooms::Percent(29)),
    forwards(late_starters(0, 100), Rooms::Percent(49)),
    // Windows that open early, in the middle and late
    forwards(haystack(0, 100), Rooms::Few),
    forwards(haystack(2, 98), Rooms::One),
    forwards(haystack(2, 98), Rooms::Few),
    forwards(haystack(5, 90), Rooms::Small),
    forwards(haystack(5, 95), Rooms::Middling),
    forwards(haystack(20, 80), Rooms::Few),
    forwards(haystack(30, 100), Rooms::One),
    forwards(haystack(40, 90), Rooms::Few),
    forwards(haystack(45, 95), Rooms::Small),
    forwards(haystack(50, 99), Rooms::One),
    forwards(haystack(75, 95), Rooms::Few),
    forwards(Pattern::CrowdOverPoints, Rooms::One),
    forwards(late_starters(40, 95), Rooms::Few),
    // The rest of the slow cases, and of the large sums
    forwards(Pattern::RisingChain, Rooms::Small),
    forwards(Pattern::RisingChain, Rooms::Large),
    forwards(Pattern::FallingChain, Rooms::Small),
    forwards(Pattern::FallingChain, Rooms::Large),
    forwards(Pattern::RandomChain, Rooms::Small),
    forwards(Pattern::RandomChain, Rooms::Middling),
    forwards(Pattern::OneAtEachEnd, Rooms::One),
];
