//! What a file holds: an answer, or something like an instance.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::echo;
use crate::input::kind::{Kind, kind_of};
use crate::input::lines::Lines;
use crate::input::{Origin, ReadError, token};
use crate::instance::Instance;

/// A look reads this much of a file, and more only for the meetings that the file announces.
const START_BYTES: u64 = 64 << 10;
const BYTES_PER_MEETING: u64 = 128;
/// After more lines of text than this, numbers that make no instance belong to a note or a source.
const MOST_TITLES: usize = 2;

/// Reads the one number in `source`, which may have titles and be saved as an instance may.
pub fn read_answer(source: &mut dyn Read) -> Result<u64, ReadError> {
    let mut lines = Lines::new(source, Origin::Stream)?;
    let (mut answer, mut first_fault) = (None, None);
    while lines.advance()? {
        let fault = |cause| ReadError::invalid(lines.number, cause);
        let kind = kind_of(&lines.text, 0);
        for (_, token) in token::tokens(&lines.text).filter(|_| kind != Kind::Blank) {
            let number = token::number(token, u64::MAX).map_err(fault);
            if answer.is_some() {
                let stray = echo::token(token.chars());
                return Err(fault(format!("stray text {stray} after the answer")));
            } else if kind == Kind::Title {
                first_fault = first_fault.or(number.err());
            } else {
                answer = Some(number?);
            }
        }
    }
    answer.ok_or(first_fault.unwrap_or(ReadError::invalid(1, "the answer is empty")))
}

/// The instance in a file, or its fault. `None` if the file does not even start like one.
pub fn look(path: &Path) -> Option<Result<Instance, ReadError>> {
    let size = path.metadata().ok().filter(|metadata| metadata.is_file())?.len();
    let open = |most: u64| File::open(path).map(|file| file.take(most.min(size)));
    let (mut start, mut titles) = (open(START_BYTES).ok()?, 0);
    let mut lines = Lines::new(&mut start, Origin::Stream).ok()?;
    while lines.advance().ok()? {
        match kind_of(&lines.text, 0) {
            Kind::Numbers | Kind::Disguised => break,
            kind => titles += usize::from(kind == Kind::Title),
        }
    }
    let count: u32 = token::tokens(&lines.text).next()?.1.parse().ok()?;
    let read = Instance::read(open(START_BYTES + u64::from(count) * BYTES_PER_MEETING).ok()?);
    (read.is_ok() || titles <= MOST_TITLES).then_some(read)
}
