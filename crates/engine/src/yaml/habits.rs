//! Habits from other kinds of writing, which may stop the parser or get past it.

use std::ops::Range;
use std::sync::Arc;

use super::line::Line;
use super::slip::{Slip, quoted};
use crate::diagnostic::{Source, Span};

const BULLETS: [char; 7] = ['–', '—', '−', '•', '·', '‐', '\u{f0b7}'];

/// A word processor's dash or bullet in place of the hyphen of a list.
pub fn bullet(line: Line) -> Option<Slip> {
    let text = line.text.trim_start();
    let bullet = text.chars().next().filter(|first| BULLETS.contains(first))?;
    let range = line.range_of(text).start..line.range_of(text[bullet.len_utf8()..].trim_start()).start;
    let message = format!("This item starts with `{bullet}`, which a word processor puts in place of a hyphen.");
    Some(Slip::new(line.span(range.clone()), message, "Type a plain hyphen").replacing(range, "- "))
}

/// The text between curly quotes, which a word processor makes of straight ones.
pub fn within_curly_quotes(text: &str) -> Option<&str> {
    let within = |(open, close): (char, char)| {
        text.strip_prefix(open)?.strip_suffix(close).filter(|inner| !inner.contains(open))
    };
    [('“', '”'), ('‘', '’'), ('„', '“')].into_iter().find_map(within)
}

/// `W = 5 N`, `W:5 N` or `W 5 N`.
pub fn looks_like_pair(text: &str) -> bool {
    text.contains([':', '=']) || text.split(' ').nth(1).is_some_and(|word| word.starts_with(char::is_numeric))
}

/// What is wrong with text that should be `name: value`.
pub fn not_a_pair(span: &Span) -> Option<Slip> {
    let text = span.source.text.get(span.range.clone())?.lines().next()?;
    let start = span.range.start;
    let name_length = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    let (name, rest) = text.split_at(name_length);
    let (message, advice, mark) = match rest.trim_start().chars().next() {
        _ if name.is_empty() => return None,
        Some(':') => (format!("There is no space after the colon of `{name}:`."), "Put one in", 1),
        Some(mark @ ('=' | ';' | '：')) => {
            (format!("`{name}` is followed by `{mark}`, where a colon is needed."), "Write", mark.len_utf8())
        }
        _ if text.split_whitespace().count() > 4 && !rest.trim_start().starts_with(['[', '{']) => return None,
        _ => (format!("There is no colon after `{name}`."), "Put one in", 0),
    };
    let value = rest.trim_start()[mark..].trim_start();
    let pair_span = Span::new(&span.source, start..start + text.len());
    Some(Slip::new(pair_span, message, advice).replacing(start + name.len()..start + text.len() - value.len(), ": "))
}

/// Text in double quotes whose backslashes YAML takes for its own. `inner` is the range between the quotes.
pub fn backslash_in_double_quotes(source: &Arc<Source>, inner: Range<usize>, backslash: usize) -> Slip {
    let text = &source.text;
    let after = &text[backslash + 1..];
    let letters = after.bytes().take_while(u8::is_ascii_alphabetic).count();
    let command = backslash..text.ceil_char_boundary(backslash + 1 + letters.max(1));
    let message = format!(
        "Between double quotes, YAML takes the backslash of `{}` for a code of its own.",
        &text[command.clone()]
    );
    let mut meant = text[inner.clone()].replace("\\\"", "\"");
    for letter in ('a'..='z').chain('A'..='Z') {
        meant = meant.replace(&format!("\\\\{letter}"), &format!("\\{letter}"));
    }
    let slip = Slip::new(Span::new(source, command), message, "Use single quotes, which keep every backslash");
    slip.replacing(inner.start - 1..(inner.end + 1).min(text.len()), quoted(&meant))
}
