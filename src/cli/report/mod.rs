//! A plan as text: a table for people, or JSON for scripts.

mod timeline;

use std::fmt::Display;
use std::io::{self, Write};

use crate::instance::Instance;
use crate::meeting::Meeting;
use crate::plan::{Placement, Plan};
use timeline::Timeline;

const SCREEN_COLUMNS: usize = 80;
/// About two screens. Beyond that, bars cannot be compared by eye.
const MOST_ROWS_WITH_BARS: usize = 100;
const HEADINGS: [&str; 6] = ["#", "start", "end", "penalty", "group", "room"];
const CANCELLED: &str = "cancelled";

struct Row {
    /// The meeting's place in the input, from 1.
    id: u32,
    meeting: Meeting,
    placement: Option<Placement>,
}

/// Writes the total, then a row for each meeting in time order.
pub fn write_table(instance: &Instance, plan: &Plan, out: &mut dyn Write) -> io::Result<()> {
    let count = plan.placements().len();
    let cancelled = plan.placements().iter().filter(|placement| placement.is_none()).count();
    writeln!(out, "Total penalty: {} ({cancelled} of {count} cancelled)", plan.penalty())?;
    if count == 0 {
        return Ok(());
    }
    let (meetings, indices) = instance.in_time_order();
    let row = |(meeting, index)| Row {
        id: index + 1,
        meeting,
        placement: plan.placements()[index as usize],
    };
    let rows: Vec<Row> = meetings.into_iter().zip(indices).map(row).collect();

    let digits = |cell: fn(&Row) -> u32| rows.iter().map(cell).max().unwrap_or(0).to_string().len();
    let mut widths = [
        digits(|row| row.id),
        digits(|row| row.meeting.start),
        digits(|row| row.meeting.end),
        digits(|row| row.meeting.penalty),
        digits(|row| row.placement.map_or(0, Placement::group) as u32),
        CANCELLED.len(),
    ];
    widths.iter_mut().zip(HEADINGS).for_each(|(width, heading)| *width = heading.len().max(*width));
    let bar_columns = SCREEN_COLUMNS - widths.iter().map(|width| width + 2).sum::<usize>();
    let timeline = (count <= MOST_ROWS_WITH_BARS).then(|| Timeline::draw(&rows, bar_columns));

    writeln!(out)?;
    let headings = HEADINGS.each_ref().map(|heading| heading as &dyn Display);
    write_row(headings, widths, timeline.as_ref().map(|_| "timeline"), out)?;
    for (index, Row { id, meeting, placement }) in rows.iter().enumerate() {
        let (group, room): (&dyn Display, &dyn Display) = match placement {
            Some(placement) => (&placement.group(), &placement.room()),
            None => (&"-", &CANCELLED),
        };
        let bar = timeline.as_ref().map(|timeline| timeline.bars[index].as_str());
        let Meeting { start, end, penalty } = meeting;
        write_row([id, start, end, penalty, group, room], widths, bar, out)?;
    }
    timeline.map_or(Ok(()), |timeline| writeln!(out, "\n{}", timeline.legend))
}

fn write_row(
    cells: [&dyn Display; 6],
    widths: [usize; 6],
    bar: Option<&str>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut gap = "";
    for (cell, width) in cells.into_iter().zip(widths) {
        write!(out, "{gap}{cell:>width$}")?;
        gap = "  ";
    }
    match bar {
        Some(bar) => writeln!(out, "  {bar}"),
        None => writeln!(out),
    }
}

/// Writes one JSON object, with the meetings in input order. It holds only integers and nulls, so
/// nothing needs escaping.
pub fn write_json(instance: &Instance, plan: &Plan, out: &mut dyn Write) -> io::Result<()> {
    let (penalty, rooms) = (plan.penalty(), instance.rooms());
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
