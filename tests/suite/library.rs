//! The library's answers to bad and extreme arguments.

use meeting_room::{Instance, InstanceError, MAX_MEETINGS, Meeting, min_charge};

#[test]
fn bad_arguments_give_typed_errors() {
    assert_eq!(min_charge(0, &[1], &[2], &[3]), Err(InstanceError::NoRooms));
    assert_eq!(min_charge(1, &[1], &[2, 3], &[3]), Err(InstanceError::UnequalLengths));
    assert_eq!(min_charge(1, &[1], &[2], &[]), Err(InstanceError::UnequalLengths));
    let backwards = min_charge(1, &[1, 5], &[2, 4], &[3, 3]);
    assert_eq!(backwards, Err(InstanceError::EndsBeforeStart { index: 1 }));
    let count = MAX_MEETINGS + 1;
    let too_many = Instance::new(1, vec![Meeting { start: 1, end: 1, penalty: 1 }; count]);
    assert_eq!(too_many, Err(InstanceError::TooManyMeetings { count }));
}

#[test]
fn no_meetings_or_endless_rooms_cost_nothing() {
    assert_eq!(min_charge(1, &[], &[], &[]), Ok(0));
    assert_eq!(min_charge(usize::MAX, &[1, 1], &[2, 2], &[3, 3]), Ok(0));
}
