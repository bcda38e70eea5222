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

pub struct Purpose {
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

const fn purpose(pattern: Pattern, rooms: Rooms) -> Purpose {
    Purpose { pattern, rooms, is_mirrored: false }
}

const fn mirrored(pattern: Pattern, rooms: Rooms) -> Purpose {
    Purpose { pattern, rooms, is_mirrored: true }
}

const fn haystack(opens: u64, closes: u64) -> Pattern {
    Pattern::Haystack(Window { opens, closes })
}

const fn late_starters(opens: u64, closes: u64) -> Pattern {
    Pattern::LateStarters(Window { opens, closes })
}

/// The most telling come first, for runs that have no room for all.
pub const PURPOSES: &[Purpose] = &[
    purpose(haystack(10, 95), Rooms::Few),
    purpose(Pattern::HeavyPile, Rooms::One),
    purpose(Pattern::RisingChain, Rooms::Middling),
    purpose(haystack(48, 98), Rooms::Few),
    purpose(Pattern::HeavyChain, Rooms::All),
    purpose(Pattern::Varied, Rooms::Small),
    purpose(haystack(2, 55), Rooms::One),
    purpose(Pattern::FallingChain, Rooms::Middling),
    purpose(Pattern::HeavyChain, Rooms::AllButOne),
    purpose(Pattern::HeavyApart, Rooms::One),
    purpose(Pattern::OneTime, Rooms::Any),
    purpose(Pattern::CrowdOverChain, Rooms::Percent(13)),
    purpose(Pattern::Crossed, Rooms::One),
    purpose(Pattern::Nested, Rooms::Small),
    purpose(Pattern::OneOnTop, Rooms::One),
    // A window that is left after many fruitless meetings
    purpose(Pattern::UselessPile, Rooms::One),
    mirrored(Pattern::UselessPile, Rooms::One),
    purpose(Pattern::UselessPile, Rooms::Few),
    mirrored(Pattern::UselessPile, Rooms::Few),
    purpose(Pattern::UselessPile, Rooms::Percent(85)),
    mirrored(Pattern::UselessPile, Rooms::Percent(85)),
    // At these K, the best window trails by the most that each pattern allows
    purpose(Pattern::CrowdOverPoints, Rooms::Percent(29)),
    purpose(late_starters(0, 100), Rooms::Percent(49)),
    // Windows that open early, in the middle and late
    purpose(haystack(0, 100), Rooms::Few),
    purpose(haystack(2, 98), Rooms::One),
    purpose(haystack(2, 98), Rooms::Few),
    purpose(haystack(5, 90), Rooms::Small),
    purpose(haystack(5, 95), Rooms::Middling),
    purpose(haystack(20, 80), Rooms::Few),
    purpose(haystack(30, 100), Rooms::One),
    purpose(haystack(40, 90), Rooms::Few),
    purpose(haystack(45, 95), Rooms::Small),
    purpose(haystack(50, 99), Rooms::One),
    purpose(haystack(75, 95), Rooms::Few),
    purpose(Pattern::CrowdOverPoints, Rooms::One),
    purpose(late_starters(40, 95), Rooms::Few),
    // The rest of the slow cases, and of the large sums
    purpose(Pattern::RisingChain, Rooms::Small),
    purpose(Pattern::RisingChain, Rooms::Large),
    purpose(Pattern::FallingChain, Rooms::Small),
    purpose(Pattern::FallingChain, Rooms::Large),
    purpose(Pattern::RandomChain, Rooms::Small),
    purpose(Pattern::RandomChain, Rooms::Middling),
    purpose(Pattern::OneAtEachEnd, Rooms::One),
];
