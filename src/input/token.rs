//! A line's tokens, and why one may not be a number.

use std::char::REPLACEMENT_CHARACTER;

use crate::echo;

pub const CTRL_Z: char = '\u{1a}';
/// The separators that people also write inside a number.
pub const TIGHT_GAPS: [char; 3] = [',', '\u{a0}', '\u{202f}'];
/// How much of a token is searched for control characters.
const BINARY_CHARS: usize = 25;

pub fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';' | '\u{feff}')
}

/// Whether `c` is one of the invisible characters that come along with text from a web page.
fn is_zero_width(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}')
        || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}')
}

/// `text` without what is blank around it, and without one pair of quotes.
fn bare(text: &str) -> &str {
    if is_number(text) {
        return text;
    }
    let is_blank = |c: char| c.is_whitespace() || is_zero_width(c) || c == '\u{feff}';
    let text = text.trim_matches(is_blank);
    let inside = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inside
        .filter(|inside| !inside.contains('"'))
        .map_or(text, |inside| inside.trim_matches(is_blank))
}

/// The tokens before any comment, each with the gap before it. A quoted cell is one token.
pub fn tokens(line: &str) -> impl Iterator<Item = (&str, &str)> + Clone {
    let mut rest = line.trim_end_matches(|c: char| c == CTRL_Z || c.is_whitespace());
    // Quotes around a whole line come from cmd.exe, unless they could hold one number.
    if rest.ends_with('"') && (bare(rest).contains(' ') || !has_digit_groups(rest, &TIGHT_GAPS)) {
        rest = bare(rest);
    }
    let next = move || {
        let start = rest.trim_start_matches(|c| is_separator(c) || is_zero_width(c));
        let gap = &rest[..rest.len() - start.len()];
        let closing_quote =
            start.strip_prefix('"').and_then(|cell| cell.find('"')).map_or(0, |at| at + 1);
        let length =
            start[closing_quote..].find(is_separator).map_or(start.len(), |at| closing_quote + at);
        rest = &start[length..];
        (length > 0 && !start.starts_with('#')).then(|| (gap, bare(&start[..length])))
    };
    std::iter::from_fn(next).filter(|(_, token)| !token.is_empty())
}

/// Whether one of `marks` stands where a thousands separator would.
pub fn has_digit_groups(text: &str, marks: &[char]) -> bool {
    text.match_indices(marks).any(|(at, mark)| {
        let before = text[..at].bytes().rev().take_while(u8::is_ascii_digit).count();
        let after = text[at + mark.len()..].bytes().take_while(u8::is_ascii_digit).count();
        (1..=3).contains(&before) && after == 3
    })
}

/// Whether it is a whole number, of any size.
pub fn is_number(token: &str) -> bool {
    let digits = token.strip_prefix('+').unwrap_or(token);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether it could not be a mistyped number: no digit starts it, even after a sign, dot or quote.
pub fn is_word(token: &str) -> bool {
    let rest = token.strip_prefix(['+', '-', '\u{2212}', '.', '"']).unwrap_or(token);
    !rest.starts_with(|c: char| c.is_ascii_digit())
}

/// Whether it starts like binary data. Some legacy encodings shift with ESC, SO and SI.
pub fn is_binary(token: &str) -> bool {
    let mut start = token.chars().take(BINARY_CHARS).take_while(|&c| c != CTRL_Z);
    start.any(|c| c.is_ascii_control() && !matches!(c, '\u{1b}' | '\u{e}' | '\u{f}'))
}

pub fn has_full_width_digits(text: &str) -> bool {
    text.contains(|c| matches!(c, '\u{ff10}'..='\u{ff19}'))
}

/// Its value, or the reason that it has none from 0 to `limit`.
pub fn number(token: &str, limit: u64) -> Result<u64, String> {
    let value = token.parse().ok().filter(|&value| value <= limit);
    value.ok_or_else(|| format!("{} {}", echo::token(token.chars()), describe_error(token, limit)))
}

fn describe_error(token: &str, limit: u64) -> String {
    let unsigned = token.strip_prefix('+').unwrap_or(token);
    let Some(stray) = unsigned.chars().find(|c| !c.is_ascii_digit()) else {
        return if token == "+" {
            "is not a number".into()
        } else {
            format!("is above the limit of {limit}")
        };
    };
    // A token may be huge, so these two wait until they are needed.
    let is_real = || token.is_ascii() && token.replace(',', ".").parse::<f64>().is_ok();
    let is_grouped = || has_digit_groups(token, &[stray]);
    match stray {
        _ if is_binary(token) => "holds a control character; is this a text file?",
        _ if has_full_width_digits(token) => "has full-width digits; use ASCII ones",
        CTRL_Z => "holds a Ctrl-Z, which may only end a line",
        REPLACEMENT_CHARACTER => "holds a broken or non-ASCII character",
        _ if is_word(token) => "is not a number",
        '-' | '\u{2212}' if token.starts_with(stray) => "is negative",
        _ if token.contains(['e', 'E']) && is_real() => "has an exponent; write it out in digits",
        '.' if is_grouped() => "has a decimal point or thousands separator; use digits only",
        '.' => "has a decimal point; use digits only",
        ',' | '\'' | '\u{2019}' | '_' | ' ' | '\u{a0}' | '\u{202f}' if is_grouped() => {
            "has a thousands separator; use digits only"
        }
        _ => return format!("has the stray character {}", echo::token([stray])),
    }
    .into()
}
