//! The problem setter's check: the contest's limits and exact format, with no tolerance.

use std::io::Read;
use std::ops::RangeInclusive;

use crate::cli::echo;
use crate::contest::{CONTEST_MAX_MEETINGS, CONTEST_MAX_VALUE};
use crate::input::field::Field;
use crate::input::{Origin, ReadError};
use crate::instance::Instance;
use crate::meeting::Meeting;

/// A valid file is under 83 KB, so the first error of a longer one lies well within this.
const MAX_BYTES_READ: u64 = 1 << 20;

/// Reads a contest test.
pub fn read(source: &mut dyn Read, origin: Origin) -> Result<Instance, ReadError> {
    let mut bytes = Vec::new();
    source.take(MAX_BYTES_READ).read_to_end(&mut bytes).map_err(ReadError::Io)?;
    if origin == Origin::Terminal {
        // Whoever types has no say in the console's line end.
        bytes = String::from_utf8_lossy(&bytes).replace("\r\n", "\n").into_bytes();
    }
    let mut cursor = Cursor { rest: &bytes, field: Field::Count };
    cursor.instance().map_err(|cause| ReadError::invalid(cursor.line(), cause))
}

struct Cursor<'a> {
    rest: &'a [u8],
    field: Field,
}

impl Cursor<'_> {
    /// The format is exact, so the field tells the line.
    fn line(&self) -> usize {
        match self.field {
            Field::Count | Field::Rooms => 1,
            Field::Start(meeting) | Field::End(meeting) | Field::Penalty(meeting) => meeting + 1,
        }
    }

    fn instance(&mut self) -> Result<Instance, String> {
        let count = self.number(1..=CONTEST_MAX_MEETINGS)?;
        let rooms = self.number(1..=count)?;
        let mut meetings = Vec::new();
        for _ in 0..count {
            let start = self.number(1..=CONTEST_MAX_VALUE)?;
            let end = self.number(start..=CONTEST_MAX_VALUE)?;
            let penalty = self.number(1..=CONTEST_MAX_VALUE)?;
            meetings.push(Meeting { start, end, penalty });
        }
        if !self.rest.is_empty() {
            return Err(format!("expected the end of the input, found {}", self.found()));
        }
        Instance::new(rooms as usize, meetings).map_err(|error| error.to_string())
    }

    /// Reads the next field and the one space or LF that follows it.
    fn number(&mut self, range: RangeInclusive<u32>) -> Result<u32, String> {
        let field = self.field;
        let length = self.rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
        let digits = String::from_utf8_lossy(&self.rest[..length]);
        let error = |cause: &str| format!("{field}: {} {cause}", echo::token(digits.chars()));
        let value = match (digits.as_bytes(), digits.parse()) {
            ([], _) => return Err(format!("{field}: expected a digit, found {}", self.found())),
            ([b'0', _, ..], _) => return Err(error("has a leading zero")),
            (_, Ok(value)) if range.contains(&value) => value,
            _ => return Err(error(&format!("is not from {} to {}", range.start(), range.end()))),
        };
        self.rest = &self.rest[length..];

        let ends_line = field.next().starts_a_meeting();
        let (separator, name) = if ends_line { (b"\n", "LF") } else { (b" ", "a space") };
        let missing = || format!("expected {name} after {field}, found {}", self.found());
        self.rest = self.rest.strip_prefix(separator).ok_or_else(missing)?;
        self.field = field.next();
        Ok(value)
    }

    fn found(&self) -> String {
        let name = match self.rest {
            [] => "the end of the input",
            [b'\n', ..] => "a line end",
            [b'\r', ..] => "a carriage return (line ends must be LF)",
            [b' ', ..] => "a space",
            [b'\t', ..] => "a tab",
            [b'+' | b'-', ..] => "a sign",
            [0xef, 0xbb, 0xbf, ..] => "a UTF-8 byte-order mark",
            [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => "a UTF-16 byte-order mark",
            text => {
                return echo::token(
                    String::from_utf8_lossy(text).chars().take_while(|&c| c != '\n'),
                );
            }
        };
        name.into()
    }
}
