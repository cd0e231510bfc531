//! `{{ W }}` in a sentence. It is a slot and no more: an author's text never runs as a template.

use crate::expr::{ascii_name, is_symbol_name};

pub struct Slot<'t> {
    /// With its braces.
    pub whole: &'t str,
    /// What stands before the first point: a symbol, or a part.
    pub name: &'t str,
    /// What follows the point.
    pub detail: Option<&'t str>,
    pub in_maths: bool,
}

/// Replaces each slot by what `value_of` gives, and leaves it as typed where that is None.
pub fn fill_slots(text: &str, value_of: &mut dyn FnMut(&Slot) -> Option<String>) -> String {
    let mut filled = String::with_capacity(text.len());
    let (mut rest, mut in_maths, mut in_code) = (text, false, false);
    while let Some(at) = rest.find(['{', '$', '`', '\\']) {
        filled.push_str(&rest[..at]);
        rest = &rest[at..];
        if let Some((slot, value)) =
            slot_at(rest, in_maths).filter(|_| !in_code).and_then(|slot| value_of(&slot).map(|value| (slot, value)))
        {
            filled.push_str(&value);
            rest = &rest[slot.whole.len()..];
            continue;
        }
        let length = match rest.as_bytes() {
            [b'\\', next, ..] if next.is_ascii_punctuation() => 2,
            [b'$', b'$', ..] => 2,
            _ => 1,
        };
        let (mark, after) = rest.split_at(length);
        match mark {
            "`" => in_code = !in_code && after.contains('`'),
            "$" | "$$" if !in_code => in_maths = !in_maths && opens_maths(mark, after),
            "\\(" | "\\[" => in_maths = true,
            "\\)" | "\\]" => in_maths = false,
            _ => {}
        }
        filled.push_str(mark);
        rest = after;
    }
    filled + rest
}

/// A dollar sign in a price has no partner that could close it.
fn opens_maths(mark: &str, after: &str) -> bool {
    let closes = |at: usize| mark == "$$" || !after[..at].ends_with(char::is_whitespace);
    (mark == "$$" || !after.starts_with(char::is_whitespace)) && after.find(mark).is_some_and(closes)
}

/// In maths a slot needs its spaces, since `{{a}}` is good TeX.
fn slot_at(text: &str, in_maths: bool) -> Option<Slot<'_>> {
    let body = text.strip_prefix("{{")?;
    let end = body.char_indices().take(100).find(|(_, c)| matches!(c, '{' | '}'))?.0;
    let inside = body[end..].starts_with("}}").then_some(&body[..end])?;
    let is_spaced = inside.starts_with(char::is_whitespace) && inside.ends_with(char::is_whitespace);
    let (name, detail) =
        inside.trim().rsplit_once('.').map_or((inside.trim(), None), |(name, detail)| (name, Some(detail)));
    let is_name = is_symbol_name(&ascii_name(detail.unwrap_or(name))) && !name.contains(char::is_whitespace);
    (is_name && (is_spaced || !in_maths)).then_some(Slot { whole: &text[..end + 4], name, detail, in_maths })
}
