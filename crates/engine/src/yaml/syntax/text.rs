//! Text that needs quotes, and quotes that go wrong.

use std::sync::Arc;

use super::LINES_SEARCHED;
use super::brackets::closing_bracket;
use crate::diagnostic::Source;
use crate::yaml::cursor::closing_quote;
use crate::yaml::habits::{backslash_in_double_quotes, within_curly_quotes};
use crate::yaml::line::Line;
use crate::yaml::slip::{Slip, quoted};

pub fn backslash(source: &Arc<Source>, quote: usize, at: usize) -> Option<Slip> {
    let text = &source.text;
    let close = quote + closing_quote(text.get(quote..).filter(|rest| rest.starts_with('"'))?)?;
    let backslash =
        text[..text.ceil_char_boundary(at + 1)].rfind('\\').filter(|found| (quote..close).contains(found))?;
    Some(backslash_in_double_quotes(source, quote + 1..close, backslash))
}

pub fn unclosed_quote(line: Line, quote: usize) -> Slip {
    let mark = line.source.text.get(quote..=quote).unwrap_or("'");
    let slip = Slip::new(line.span(quote..quote), "The quote that opens here is never closed.", "Close it");
    let closer = if line.text.ends_with(['’', '”']) { '”'.len_utf8() } else { 0 };
    slip.replacing(line.end() - closer..line.end(), mark)
}

/// An unclosed quote runs on to the next apostrophe, which may be many lines down.
pub fn quote_from_above(line: Line, at: usize) -> Option<Slip> {
    let text = &line.source.text;
    line.above().take(LINES_SEARCHED).find_map(|above| {
        let quote = above.range_of(above.value()).start;
        let close = quote + closing_quote(&text[quote..]).filter(|_| above.value().starts_with(['\'', '"']))?;
        (line.start..at).contains(&close).then(|| unclosed_quote(above, quote))
    })
}

/// Text whose first character means something to YAML.
pub fn marked_value(line: Line) -> Option<Slip> {
    let value = line.value();
    let range = line.range_of(value);
    let first = value.chars().next()?;
    let slip = |message: &str| Slip::new(line.span(range.clone()), message, "Put the whole text in single quotes");
    let starts_with = |mark: &str| {
        Some(slip(&format!("This text starts with {mark}, which means something else to YAML.")).quoting(range.clone()))
    };
    match first {
        '{' if value.starts_with("{{") => starts_with("`{{`"),
        '{' | '[' => {
            let rest = value[closing_bracket(value)? + 1..].trim();
            let is_text = !rest.starts_with('#') && rest.contains(char::is_alphanumeric);
            is_text.then(|| starts_with(&format!("`{first}`")))?
        }
        '\'' | '"' => match value[1..].strip_suffix(first) {
            _ if closing_quote(value)? + 1 == value.len() => None,
            Some(inner) => {
                let advice = "Use single quotes round the text, and write each apostrophe in it twice";
                let slip =
                    Slip::new(line.span(range.clone()), "A quote mark inside this text closes it too soon.", advice);
                Some(slip.replacing(range.clone(), quoted(inner)))
            }
            None => starts_with("a quote mark"),
        },
        '|' | '>' if value[1..].trim_start().starts_with(char::is_alphabetic) => {
            let message = format!("Nothing may follow `{first}` on its line.");
            let slip = Slip::new(line.span(range.clone()), message, "Start the text on the next line, indented");
            let indent = " ".repeat(line.column() + 2);
            Some(slip.replacing(range.start + 1..line.range_of(value[1..].trim_start()).start, format!("\n{indent}")))
        }
        '-' | '?' if value[1..].starts_with(' ') || value.len() == 1 => starts_with(&format!("`{first}` and a space")),
        '`' => starts_with("a backtick"),
        '*' if !value[1..].contains([' ', '*']) => {
            let advice =
                format!("Mark what is to be copied with `&{}`, above this line. Text needs single quotes", &value[1..]);
            Some(Slip::new(line.span(range.clone()), format!("Nothing above is marked for `{value}` to copy."), advice))
        }
        '|' | '>' if value.trim_start_matches(['|', '>', '+', '-', ' ']).is_empty() => None,
        '*' | '&' | '!' | '%' | '@' | ',' | ']' | '}' | '|' | '>' => starts_with(&format!("`{first}`")),
        _ => None,
    }
}

pub fn colon_in_text(line: Line, at: usize) -> Option<Slip> {
    line.key()?;
    let range = line.range_of(line.value());
    let slip = |message: &str, advice: &str| Slip::new(line.span(at..at + 1), message, advice);
    if !line.source.text[at..].starts_with(':') {
        return None;
    }
    if let Some(inner) = within_curly_quotes(line.value()) {
        let message = "The quotes round this text are curly, so YAML takes the colon in it for the end of a name.";
        return Some(slip(message, "Use straight single quotes").replacing(range, quoted(inner)));
    }
    if ["given", "assume", "options", "adopt", "units", "expect", "vary"].contains(&line.key()?) {
        let advice = "Put each on a line of its own below, or all of them in curly brackets";
        let slip = slip(&format!("The values of `{}` cannot follow it on its line like this.", line.key()?), advice);
        return Some(slip.replacing(range, format!("{{{}}}", line.value())));
    }
    let message = "This text has a colon and a space in it, which YAML takes for the end of a name.";
    Some(slip(message, "Put the whole text in single quotes").quoting(range))
}
