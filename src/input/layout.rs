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

    /// As in `1 4 1,000`, where a comma stands in some gaps and not in others.
    pub fn mixes_separators(&self) -> bool {
        let gaps = tokens(self.text.as_ref()).skip(1);
        let mut tight = gaps.map(|(gap, _)| gap.strip_prefix(TIGHT_GAPS) == Some(""));
        self.found > 2 && tight.next().is_some_and(|first| tight.any(|next| next != first))
    }

    /// Whether it could have been meant as the header or a row, though it was skipped.
    fn resembles_data(&self) -> bool {
        let cells = || self.text.as_ref().split(is_separator).filter(|c| !matches!(*c, "" | "#"));
        let is_sheet_error =
            |c: &str| c == "#N/A" || (c.starts_with('#') && c.ends_with(['!', '?', '#']));
        let numeric =
            cells().filter(|cell| is_sheet_error(cell) || cell.contains(char::is_numeric));
        numeric.count() + usize::from(cells().count() == self.wanted()) >= self.wanted()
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
    /// Skipped lines that may have been meant as the header, and as the first of so many rows.
    skipped_header: Option<Line<String>>,
    skipped_row: Option<Line<String>>,
    skipped_rows: usize,
}

impl Layout {
    pub fn note_skipped(&mut self, line: &Line<&str>) {
        if line.before == 0 && (self.skipped_header.is_none() || line.resembles_data()) {
            self.skipped_header = Some(line.excerpt());
        } else if line.before > 0 && line.resembles_data() {
            self.skipped_row.get_or_insert_with(|| line.excerpt());
            self.skipped_rows += 1;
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
            let mut times = tokens(line.text).map(|(_, token)| token.parse::<u64>().ok());
            let is_rows_not_header = line.found % 3 == 0 && times.next() <= times.next();
            self.skipped_header.take_if(|title| !is_rows_not_header || !title.resembles_data());
        }
        let ends_row_of = |odd: &mut Line<_>| odd.before + odd.wanted() == line.before + line.found;
        let ends_wrapped_row = self.odd.take_if(ends_row_of).is_some();
        let shifts_columns = line.found % 3 != line.wanted() % 3 || line.may_be_split();
        let is_odd = shifts_columns && !ends_wrapped_row;
        if is_odd && self.odd.is_none() {
            self.odd = Some(line.excerpt());
        }
        is_odd
    }

    /// The line that likely put numbers in the wrong fields. In a free layout, none is to blame.
    pub fn culprit(&self) -> Option<ReadError> {
        let odd = self.odd.as_ref().filter(|odd| {
            let is_among_rows = self.regular > 1;
            let is_one_off = self.regular > 0 && odd.found.abs_diff(odd.wanted()) == 1;
            let is_row_for_header = odd.before == 0 && odd.found == 3;
            is_among_rows || is_one_off || is_row_for_header || odd.may_be_split()
        });
        self.skipped_header.as_ref().or(odd).map(|line| line.fault(""))
    }

    /// The first skipped row, if there are enough of those to explain the missing meetings.
    pub fn lost_row(&self, found: usize, count: usize) -> Option<ReadError> {
        let explains_all = (1..=self.skipped_rows).contains(&(count - found));
        let more = format!(", and meetings are missing (found {found} of {count})");
        self.skipped_row.as_ref().filter(|_| explains_all).map(|row| row.fault(&more))
    }

    /// A warning, if the input holds `count` meetings and is in rows but for some odd lines.
    pub fn warning(&self, count: usize) -> Option<ReadError> {
        let is_in_rows = self.lines == count + 1 || 2 * self.regular > self.lines;
        let odd = self.odd.as_ref().filter(|_| is_in_rows)?;
        Some(odd.fault("; later lines make up for it, so numbers may have shifted"))
    }
}
