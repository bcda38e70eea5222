//! Which line to blame when the numbers do not fit. Layout is free, so a lost number shows only
//! later, as a wrong total or a meeting that ends before it starts.

use super::ReadError;
use super::token::{TIGHT_GAPS, has_digit_groups, has_full_width_digits, is_separator, tokens};
use crate::echo;

/// The most characters of a line that a message shows.
const LINE_CHARS: usize = 40;

/// A line, and how many numbers came before it and were found on it. A skipped line has none.
#[derive(Clone)]
pub struct Line<Text> {
    pub number: usize,
    pub text: Text,
    pub before: usize,
    pub found: usize,
}

impl<Text: AsRef<str>> Line<Text> {
    /// How many numbers it would hold as the header or a row.
    fn wanted(&self) -> usize {
        if self.before == 0 { 2 } else { 3 }
    }

    fn may_be_split(&self) -> bool {
        let is_long = (self.wanted() + 1..=4 * self.wanted()).contains(&self.found);
        is_long && has_digit_groups(self.text.as_ref(), &TIGHT_GAPS)
    }

    /// Whether it could have been meant as the header or a row, though it was skipped.
    fn resembles_data(&self) -> bool {
        let (mut cells, mut numeric) = (0, 0);
        for cell in self.text.as_ref().split(is_separator).filter(|cell| !matches!(*cell, "" | "#"))
        {
            let is_sheet_error =
                cell.starts_with('#') && (cell == "#N/A" || cell.ends_with(['!', '?', '#']));
            cells += 1;
            numeric += usize::from(is_sheet_error || cell.contains(char::is_numeric));
        }
        numeric + usize::from(cells == self.wanted()) >= self.wanted()
    }

    /// A copy with enough of the text for a message.
    fn excerpt(&self) -> Line<String> {
        let text = self.text.as_ref().trim().chars().take(2 * LINE_CHARS).collect();
        Line { number: self.number, text, before: self.before, found: self.found }
    }

    /// Says that it is not the header or a row, and then `more`.
    pub fn fault(&self, more: &str) -> ReadError {
        let (text, wanted) = (self.text.as_ref().trim(), self.wanted());
        let (what, names) = if self.before == 0 { ("N K", "N K") } else { ("a meeting", "S E W") };
        let cause = match self.found {
            0 if text.starts_with('#') => format!("is not {what}; it was skipped as a comment"),
            0 if has_full_width_digits(text) => {
                format!("is not {what}; its digits are full-width")
            }
            0 => format!("is not {what}; it was skipped as a title"),
            1 => format!("has 1 number, not {wanted} ({names})"),
            found => format!("has {found} numbers, not {wanted} ({names})"),
        };
        let hint =
            if self.may_be_split() { "; a thousands separator may have split one" } else { "" };
        let text = echo::quoted(text.chars(), LINE_CHARS);
        ReadError::invalid(self.number, format!("{text} {cause}{hint}{more}"))
    }
}

#[derive(Clone, Default)]
pub struct Layout {
    /// How many lines held numbers, and how many of them were one header or one row.
    lines: usize,
    regular: usize,
    /// The first line that left later numbers in other fields than their columns.
    odd: Option<Line<String>>,
    /// The skipped line that may be a missing header, or else the first that may be a row.
    skipped: Option<Line<String>>,
    skipped_rows: usize,
}

impl Layout {
    pub fn note_skipped(&mut self, line: &Line<&str>) {
        let is_row = line.before > 0 && line.resembles_data();
        self.skipped_rows += usize::from(is_row);
        let is_header = line.before == 0 && (self.skipped.is_none() || line.resembles_data());
        if is_header || (is_row && self.skipped.is_none()) {
            self.skipped = Some(line.excerpt());
        }
    }

    pub fn note_rows(&mut self, rows: usize) {
        (self.lines, self.regular) = (self.lines + rows, self.regular + rows);
    }

    /// Notes a line of numbers, and returns whether it is odd.
    pub fn note_numbers(&mut self, line: &Line<&str>) -> bool {
        self.lines += 1;
        self.regular += usize::from(line.found == line.wanted());
        if line.before == 0 {
            // The header is missing only if what stands in its place could be rows, with S <= E.
            let mut times = tokens(line.text).map(|(_, token)| token.parse::<u64>().ok());
            let is_rows = line.found % 3 == 0 && times.next() <= times.next();
            self.skipped.take_if(|skipped| !(is_rows && skipped.resembles_data()));
        }
        // A row that is wrapped over several lines has shifted nothing.
        let wrapped = self.odd.take_if(|odd| odd.before + odd.wanted() == line.before + line.found);
        let is_odd =
            wrapped.is_none() && (line.found % 3 != line.wanted() % 3 || line.may_be_split());
        if is_odd && self.odd.is_none() {
            self.odd = Some(line.excerpt());
        }
        is_odd
    }

    /// The line that likely caused a fault, if any. `missing` is how many rows never came.
    pub fn culprit(&self, missing: usize) -> Option<ReadError> {
        // In a free layout every line is odd, and none is to blame.
        let odd = self.odd.as_ref().filter(|odd| {
            let is_near = odd.found.abs_diff(odd.wanted()) == 1;
            self.regular > 1
                || odd.may_be_split()
                || (is_near && (self.regular > 0 || odd.found == 3))
        });
        let header = self.skipped.as_ref().filter(|skipped| skipped.before == 0);
        let row = self.skipped.as_ref().filter(|_| (1..=self.skipped_rows).contains(&missing));
        header.or(odd).or(row).map(|line| line.fault(""))
    }

    /// A warning, if the input holds `count` meetings and is in rows but for some odd lines.
    pub fn warning(&self, count: usize) -> Option<ReadError> {
        let is_in_rows = self.lines == count + 1 || 2 * self.regular > self.lines;
        let odd = self.odd.as_ref().filter(|_| is_in_rows)?;
        Some(odd.fault("; later lines make up for it, so numbers may have shifted"))
    }
}
