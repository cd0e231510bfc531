//! Plain text as Typst markup and as Typst strings.

use std::ops::Range;

/// A longer word is allowed to break.
const LONGEST_WORD: usize = 32;

/// Text as markup in which no character has a meaning.
pub fn escape(text: &str) -> String {
    escape_and_box(&breakable(text), true, &[])
}

/// As [`escape`], with each unit kept on one line: Typst would break `84 kN/mm²` after its slash.
pub fn escape_in_paragraph(text: &str, is_first: bool) -> String {
    let text = breakable(text);
    escape_and_box(&text, is_first, &tied_units(&text))
}

/// Each word with a slash that follows a no-break space. That space is how both an author and a filled slot say
/// that a unit belongs to its number.
fn tied_units(text: &str) -> Vec<Range<usize>> {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '·';
    let unit_at = |start: usize| {
        let rest = &text[start..];
        let mut end = rest.find(|c| !is_in_name(c) && c != '/').unwrap_or(rest.len());
        if rest[..end].ends_with('/')
            && let Some(bracketed) = rest[end..].strip_prefix('(')
            && let Some(after) = bracketed.trim_start_matches(is_in_name).strip_prefix(')')
        {
            end = rest.len() - after.len();
        }
        let unit = &rest[..end];
        let is_quotient = unit.contains('/') && unit.split('/').all(|factor| !factor.is_empty());
        (is_quotient && unit.len() < LONGEST_WORD).then_some(start..start + end)
    };
    text.match_indices('\u{a0}').filter_map(|(at, space)| unit_at(at + space.len())).collect()
}

/// `is_first` if nothing stands before it in its paragraph. `boxed` are in order, and do not overlap.
fn escape_and_box(text: &str, is_first: bool, mut boxed: &[Range<usize>]) -> String {
    let mut out = String::with_capacity(text.len() + 8);
    let mut previous = if is_first { ' ' } else { '$' };
    let first_after_digits = text.find(|c: char| !c.is_ascii_digit() && !c.is_whitespace());
    for (at, c) in text.char_indices() {
        let next = text[at + c.len_utf8()..].chars().next();
        let is_special = match c {
            // At the start these open a list or a heading, or carry on the call before them.
            '=' | '+' | '-' | '.' | '(' | ';' | '/' if Some(at) == first_after_digits => true,
            '/' => matches!(next, None | Some('/' | '*')) || previous == '/',
            '-' => matches!(next, None | Some('-' | '?')),
            '.' => previous == '.',
            '\'' | '"' => previous.is_ascii_digit(),
            _ => "\\#$*_`<>@[]~".contains(c),
        };
        let opens = previous.is_whitespace() || "([{–—".contains(previous);
        if boxed.first().is_some_and(|range| range.start == at) {
            out.push_str("#box[");
        }
        match c {
            _ if is_special => out.extend(['\\', c]),
            '\'' => out.push(if opens { '‘' } else { '’' }),
            '"' => out.push(if opens { '“' } else { '”' }),
            '\u{2028}' | '\u{2029}' => out.push(' '),
            _ => out.push(if c.is_control() { ' ' } else { c }),
        }
        if boxed.first().is_some_and(|range| range.end == at + c.len_utf8()) {
            out.push_str("];");
            boxed = &boxed[1..];
        }
        previous = c;
    }
    out
}

/// With zero-width spaces in its very long words.
pub fn breakable(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let mut length = 0;
    for c in text.chars() {
        length = if c.is_ascii_graphic() { length + 1 } else { 0 };
        if length > LONGEST_WORD && length % 8 == 1 {
            out.push('\u{200b}');
        }
        out.push(c);
    }
    out
}

/// A string in Typst's code.
pub fn string(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => out.extend(['\\', c]),
            '\n' => out.push_str("\\n"),
            _ => out.push(if c.is_control() { ' ' } else { c }),
        }
    }
    out + "\""
}

#[cfg(test)]
mod tests {
    use super::escape_in_paragraph;

    #[test]
    fn only_a_unit_that_is_tied_to_its_number_is_kept_whole() {
        for (text, markup) in [
            ("84~kN/mm², and/or", "84~#box[kN/mm²];, and/or"),
            ("5~W/(m²·K) or 6~m/s", "5~#box[W/(m²·K)]; or 6~#box[m/s];"),
            ("5~mm and/or 6 m/s", "5~mm and/or 6 m/s"),
            ("5~N//m", "5~N\\/\\/m"),
        ] {
            let [text, markup] = [text, markup].map(|each| each.replace('~', "\u{a0}"));
            assert_eq!(escape_in_paragraph(&text, true), markup);
        }
    }
}
