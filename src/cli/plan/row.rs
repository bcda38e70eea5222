//! One meeting of a plan, as the table and the timeline show it.

use crate::instance::Instance;
use crate::meeting::Meeting;
use crate::plan::{Placement, Plan};

pub struct Row {
    /// The meeting's place in the input, from 1.
    pub id: u32,
    pub meeting: Meeting,
    pub placement: Option<Placement>,
}

pub fn rows_in_time_order(instance: &Instance, plan: &Plan) -> Vec<Row> {
    let (meetings, indices) = instance.in_time_order();
    let mut rows = Vec::with_capacity(meetings.len());
    for (meeting, index) in meetings.into_iter().zip(indices) {
        rows.push(Row { id: index + 1, meeting, placement: plan.placements()[index as usize] });
    }
    rows
}
