//! Reads an answer file: one number, which may have titles and be saved as an input may.

use std::io::Read;

use crate::cli::echo;
use crate::input::field::Field;
use crate::input::kind::{LineKind, kind_of};
use crate::input::lines::Lines;
use crate::input::{Origin, ReadError, token};

/// UTF-16 is told by its zero bytes, and a file shorter than this may have too few of them.
const SHORT_BYTES: u64 = 512;
const UTF16_MARKS: [[u8; 2]; 2] = [[0xff, 0xfe], [0xfe, 0xff]];

pub fn read(mut source: impl Read) -> Result<u64, ReadError> {
    let mut start = Vec::new();
    source.by_ref().take(SHORT_BYTES).read_to_end(&mut start).map_err(ReadError::Io)?;
    if (start.len() as u64) < SHORT_BYTES {
        parse_short(&start)
    } else {
        parse(start.chain(source))
    }
}

fn parse_short(bytes: &[u8]) -> Result<u64, ReadError> {
    parse(bytes).or_else(|error| {
        let mut as_utf16 = UTF16_MARKS.iter().map(|mark| parse(mark.chain(bytes)));
        as_utf16.find(Result::is_ok).unwrap_or(Err(error))
    })
}

fn parse(mut source: impl Read) -> Result<u64, ReadError> {
    let mut lines = Lines::new(&mut source, Origin::Stream)?;
    let mut answer = None;
    // If no number comes, the first title was probably meant as one.
    let mut error_of_title = None;
    while lines.advance()? {
        let kind = kind_of(&lines.text, Field::Count);
        if kind == LineKind::Blank {
            continue;
        }
        let is_title = kind == LineKind::Title || is_marker(&lines.text);
        let error = |cause| ReadError::invalid(lines.number, cause);
        for (_, token) in token::tokens(&lines.text) {
            if answer.is_some() {
                let stray = echo::token(token.chars());
                return Err(error(format!("stray text {stray} after the answer")));
            }
            if !is_title {
                answer = Some(token::number(token, u64::MAX).map_err(error)?);
            } else if error_of_title.is_none() {
                error_of_title = token::number(token, u64::MAX).map_err(error).err();
            }
        }
    }
    answer.ok_or(error_of_title.unwrap_or(ReadError::invalid(1, "the answer is empty")))
}

/// A grader's marker may start with a digit, as `7f3a9c1e-55aa` does. It is text with no number in
/// it, not even a wrong one such as `-3` or `2.5`.
fn is_marker(line: &str) -> bool {
    token::tokens(line).all(|(_, token)| !token::is_binary(token) && token.parse::<f64>().is_err())
}
