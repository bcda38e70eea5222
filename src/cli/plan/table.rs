//! A plan as a table, with a timeline beside it if it is short.

use std::fmt::Display;
use std::io::{self, Write};

use super::timeline::{PlanRow, Timeline, rows_in_time_order};
use crate::instance::Instance;
use crate::meeting::Meeting;
use crate::plan::{Placement, Plan};

const SCREEN_COLUMNS: usize = 80;
/// About two screens. Beyond that, bars cannot be compared by eye.
const MAX_ROWS_WITH_BARS: usize = 100;
const HEADINGS: [&str; 6] = ["#", "start", "end", "penalty", "group", "room"];
const GAP: &str = "  ";
const CANCELLED: &str = "cancelled";

/// Something for each column, in the order of [`HEADINGS`].
type Columns<T> = [T; HEADINGS.len()];

/// Writes the total, then a row for each meeting in time order.
pub fn write(instance: &Instance, plan: &Plan, out: &mut dyn Write) -> io::Result<()> {
    let count = plan.placements().len();
    let cancelled = plan.placements().iter().filter(|placement| placement.is_none()).count();
    writeln!(out, "Total penalty: {} ({cancelled} of {count} cancelled)", plan.penalty())?;
    if count == 0 {
        return Ok(());
    }
    let rows = rows_in_time_order(instance, plan);
    let widths = widths_of(&rows);
    let bar_columns = SCREEN_COLUMNS - widths.iter().map(|width| width + GAP.len()).sum::<usize>();
    let timeline = (count <= MAX_ROWS_WITH_BARS).then(|| Timeline::draw(&rows, bar_columns));

    writeln!(out)?;
    let headings = HEADINGS.each_ref().map(|heading| heading as &dyn Display);
    write_cells(headings, widths, timeline.is_some().then_some("timeline"), out)?;
    for (index, row) in rows.iter().enumerate() {
        let bar = timeline.as_ref().map(|timeline| timeline.bars[index].as_str());
        write_row(row, widths, bar, out)?;
    }
    if let Some(timeline) = timeline {
        writeln!(out, "\n{}", timeline.legend)?;
    }
    Ok(())
}

fn widths_of(rows: &[PlanRow]) -> Columns<usize> {
    let widest_cells = [
        most_digits(rows, |row| row.id),
        most_digits(rows, |row| row.meeting.start),
        most_digits(rows, |row| row.meeting.end),
        most_digits(rows, |row| row.meeting.penalty),
        most_digits(rows, |row| row.placement.map_or(0, Placement::group) as u32),
        CANCELLED.len(),
    ];
    std::array::from_fn(|column| widest_cells[column].max(HEADINGS[column].len()))
}

fn most_digits(rows: &[PlanRow], cell: fn(&PlanRow) -> u32) -> usize {
    rows.iter().map(cell).max().unwrap_or(0).to_string().len()
}

fn write_row(
    row: &PlanRow,
    widths: Columns<usize>,
    bar: Option<&str>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let PlanRow { id, meeting: Meeting { start, end, penalty }, placement } = row;
    match placement {
        Some(at) => {
            write_cells([id, start, end, penalty, &at.group(), &at.room()], widths, bar, out)
        }
        None => write_cells([id, start, end, penalty, &"-", &CANCELLED], widths, bar, out),
    }
}

fn write_cells(
    cells: Columns<&dyn Display>,
    widths: Columns<usize>,
    bar: Option<&str>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut gap = "";
    for (cell, width) in cells.into_iter().zip(widths) {
        write!(out, "{gap}{cell:>width$}")?;
        gap = GAP;
    }
    match bar {
        Some(bar) => writeln!(out, "{GAP}{bar}"),
        None => writeln!(out),
    }
}
