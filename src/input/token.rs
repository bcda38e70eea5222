//! A run of characters between separators, and why it may not be a number.

use crate::echo;

/// What stands between a token and the one before it on its line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    /// Nothing: it starts the line.
    None,
    /// One comma or no-break space, as people also write inside a number.
    Tight,
    Wide,
}

/// A token of any length, in fixed space.
pub struct Token {
    pub gap: Gap,
    /// One character more than a message shows, so that it can tell that there are more.
    start: [char; echo::TOKEN_CHARS + 1],
    length: usize,
    /// The value of its digits, unless that overflows.
    value: Option<u64>,
    /// The first character that a number cannot hold.
    stray: Option<char>,
}

impl Token {
    pub fn new(gap: Gap) -> Self {
        Self { gap, start: ['\0'; echo::TOKEN_CHARS + 1], length: 0, value: Some(0), stray: None }
    }

    pub fn push(&mut self, c: char) {
        if let Some(digit) = c.to_digit(10) {
            self.value = self.value.and_then(|v| v.checked_mul(10)?.checked_add(digit.into()));
        } else if c != '+' || self.length > 0 {
            self.stray.get_or_insert(c);
        }
        if let Some(place) = self.start.get_mut(self.length) {
            *place = c;
        }
        self.length += 1;
    }

    fn start(&self) -> &[char] {
        &self.start[..self.length.min(self.start.len())]
    }

    pub fn echo(&self) -> String {
        echo::token(self.start().iter().copied())
    }

    /// Whether it is a whole number, of any size.
    pub fn is_number(&self) -> bool {
        self.stray.is_none() && self.start() != ['+']
    }

    /// Whether it could not be a mistyped number: no digit starts it, even after a sign, a dot or
    /// a quote.
    pub fn is_word(&self) -> bool {
        !matches!(
            self.start(),
            ['0'..='9', ..] | ['+' | '-' | '\u{2212}' | '.' | '"', '0'..='9', ..]
        )
    }

    /// Whether it holds control characters. Some legacy encodings shift with ESC, SO and SI.
    pub fn is_binary(&self) -> bool {
        self.start().iter().any(|c| c.is_ascii_control() && !"\u{1b}\u{e}\u{f}".contains(*c))
    }

    /// Its value, or the reason that it has none from 0 to `limit`.
    pub fn number(&self, limit: u64) -> Result<u64, String> {
        match self.value {
            Some(value) if value <= limit && self.is_number() => Ok(value),
            _ => Err(format!("{} {}", self.echo(), self.fault(limit))),
        }
    }

    fn fault(&self, limit: u64) -> String {
        match self.stray {
            None if self.is_number() => format!("is above the limit of {limit}"),
            _ if self.is_binary() => "holds a control character; is this a text file?".into(),
            Some(char::REPLACEMENT_CHARACTER) => "holds a broken or non-ASCII character".into(),
            _ if self.is_word() => "is not a number".into(),
            Some('-' | '\u{2212}') if !self.start[0].is_ascii_digit() => "is negative".into(),
            Some('.') => "has a decimal point or thousands separator; use digits only".into(),
            Some('e' | 'E') => "has an exponent; write it out in digits".into(),
            Some('\'' | '\u{2019}' | '_') => "has a thousands separator; use digits only".into(),
            stray => format!("has the stray character {}", echo::token(stray)),
        }
    }
}
