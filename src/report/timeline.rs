//! ASCII bars that show a plan's groups and touching ends.

use crate::plan::Row;

/// Groups take these in turn, so that neighbours differ even where their bars share a column.
const GROUP_FILLS: [char; 2] = ['=', '#'];
const CANCELLED_FILL: char = '.';
const TOUCH: char = '*';
const KEY: &str = "= and # kept, one group after another   . cancelled   * touching ends";
/// Keeps a short timeline from being stretched across the screen.
const MOST_COLUMNS_PER_STEP: usize = 4;

pub struct Timeline {
    /// One for each row.
    pub bars: Vec<String>,
    pub legend: String,
}

impl Timeline {
    /// Draws `rows`, of which there is at least one, in at most `columns` columns.
    pub fn draw(rows: &[Row], columns: usize) -> Self {
        let axis = Axis::new(rows, columns);
        let mut groups = 0;
        let bar = |row: &Row| {
            groups += usize::from(row.room.is_some_and(|room| room.get() == 1));
            let fill = row.room.map_or(CANCELLED_FILL, |_| GROUP_FILLS[(groups - 1) % 2]);
            let (first, last) = (axis.column(row.meeting.start), axis.column(row.meeting.end));
            let mut bar = vec![' '; first];
            bar.resize(last + 1, fill);
            for other in rows.iter().filter(|other| other.id != row.id) {
                if other.meeting.end == row.meeting.start {
                    bar[first] = TOUCH;
                }
                if other.meeting.start == row.meeting.end {
                    bar[last] = TOUCH;
                }
            }
            bar.into_iter().collect()
        };
        Self { bars: rows.iter().map(bar).collect(), legend: format!("{KEY}{}", axis.caveat()) }
    }
}

/// Maps times to columns: to scale if they fit, and otherwise by their order.
struct Axis {
    /// The distinct times, rising.
    times: Vec<u32>,
    last_column: usize,
}

impl Axis {
    fn new(rows: &[Row], columns: usize) -> Self {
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
        let (step, steps) = if self.is_to_scale() {
            ((time - self.times[0]) as usize, self.span())
        } else {
            (self.times.partition_point(|&earlier| earlier < time), self.times.len() - 1)
        };
        match self.last_column / steps.max(1) {
            0 => step * self.last_column / steps,
            columns_per_step => step * columns_per_step.min(MOST_COLUMNS_PER_STEP),
        }
    }

    fn caveat(&self) -> &'static str {
        if self.is_to_scale() {
            ""
        } else if self.times.len() - 1 <= self.last_column {
            "\nTimes are drawn in order, not to scale."
        } else {
            "\nTimes are drawn in order, not to scale, and close ones share a column."
        }
    }
}
