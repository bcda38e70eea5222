//! A plan's meetings in time order, and ASCII bars that show their groups and touching ends.

use crate::instance::Instance;
use crate::meeting::Meeting;
use crate::plan::{Placement, Plan};

pub struct PlanRow {
    /// The meeting's place in the input, from 1.
    pub id: u32,
    pub meeting: Meeting,
    pub placement: Option<Placement>,
}

pub fn rows_in_time_order(instance: &Instance, plan: &Plan) -> Vec<PlanRow> {
    let (meetings, indices) = instance.in_time_order();
    let mut rows = Vec::with_capacity(meetings.len());
    for (meeting, index) in meetings.into_iter().zip(indices) {
        rows.push(PlanRow { id: index + 1, meeting, placement: plan.placements()[index as usize] });
    }
    rows
}

const CANCELLED_FILL: char = '.';
/// It stands beside a bar, since a bar may be only one column wide.
const TOUCH: char = '*';
/// Keeps a short timeline from being stretched across the screen.
const MAX_COLUMNS_PER_STEP: usize = 4;

pub struct Timeline {
    /// One for each row.
    pub bars: Vec<String>,
    pub legend: String,
}

impl Timeline {
    /// Draws `rows`, of which there is at least one, in at most `columns` columns.
    pub fn draw(rows: &[PlanRow], columns: usize) -> Self {
        // A column is left for a mark on each side.
        let axis = Axis::new(rows, columns - 2);
        let bars: Vec<String> = rows.iter().map(|row| draw_bar(row, rows, &axis)).collect();
        Self { legend: legend(&bars, &axis), bars }
    }
}

/// It explains only the signs that are drawn.
fn legend(bars: &[String], axis: &Axis) -> String {
    let is_drawn = |is_sign: fn(char) -> bool| bars.iter().any(|bar| bar.contains(is_sign));
    let mut fills = Vec::new();
    if is_drawn(|c| c.is_ascii_digit()) {
        fills.push("Digits: kept, by the last digit of its group.");
    }
    if is_drawn(|c| c == CANCELLED_FILL) {
        fills.push("Dots: cancelled.");
    }
    let fills = fills.join("  ");
    let mut lines = vec![fills.as_str()];
    if is_drawn(|c| c == TOUCH) {
        lines.push("* beside a bar: that end touches another meeting.");
    }
    lines.extend(axis.caveat());
    lines.join("\n")
}

fn draw_bar(row: &PlanRow, all: &[PlanRow], axis: &Axis) -> String {
    let Meeting { start, end, .. } = row.meeting;
    let mut others = all.iter().filter(|other| other.id != row.id);
    let is_touched_at_start = others.clone().any(|other| other.meeting.end == start);
    let is_touched_at_end = others.any(|other| other.meeting.start == end);
    let fill = row.placement.map_or(CANCELLED_FILL, last_digit_of_group);
    let length = axis.column(end) - axis.column(start) + 1;

    let mut bar = " ".repeat(axis.column(start));
    bar.push(if is_touched_at_start { TOUCH } else { ' ' });
    bar.extend(std::iter::repeat_n(fill, length));
    if is_touched_at_end {
        bar.push(TOUCH);
    }
    bar
}

fn last_digit_of_group(placement: Placement) -> char {
    char::from(b'0' + (placement.group() % 10) as u8)
}

/// Maps times to columns: to scale if they fit, and otherwise by their order.
struct Axis {
    /// The distinct times, rising.
    times: Vec<u32>,
    last_column: usize,
}

impl Axis {
    fn new(rows: &[PlanRow], columns: usize) -> Self {
        let mut times: Vec<u32> =
            rows.iter().flat_map(|r| [r.meeting.start, r.meeting.end]).collect();
        times.sort_unstable();
        times.dedup();
        Self { times, last_column: columns - 1 }
    }

    fn span(&self) -> usize {
        (self.times[self.times.len() - 1] - self.times[0]) as usize
    }

    fn is_to_scale(&self) -> bool {
        self.span() <= self.last_column
    }

    fn column(&self, time: u32) -> usize {
        if self.is_to_scale() {
            self.column_of_step((time - self.times[0]) as usize, self.span())
        } else {
            let rank = self.times.partition_point(|&earlier| earlier < time);
            self.column_of_step(rank, self.times.len() - 1)
        }
    }

    /// Spreads `steps` equal steps over the columns. If they are too many, some share a column.
    fn column_of_step(&self, step: usize, steps: usize) -> usize {
        match self.last_column / steps.max(1) {
            0 => step * self.last_column / steps,
            columns_per_step => step * columns_per_step.min(MAX_COLUMNS_PER_STEP),
        }
    }

    fn caveat(&self) -> Option<&'static str> {
        if self.is_to_scale() {
            None
        } else if self.times.len() - 1 <= self.last_column {
            Some("Times are drawn in order, not to scale.")
        } else {
            Some("Times are drawn in order, not to scale, and close ones share a column.")
        }
    }
}
