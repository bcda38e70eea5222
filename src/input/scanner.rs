//! Splits text into lines of tokens. It never reads past the end of the line that it is on, which
//! at a terminal would wait for another.

use std::io::Read;

use super::decode::{CTRL_Z, Decoder};
use super::token::{Gap, Token};
use super::{Origin, ReadError};

const NO_BREAK_SPACE: char = '\u{a0}';
const BYTE_ORDER_MARK: char = '\u{feff}';

fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';' | BYTE_ORDER_MARK)
}

fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

pub struct Scanner<'a> {
    decoder: Decoder<'a>,
    text: Vec<u8>,
    /// Where the unread part of `text` begins.
    at: usize,
    line: usize,
    /// Whether the last byte was a CR, so that an LF straight after it is part of it.
    after_cr: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(source: &'a mut dyn Read, origin: Origin) -> Result<Self, ReadError> {
        let decoder = Decoder::new(source, origin)?;
        Ok(Self { decoder, text: Vec::new(), at: 0, line: 1, after_cr: false })
    }

    /// The current line, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// Moves to the next line that is neither blank nor a comment. Returns false at the end of
    /// the input.
    pub fn next_line(&mut self) -> Result<bool, ReadError> {
        loop {
            while let Some(&byte) = self.text.get(self.at) {
                let after_cr = std::mem::replace(&mut self.after_cr, byte == b'\r');
                match byte {
                    b'\r' => self.line += 1,
                    b'\n' => self.line += usize::from(!after_cr),
                    b' ' | b'\t' | b',' | b';' => {}
                    b'#' => {
                        self.skip_line()?;
                        continue;
                    }
                    _ => return Ok(true),
                }
                self.at += 1;
            }
            if !self.read_more()? {
                return Ok(false);
            }
        }
    }

    /// The text that is at hand without another read.
    pub fn buffered(&self) -> &[u8] {
        &self.text[self.at..]
    }

    /// Passes over whole lines of the buffered text.
    pub fn consume_lines(&mut self, lines: usize, bytes: usize) {
        self.line += lines;
        self.at += bytes;
    }

    /// Passes over the rest of the line.
    pub fn skip_line(&mut self) -> Result<(), ReadError> {
        loop {
            let rest = self.buffered();
            self.at += rest.iter().position(|&byte| is_line_end(byte)).unwrap_or(rest.len());
            if self.at < self.text.len() || !self.read_more()? {
                return Ok(());
            }
        }
    }

    /// The next token of the line, if there is one before the line's end or a comment.
    pub fn token(&mut self) -> Result<Option<Token>, ReadError> {
        let mut gap = Gap::None;
        loop {
            let Some((c, bytes)) = self.peek()? else { return Ok(None) };
            gap = match c {
                '\n' | '\r' => return Ok(None),
                '#' => return self.skip_line().map(|()| None),
                CTRL_Z => return self.expect_only_padding().map(|()| None),
                ',' | NO_BREAK_SPACE | '\u{202f}' if gap == Gap::None => Gap::Tight,
                _ if is_separator(c) => Gap::Wide,
                _ => break,
            };
            self.at += bytes;
        }
        let mut token = Token::new(gap);
        while let Some((c, bytes)) = self.peek()? {
            if is_separator(c) || c == CTRL_Z {
                break;
            }
            token.push(c);
            self.at += bytes;
        }
        Ok(Some(token))
    }

    fn expect_only_padding(&mut self) -> Result<(), ReadError> {
        while let Some((c, bytes)) = self.peek()? {
            if c != CTRL_Z && !c.is_whitespace() {
                let cause = "text follows a Ctrl-Z, which may only end the input";
                return Err(ReadError::invalid(self.line, cause));
            }
            self.at += bytes;
        }
        Ok(())
    }

    /// The next character and its length in bytes.
    #[inline]
    fn peek(&mut self) -> Result<Option<(char, usize)>, ReadError> {
        match self.text.get(self.at) {
            Some(&byte) if byte.is_ascii() => Ok(Some((byte.into(), 1))),
            _ => self.peek_beyond_ascii(),
        }
    }

    fn peek_beyond_ascii(&mut self) -> Result<Option<(char, usize)>, ReadError> {
        if self.buffered().is_empty() && !self.read_more()? {
            return Ok(None);
        }
        let lead = self.text[self.at];
        let length = (lead.leading_ones() as usize).clamp(1, 4);
        while self.buffered().len() < length && self.read_more()? {}
        let utf8 = self.buffered().get(..length).and_then(|bytes| std::str::from_utf8(bytes).ok());
        Ok(Some(match utf8.and_then(|text| text.chars().next()) {
            Some(c) => (c, length),
            // The Windows and ISO 8859 code pages agree on this byte.
            None if lead == 0xa0 => (NO_BREAK_SPACE, 1),
            None => (char::REPLACEMENT_CHARACTER, 1),
        }))
    }

    fn read_more(&mut self) -> Result<bool, ReadError> {
        self.text.drain(..self.at);
        self.at = 0;
        self.decoder.read_more(&mut self.text)
    }
}
