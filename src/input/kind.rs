//! What a line is.

use super::field::Field;
use super::token::{is_binary, is_number, is_separator, is_word, tokens};

/// How many tokens are looked at to tell a title from data.
pub const TITLE_TOKENS: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LineKind {
    Blank,
    Comment,
    Title,
    /// Numbers that an invisible character makes look like a title, as in `\u{200b}1`.
    Ambiguous,
    Numbers,
}

/// The kind of a line at whose start `due` is the next field.
pub fn kind_of(line: &str, due: Field) -> LineKind {
    let may_be_title = matches!(due, Field::Count | Field::Rooms | Field::Start(1));
    // Nearly every line is of this sort, and needs no tokens to tell.
    if !may_be_title && line.starts_with(|c: char| c.is_ascii_digit()) {
        return LineKind::Numbers;
    }
    if tokens(line).next().is_none() {
        if line.contains('#') { LineKind::Comment } else { LineKind::Blank }
    } else if is_markdown_fence(line) {
        LineKind::Blank
    } else if !may_be_title || !looks_like_title(line, due) {
        LineKind::Numbers
    } else if tokens(line).all(|(_, token)| is_number(token)) {
        LineKind::Ambiguous
    } else {
        LineKind::Title
    }
}

fn is_markdown_fence(line: &str) -> bool {
    let has_only_marks = line.trim().trim_matches(['`', '~']).is_empty();
    has_only_marks && (line.contains("```") || line.contains("~~~"))
}

/// Skipping a mistyped `N K` cannot go unnoticed, since the numbers then fail to add up to 2 + 3N.
/// Skipping a mistyped first meeting could, so after the header a title must be mostly words.
fn looks_like_title(line: &str, due: Field) -> bool {
    let pieces = line.split(is_separator).filter(|piece| !piece.is_empty());
    let mut first = None;
    let mut words = 0;
    let mut others = 0;
    for piece in pieces.take_while(|piece| !piece.starts_with('#')).take(TITLE_TOKENS) {
        if is_binary(piece) {
            return false;
        }
        first.get_or_insert(piece);
        if is_word(piece) {
            words += 1;
        } else {
            others += 1;
        }
    }
    match due {
        Field::Count if first.is_some_and(is_number) => words > others,
        Field::Count => words > 0,
        _ => first.is_some_and(is_word) && words >= others,
    }
}
