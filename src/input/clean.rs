//! The fast path: valid rows of three plain numbers, read eight digits at a time.
//!
//! It reports no errors. Any other line is left to the tolerant reader.

use super::lines::Consumed;
use crate::meeting::Meeting;

/// Covers three numbers of ten digits with their separators, and the reads that overshoot them.
const ROW_BYTES: usize = 48;

/// Appends the clean rows at the start of `text`, until there are `count` meetings.
pub fn read_rows(text: &[u8], meetings: &mut Vec<Meeting>, count: usize) -> Consumed {
    let before = meetings.len();
    let mut taken = 0;
    while meetings.len() < count {
        let Some((meeting, bytes)) = text[taken..].first_chunk().and_then(row) else { break };
        meetings.push(meeting);
        taken += bytes;
    }
    Consumed { lines: meetings.len() - before, bytes: taken }
}

fn row(text: &[u8; ROW_BYTES]) -> Option<(Meeting, usize)> {
    let after_separator = |at: usize| b" \t,;".contains(&text[at]).then_some(at + 1);
    let (start, at) = number(text, 0)?;
    let (end, at) = number(text, after_separator(at)?)?;
    let (penalty, at) = number(text, after_separator(at)?)?;
    let at = if text[at] == b'\r' { at + 1 } else { at };
    (text[at] == b'\n' && start <= end).then_some((Meeting { start, end, penalty }, at + 1))
}

/// Reads one to ten digits. Returns their value and where they end.
#[inline(always)]
fn number(text: &[u8; ROW_BYTES], at: usize) -> Option<(u32, usize)> {
    const EACH_BYTE: u64 = u64::MAX / 0xff;
    let digits = u64::from_le_bytes(*text[at..].first_chunk()?) ^ (EACH_BYTE * u64::from(b'0'));
    // Adding 0x76 sets a byte's top bit if it is above 9. A carry only spoils later bytes.
    let others = (digits.wrapping_add(EACH_BYTE * 0x76) | digits) & (EACH_BYTE * 0x80);
    let mut length = others.trailing_zeros() as usize / 8;
    // Shifting drops what follows the digits, and pads them with leading zeros.
    let mut value = digits.checked_shl(64 - 8 * length as u32)?;
    value = (value * 10 + (value >> 8)) & 0x00ff_00ff_00ff_00ff;
    value = (value * 100 + (value >> 16)) & 0x0000_ffff_0000_ffff;
    value = (value * 10_000 + (value >> 32)) & 0xffff_ffff;
    while length < 10 && text[at + length].is_ascii_digit() {
        value = value * 10 + u64::from(text[at + length] - b'0');
        length += 1;
    }
    Some((value.try_into().ok()?, at + length))
}
