//! Seeded instances of many shapes.
//!
//! The same arguments give the same instance on every platform and in every release. So this module
//! uses integers only, and a released shape never changes: add a new one instead.

pub mod haystack;
mod mixed;
pub mod rng;

use crate::instance::{Instance, InstanceError};
use crate::meeting::Meeting;
use haystack::Haystack;
use mixed::Mix;
use rng::{Rng, TOP};

/// S, E and W of a meeting, in numbers wide enough to compute with.
pub type Row = [u64; 3];

/// Makes meeting `i` out of `n`.
type Recipe = fn(rng: &mut Rng, i: u64, n: u64) -> Row;

/// How a shape makes its meetings. Some first draw what all of them have in common.
#[derive(Clone, Copy, Debug)]
pub enum Method {
    Each(Recipe),
    Mixed,
    Haystack,
}

impl Method {
    pub fn rows(self, rng: &mut Rng, n: u64) -> Vec<Row> {
        match self {
            Self::Each(recipe) => (0..n).map(|i| recipe(rng, i, n)).collect(),
            Self::Mixed => {
                let mix = Mix::draw(rng, n);
                (0..n).map(|_| mix.meeting(rng)).collect()
            }
            Self::Haystack => {
                let window = [rng.between(0, 55), rng.between(70, 100)];
                let haystack = Haystack::draw(rng, n, haystack::MOST_HEAVY, window);
                (0..n).map(|i| haystack.meeting(rng, i)).collect()
            }
        }
    }
}

/// `rows` as meetings, in random order.
pub fn shuffled(rng: &mut Rng, rows: Vec<Row>) -> Vec<Meeting> {
    let mut meetings: Vec<Meeting> = rows.into_iter().map(meeting_of).collect();
    for last in (1..meetings.len()).rev() {
        meetings.swap(last, rng.between(0, last as u64) as usize);
    }
    meetings
}

fn meeting_of([start, end, penalty]: Row) -> Meeting {
    Meeting { start: start as u32, end: end as u32, penalty: penalty as u32 }
}

/// A kind of instance that [`generate`] can make.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    name: &'static str,
    #[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "it is for `--help`"))]
    pub(crate) summary: &'static str,
    pub(crate) method: Method,
}

impl Shape {
    /// Every shape.
    pub const ALL: &[Self] = &[
        Self::new("uniform", "Both ends and the penalty at random", |rng, _, _| {
            let (a, b) = (rng.any(), rng.any());
            [a.min(b), a.max(b), rng.any()]
        }),
        Self::new("sparse", "About 2 meetings under way at a time", |rng, _, n| {
            with_overlap(rng, n, 2, Rng::any)
        }),
        Self::new("dense", "About 30 meetings under way at a time", |rng, _, n| {
            with_overlap(rng, n, 30, Rng::any)
        }),
        Self::new("unit", "About 10 under way at a time, every penalty 1", |rng, _, n| {
            with_overlap(rng, n, 10, |_| 1)
        }),
        Self::new("chain", "One chain of short meetings, random penalties", |rng, i, _| {
            [i + 1, i + 3, rng.any()]
        }),
        Self::new("falling", "A chain whose penalties fall", |_, i, _| [i + 1, i + 3, TOP - i]),
        Self::new("rising", "A chain whose penalties rise", |_, i, _| [i + 1, i + 3, i + 1]),
        Self::new("nested", "Each meeting inside a longer and heavier one", |_, i, n| {
            [n - i, n + i, i + 1]
        }),
        Self::new("comb", "A falling chain, and long meetings that start in it", |rng, i, n| {
            if i < n / 2 {
                return [2 * i + 1, 2 * i + 3, TOP - 1000 * i];
            }
            let tooth = rng.between(0, (n / 2).saturating_sub(1));
            [2 * tooth + 2, 2 * n + i - n / 2, TOP - 1000 * tooth - 500]
        }),
        Self::new("ties", "Few distinct times, penalties from 1 to 3", |rng, _, n| {
            let start = rng.between(1, (n / 8).max(2));
            [start, start + rng.between(0, 3), rng.between(1, 3)]
        }),
        Self::new("scales", "Lengths and penalties of every order of magnitude", |rng, _, _| {
            let length = rng.any_magnitude();
            placed(rng, length, Rng::any_magnitude)
        }),
        Self::new("level", "Like dense, with nearly equal penalties", |rng, _, n| {
            with_overlap(rng, n, 30, |rng| rng.between(TOP - 1000, TOP))
        }),
        Self::new("twofold", "Like dense, with one light penalty and one heavy", |rng, _, n| {
            with_overlap(rng, n, 30, |rng| TOP.pow(rng.between(0, 1) as u32))
        }),
        Self::new(
            "bridges",
            "Short meetings, and 1 in 100 long enough to join them",
            |rng, i, n| with_overlap(rng, n, if i % 100 == 0 { n / 10 } else { 1 }, Rng::any),
        ),
        Self::new(
            "drift",
            "Long staggered meetings that grow heavier; slow to solve",
            |rng, i, n| match i % 32 {
                0 => [i + 1, i + 1 + rng.between(0, n / 8), rng.between(1, 2 * n)],
                _ => [i + 1, i + 1 + n / 16, n + i + rng.between(0, n / 32)],
            },
        ),
        Self {
            name: "mixed",
            summary: "The seed picks the span of time, the lengths and the penalties",
            method: Method::Mixed,
        },
        Self::new(
            "plateau",
            "Long staggered meetings of nearly equal penalty; slow to solve",
            |rng, i, n| match i % 16 {
                0 => [i + 1, i + 1, rng.between(1, TOP / 1000)],
                _ => [i + 1, i + 1 + n / 8, TOP - rng.between(0, TOP / 2000)],
            },
        ),
        Self {
            name: "haystack",
            summary: "A few long, heavy meetings among many short, light ones",
            method: Method::Haystack,
        },
    ];

    const fn new(name: &'static str, summary: &'static str, meeting: Recipe) -> Self {
        Self { name, summary, method: Method::Each(meeting) }
    }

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
    let rows = shape.method.rows(&mut rng, count as u64);
    Instance::new(rooms, shuffled(&mut rng, rows))
}

/// A meeting so long that, of `n` such, about `overlap` are under way at any moment.
fn with_overlap(rng: &mut Rng, n: u64, overlap: u64, penalty: fn(&mut Rng) -> u64) -> Row {
    let length = rng.between(0, (2 * overlap * TOP / n).min(TOP - 1));
    placed(rng, length, penalty)
}

fn placed(rng: &mut Rng, length: u64, penalty: fn(&mut Rng) -> u64) -> Row {
    let start = rng.between(1, TOP - length);
    [start, start + length, penalty(rng)]
}
