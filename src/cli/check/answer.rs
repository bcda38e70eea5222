//! An answer file: one number, saved in any way that an instance may be.

use std::io::Read;

use crate::echo;
use crate::input::lines::Lines;
use crate::input::{Origin, ReadError, token};

/// Reads the one number in `source`.
pub fn read(source: &mut dyn Read) -> Result<u64, ReadError> {
    let mut lines = Lines::new(source, Origin::Stream)?;
    let mut answer = None;
    while lines.advance()? {
        for (_, token) in token::tokens(&lines.text) {
            let number = match answer {
                None => token::number(token, u64::MAX),
                Some(_) => {
                    Err(format!("stray text {} after the answer", echo::token(token.chars())))
                }
            };
            answer = Some(number.map_err(|cause| ReadError::invalid(lines.number, cause))?);
        }
    }
    answer.ok_or_else(|| ReadError::invalid(1, "the answer is empty"))
}
