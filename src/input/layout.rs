//! Which line to blame when the numbers do not fit. Line breaks are free, so a lost number shows
//! only later, as a wrong total or a meeting that ends before it starts.
//!
//! In the examples, `/` is a line end.

use super::row_error::{Line, RowError};

/// What the lines so far looked like.
#[derive(Clone, Default)]
pub struct LineLayout {
    lines_of_numbers: usize,
    /// How many of those were exactly one header or one row.
    regular_lines: usize,
    /// How many could have been one of the statement's vectors.
    possible_vectors: usize,
    /// The first line that left later numbers in other fields than their columns.
    odd_line: Option<Line<'static>>,
    /// A skipped line that may have been meant as the header.
    skipped_header: Option<Line<'static>>,
    /// The first skipped line that may have been meant as a row, and how many such there are.
    first_skipped_row: Option<Line<'static>>,
    skipped_rows: usize,
}

impl LineLayout {
    pub fn note_skipped(&mut self, line: &Line) {
        if line.is_header() {
            if self.skipped_header.is_none() || line.resembles_data() {
                self.skipped_header = Some(line.excerpt());
            }
        } else if line.resembles_data() {
            self.first_skipped_row.get_or_insert_with(|| line.excerpt());
            self.skipped_rows += 1;
        }
    }

    pub fn note_clean_rows(&mut self, rows: usize) {
        self.lines_of_numbers += rows;
        self.regular_lines += rows;
    }

    /// Notes a line of numbers, and returns whether it is odd.
    pub fn note_numbers(&mut self, line: &Line) -> bool {
        self.lines_of_numbers += 1;
        if line.found == line.wanted() {
            self.regular_lines += 1;
        }
        if line.is_header() && !self.header_seems_skipped_before(line) {
            self.skipped_header = None;
        }

        // A row that is wrapped over several lines is no typo.
        if self.odd_line.as_ref().is_some_and(|odd| line.completes(odd)) {
            self.odd_line = None;
            return false;
        }
        let is_odd = line.shifts_columns() || line.may_be_split();
        if is_odd && self.odd_line.is_none() {
            self.odd_line = Some(line.excerpt());
        }
        is_odd
    }

    /// Notes how `line` compares with N, which is `count`.
    pub fn note_length(&mut self, line: &Line, count: usize) {
        if line.may_be_vector(count) {
            self.possible_vectors += 1;
        }
    }

    /// `2 1 / 1 5 / 4 8 / 9 9`: S, E and W may each fill a line, like the statement's vectors.
    pub fn may_be_vectors(&self) -> bool {
        self.possible_vectors == 3
    }

    fn header_seems_skipped_before(&self, first_numbers: &Line) -> bool {
        self.skipped_header.as_ref().is_some_and(Line::resembles_data)
            && first_numbers.reads_as_rows()
    }
}

/// The rules of blame.
impl LineLayout {
    /// The line that likely put numbers in the wrong fields. In a free layout, none is to blame.
    pub fn line_at_fault(&self) -> Option<RowError> {
        let line = self
            .header_taken_for_text()
            .or(self.odd_line_among_rows())
            .or(self.one_number_off())
            .or(self.row_in_place_of_header())
            .or(self.number_split_by_separator());
        line.map(Line::row_error)
    }

    /// `l 1 / 1 4 1`: a letter for a digit made a title of the header.
    fn header_taken_for_text(&self) -> Option<&Line<'static>> {
        self.skipped_header.as_ref()
    }

    /// `3 1 / 1 4 1 / 5 / 7 9 1`: the other lines are rows, so this one was meant as one too.
    fn odd_line_among_rows(&self) -> Option<&Line<'static>> {
        let odd = self.odd_line.as_ref()?;
        (self.regular_lines > 1).then_some(odd)
    }

    /// `1 1 / 1 4`: one regular line is enough, if the odd one is so near.
    fn one_number_off(&self) -> Option<&Line<'static>> {
        let odd = self.odd_line.as_ref()?;
        (self.regular_lines > 0 && odd.found.abs_diff(odd.wanted()) == 1).then_some(odd)
    }

    /// `1 4 1`: the header is missing.
    fn row_in_place_of_header(&self) -> Option<&Line<'static>> {
        self.odd_line.as_ref().filter(|odd| odd.is_header() && odd.found == 3)
    }

    /// `1 1 / 1,000 2,000 3,000`: commas made six numbers of three.
    fn number_split_by_separator(&self) -> Option<&Line<'static>> {
        self.odd_line.as_ref().filter(|odd| odd.may_be_split())
    }

    /// `2 1 / #REF! 4 1 / 5 8 1`: enough rows were skipped to explain the `missing` meetings.
    pub fn row_taken_for_text(&self, missing: usize) -> Option<RowError> {
        let row = self.first_skipped_row.as_ref()?;
        (1..=self.skipped_rows).contains(&missing).then(|| row.row_error())
    }

    /// `2 1 / 1 4 / 5 6 8 9`: the total is right for `count` meetings, but the input is in rows, so
    /// a short line and a long one have probably offset each other.
    pub fn offsetting_errors(&self, count: usize) -> Option<RowError> {
        let odd = self.odd_line.as_ref()?;
        let has_line_for_each = self.lines_of_numbers == count + 1;
        let is_mostly_rows = 2 * self.regular_lines > self.lines_of_numbers;
        (has_line_for_each || is_mostly_rows).then(|| odd.row_error())
    }
}
