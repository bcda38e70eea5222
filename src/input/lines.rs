//! A source, one line at a time. It reads ahead, but at a terminal it never waits for more than the
//! current line.

use std::io::{BufRead, BufReader, ErrorKind, Read, Take};

use super::decode::{self, ByteOrder, SNIFF_BYTES};
use super::{MAX_INPUT_BYTES, Origin, ReadError};

/// Small, because touching a fresh page costs more than another read.
const PIECE_BYTES: usize = 16 << 10;

pub struct Lines<'a> {
    source: BufReader<Take<&'a mut dyn Read>>,
    has_ended: bool,
    utf16: Option<Utf16>,
    /// The current line is `bytes[start..end]`.
    bytes: Vec<u8>,
    start: usize,
    end: usize,
    /// The current line, and its number from 1.
    pub text: String,
    pub number: usize,
}

struct Utf16 {
    order: ByteOrder,
    /// The bytes that are not yet turned into UTF-8.
    pending: Vec<u8>,
}

impl Utf16 {
    fn decode(&mut self, piece: &[u8], is_last: bool) -> String {
        self.pending.extend(piece);
        decode::drain_utf16(&mut self.pending, self.order, is_last)
    }
}

/// Some whole lines, and their length with their line ends.
pub struct Consumed {
    pub lines: usize,
    pub bytes: usize,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a mut dyn Read, origin: Origin) -> Result<Self, ReadError> {
        let mut source =
            BufReader::with_capacity(PIECE_BYTES, source.take(MAX_INPUT_BYTES as u64 + 1));
        let mut bytes = Vec::new();
        let sniffed = if origin == Origin::Stream { SNIFF_BYTES } else { 0 };
        source.by_ref().take(sniffed).read_to_end(&mut bytes).map_err(ReadError::Io)?;
        let has_ended = (bytes.len() as u64) < sniffed;
        let mut utf16 =
            decode::sniff_utf16(&bytes).map(|order| Utf16 { order, pending: Vec::new() });
        if let Some(utf16) = &mut utf16 {
            bytes = utf16.decode(&bytes, has_ended).into();
        }
        Ok(Self {
            source,
            has_ended,
            utf16,
            bytes,
            start: 0,
            end: 0,
            text: String::new(),
            number: 1,
        })
    }

    /// Moves to the next line that is not empty. Returns false at the end of the input.
    pub fn advance(&mut self) -> Result<bool, ReadError> {
        self.start = self.end;
        self.pass_line_ends()?;
        self.find_line_end()?;
        decode::decode_line(&self.bytes[self.start..self.end], &mut self.text);
        Ok(self.start < self.end)
    }

    fn pass_line_ends(&mut self) -> Result<(), ReadError> {
        let mut previous = None;
        while self.has_byte_at_end()? && is_line_end(self.bytes[self.end]) {
            let byte = self.bytes[self.end];
            let ends_crlf = previous == Some(b'\r') && byte == b'\n';
            if !ends_crlf {
                self.number += 1;
            }
            previous = Some(byte);
            self.end += 1;
            self.start = self.end;
        }
        Ok(())
    }

    fn find_line_end(&mut self) -> Result<(), ReadError> {
        while self.has_byte_at_end()? {
            match self.bytes[self.end..].iter().position(|&byte| is_line_end(byte)) {
                Some(length) => {
                    self.end += length;
                    break;
                }
                None => self.end = self.bytes.len(),
            }
        }
        Ok(())
    }

    /// Reads on until `bytes[end]` exists. Returns false if the input ends first.
    fn has_byte_at_end(&mut self) -> Result<bool, ReadError> {
        while self.end == self.bytes.len() {
            if !self.read_more()? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Offers the bytes at hand, from the current line on, to `read`, and passes over what that
    /// takes. Returns how many lines it took.
    pub fn take_several(&mut self, read: impl FnOnce(&[u8]) -> Consumed) -> usize {
        let taken = read(&self.bytes[self.start..]);
        self.number += taken.lines;
        self.end = self.end.max(self.start + taken.bytes);
        taken.lines
    }

    /// Fetches the rest of the source, or finds that it is too large.
    pub fn fetch_all(&mut self) -> Result<(), ReadError> {
        while self.read_more()? {}
        Ok(())
    }

    /// Lets `read` go on to the end of the input, and then comes back to the current line.
    pub fn read_ahead_and_return<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, ReadError> {
        // With nothing left to fetch, no line is dropped, so these places stay true.
        self.fetch_all()?;
        let Self { start, end, number, .. } = *self;
        let outcome = read(self);
        self.start = start;
        self.end = end;
        self.number = number;
        decode::decode_line(&self.bytes[start..end], &mut self.text);
        Ok(outcome)
    }

    /// Drops the lines that are done, and appends the next piece. Returns false if there is none.
    fn read_more(&mut self) -> Result<bool, ReadError> {
        if self.has_ended {
            return Ok(false);
        }
        self.bytes.drain(..self.start);
        self.end -= self.start;
        self.start = 0;
        let piece = match self.source.fill_buf() {
            Err(error) if error.kind() == ErrorKind::Interrupted => return Ok(true),
            piece => piece.map_err(ReadError::Io)?,
        };
        let count = piece.len();
        self.has_ended = count == 0;
        match &mut self.utf16 {
            None => self.bytes.extend(piece),
            Some(utf16) => self.bytes.extend(utf16.decode(piece, self.has_ended).as_bytes()),
        }
        self.source.consume(count);
        if self.source.get_ref().limit() == 0 { Err(ReadError::TooLarge) } else { Ok(true) }
    }
}

fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}
