//! An answer file: one number, saved in any way that an instance may be.

use std::io::Read;

use super::scanner::Scanner;
use super::{Origin, ReadError};

/// Reads the one number in `source`.
pub fn read_answer(source: &mut dyn Read) -> Result<u64, ReadError> {
    let mut scanner = Scanner::new(source, Origin::Stream)?;
    let mut answer = None;
    while scanner.next_line()? {
        while let Some(token) = scanner.token()? {
            let number = match answer {
                None => token.number(u64::MAX),
                Some(_) => Err(format!("stray text {} after the answer", token.echo())),
            };
            answer = Some(number.map_err(|cause| ReadError::invalid(scanner.line(), cause))?);
        }
    }
    answer.ok_or_else(|| ReadError::invalid(1, "the answer is empty"))
}
