//! The order in which a person would list names.

use std::cmp::Ordering;

/// `unit-2` before `unit-10`, whatever the case, and `unit-2.yaml` before `unit-2-extra.yaml`.
pub fn natural_order(a: &str, b: &str) -> Ordering {
    pieces(a).cmp(pieces(b)).then_with(|| a.cmp(b))
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum NamePiece<'a> {
    Dot,
    Slash,
    /// How many digits, and the digits, with no leading zeros.
    Number(usize, &'a str),
    Letter(char),
}

fn pieces(mut text: &str) -> impl Iterator<Item = NamePiece<'_>> {
    std::iter::from_fn(move || {
        let first = text.chars().next()?;
        let digits = text.bytes().take_while(u8::is_ascii_digit).count();
        let (piece, rest) = text.split_at(digits.max(first.len_utf8()));
        text = rest;
        Some(match first {
            '.' => NamePiece::Dot,
            '/' => NamePiece::Slash,
            '0'..='9' => NamePiece::Number(piece.trim_start_matches('0').len(), piece.trim_start_matches('0')),
            _ => NamePiece::Letter(first.to_lowercase().next().unwrap_or(first)),
        })
    })
}
