//! The tolerant reader: numbers in any layout, checked field by field.

use std::io::Read;

use super::layout::{self, Field, HEADER_NUMBERS, OddLine, ROW_NUMBERS, TITLE_TOKENS};
use super::scanner::Scanner;
use super::token::{Gap, Token};
use super::{Origin, ReadError, clean};
use crate::{Instance, InstanceError, MAX_MEETINGS, Meeting};

/// How many surplus numbers are counted on a line before the reader gives up on it.
const MOST_SURPLUS: usize = 100;

/// Reads one instance.
pub fn read_instance(source: &mut dyn Read, origin: Origin) -> Result<Instance, ReadError> {
    let mut scanner = Scanner::new(source, origin)?;
    let mut reader = Reader::default();
    while !(origin == Origin::Terminal && reader.is_complete()) && scanner.next_line()? {
        if !reader.read_clean_rows(&mut scanner) {
            reader.read_line(&mut scanner)?;
        }
    }
    reader.finish()
}

#[derive(Default)]
struct Reader {
    /// N and K, or zero until they are read.
    count: usize,
    rooms: usize,
    meetings: Vec<Meeting>,
    /// S and E of the meeting under way.
    times: [u32; 2],
    /// How many numbers have been read, and on which line the last one stood.
    numbers: usize,
    last_line: usize,
    /// The first tokens of the current line, read ahead to tell whether it is a title.
    lookahead: Vec<Token>,
    last_title: Option<usize>,
    odd_line: Option<OddLine>,
    /// Whether any line was one header or one row. If none was, the layout is free, and no line
    /// is to blame for a wrong total.
    has_rows: bool,
    /// The first K = 0 or S > E. After an odd line it waits for the total to be known, because a
    /// missing number shifts all the later ones into the wrong fields.
    bad_value: Option<ReadError>,
}

impl Reader {
    fn numbers_needed(&self) -> usize {
        HEADER_NUMBERS + ROW_NUMBERS * self.count
    }

    fn is_complete(&self) -> bool {
        self.numbers >= self.numbers_needed()
    }

    fn is_between_rows(&self) -> bool {
        self.numbers % ROW_NUMBERS == HEADER_NUMBERS
    }

    /// Returns whether there were any.
    fn read_clean_rows(&mut self, scanner: &mut Scanner) -> bool {
        if !self.is_between_rows() {
            return false;
        }
        let before = self.meetings.len();
        let bytes = clean::read_rows(scanner.buffered(), &mut self.meetings, self.count);
        let rows = self.meetings.len() - before;
        if rows > 0 {
            scanner.consume_lines(rows, bytes);
            self.numbers += ROW_NUMBERS * rows;
            self.has_rows = true;
            self.last_line = scanner.line() - 1;
        }
        rows > 0
    }

    fn read_line(&mut self, scanner: &mut Scanner) -> Result<(), ReadError> {
        let (line, before) = (scanner.line(), self.numbers);
        if before <= HEADER_NUMBERS && self.skip_title(scanner)? {
            self.last_title = Some(line);
            return Ok(());
        }
        let (mut tight_gaps, mut wide_gaps) = (false, false);
        while let Some(token) = self.next_token(scanner)? {
            if self.numbers > before {
                tight_gaps |= token.gap == Gap::Tight;
                wide_gaps |= token.gap == Gap::Wide;
            }
            self.accept(&token, line)?;
        }
        let odd_line = OddLine::detect(line, before, self.numbers - before);
        self.odd_line = self.odd_line.or(odd_line);
        self.has_rows |= odd_line.is_none() && self.numbers > before;
        if self.numbers > self.numbers_needed() {
            return Err(self.wrong_total());
        }
        match odd_line {
            // As in "1 4 1,000": refused even if a short line elsewhere makes up for it.
            Some(odd) if tight_gaps && wide_gaps && !self.is_between_rows() => {
                Err(ReadError::invalid(line, odd.to_string()))
            }
            _ if self.odd_line.is_none() => self.bad_value.take().map_or(Ok(()), Err),
            _ => Ok(()),
        }
    }

    /// Skips the line if it is a title, and otherwise leaves its first tokens in `lookahead`.
    fn skip_title(&mut self, scanner: &mut Scanner) -> Result<bool, ReadError> {
        if self.numbers == 0 && layout::is_plain_title(scanner.buffered()) {
            return scanner.skip_line().map(|()| true);
        }
        while self.lookahead.len() < TITLE_TOKENS {
            let Some(token) = scanner.token()? else { break };
            self.lookahead.push(token);
        }
        let is_title = layout::is_title(&self.lookahead, Field::after(self.numbers));
        if is_title {
            self.lookahead.clear();
            scanner.skip_line()?;
        }
        self.lookahead.reverse();
        Ok(is_title)
    }

    fn next_token(&mut self, scanner: &mut Scanner) -> Result<Option<Token>, ReadError> {
        if self.lookahead.is_empty() { scanner.token() } else { Ok(self.lookahead.pop()) }
    }

    fn accept(&mut self, token: &Token, line: usize) -> Result<(), ReadError> {
        if self.is_complete() {
            return self.accept_surplus(token, line);
        }
        let field = Field::after(self.numbers);
        let fault = |cause: String| ReadError::invalid(line, format!("{field}: {cause}"));
        let size = |limit: usize| token.number(limit as u64).map(|n| n as usize).map_err(fault);
        let value = || token.number(u32::MAX.into()).map(|n| n as u32).map_err(fault);
        match field {
            Field::Count => {
                self.count = size(MAX_MEETINGS)?;
                self.meetings.reserve_exact(self.count);
            }
            Field::Rooms => {
                self.rooms = size(usize::MAX)?;
                self.bad_value =
                    (self.rooms == 0).then(|| fault(InstanceError::NoRooms.to_string()));
            }
            Field::Start(_) => self.times[0] = value()?,
            Field::End(_) => {
                self.times[1] = value()?;
                let [start, end] = self.times;
                if start > end && self.bad_value.is_none() {
                    self.bad_value = Some(fault(format!("it ends at {end}, before S = {start}")));
                }
            }
            Field::Penalty(_) => {
                let [start, end] = self.times;
                self.meetings.push(Meeting { start, end, penalty: value()? });
            }
        }
        self.numbers += 1;
        self.last_line = line;
        Ok(())
    }

    /// Counts a number past the last meeting, so that the message can say how long its line is.
    fn accept_surplus(&mut self, token: &Token, line: usize) -> Result<(), ReadError> {
        if !token.is_number() && self.numbers == self.numbers_needed() {
            let cause = format!("stray text {} after the last meeting", token.echo());
            return Err(ReadError::invalid(line, cause));
        }
        self.numbers += 1;
        self.last_line = line;
        if self.numbers > self.numbers_needed() + MOST_SURPLUS {
            return Err(self.wrong_total());
        }
        Ok(())
    }

    fn finish(self) -> Result<Instance, ReadError> {
        if !self.is_complete() {
            return Err(self.wrong_total());
        }
        match self.bad_value {
            Some(error) => Err(error),
            None => Instance::new(self.rooms, self.meetings)
                .map_err(|error| ReadError::invalid(self.last_line, error.to_string())),
        }
    }

    fn wrong_total(&self) -> ReadError {
        let (count, missing) = (self.count, Field::after(self.numbers));
        let needed = format!("N = {count} calls for {} numbers after N K", ROW_NUMBERS * count);
        let culprit = self.odd_line.filter(|_| self.has_rows);
        let mut cause = match self.numbers {
            0 if self.last_title.is_none() => "the input is empty; expected N K".into(),
            0 => "the input holds no numbers; expected N K".into(),
            1 => "the input ends before K".into(),
            _ if self.is_complete() => format!("{needed}, but there are more"),
            numbers if culprit.is_some() => {
                format!("{needed}, but there are only {}", numbers - HEADER_NUMBERS)
            }
            _ => format!("{needed}, but the input ends before {missing}"),
        };
        if let Some(title) = self.last_title {
            cause += &format!(" (line {title} was skipped as a title)");
        }
        match culprit {
            Some(odd) => ReadError::invalid(odd.line, format!("{odd}; {cause}")),
            None => ReadError::invalid(self.last_line.max(1), cause),
        }
    }
}
