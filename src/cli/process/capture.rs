//! A file that takes a program's output, of which the start and the end are kept.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use console::AnsiCodeIterator;
use tempfile::NamedTempFile;

use super::run::MAX_OUTPUT_BYTES;

/// How much is kept of each end.
const END_BYTES: u64 = MAX_OUTPUT_BYTES / 2;
const LARGE_BYTES: u64 = 8 * MAX_OUTPUT_BYTES;

pub struct Capture {
    /// It is opened apart from the program's handle, so our reading does not move its writing.
    file: NamedTempFile,
    /// A copy of the program's handle, which shares its place in the file.
    writer: File,
    kept: Vec<u8>,
    has_lost_middle: bool,
}

pub struct Captured {
    pub text: String,
    pub had_colour: bool,
    pub has_lost_middle: bool,
}

impl Capture {
    /// Also returns the handle for the program.
    pub fn new(appends: bool, folder: &Path) -> io::Result<(Self, File)> {
        let file = NamedTempFile::new_in(folder)?;
        let writer = File::options().write(true).append(appends).open(&file)?;
        let for_program = writer.try_clone()?;
        Ok((Self { file, writer, kept: Vec::new(), has_lost_middle: false }, for_program))
    }

    pub fn size(&self) -> u64 {
        self.file.as_file().metadata().map_or(0, |metadata| metadata.len())
    }

    /// Keeps endless output from filling the disk.
    pub fn empty_if_large(&mut self) {
        if self.size() > LARGE_BYTES {
            // If this fails, the time-out still bounds the file.
            let _ = self.empty();
        }
    }

    fn empty(&mut self) -> io::Result<()> {
        self.keep_ends()?;
        self.writer.rewind()?;
        self.writer.set_len(0)
    }

    /// The start and the end of all that the program wrote, with a line of dots for any gap.
    pub fn finish(mut self) -> io::Result<Captured> {
        self.keep_ends()?;
        if self.has_lost_middle {
            let middle = END_BYTES as usize;
            self.kept.splice(middle..middle, *b"\n...\n");
        }
        let raw = String::from_utf8_lossy(&self.kept);
        let text = without_colour(&raw);
        Ok(Captured { had_colour: text != raw, text, has_lost_middle: self.has_lost_middle })
    }

    /// Adds both ends of the file to what is kept, and then drops the middle of that.
    fn keep_ends(&mut self) -> io::Result<()> {
        let middle_bytes = self.size().saturating_sub(2 * END_BYTES);
        let mut file = self.file.as_file();
        file.rewind()?;
        file.take(END_BYTES).read_to_end(&mut self.kept)?;
        file.seek(SeekFrom::Current(middle_bytes as i64))?;
        file.take(2 * END_BYTES).read_to_end(&mut self.kept)?;

        let end = END_BYTES as usize;
        self.has_lost_middle |= middle_bytes > 0 || self.kept.len() > 2 * end;
        if self.kept.len() > 2 * end {
            self.kept.drain(end..self.kept.len() - end);
        }
        Ok(())
    }
}

/// A colour code ends in `m`, and GCC follows each with one that ends in `K`. Other codes stay, to
/// be shown escaped.
fn without_colour(text: &str) -> String {
    let mut plain = String::new();
    for (piece, is_code) in AnsiCodeIterator::new(text) {
        let is_colour = is_code && piece.ends_with(['m', 'K']);
        if !is_colour {
            plain += piece;
        }
    }
    plain
}
