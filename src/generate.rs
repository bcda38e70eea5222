//! Seeded instances of many shapes.
//!
//! The same arguments give the same instance on every platform and in every release. So this file
//! uses integers only, and a released shape never changes: add a new one instead.

use crate::input::CONTEST_VALUE;
use crate::{Instance, InstanceError, Meeting};

/// Every shape keeps to the contest's times and penalties.
const TOP: u64 = CONTEST_VALUE as u64;

/// A kind of instance that [`generate`] can make.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    name: &'static str,
    pub(crate) summary: &'static str,
    /// S, E and W of meeting `i` out of `n`.
    meeting: fn(rng: &mut Rng, i: u64, n: u64) -> [u64; 3],
}

impl Shape {
    /// Every shape.
    pub const ALL: &[Self] = &[
        Self {
            name: "uniform",
            summary: "Both ends and the penalty at random",
            meeting: |rng, _, _| {
                let (a, b) = (rng.any(), rng.any());
                [a.min(b), a.max(b), rng.any()]
            },
        },
        Self {
            name: "sparse",
            summary: "About 2 meetings under way at a time",
            meeting: |rng, _, n| with_overlap(rng, n, 2, Rng::any),
        },
        Self {
            name: "dense",
            summary: "About 30 meetings under way at a time",
            meeting: |rng, _, n| with_overlap(rng, n, 30, Rng::any),
        },
        Self {
            name: "unit",
            summary: "About 10 under way at a time, every penalty 1",
            meeting: |rng, _, n| with_overlap(rng, n, 10, |_| 1),
        },
        Self {
            name: "chain",
            summary: "One chain of short meetings, random penalties",
            meeting: |rng, i, _| [i + 1, i + 3, rng.any()],
        },
        Self {
            name: "falling",
            summary: "A chain whose penalties fall",
            meeting: |_, i, _| [i + 1, i + 3, TOP - i],
        },
        Self {
            name: "rising",
            summary: "A chain whose penalties rise",
            meeting: |_, i, _| [i + 1, i + 3, i + 1],
        },
        Self {
            name: "nested",
            summary: "Each meeting inside a longer and heavier one",
            meeting: |_, i, n| [n - i, n + i, i + 1],
        },
        Self {
            name: "comb",
            summary: "A falling chain, and long meetings that start in it",
            meeting: |rng, i, n| {
                if i < n / 2 {
                    return [2 * i + 1, 2 * i + 3, TOP - 1000 * i];
                }
                let tooth = rng.between(0, (n / 2).saturating_sub(1));
                [2 * tooth + 2, 2 * n + i - n / 2, TOP - 1000 * tooth - 500]
            },
        },
        Self {
            name: "ties",
            summary: "Few distinct times, penalties from 1 to 3",
            meeting: |rng, _, n| {
                let start = rng.between(1, (n / 8).max(2));
                [start, start + rng.between(0, 3), rng.between(1, 3)]
            },
        },
        Self {
            name: "scales",
            summary: "Lengths and penalties of every order of magnitude",
            meeting: |rng, _, _| {
                let length = rng.any_magnitude();
                placed(rng, length, Rng::any_magnitude)
            },
        },
        Self {
            name: "level",
            summary: "Like dense, with nearly equal penalties",
            meeting: |rng, _, n| with_overlap(rng, n, 30, |rng| rng.between(TOP - 1000, TOP)),
        },
        Self {
            name: "twofold",
            summary: "Like dense, with one light penalty and one heavy",
            meeting: |rng, _, n| with_overlap(rng, n, 30, |rng| TOP.pow(rng.between(0, 1) as u32)),
        },
        Self {
            name: "bridges",
            summary: "Short meetings, and 1 in 100 long enough to join them",
            meeting: |rng, i, n| {
                with_overlap(rng, n, if i % 100 == 0 { n / 10 } else { 1 }, Rng::any)
            },
        },
        Self {
            name: "drift",
            summary: "Long staggered meetings that grow heavier; the hardest known",
            meeting: |rng, i, n| match i % 32 {
                0 => [i + 1, i + 1 + rng.between(0, n / 8), rng.between(1, 2 * n)],
                _ => [i + 1, i + 1 + n / 16, n + i + rng.between(0, n / 32)],
            },
        },
    ];

    /// The shape of that name, if there is one.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|shape| shape.name == name)
    }

    /// Its name, as `meeting-room generate --shape` takes it.
    pub fn name(self) -> &'static str {
        self.name
    }
}

/// Makes an instance of `count` meetings, in random order, and `rooms` rooms. The same arguments
/// give the same instance on every platform and in later releases.
///
/// ```
/// use meeting_room::{Shape, generate};
///
/// // These all share a moment and cost 1, 2, 3 and 4, so the two lightest go.
/// let nested = Shape::named("nested").unwrap();
/// assert_eq!(generate(nested, 4, 2, 0)?.min_penalty(), 3);
/// # Ok::<(), meeting_room::InstanceError>(())
/// ```
///
/// # Errors
///
/// If `rooms` is zero or `count` is above [`MAX_MEETINGS`](crate::MAX_MEETINGS).
pub fn generate(
    shape: Shape,
    count: usize,
    rooms: usize,
    seed: u64,
) -> Result<Instance, InstanceError> {
    Instance::check_size(rooms, count)?;
    let mut rng = Rng(seed);
    let mut meetings: Vec<Meeting> = (0..count as u64)
        .map(|i| (shape.meeting)(&mut rng, i, count as u64).map(|number| number as u32))
        .map(|[start, end, penalty]| Meeting { start, end, penalty })
        .collect();
    for last in (1..count).rev() {
        meetings.swap(last, rng.between(0, last as u64) as usize);
    }
    Instance::new(rooms, meetings)
}

/// A meeting so long that, of `n` such, about `overlap` are under way at any moment.
fn with_overlap(rng: &mut Rng, n: u64, overlap: u64, penalty: fn(&mut Rng) -> u64) -> [u64; 3] {
    let length = rng.between(0, (2 * overlap * TOP / n).min(TOP - 1));
    placed(rng, length, penalty)
}

fn placed(rng: &mut Rng, length: u64, penalty: fn(&mut Rng) -> u64) -> [u64; 3] {
    let start = rng.between(1, TOP - length);
    [start, start + length, penalty(rng)]
}

/// SplitMix64. It is written out because no crate promises the same stream for ever.
struct Rng(u64);

impl Rng {
    fn between(&mut self, low: u64, high: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut bits = self.0;
        for (shift, factor) in [(30, 0xbf58_476d_1ce4_e5b9), (27, 0x94d0_49bb_1331_11eb), (31, 1)] {
            bits = (bits ^ (bits >> shift)).wrapping_mul(factor);
        }
        low + ((u128::from(bits) * u128::from(high - low + 1)) >> 64) as u64
    }

    fn any(&mut self) -> u64 {
        self.between(1, TOP)
    }

    /// A number below `TOP` whose count of bits is uniform.
    fn any_magnitude(&mut self) -> u64 {
        let low = 1 << self.between(0, u64::from(TOP.ilog2()) - 1);
        self.between(low, 2 * low - 1)
    }
}
