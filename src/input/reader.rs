//! Puts the numbers of each line in their fields.

use std::fmt;
use std::io::Read;

use super::kind::{Kind, kind_of};
use super::layout::{Layout, Line};
use super::lines::Lines;
use super::token::{self, is_number, tokens};
use super::{Origin, ReadError, clean};
use crate::echo;
use crate::instance::{Instance, InstanceError};
use crate::meeting::{MAX_MEETINGS, Meeting};

/// What the number that follows this many numbers stands for.
#[derive(Clone, Copy)]
pub struct Field(pub usize);

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.checked_sub(2) {
            None => f.write_str(["N", "K"][self.0]),
            Some(rest) => write!(f, "{} of meeting {}", ["S", "E", "W"][rest % 3], rest / 3 + 1),
        }
    }
}

/// Hears of a line that is suspect, but no reason to refuse the input.
pub type Warn<'a> = &'a mut dyn FnMut(ReadError);

/// Reads one instance.
pub fn read_instance(
    source: &mut dyn Read,
    origin: Origin,
    warn: Warn,
) -> Result<Instance, ReadError> {
    let is_typed = origin == Origin::Terminal;
    let disguised = is_typed.then_some(Kind::Numbers);
    Reader { is_typed, disguised, ..Reader::default() }.read(&mut Lines::new(source, origin)?, warn)
}

#[derive(Clone, Default)]
struct Reader {
    is_typed: bool,
    /// What disguised lines are taken for, once that is settled.
    disguised: Option<Kind>,
    /// N and K, or zero until they are read.
    count: usize,
    rooms: usize,
    meetings: Vec<Meeting>,
    /// The last two numbers, which are S and E by the time that W comes.
    last_two: [u32; 2],
    /// How many numbers have been read, and on which line the last one stood.
    numbers: usize,
    last_line: usize,
    layout: Layout,
}

impl Reader {
    fn is_complete(&self) -> bool {
        self.numbers == 2 + 3 * self.count
    }

    fn is_between_rows(&self) -> bool {
        self.numbers % 3 == 2
    }

    fn read(mut self, lines: &mut Lines, warn: Warn) -> Result<Instance, ReadError> {
        let mut skipped_bytes = 0;
        while !(self.is_typed && self.is_complete()) && lines.advance()? {
            if self.is_between_rows() && self.read_clean_rows(lines) {
                continue;
            }
            let kind = match (kind_of(&lines.text, self.numbers), self.disguised) {
                (Kind::Disguised, None) => {
                    let trial = Self { disguised: Some(Kind::Title), ..self.clone() };
                    match lines.rehearse(|rest| trial.read(rest, warn))? {
                        Ok(instance) => return Ok(instance),
                        Err(_) => *self.disguised.insert(Kind::Numbers),
                    }
                }
                (Kind::Disguised, Some(kind)) | (kind, _) => kind,
            };
            let line =
                Line { number: lines.number, text: &*lines.text, before: self.numbers, found: 0 };
            match kind {
                Kind::Blank => {}
                Kind::Numbers => self.read_numbers(line, warn)?,
                Kind::Title if self.is_typed => warn(line.fault(" (Ctrl-C quits)")),
                _ => self.layout.note_skipped(&line),
            }
            // So much that is no number may be endless, which is quicker to find out by fetching.
            skipped_bytes += if kind == Kind::Numbers { 0 } else { lines.text.len() };
            if skipped_bytes > 1 << 20 {
                lines.fetch_all()?;
            }
        }
        self.finish(warn)
    }

    /// Returns whether there were any.
    fn read_clean_rows(&mut self, lines: &mut Lines) -> bool {
        let rows =
            lines.take_several(|text| clean::read_rows(text, &mut self.meetings, self.count));
        if rows > 0 {
            self.layout.note_rows(rows);
            (self.numbers, self.last_line) = (self.numbers + 3 * rows, lines.number - 1);
        }
        rows > 0
    }

    fn read_numbers(&mut self, mut line: Line<&str>, warn: Warn) -> Result<(), ReadError> {
        let (was_complete, mut tokens) = (self.is_complete(), tokens(line.text));
        if let Err(cause) = tokens.clone().try_for_each(|(_, token)| self.accept(token, &line)) {
            line.found = tokens.clone().count();
            // A token that is no number is at fault itself. A number may only be out of place.
            let is_all_numbers = tokens.all(|(_, token)| is_number(token));
            if !was_complete {
                self.layout.note_numbers(&line);
            }
            let culprit = self.layout.culprit().filter(|_| is_all_numbers);
            return Err(culprit.unwrap_or(ReadError::invalid(line.number, cause)));
        }
        (line.found, self.last_line) = (self.numbers - line.before, line.number);
        let is_odd = self.layout.note_numbers(&line);
        let is_whole_instance = line.before == 0 && self.is_complete();
        // This is refused even if a short line elsewhere makes up for it.
        if is_odd && !self.is_between_rows() && line.mixes_separators() {
            return Err(line.fault(""));
        } else if is_odd && self.is_typed && !is_whole_instance {
            warn(line.fault("; numbers run on from line to line"));
        }
        Ok(())
    }

    fn accept(&mut self, token: &str, line: &Line<&str>) -> Result<(), String> {
        if self.is_complete() {
            let surplus = if line.before == self.numbers { line.text.trim() } else { token };
            let text = echo::token(surplus.chars());
            return Err(format!("{text} comes after the last meeting (N = {})", self.count));
        }
        let field = Field(self.numbers);
        let fault = |cause: String| format!("{field}: {cause}");
        let limit = *[MAX_MEETINGS, usize::MAX].get(self.numbers).unwrap_or(&(u32::MAX as usize));
        let value = token::number(token, limit as u64).map_err(fault)?;
        let [older, last] = self.last_two;
        // After N and K, the remainder is 2 at S, 0 at E and 1 at W.
        match (self.numbers, self.numbers % 3) {
            (0, _) => self.count = value as usize,
            (1, _) if value == 0 => return Err(fault(InstanceError::NoRooms.to_string())),
            (1, _) => {
                (self.rooms, self.meetings) = (value as usize, Vec::with_capacity(self.count))
            }
            (_, 0) if value < last.into() => {
                return Err(fault(format!("it ends at {value}, before S = {last}")));
            }
            (_, 1) => {
                self.meetings.push(Meeting { start: older, end: last, penalty: value as u32 })
            }
            _ => {}
        }
        self.last_two = [last, value as u32];
        self.numbers += 1;
        Ok(())
    }

    fn finish(self, warn: Warn) -> Result<Instance, ReadError> {
        let fault = |cause| ReadError::invalid(self.last_line.max(1), cause);
        if !self.is_complete() {
            let ends_early = fault(match self.numbers {
                0 => "the input is empty; expected N K".into(),
                numbers => format!("the input ends before {} (N = {})", Field(numbers), self.count),
            });
            let lost_row = self.layout.lost_row(self.meetings.len(), self.count);
            return Err(self.layout.culprit().or(lost_row).unwrap_or(ends_early));
        }
        self.layout.warning(self.count).filter(|_| !self.is_typed).into_iter().for_each(warn);
        Instance::new(self.rooms, self.meetings).map_err(|error| fault(error.to_string()))
    }
}
