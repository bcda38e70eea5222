//! Reads a source piece by piece, up to the size limit, and turns UTF-16 into UTF-8.
//!
//! Any other encoding passes through: digits and separators are ASCII in all the usual ones.

use std::io::{ErrorKind, Read};

use super::{MAX_INPUT_BYTES, Origin, ReadError};

/// Small, because touching a fresh page costs more than another read.
const PIECE_BYTES: usize = 16 << 10;
const SNIFF_BYTES: usize = 512;
pub const CTRL_Z: char = '\u{1a}';

/// Joins two bytes into a UTF-16 unit.
type ByteOrder = fn([u8; 2]) -> u16;

pub struct Decoder<'a> {
    source: &'a mut dyn Read,
    bytes_read: usize,
    ended: bool,
    utf16: Option<ByteOrder>,
    /// Bytes that are read but not yet handed on.
    held: Vec<u8>,
}

impl<'a> Decoder<'a> {
    pub fn new(source: &'a mut dyn Read, origin: Origin) -> Result<Self, ReadError> {
        let mut decoder = Self { source, bytes_read: 0, ended: false, utf16: None, held: vec![] };
        let mut start = Vec::new();
        while origin == Origin::Stream && start.len() < SNIFF_BYTES && !decoder.ended {
            decoder.read_raw(&mut start, SNIFF_BYTES)?;
        }
        decoder.utf16 = sniff_utf16(&start[..start.len().min(SNIFF_BYTES)]);
        decoder.held = start;
        Ok(decoder)
    }

    /// Appends more text. Returns false, and appends nothing, at the end of the input.
    pub fn read_more(&mut self, text: &mut Vec<u8>) -> Result<bool, ReadError> {
        let before = text.len();
        while text.len() == before && !(self.ended && self.held.is_empty()) {
            if let Some(order) = self.utf16 {
                let mut raw = std::mem::take(&mut self.held);
                self.read_raw(&mut raw, PIECE_BYTES)?;
                self.held = transcode(raw, order, self.ended, text);
            } else {
                text.append(&mut self.held);
                self.read_raw(text, PIECE_BYTES)?;
            }
        }
        Ok(text.len() > before)
    }

    fn read_raw(&mut self, bytes: &mut Vec<u8>, most: usize) -> Result<(), ReadError> {
        if self.ended {
            return Ok(());
        }
        let before = bytes.len();
        bytes.resize(before + most, 0);
        let count = loop {
            match self.source.read(&mut bytes[before..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break result.map_err(ReadError::Io)?,
            }
        };
        bytes.truncate(before + count);
        self.ended = count == 0;
        self.bytes_read += count;
        if self.bytes_read > MAX_INPUT_BYTES { Err(ReadError::TooLarge) } else { Ok(()) }
    }
}

/// Tells UTF-16 by its byte-order mark or, failing that, by the zero byte beside each digit.
fn sniff_utf16(start: &[u8]) -> Option<ByteOrder> {
    let zeros = |parity| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let margin = (start.len() / 8).max(2);
    match start {
        [0xff, 0xfe, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] => Some(u16::from_be_bytes),
        _ if zeros(1) > zeros(0) + margin => Some(u16::from_le_bytes),
        _ if zeros(0) > zeros(1) + margin => Some(u16::from_be_bytes),
        _ => None,
    }
}

/// Appends the whole characters of `raw` to `text`, and returns the bytes that are left over.
fn transcode(mut raw: Vec<u8>, order: ByteOrder, is_last: bool, text: &mut Vec<u8>) -> Vec<u8> {
    let unit = |pair: &[u8]| order([pair[0], pair[1]]);
    let mut whole = raw.len() & !1;
    let opens_pair = |unit| (0xd800..0xdc00).contains(&unit);
    if !is_last && whole > 0 && opens_pair(unit(&raw[whole - 2..])) {
        whole -= 2;
    }
    let mut push = |c: char| text.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes());
    for decoded in char::decode_utf16(raw[..whole].chunks_exact(2).map(unit)) {
        push(decoded.unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    raw.drain(..whole);
    // DOS tools end even a UTF-16 file with one Ctrl-Z byte. Any other is half a character.
    if let Some(byte) = is_last.then(|| raw.pop()).flatten() {
        push(if char::from(byte) == CTRL_Z { CTRL_Z } else { char::REPLACEMENT_CHARACTER });
    }
    raw
}
