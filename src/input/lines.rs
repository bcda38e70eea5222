//! A source, one line at a time. It never reads past a line's end, which at a terminal would wait.

use std::io::{BufRead, BufReader, ErrorKind, Read, Take};

use super::decode::{self, ByteOrder, SNIFF_BYTES};
use super::{MAX_INPUT_BYTES, Origin, ReadError};

/// Small, because touching a fresh page costs more than another read.
const PIECE_BYTES: usize = 16 << 10;

pub struct Lines<'a> {
    source: BufReader<Take<&'a mut dyn Read>>,
    has_ended: bool,
    /// For UTF-16: its byte order, and the bytes that are not yet turned into UTF-8.
    utf16: Option<(ByteOrder, Vec<u8>)>,
    /// The current line is `bytes[start..end]`.
    bytes: Vec<u8>,
    start: usize,
    end: usize,
    /// The current line, and its number from 1.
    pub text: String,
    pub number: usize,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a mut dyn Read, origin: Origin) -> Result<Self, ReadError> {
        let mut source =
            BufReader::with_capacity(PIECE_BYTES, source.take(MAX_INPUT_BYTES as u64 + 1));
        let (mut bytes, text) = (Vec::new(), String::new());
        let sniffed = if origin == Origin::Stream { SNIFF_BYTES } else { 0 };
        source.by_ref().take(sniffed).read_to_end(&mut bytes).map_err(ReadError::Io)?;
        let has_ended = (bytes.len() as u64) < sniffed;
        let mut utf16 = decode::sniff_utf16(&bytes).map(|order| (order, bytes.clone()));
        if let Some((order, raw)) = &mut utf16 {
            bytes = decode::drain_utf16(raw, *order, has_ended).into();
        }
        Ok(Self { source, has_ended, utf16, bytes, start: 0, end: 0, text, number: 1 })
    }

    /// Moves to the next line that is not empty. Returns false at the end of the input.
    pub fn advance(&mut self) -> Result<bool, ReadError> {
        let mut after_cr = false;
        self.start = self.end;
        while self.end < self.bytes.len() || self.read_more()? {
            match self.bytes.get(self.end) {
                Some(b'\n' | b'\r') if self.start < self.end => break,
                Some(&byte @ (b'\n' | b'\r')) => {
                    self.number += usize::from(byte == b'\r' || !after_cr);
                    (after_cr, self.start, self.end) = (byte == b'\r', self.end + 1, self.end + 1);
                }
                byte => self.end += usize::from(byte.is_some()),
            }
        }
        decode::decode_line(&self.bytes[self.start..self.end], &mut self.text);
        Ok(self.start < self.end)
    }

    /// Offers the bytes at hand, from the current line on, to `read`. That returns how many whole
    /// lines and bytes it took, and they are passed over.
    pub fn take_several(&mut self, read: impl FnOnce(&[u8]) -> (usize, usize)) -> usize {
        let (lines, bytes) = read(&self.bytes[self.start..]);
        (self.number, self.end) = (self.number + lines, self.end.max(self.start + bytes));
        lines
    }

    /// Fetches the rest of the source, or finds that it is too large.
    pub fn fetch_all(&mut self) -> Result<(), ReadError> {
        while self.read_more()? {}
        Ok(())
    }

    /// Lets `read` go on to the end of the input, and then comes back to the current line.
    pub fn rehearse<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> Result<T, ReadError> {
        self.fetch_all()?;
        let place = (self.start, self.end, self.number, self.text.clone());
        let outcome = read(self);
        (self.start, self.end, self.number, self.text) = place;
        Ok(outcome)
    }

    /// Drops the lines that are done, and appends the next piece. Returns false if there is none.
    fn read_more(&mut self) -> Result<bool, ReadError> {
        if self.has_ended {
            return Ok(false);
        }
        self.bytes.drain(..self.start);
        (self.start, self.end) = (0, self.end - self.start);
        let piece = match self.source.fill_buf() {
            Err(error) if error.kind() == ErrorKind::Interrupted => return Ok(true),
            piece => piece.map_err(ReadError::Io)?,
        };
        let count = piece.len();
        self.has_ended = count == 0;
        match &mut self.utf16 {
            None => self.bytes.extend(piece),
            Some((order, raw)) => {
                raw.extend(piece);
                self.bytes.extend(decode::drain_utf16(raw, *order, self.has_ended).as_bytes());
            }
        }
        self.source.consume(count);
        if self.source.get_ref().limit() == 0 { Err(ReadError::TooLarge) } else { Ok(true) }
    }
}
