//! What a line is.

use super::token::{is_binary, is_number, is_separator, is_word, tokens};

/// How many tokens are looked at to tell a title from data.
const TITLE_TOKENS: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Blank,
    Comment,
    Title,
    /// Kept only for released inputs: `\u{200b}1` is a title if the rest is whole without it.
    Disguised,
    Numbers,
}

/// The kind of a line that follows `before` numbers.
pub fn kind_of(line: &str, before: usize) -> Kind {
    // Nearly every line is of this sort, and needs no tokens to tell.
    if before > 2 && line.starts_with(|c: char| c.is_ascii_digit()) {
        return Kind::Numbers;
    }
    let is_fence =
        |mark: &str| line.trim().trim_matches(['`', '~']).is_empty() && line.contains(mark);
    match tokens(line).next() {
        None if line.contains('#') => Kind::Comment,
        None => Kind::Blank,
        Some(_) if is_fence("```") || is_fence("~~~") => Kind::Blank,
        _ if before > 2 || !is_title(line, before) => Kind::Numbers,
        Some((_, first)) if is_number(first) && tokens(line).all(|(_, token)| is_number(token)) => {
            Kind::Disguised
        }
        _ => Kind::Title,
    }
}

/// Skipping a mistyped `N K` cannot go unnoticed, since the numbers then fail to add up to 2 + 3N.
/// Skipping a mistyped first meeting could, so after the header a title must be mostly words.
fn is_title(line: &str, before: usize) -> bool {
    let pieces = line.split(is_separator).filter(|piece| !piece.is_empty());
    let (mut first, mut words, mut others) = (None, 0, 0);
    for piece in pieces.take_while(|piece| !piece.starts_with('#')).take(TITLE_TOKENS) {
        if is_binary(piece) {
            return false;
        }
        first.get_or_insert(piece);
        *(if is_word(piece) { &mut words } else { &mut others }) += 1;
    }
    match before {
        0 if first.is_some_and(is_number) => words > others,
        0 => words > 0,
        _ => first.is_some_and(is_word) && words >= others,
    }
}
