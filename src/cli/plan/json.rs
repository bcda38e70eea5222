//! A plan as JSON.

use std::io::{self, Write};

use crate::instance::Instance;
use crate::meeting::Meeting;
use crate::plan::Plan;

/// Writes one JSON object, with the meetings in input order. It holds only integers and nulls, so
/// nothing needs escaping.
pub fn write(instance: &Instance, plan: &Plan, out: &mut dyn Write) -> io::Result<()> {
    let penalty = plan.penalty();
    let rooms = instance.rooms();
    write!(out, r#"{{"penalty": {penalty}, "rooms": {rooms}, "meetings": ["#)?;
    for (id, (meeting, placement)) in (1..).zip(instance.meetings().iter().zip(plan.placements())) {
        let Meeting { start, end, penalty } = meeting;
        out.write_all(if id == 1 { b"\n  " } else { b",\n  " })?;
        write!(out, r#"{{"id": {id}, "start": {start}, "end": {end}, "penalty": {penalty}, "#)?;
        match placement {
            Some(at) => write!(out, r#""room": {}, "group": {}}}"#, at.room(), at.group())?,
            None => write!(out, r#""room": null, "group": null}}"#)?,
        }
    }
    writeln!(out, "\n]}}")
}
