//! Goes through the lines, and puts their numbers in a builder.
//!
//! Numbers may run on from line to line, so the builder alone decides what is valid. The
//! [`LineLayout`] only looks on, to find the line to blame if the builder refuses a number or ends
//! short.

use std::io::Read;

use super::builder::InstanceBuilder;
use super::field::Field;
use super::kind::{LineKind, kind_of};
use super::layout::LineLayout;
use super::lines::Lines;
use super::row_error::{Line, RowError, Warning};
use super::token::{is_number, tokens};
use super::{Origin, ReadError};
use crate::echo;
use crate::instance::Instance;

/// More text than this with no number in it may be endless, which is quicker to find out by
/// fetching the rest than by reading it line by line.
const MAX_BYTES_TO_SKIP: usize = 1 << 20;

pub type Warn<'a> = &'a mut dyn FnMut(Warning);

impl Instance {
    /// Reads `N K` and N rows of `S E W` to the end of `source`, which needs no buffering. It takes
    /// UTF-8 or UTF-16, any line ends, spreadsheet cells, titles and `#` comments.
    ///
    /// ```
    /// use meeting_room::Instance;
    ///
    /// let instance = Instance::read("Sample 1\r\n2;1\r\n1;3;5\r\n3;5;4\r\n".as_bytes())?;
    /// assert_eq!(instance.min_penalty(), 4);
    /// # Ok::<(), meeting_room::ReadError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `source` fails, is longer than [`MAX_INPUT_BYTES`](crate::MAX_INPUT_BYTES), or is not
    /// one valid instance.
    pub fn read(mut source: impl Read) -> Result<Self, ReadError> {
        read_instance(&mut source, Origin::Stream, &mut |_| {})
    }
}

/// Reads one instance.
pub fn read_instance(
    source: &mut dyn Read,
    origin: Origin,
    warn: Warn,
) -> Result<Instance, ReadError> {
    Reader::new(origin).read(&mut Lines::new(source, origin)?, warn)
}

#[derive(Clone)]
struct Reader {
    is_typed: bool,
    builder: InstanceBuilder,
    layout: LineLayout,
    ambiguity: Ambiguity,
    last_line_of_numbers: usize,
    skipped_bytes: usize,
}

/// What lines of [`LineKind::Ambiguous`] are taken for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ambiguity {
    Unsettled,
    Titles,
    Numbers,
}

impl Reader {
    fn new(origin: Origin) -> Self {
        let is_typed = origin == Origin::Terminal;
        Self {
            is_typed,
            builder: InstanceBuilder::new(),
            layout: LineLayout::default(),
            // Settling it reads to the end, and a terminal would wait for that.
            ambiguity: if is_typed { Ambiguity::Numbers } else { Ambiguity::Unsettled },
            last_line_of_numbers: 1,
            skipped_bytes: 0,
        }
    }

    fn read(mut self, lines: &mut Lines, warn: Warn) -> Result<Instance, ReadError> {
        while self.wants_more() && lines.advance()? {
            if self.read_clean_rows(lines) {
                continue;
            }
            let kind = kind_of(&lines.text, self.builder.due());
            if let Some(instance) = self.try_second_reading(kind, lines, warn)? {
                return Ok(instance);
            }
            match self.resolved(kind) {
                LineKind::Numbers => self.read_numbers(lines, warn)?,
                other => self.skip(other, lines, warn)?,
            }
        }
        self.finish(warn)
    }

    fn wants_more(&self) -> bool {
        !(self.is_typed && self.builder.is_complete())
    }

    /// The fast path. Returns whether it took the current line, and perhaps more.
    fn read_clean_rows(&mut self, lines: &mut Lines) -> bool {
        if !self.builder.due().starts_a_meeting() {
            return false;
        }
        let rows = lines.take_several(|text| self.builder.accept_clean_rows(text));
        if rows == 0 {
            return false;
        }
        self.layout.note_clean_rows(rows);
        self.last_line_of_numbers = lines.number - 1;
        true
    }

    fn read_numbers(&mut self, lines: &Lines, warn: Warn) -> Result<(), ReadError> {
        let mut line = Line::new(lines.number, &lines.text, self.builder.due());
        for (_, token) in tokens(&lines.text) {
            if let Err(cause) = self.accept(token, &line) {
                return Err(self.blame_for_refusal(line, cause));
            }
            line.found += 1;
        }
        self.last_line_of_numbers = line.number;

        self.layout.note_length(&line, self.builder.meetings_announced());
        let is_odd = self.layout.note_numbers(&line);
        let ends_inside_a_row = !self.builder.due().starts_a_meeting();
        let is_whole_instance = line.is_header() && self.builder.is_complete();
        // This is refused even if a short line elsewhere makes up for it.
        if is_odd && ends_inside_a_row && line.mixes_separators() {
            return Err(line.row_error().into());
        }
        if is_odd && self.is_typed && !is_whole_instance {
            warn(Warning::NumbersRunOn(line.row_error()));
        }
        Ok(())
    }

    fn accept(&mut self, token: &str, line: &Line) -> Result<(), String> {
        if !self.builder.is_complete() {
            return self.builder.accept(token);
        }
        let surplus = if line.found == 0 { line.text.trim() } else { token };
        let count = self.builder.meetings_announced();
        Err(format!("{} comes after the last meeting (N = {count})", echo::token(surplus.chars())))
    }

    /// The error for a `line` on which a token was refused for `cause`.
    fn blame_for_refusal(&mut self, mut line: Line, cause: String) -> ReadError {
        // A token that is no number is at fault itself. A number may only be out of place.
        if !tokens(&line.text).all(|(_, token)| is_number(token)) {
            return ReadError::invalid(line.number, cause);
        }
        let is_all_surplus = line.found == 0 && self.builder.is_complete();
        if !is_all_surplus {
            line.found = tokens(&line.text).count();
            self.layout.note_numbers(&line);
        }
        let mut error =
            self.layout.line_at_fault().unwrap_or(RowError { line: line.number, cause });
        if !is_all_surplus && line.may_be_vector(self.builder.meetings_announced()) {
            error.cause += &format!(
                "; line {} has N numbers, so if the lines are the vectors S, E and W, \
                 write one meeting on each line",
                line.number
            );
        }
        error.into()
    }

    fn skip(&mut self, kind: LineKind, lines: &mut Lines, warn: Warn) -> Result<(), ReadError> {
        let line = Line::new(lines.number, &lines.text, self.builder.due());
        match kind {
            LineKind::Blank => {}
            LineKind::Title if self.is_typed => warn(Warning::TitleSkipped(line.row_error())),
            _ => self.layout.note_skipped(&line),
        }
        self.skipped_bytes += lines.text.len();
        if self.skipped_bytes > MAX_BYTES_TO_SKIP {
            lines.fetch_all()?;
        }
        Ok(())
    }

    fn finish(self, warn: Warn) -> Result<Instance, ReadError> {
        if !self.builder.is_complete() {
            return Err(self.blame_for_early_end());
        }
        let count = self.builder.meetings_announced();
        // Whoever types has been told of odd lines one by one.
        let odd_line = self.layout.offsetting_errors(count).filter(|_| !self.is_typed);
        if self.layout.may_be_vectors() {
            warn(Warning::MayBeVectors);
        } else if let Some(odd_line) = odd_line {
            warn(Warning::NumbersMayHaveShifted(odd_line));
        }
        let instance = self.builder.into_instance();
        instance.map_err(|error| ReadError::invalid(self.last_line_of_numbers, error.to_string()))
    }

    fn blame_for_early_end(&self) -> ReadError {
        let count = self.builder.meetings_announced();
        let found = self.builder.meetings_found();
        if let Some(line_at_fault) = self.layout.line_at_fault() {
            return line_at_fault.into();
        }
        if let Some(row) = self.layout.row_taken_for_text(count - found) {
            let cause =
                format!("{}, and meetings are missing (found {found} of {count})", row.cause);
            return ReadError::invalid(row.line, cause);
        }
        let cause = match self.builder.due() {
            Field::Count => "the input is empty; expected N K".into(),
            due => format!("the input ends before {due} (N = {count})"),
        };
        ReadError::invalid(self.last_line_of_numbers, cause)
    }
}

/// The second reading. A web page can put an invisible character before a number, which makes its
/// line look like a title. Only the rest of the input tells which it is. With `*` for U+200B:
///
/// ```text
/// *1         a title, the sample's number,     *1 1       N and K, because the rest
/// 1 1        because the rest is whole         1 4 5      is not whole without it
/// 1 4 5
/// ```
///
/// Released versions accepted both, so both must keep their answers.
impl Reader {
    /// At the first ambiguous line: the instance that follows, if it is whole with every such line
    /// taken for a title. If not, they are all numbers.
    fn try_second_reading(
        &mut self,
        kind: LineKind,
        lines: &mut Lines,
        warn: Warn,
    ) -> Result<Option<Instance>, ReadError> {
        if kind != LineKind::Ambiguous || self.ambiguity != Ambiguity::Unsettled {
            return Ok(None);
        }
        let second_reader = Self { ambiguity: Ambiguity::Titles, ..self.clone() };
        self.ambiguity = Ambiguity::Numbers;
        let reading = lines.read_ahead_and_return(|rest| second_reader.read(rest, warn))?;
        Ok(reading.ok())
    }

    fn resolved(&self, kind: LineKind) -> LineKind {
        match (kind, self.ambiguity) {
            (LineKind::Ambiguous, Ambiguity::Titles) => LineKind::Title,
            (LineKind::Ambiguous, _) => LineKind::Numbers,
            _ => kind,
        }
    }
}
