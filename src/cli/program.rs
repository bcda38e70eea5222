//! Tells a program from other files by its first bytes.

/// How a script starts, and a program for Linux, a Mac or Windows.
const STARTS: [&[u8]; 4] = [b"#!", b"\x7fELF", b"\xcf\xfa\xed\xfe", b"MZ"];
/// So much of a file is enough to tell.
pub const START_BYTES: u64 = 4;

pub fn starts_like_one(start: &[u8]) -> bool {
    STARTS.iter().any(|mark| start.starts_with(mark))
}
