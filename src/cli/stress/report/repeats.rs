//! Shows a large input that is mostly copies of a few rows, as shrinking often leaves it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::instance::Instance;

const MOST_ROWS: usize = 4;

/// Its commonest rows with their counts, or nothing if those are under three quarters of it.
pub fn lines(input: &Instance) -> Vec<String> {
    let mut counts = BTreeMap::new();
    for meeting in input.meetings() {
        *counts.entry([meeting.start, meeting.end, meeting.penalty]).or_insert(0) += 1;
    }
    let mut rows: Vec<([u32; 3], usize)> = counts.into_iter().collect();
    rows.sort_by_key(|&(_, count)| Reverse(count));
    rows.truncate(MOST_ROWS);
    let total = input.meetings().len();
    let others = total - rows.iter().map(|(_, count)| count).sum::<usize>();
    if others > total / 4 {
        return Vec::new();
    }
    let mut lines = Vec::new();
    for ([start, end, penalty], count) in rows {
        lines.push(format!("{count:>4} of the row {start} {end} {penalty}"));
    }
    if others > 0 {
        lines.push(format!("{others:>4} more, not shown"));
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::meeting::Meeting;

    /// `copies` of one row, and `singles` that all differ.
    fn lines_for(copies: usize, singles: u32) -> Vec<String> {
        let mut meetings = vec![Meeting { start: 5, end: 6, penalty: 7 }; copies];
        meetings.extend((1..=singles).map(|penalty| Meeting { start: 1, end: 1, penalty }));
        lines(&Instance::new(1, meetings).unwrap())
    }

    #[test]
    fn every_meeting_is_counted_or_none_is() {
        assert_eq!(lines_for(303, 1), [" 303 of the row 5 6 7", "   1 of the row 1 1 1"]);
        assert_eq!(lines_for(303, 10)[3..], ["   1 of the row 1 1 3", "   7 more, not shown"]);
        assert_eq!(lines_for(30, 30), [""; 0]);
    }
}
