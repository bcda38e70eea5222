//! What the lines of an input look like: which are titles, and which one is short or long.

use std::fmt;

use super::token::Token;

/// How many tokens are looked at to tell a title from data.
pub const TITLE_TOKENS: usize = 8;
pub const HEADER_NUMBERS: usize = 2;
pub const ROW_NUMBERS: usize = 3;

/// What a number stands for. Meetings are counted from 1.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Count,
    Rooms,
    Start(usize),
    End(usize),
    Penalty(usize),
}

impl Field {
    /// The field that follows `numbers` numbers.
    pub fn after(numbers: usize) -> Self {
        match numbers.checked_sub(HEADER_NUMBERS) {
            None => [Self::Count, Self::Rooms][numbers],
            Some(rest) => {
                [Self::Start, Self::End, Self::Penalty][rest % ROW_NUMBERS](rest / ROW_NUMBERS + 1)
            }
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count => write!(f, "N"),
            Self::Rooms => write!(f, "K"),
            Self::Start(meeting) => write!(f, "S of meeting {meeting}"),
            Self::End(meeting) => write!(f, "E of meeting {meeting}"),
            Self::Penalty(meeting) => write!(f, "W of meeting {meeting}"),
        }
    }
}

/// Whether a line before the first meeting, which starts with `tokens`, is a title.
///
/// Skipping a mistyped `N K` cannot go unnoticed, since the numbers then fail to add up to 2 + 3N.
/// Skipping a mistyped first meeting could, so after the header a title must be mostly words.
pub fn is_title(tokens: &[Token], next: Field) -> bool {
    let Some(first) = tokens.first() else { return false };
    let words = tokens.iter().filter(|token| token.is_word()).count();
    let others = tokens.len() - words;
    !tokens.iter().any(Token::is_binary)
        && match next {
            Field::Count if first.is_number() => words > others,
            Field::Count => words > 0,
            _ => first.is_word() && words >= others,
        }
}

/// Whether `text` starts with a line of plain ASCII that opens with a letter. Before the header
/// that is a title, and telling so without tokens keeps the refusal of endless ones quick.
pub fn is_plain_title(text: &[u8]) -> bool {
    text.first().is_some_and(u8::is_ascii_alphabetic)
        && matches!(text.iter().find(|byte| !matches!(byte, b' '..=b'~')), Some(b'\n' | b'\r'))
}

/// A line that is not one header or one row. That is allowed, but it is the likely culprit if the
/// total is wrong.
#[derive(Clone, Copy)]
pub struct OddLine {
    pub line: usize,
    /// How many numbers came before it.
    before: usize,
    numbers: usize,
}

impl OddLine {
    pub fn detect(line: usize, before: usize, numbers: usize) -> Option<Self> {
        let odd = Self { line, before, numbers };
        (numbers != 0 && numbers != odd.expected().0).then_some(odd)
    }

    fn expected(&self) -> (usize, &'static str) {
        if self.before == 0 { (HEADER_NUMBERS, "N K") } else { (ROW_NUMBERS, "S E W") }
    }
}

impl fmt::Display for OddLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (expected, names) = self.expected();
        write!(f, "expected {expected} numbers ({names}), found {}", self.numbers)?;
        if self.numbers < expected {
            write!(f, ", so {} is missing", Field::after(self.before + self.numbers))
        } else if self.numbers <= 4 * expected {
            write!(f, " (a thousands separator or decimal comma may have split one)")
        } else {
            Ok(())
        }
    }
}
