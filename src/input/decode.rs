//! Encodings. UTF-16 becomes UTF-8, and any other passes: digits are ASCII in all the usual ones.

use std::char::REPLACEMENT_CHARACTER;
use std::str::{self, Utf8Chunk};

/// How much of the input's start tells its encoding.
pub const SNIFF_BYTES: u64 = 512;

/// Joins two bytes into a UTF-16 unit.
pub type ByteOrder = fn([u8; 2]) -> u16;

/// Tells UTF-16 by its byte-order mark or, failing that, by the zero byte beside each digit.
pub fn sniff_utf16(start: &[u8]) -> Option<ByteOrder> {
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

/// Takes the whole characters off the start of `raw`, or all of it if it `is_last`.
pub fn drain_utf16(raw: &mut Vec<u8>, order: ByteOrder, is_last: bool) -> String {
    let mut units: Vec<u16> = raw.chunks_exact(2).map(|pair| order([pair[0], pair[1]])).collect();
    let opens_pair = units.last().is_some_and(|unit| (0xd800..0xdc00).contains(unit));
    match raw.chunks_exact(2).remainder() {
        // DOS tools end even a UTF-16 file with one Ctrl-Z byte. Any other is half a character.
        [0x1a] if is_last => units.push(0x1a),
        [_] if is_last => units.push(REPLACEMENT_CHARACTER as u16),
        // The other half of the pair comes with the next piece.
        _ if opens_pair && !is_last => units.truncate(units.len() - 1),
        _ => {}
    }
    raw.drain(..raw.len().min(2 * units.len()));
    String::from_utf16_lossy(&units)
}

/// Replaces `text` by `line`. Of the bytes of legacy code pages, only the no-break space is known.
pub fn decode_line(line: &[u8], text: &mut String) {
    text.clear();
    if let Ok(valid) = str::from_utf8(line) {
        return text.push_str(valid);
    }
    // A line may be huge, and growing by doubling could take twice the memory that it needs.
    let most_bytes = |chunk: Utf8Chunk| {
        chunk.valid().len() + chunk.invalid().len() * REPLACEMENT_CHARACTER.len_utf8()
    };
    text.reserve_exact(line.utf8_chunks().map(most_bytes).sum());
    for chunk in line.utf8_chunks() {
        text.push_str(chunk.valid());
        for &byte in chunk.invalid() {
            text.push(if byte == 0xa0 { '\u{a0}' } else { REPLACEMENT_CHARACTER });
        }
    }
}
