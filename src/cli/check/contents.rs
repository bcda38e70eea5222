//! What a file holds. A look at its start tells most files apart, so large ones cost little.

use std::fs;
use std::io::{self, Read};

use super::tree::File;
use crate::echo;
use crate::input::field::Field;
use crate::input::kind::{Kind, TITLE_TOKENS, kind_of};
use crate::input::lines::Lines;
use crate::input::{Origin, ReadError, token};
use crate::instance::Instance;

/// A look reads this much of a file, and more for the meetings that the file announces.
const START_BYTES: u64 = 64 << 10;
const BYTES_PER_MEETING: u64 = 128;
/// After more lines of text than this, numbers that make no sense belong to a note or a source.
const MOST_TITLES: usize = 2;
/// A longer line is no title, and no reason to read further than a look does.
const MOST_LINE_BYTES: usize = 1 << 10;

/// UTF-16 is told by its zero bytes, and a file shorter than this may have too few of them.
const SHORT_ANSWER_BYTES: u64 = 512;
const UTF16_MARKS: [[u8; 2]; 2] = [[0xff, 0xfe], [0xfe, 0xff]];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holding {
    Instance {
        is_empty: bool,
    },
    Answer,
    /// It starts with numbers, but is neither of those.
    BadNumbers,
    /// What is left of a file that was emptied, or cut short in a marker line.
    Stump,
    Prose,
    Binary,
    Unreadable,
    /// A pipe, a device or a dangling link.
    NoRegularFile,
}

/// How far a look goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Start,
    /// For a file that is named as part of a test: past its comments, however long they are.
    PastComments,
}

/// How a file starts, up to its first line of data.
struct Opening {
    /// Beyond [`MOST_TITLES`], not all are counted.
    titles: usize,
    /// The line of data, or else the last title that was counted.
    last_line: String,
    has_data: bool,
}

/// Refuses pipes and devices, since opening one could wait for ever.
pub fn open(file: &File) -> Result<fs::File, ReadError> {
    if !file.is_regular {
        // A dangling link has a cause of its own.
        file.path.metadata().map_err(ReadError::Io)?;
        return Err(ReadError::Io(io::Error::other("not a regular file")));
    }
    fs::File::open(&file.path).map_err(ReadError::Io)
}

pub fn read_instance(file: &File) -> Result<Instance, ReadError> {
    Instance::read(open(file)?)
}

/// Reads the one number in `file`, which may have titles and be saved as an instance may.
pub fn read_answer(file: &File) -> Result<u64, ReadError> {
    let mut source = open(file)?;
    let mut start = Vec::new();
    source.by_ref().take(SHORT_ANSWER_BYTES).read_to_end(&mut start).map_err(ReadError::Io)?;
    if (start.len() as u64) < SHORT_ANSWER_BYTES {
        parse_short_answer(&start)
    } else {
        parse_answer(start.chain(source))
    }
}

fn parse_short_answer(bytes: &[u8]) -> Result<u64, ReadError> {
    parse_answer(bytes).or_else(|fault| {
        let mut as_utf16 = UTF16_MARKS.iter().map(|mark| parse_answer(mark.chain(bytes)));
        as_utf16.find(Result::is_ok).unwrap_or(Err(fault))
    })
}

fn parse_answer(mut source: impl Read) -> Result<u64, ReadError> {
    let mut lines = Lines::new(&mut source, Origin::Stream)?;
    let mut answer = None;
    // If no number comes, the first title was probably meant as one.
    let mut fault_of_title = None;
    while lines.advance()? {
        let kind = kind_of(&lines.text, Field::Count);
        if kind == Kind::Blank {
            continue;
        }
        let fault = |cause| ReadError::invalid(lines.number, cause);
        for (_, token) in token::tokens(&lines.text) {
            if answer.is_some() {
                let stray = echo::token(token.chars());
                return Err(fault(format!("stray text {stray} after the answer")));
            }
            let number = token::number(token, u64::MAX).map_err(fault);
            if kind == Kind::Title {
                fault_of_title = fault_of_title.or(number.err());
            } else {
                answer = Some(number?);
            }
        }
    }
    answer.ok_or(fault_of_title.unwrap_or(ReadError::invalid(1, "the answer is empty")))
}

pub fn look(file: &File, reach: Reach) -> Holding {
    if !file.is_regular {
        return Holding::NoRegularFile;
    }
    try_to_look(file, reach).unwrap_or(Holding::Unreadable)
}

fn try_to_look(file: &File, reach: Reach) -> Result<Holding, ReadError> {
    let source = open(file)?;
    // A look goes no further, since some of the system's files claim no size and never end.
    let size = source.metadata().map_err(ReadError::Io)?.len();
    let mut opening = Opening::read(&mut source.take(size.min(START_BYTES)))?;
    let goes_far = reach == Reach::PastComments && opening.could_start_a_test();
    let ran_out_in_comments = !opening.has_data && size > START_BYTES;
    if goes_far && ran_out_in_comments {
        opening = Opening::read(&mut open(file)?.take(size))?;
    }

    // A short file is tried anyway, since it may be in UTF-16 that the opening was not read as.
    let is_short = (1..SHORT_ANSWER_BYTES).contains(&size);
    let may_be_answer = reach == Reach::PastComments && (opening.is_lone_item() || is_short);
    if may_be_answer && read_answer(file).is_ok() {
        return Ok(Holding::Answer);
    }
    if let Some(count) = opening.meetings_announced() {
        let most_bytes = if goes_far { size } else { START_BYTES + count * BYTES_PER_MEETING };
        if let Ok(instance) = Instance::read(open(file)?.take(size.min(most_bytes))) {
            return Ok(Holding::Instance { is_empty: instance.meetings().is_empty() });
        }
    }
    Ok(opening.holding_of_other_file())
}

impl Opening {
    fn read(source: &mut dyn Read) -> Result<Self, ReadError> {
        let mut lines = Lines::new(source, Origin::Stream)?;
        let mut opening = Self { titles: 0, last_line: String::new(), has_data: false };
        while !opening.has_data && lines.advance()? {
            // In prose, most lines are told by their first letter, which is much quicker.
            if opening.titles > MOST_TITLES && lines.text.starts_with(char::is_alphabetic) {
                continue;
            }
            match kind_of(&lines.text, Field::Count) {
                Kind::Blank | Kind::Comment => continue,
                Kind::Title => opening.titles += 1,
                Kind::Numbers | Kind::Disguised => opening.has_data = true,
            }
            std::mem::swap(&mut opening.last_line, &mut lines.text);
        }
        // The start of a line tells enough, and a binary's line may be the whole file.
        opening.last_line =
            opening.last_line.trim_start().chars().take(MOST_LINE_BYTES + 1).collect();
        Ok(opening)
    }

    fn tokens(&self) -> impl Iterator<Item = &str> {
        token::tokens(&self.last_line).map(|(_, token)| token)
    }

    fn has_several_tokens(&self) -> bool {
        self.tokens().nth(1).is_some()
    }

    fn has_long_line(&self) -> bool {
        self.last_line.len() > MOST_LINE_BYTES
    }

    /// Whether its line of data has one item, as an answer's does.
    fn is_lone_item(&self) -> bool {
        self.has_data && !self.has_several_tokens() && !self.has_long_line()
    }

    fn could_start_a_test(&self) -> bool {
        self.titles <= MOST_TITLES && !self.has_long_line()
    }

    fn meetings_announced(&self) -> Option<u64> {
        let count: u32 = self.tokens().next()?.parse().ok()?;
        self.has_data.then_some(count.into())
    }

    /// What a file that starts like this holds, if it is neither an instance nor an answer.
    fn holding_of_other_file(&self) -> Holding {
        if self.tokens().take(TITLE_TOKENS).any(token::is_binary) {
            Holding::Binary
        } else if self.has_data && self.titles <= MOST_TITLES {
            Holding::BadNumbers
        } else if self.titles <= 1 && !self.has_several_tokens() {
            Holding::Stump
        } else {
            Holding::Prose
        }
    }
}
