//! A plan as text: a table for people, or JSON for scripts.

mod timeline;

use std::io::{self, Write};

use crate::plan::{Plan, Row};
use timeline::Timeline;

const SCREEN_COLUMNS: usize = 80;
/// About two screens. Beyond that, bars cannot be compared by eye.
const MOST_ROWS_WITH_BARS: usize = 100;
const CANCELLED: &str = "cancelled";

/// Writes the total, then a row for each meeting in time order.
pub fn write_table(plan: &Plan, out: &mut dyn Write) -> io::Result<()> {
    let (rows, count) = (&plan.rows, plan.rows.len());
    let cancelled = rows.iter().filter(|row| row.room.is_none()).count();
    writeln!(out, "Total penalty: {} ({cancelled} of {count} cancelled)", plan.penalty)?;
    if rows.is_empty() {
        return Ok(());
    }

    let width = |heading: &str, cell: fn(&Row) -> u32| {
        rows.iter().map(cell).max().unwrap_or(0).to_string().len().max(heading.len())
    };
    let id = width("#", |row| row.id);
    let start = width("start", |row| row.meeting.start);
    let end = width("end", |row| row.meeting.end);
    let penalty = width("penalty", |row| row.meeting.penalty);
    let numbers =
        format!("{:>id$}  {:>start$}  {:>end$}  {:>penalty$}  ", "#", "start", "end", "penalty");
    let heading = format!("{numbers}{:>1$}", "room", CANCELLED.len());
    let bar_columns = SCREEN_COLUMNS - heading.len() - 2;
    let timeline = (count <= MOST_ROWS_WITH_BARS).then(|| Timeline::draw(rows, bar_columns));

    writeln!(out, "\n{heading}{}", if timeline.is_some() { "  timeline" } else { "" })?;
    for (index, row) in rows.iter().enumerate() {
        write!(out, "{:id$}  {:start$}  ", row.id, row.meeting.start)?;
        write!(out, "{:end$}  {:penalty$}  ", row.meeting.end, row.meeting.penalty)?;
        match row.room {
            Some(room) => write!(out, "{room:0$}", CANCELLED.len())?,
            None => write!(out, "{CANCELLED}")?,
        }
        match &timeline {
            Some(timeline) => writeln!(out, "  {}", timeline.bars[index])?,
            None => writeln!(out)?,
        }
    }
    timeline.map_or(Ok(()), |timeline| writeln!(out, "\n{}", timeline.legend))
}

/// Writes one JSON object, with the meetings in input order. It holds only integers and nulls, so
/// nothing needs escaping.
pub fn write_json(mut plan: Plan, out: &mut dyn Write) -> io::Result<()> {
    plan.rows.sort_unstable_by_key(|row| row.id);
    write!(out, r#"{{"penalty": {}, "rooms": {}, "meetings": ["#, plan.penalty, plan.rooms)?;
    for Row { id, meeting, room } in plan.rows {
        out.write_all(if id == 1 { b"\n  " } else { b",\n  " })?;
        write!(out, r#"{{"id": {id}, "start": {}, "end": {}, "#, meeting.start, meeting.end)?;
        match room {
            Some(room) => write!(out, r#""penalty": {}, "room": {room}}}"#, meeting.penalty)?,
            None => write!(out, r#""penalty": {}, "room": null}}"#, meeting.penalty)?,
        }
    }
    writeln!(out, "\n]}}")
}
