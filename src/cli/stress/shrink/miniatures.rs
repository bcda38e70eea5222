//! Small inputs in the likeness of a failing one.
//!
//! Some failures, such as those of a faulty heap, vanish when any one meeting is dropped. Another
//! input of the same kind may still fail with far fewer meetings.

use crate::contest::Subtask;
use crate::generate::rng::Rng;
use crate::instance::Instance;

/// As many as the smallest subtask allows.
pub const MEETINGS: usize = Subtask::ALL[0].count;
/// With more rooms, next to nothing has to be cancelled.
const MOST_ROOMS: usize = 3 * MEETINGS / 4;
const TRIES: usize = 800;

/// Each has some neighbours in time from `original`, with any of its penalties and at most its
/// rooms. Ask for none unless `original` has at least [`MEETINGS`].
pub fn of(original: &Instance) -> impl Iterator<Item = Instance> + use<> {
    let most_rooms = original.rooms().min(MOST_ROOMS) as u64;
    let mut by_start = original.meetings().to_vec();
    by_start.sort_by_key(|meeting| (meeting.start, meeting.end));
    let mut rng = Rng(0);
    (0..TRIES).map(move |_| {
        let first = rng.between(0, (by_start.len() - MEETINGS) as u64) as usize;
        let mut meetings = by_start[first..first + MEETINGS].to_vec();
        for meeting in &mut meetings {
            meeting.penalty = rng.pick(&by_start).penalty;
        }
        // A mistake that shows with few rooms seldom gets this far.
        let rooms = rng.between(most_rooms.div_ceil(2), most_rooms) as usize;
        Instance::new(rooms, meetings).expect("its parts are valid")
    })
}
