//! What a file holds. Sniffing its start tells most files apart, so large ones cost little.

use std::io::{Read, Seek};

use super::answer;
use super::tree::File;
use crate::input::field::Field;
use crate::input::kind::{LineKind, kind_of};
use crate::input::lines::Lines;
use crate::input::{Origin, ReadError, token};
use crate::instance::Instance;
use crate::meeting::MAX_MEETINGS;

/// Sniffing reads this much of a file, and more for the meetings that the file announces.
const START_BYTES: u64 = 64 << 10;
const BYTES_PER_MEETING: u64 = 128;
/// A larger file with no test's name is not taken for an answer, even if it ends in a number.
const HEAD_BYTES: u64 = 4 << 10;
/// With more text than this before its numbers, a large file is a note or a source.
const MAX_TITLE_BYTES: usize = 1 << 10;
/// How a script starts, a program for Linux, a Mac or Windows, and a library.
const PROGRAM_STARTS: [&[u8]; 5] = [b"#!", b"\x7fELF", b"\xcf\xfa\xed\xfe", b"MZ", b"!<arch>"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ContentKind {
    Input,
    Answer,
    /// It starts with a line of numbers, or has no words, but it is neither of those.
    OtherNumbers,
    /// Compilers take names such as `a.out` and `libfoo.a` for theirs.
    Program,
    /// Words, as in a note or a source.
    Text,
    Unreadable,
    /// Other bytes, or nothing.
    Other,
}

/// What the start of a file is like.
#[derive(Clone, Copy, PartialEq, Eq)]
enum FileStart {
    /// A line of data, whose first number would be N.
    Numbers {
        count: u64,
        has_title: bool,
    },
    /// Only comments so far, and at most a few titles.
    Comments,
    Other,
}

/// A small file is read whole. So is one that `is_named_as_data`, if it starts as data may. Of any
/// other, we only ask whether it is an input with few comments.
pub fn sniff(file: &File, is_named_as_data: bool) -> ContentKind {
    try_to_sniff(file, is_named_as_data).unwrap_or(ContentKind::Unreadable)
}

fn try_to_sniff(file: &File, is_named_as_data: bool) -> Result<ContentKind, ReadError> {
    let source = file.open()?;
    // We read no further than that, since some of the system's files claim 0 and never end.
    let size = source.metadata().map_err(ReadError::Io)?.len();
    let first = |bytes: u64| {
        (&source).rewind().map_err(ReadError::Io)?;
        Ok::<_, ReadError>((&source).take(bytes.min(size)))
    };
    let start = start_of(&mut first(START_BYTES)?)?;
    let is_large_text = size > START_BYTES && start == FileStart::Other;
    let is_read_whole = size <= HEAD_BYTES || (is_named_as_data && !is_large_text);
    if is_read_whole && answer::read(first(size)?).is_ok() {
        return Ok(ContentKind::Answer);
    }

    let input_bytes = match start {
        _ if is_read_whole => size,
        FileStart::Numbers { count, .. } => {
            START_BYTES + count.min(MAX_MEETINGS as u64) * BYTES_PER_MEETING
        }
        _ => 0,
    };
    if Instance::read(first(input_bytes)?).is_ok() {
        return Ok(ContentKind::Input);
    }
    let mut head = Vec::new();
    first(HEAD_BYTES)?.read_to_end(&mut head).map_err(ReadError::Io)?;
    Ok(as_no_data(&head, start))
}

fn start_of(start: &mut dyn Read) -> Result<FileStart, ReadError> {
    let mut lines = Lines::new(start, Origin::Stream)?;
    let mut title_bytes = 0;
    while lines.advance()? {
        // In prose, most lines are told by their first letter, which is much quicker.
        if title_bytes > MAX_TITLE_BYTES && lines.text.starts_with(char::is_alphabetic) {
            continue;
        }
        match kind_of(&lines.text, Field::Count) {
            LineKind::Blank | LineKind::Comment => {}
            LineKind::Title => title_bytes += lines.text.len(),
            LineKind::Numbers | LineKind::Ambiguous => {
                let Some(count) = first_number(&lines.text) else { return Ok(FileStart::Other) };
                return Ok(FileStart::Numbers { count, has_title: title_bytes > 0 });
            }
        }
    }
    Ok(if title_bytes > MAX_TITLE_BYTES { FileStart::Other } else { FileStart::Comments })
}

fn first_number(line: &str) -> Option<u64> {
    token::tokens(line).next()?.1.parse().ok()
}

fn as_no_data(head: &[u8], start: FileStart) -> ContentKind {
    if PROGRAM_STARTS.iter().any(|start| head.starts_with(start)) {
        ContentKind::Program
    } else if matches!(start, FileStart::Numbers { has_title: false, .. }) {
        ContentKind::OtherNumbers
    } else if String::from_utf8_lossy(head).contains(char::is_alphabetic) {
        ContentKind::Text
    } else if head.is_ascii() && head.iter().any(u8::is_ascii_digit) {
        ContentKind::OtherNumbers
    } else {
        ContentKind::Other
    }
}
