//! Seeded instances of many shapes.
//!
//! The same arguments give the same instance on every platform and in every release. So this module
//! uses integers only, and a released shape never changes: add a new one instead.

pub mod haystack;
mod mixed;
mod recipes;
pub mod rng;

use crate::instance::{Instance, InstanceError};
use crate::meeting::Meeting;
use haystack::{Haystack, Window};
use mixed::Mix;
use rng::{Rng, Row};

/// Makes meeting `i` out of `n`.
type MakeMeeting = fn(rng: &mut Rng, i: u64, n: u64) -> Row;

/// How a shape makes its meetings. Some first draw what all of them have in common.
#[derive(Clone, Copy, Debug)]
pub enum Method {
    Each(MakeMeeting),
    Mixed,
    Haystack,
    Ridge,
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
                let window = Window { opens: rng.between(0, 55), closes: rng.between(70, 100) };
                let haystack = Haystack::draw(rng, n, haystack::MAX_HEAVY, window);
                (0..n).map(|i| haystack.meeting(rng, i)).collect()
            }
            Self::Ridge => ridge(rng, n),
        }
    }
}

/// A drift, and then its mirror image in time. The two touch where the drift ends.
fn ridge(rng: &mut Rng, n: u64) -> Vec<Row> {
    let mut rows = Method::Each(recipes::drift).rows(rng, n.div_ceil(2));
    let summit = rows.iter().map(|&[_, end, _]| end).max().unwrap_or(0);
    for index in 0..(n / 2) as usize {
        let [start, end, penalty] = rows[index];
        rows.push([2 * summit - end, 2 * summit - start, penalty]);
    }
    rows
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
        Self::new("uniform", "Both ends and the penalty at random", recipes::uniform),
        Self::new("sparse", "About 2 meetings at a time", recipes::sparse),
        Self::new("dense", "About 30 meetings at a time", recipes::dense),
        Self::new("unit", "About 10 meetings at a time, and every penalty 1", recipes::unit),
        Self::new("chain", "One chain of short meetings, random penalties", recipes::chain),
        Self::new("falling", "A chain whose penalties fall", recipes::falling),
        Self::new("rising", "A chain whose penalties rise", recipes::rising),
        Self::new("nested", "Each meeting inside a longer and heavier one", recipes::nested),
        Self::new("comb", "A falling chain, and long meetings that start in it", recipes::comb),
        Self::new("ties", "Few distinct times, penalties from 1 to 3", recipes::ties),
        Self::new("scales", "Lengths and penalties of every order of magnitude", recipes::scales),
        Self::new("level", "Like dense, with nearly equal penalties", recipes::level),
        Self::new("twofold", "Like dense, with one light penalty and one heavy", recipes::twofold),
        Self::new(
            "bridges",
            "Short meetings, and 1 in 100 long enough to join them",
            recipes::bridges,
        ),
        Self::new(
            "drift",
            "Long meetings that start one after another, and grow heavier",
            recipes::drift,
        ),
        Self {
            name: "mixed",
            summary: "The seed picks the span of time, the lengths and the penalties",
            method: Method::Mixed,
        },
        Self::new(
            "plateau",
            "Like drift, with nearly equal penalties; slow to solve",
            recipes::plateau,
        ),
        Self {
            name: "haystack",
            summary: "A few long, heavy meetings among many short, light ones",
            method: Method::Haystack,
        },
        Self {
            name: "ridge",
            summary: "Like drift, but they grow heavier and then lighter; slow to solve",
            method: Method::Ridge,
        },
    ];

    const fn new(name: &'static str, summary: &'static str, meeting: MakeMeeting) -> Self {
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
