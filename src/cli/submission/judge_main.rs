//! Meeting Room as a whole program (QOJ 2556, Codeforces Gym 103627 E). It reads `N K` and N rows
//! of `S E W`, and prints the minimum penalty.

use std::io::{self, BufRead, Read, Write};
use std::process::ExitCode;

use meeting::{MAX_MEETINGS, Meeting};

fn main() -> ExitCode {
    let outcome = solve(&mut io::stdin().lock().bytes())
        .and_then(|penalty| writeln!(io::stdout(), "{penalty}"));
    if let Err(error) = outcome {
        let _ = writeln!(io::stderr(), "{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

/// Reads no further than the last number, in case the judge keeps the input open.
fn solve(input: &mut io::Bytes<impl BufRead>) -> io::Result<u64> {
    let count = read_number(input, "N", 0, MAX_MEETINGS as u32)?;
    let rooms = read_number(input, "K", 1, u32::MAX)?;
    let mut meetings = Vec::with_capacity(count as usize);
    for _ in 0..count {
        let start = read_number(input, "S", 0, u32::MAX)?;
        let end = read_number(input, "E", start, u32::MAX)?;
        let penalty = read_number(input, "W", 0, u32::MAX)?;
        meetings.push(Meeting { start, end, penalty });
    }
    Ok(solver::min_penalty(rooms as usize, meetings, &mut |_| {}))
}

fn read_number(
    input: &mut io::Bytes<impl BufRead>,
    field: &str,
    low: u32,
    high: u32,
) -> io::Result<u32> {
    let refusal = || {
        let range = format!("a whole number from {low} to {high}");
        io::Error::other(format!("bad input: expected {field}, {range}"))
    };
    let mut value: Option<u32> = None;
    for byte in input {
        match byte? {
            digit @ b'0'..=b'9' => {
                let tens = value.unwrap_or(0).checked_mul(10);
                let sum = tens.and_then(|tens| tens.checked_add(u32::from(digit - b'0')));
                value = Some(sum.ok_or_else(refusal)?);
            }
            other if !other.is_ascii_whitespace() => return Err(refusal()),
            _ if value.is_some() => break,
            _ => {}
        }
    }
    value.filter(|value| (low..=high).contains(value)).ok_or_else(refusal)
}
