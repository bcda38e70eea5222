//! One line, measured against the header or row that was due there, for an error or a warning.

use std::borrow::Cow;
use std::fmt;

use super::ReadError;
use super::field::Field;
use super::token::{TIGHT_GAPS, has_digit_groups, has_full_width_digits, is_separator, tokens};
use crate::echo;

/// The most characters of a line that a message shows.
const LINE_CHARS: usize = 40;
const HEADER_NUMBERS: usize = 2;
const ROW_NUMBERS: usize = 3;
/// Thousands separators cut the largest number, 4,294,967,295, in so many.
const MAX_DIGIT_GROUPS: usize = 4;

#[derive(Clone)]
pub struct Line<'a> {
    pub number: usize,
    pub text: Cow<'a, str>,
    /// The field that was due at its start.
    due: Field,
    /// How many numbers were found on it. A skipped line has none.
    pub found: usize,
}

/// How a line is not the header or a row, in words.
pub struct RowError {
    pub line: usize,
    pub cause: String,
}

impl<'a> Line<'a> {
    pub fn new(number: usize, text: &'a str, due: Field) -> Self {
        Self { number, text: text.into(), due, found: 0 }
    }

    /// A copy to keep, with enough of the text for a message.
    pub fn excerpt(&self) -> Line<'static> {
        let whole = self.text.trim();
        let end = whole.char_indices().nth(2 * LINE_CHARS).map_or(whole.len(), |(at, _)| at);
        let text = Cow::Owned(whole[..end].into());
        Line { number: self.number, text, due: self.due, found: self.found }
    }

    /// Whether it stands where `N K` should.
    pub fn is_header(&self) -> bool {
        self.due == Field::Count
    }

    /// Whether it could be all the S, all the E or all the W of `count` meetings. With one meeting
    /// that makes no difference, and a line of three is also a row.
    pub fn may_be_vector(&self, count: usize) -> bool {
        let is_after_header = !matches!(self.due, Field::Count | Field::Rooms);
        is_after_header && self.found == count && count != 1 && count != ROW_NUMBERS
    }

    /// How many numbers it would hold as the header or a row.
    pub fn wanted(&self) -> usize {
        if self.is_header() { HEADER_NUMBERS } else { ROW_NUMBERS }
    }

    /// Whether later numbers land in other fields than their columns. Whole extra rows do no harm.
    pub fn shifts_columns(&self) -> bool {
        self.found % ROW_NUMBERS != self.wanted() % ROW_NUMBERS
    }

    /// Whether it ends the row that `short` began, as `1` does after `1 4`.
    pub fn completes(&self, short: &Line) -> bool {
        self.due.after(self.found) == short.due.after(short.wanted())
    }

    /// Whether it could be whole rows, with the first start before the first end: `1 4 1`.
    pub fn reads_as_rows(&self) -> bool {
        let mut numbers = tokens(&self.text).map(|(_, token)| token.parse::<u64>().ok());
        let start = numbers.next();
        let end = numbers.next();
        self.found % ROW_NUMBERS == 0 && start <= end
    }

    /// Whether thousands separators could explain its surplus numbers: `1 1,000 2,000`.
    pub fn may_be_split(&self) -> bool {
        let plausible = self.wanted() + 1..=MAX_DIGIT_GROUPS * self.wanted();
        plausible.contains(&self.found) && has_digit_groups(&self.text, &TIGHT_GAPS)
    }

    /// Whether a bare comma stands in some gaps and not in others: `1 4 1,000`.
    pub fn mixes_separators(&self) -> bool {
        // With one gap or none, there is no need to split the line again.
        if self.found <= 2 {
            return false;
        }
        let gaps = tokens(&self.text).skip(1).map(|(gap, _)| gap);
        let mut are_tight = gaps.map(|gap| gap.strip_prefix(TIGHT_GAPS) == Some(""));
        are_tight.next().is_some_and(|first| are_tight.any(|next| next != first))
    }

    /// Whether it could have been meant as the header or a row, though it was skipped: `l 1`.
    pub fn resembles_data(&self) -> bool {
        let cells = self.text.split(is_separator).filter(|cell| !matches!(*cell, "" | "#"));
        let numeric = cells.clone().filter(|cell| is_meant_as_number(cell)).count();
        let has_one_typo = cells.count() == self.wanted() && numeric + 1 == self.wanted();
        numeric >= self.wanted() || has_one_typo
    }

    pub fn row_error(&self) -> RowError {
        let text = self.text.trim();
        let shown = echo::quoted(text.chars(), LINE_CHARS);
        let flaw = if self.found == 0 { self.why_skipped(text) } else { self.how_it_counts() };
        let hint =
            if self.may_be_split() { "; a thousands separator may have split one" } else { "" };
        RowError { line: self.number, cause: format!("{shown} {flaw}{hint}") }
    }

    fn why_skipped(&self, text: &str) -> String {
        let what = if self.is_header() { "N K" } else { "a meeting" };
        let why = if text.starts_with('#') {
            "it was skipped as a comment"
        } else if has_full_width_digits(text) {
            "its digits are full-width"
        } else {
            "it was skipped as a title"
        };
        format!("is not {what}; {why}")
    }

    fn how_it_counts(&self) -> String {
        let noun = if self.found == 1 { "number" } else { "numbers" };
        let names = if self.is_header() { "N K" } else { "S E W" };
        format!("has {} {noun}, not {} ({names})", self.found, self.wanted())
    }
}

/// Whether it has a digit, or is what a spreadsheet shows for a number that it cannot: `#REF!`.
fn is_meant_as_number(cell: &str) -> bool {
    let is_sheet_error =
        cell == "#N/A" || (cell.starts_with('#') && cell.ends_with(['!', '?', '#']));
    is_sheet_error || cell.contains(char::is_numeric)
}

impl fmt::Display for RowError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause)
    }
}

impl From<RowError> for ReadError {
    fn from(row_error: RowError) -> Self {
        Self::invalid(row_error.line, row_error.cause)
    }
}

/// What is suspect, but no reason to refuse the input.
pub enum Warning {
    /// At a terminal, where it may have been a typo.
    TitleSkipped(RowError),
    /// At a terminal: the line is not one row, so its numbers go with the next line's.
    NumbersRunOn(RowError),
    /// In a file: the total is right, but only because two typos cancel out.
    NumbersMayHaveShifted(RowError),
    /// Three lines of N numbers each.
    MayBeVectors,
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TitleSkipped(line) => write!(f, "{line}"),
            Self::NumbersRunOn(line) => write!(f, "{line}; numbers run on from line to line"),
            Self::MayBeVectors => write!(
                f,
                "three lines have N numbers each, but they were read as S E W, S E W and so on; \
                 if they are the vectors S, E and W, write one meeting on each line"
            ),
            Self::NumbersMayHaveShifted(line) => {
                write!(f, "{line}; later lines make up for it, so numbers may have shifted")
            }
        }
    }
}
