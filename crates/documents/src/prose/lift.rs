//! Lifts the maths out of Markdown before that is parsed, so that `_`, `*`, `|` and `\\` in a formula mean what TeX means.

use std::fmt::Write;

use solvebook_engine::diagnostic::Fault;

use super::math;

/// A formula's number stands between these two non-characters.
pub const OPEN: char = '\u{fdd0}';
pub const CLOSE: char = '\u{fdd1}';

#[derive(Default)]
pub struct Lifted<'a> {
    pub markdown: String,
    pub formulas: Vec<Formula<'a>>,
    /// Each with the piece of text that it is about.
    pub faults: Vec<(&'a str, Fault)>,
}

pub struct Formula<'a> {
    pub tex: &'a str,
    /// With its dollars or brackets.
    pub typed: &'a str,
    pub is_display: bool,
}

/// With `is_markdown` false, all that is not maths is left as it stands.
pub fn lift(text: &str, is_markdown: bool) -> Lifted<'_> {
    let mut lifted = Lifted::default();
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        let (before, rest) = text.split_at(at);
        at += match c {
            '$' | '\\' => lifted.dollar_or_backslash(rest, is_markdown),
            '`' | '~' if is_markdown => lifted.copy(&rest[..code_length(before, rest)]),
            '<' | '*' | ':' if is_markdown && is_meant_literally(c, before, &rest[1..]) => {
                lifted.markdown.push('\\');
                lifted.copy(&rest[..1])
            }
            OPEN | CLOSE => c.len_utf8(),
            _ => lifted.copy(&rest[..c.len_utf8()]),
        };
    }
    lifted
}

impl<'a> Lifted<'a> {
    fn copy(&mut self, text: &str) -> usize {
        self.markdown.push_str(text);
        text.len()
    }

    /// Takes what `rest` starts with, and gives its length.
    fn dollar_or_backslash(&mut self, rest: &'a str, is_markdown: bool) -> usize {
        match formula_at(rest) {
            Ok(Some(formula)) => {
                let length = formula.typed.len();
                _ = write!(self.markdown, "{OPEN}{}{CLOSE}", self.formulas.len());
                self.formulas.push(formula);
                return length;
            }
            Err(fault) if self.faults.is_empty() => self.faults.push((first_word(rest), fault)),
            _ => {}
        }
        match rest.as_bytes() {
            [b'\\', b'$', ..] if !is_markdown => 1 + self.copy("$"),
            [b'\\', next, ..] if next.is_ascii_punctuation() => self.copy(&rest[..2]),
            _ => self.copy(&rest[..1]),
        }
    }
}

fn first_word(text: &str) -> &str {
    text.split(char::is_whitespace).next().unwrap_or(text)
}

fn formula_at(text: &str) -> Result<Option<Formula<'_>>, Fault> {
    let unclosed = |open: &str, close: &str| {
        Fault::new(format!("This formula opens with `{open}` and is never closed."), format!("End it with `{close}`."))
    };
    for (open, close, is_display) in [("$$", "$$", true), ("\\[", "\\]", true), ("\\(", "\\)", false)] {
        if let Some(rest) = text.strip_prefix(open) {
            let end = find_closing(rest, close).ok_or_else(|| unclosed(open, close))?;
            return Ok(Some(Formula { tex: &rest[..end], typed: &text[..end + 4], is_display }));
        }
    }
    if let Some(rest) = text.strip_prefix('$') {
        return match find_closing(rest, "$").filter(|&end| is_maths(&rest[..end], &rest[end + 1..])) {
            Some(end) => Ok(Some(Formula { tex: &rest[..end], typed: &text[..end + 2], is_display: false })),
            None if looks_like_tex(first_word(rest)) => Err(unclosed("$", "$")),
            None => Ok(None),
        };
    }
    if let Some((name, _)) = text.strip_prefix("\\begin{").and_then(|rest| first_word(rest).split_once('}')) {
        let close = format!("\\end{{{name}}}");
        let end = find_closing(text, &close).ok_or_else(|| unclosed(&format!("\\begin{{{name}}}"), &close))?;
        let typed = &text[..end + close.len()];
        return Ok(Some(Formula { tex: typed, typed, is_display: true }));
    }
    let name = math::command_name(&text[1..]);
    if name.len() > 1 && math::is_command(name) {
        return Err(Fault::new(
            format!("`\\{name}` is maths, but it stands outside a formula."),
            "Put the formula between dollar signs, as in `$\\tau = 40$`. For a backslash in text, type two.",
        ));
    }
    Ok(None)
}

/// Where a formula ends. A dollar inside `\text{…}` belongs to that text.
fn find_closing(text: &str, close: &str) -> Option<usize> {
    let bytes = &text.as_bytes()[..text.len().min(2 * math::MAX_LENGTH)];
    let (mut at, mut depth, mut first) = (0, 0, None);
    while at < bytes.len() {
        if bytes[at..].starts_with(close.as_bytes()) {
            if depth <= 0 || !text[..at].contains("\\text") {
                return Some(at);
            }
            first = first.or(Some(at));
        }
        match bytes[at] {
            b'\\' => at += 1,
            b'{' => depth += 1,
            b'}' => depth -= 1,
            _ => {}
        }
        at += 1;
    }
    first
}

/// Tells `$x$` and `$ x^2 $` from the text between two prices.
fn is_maths(inside: &str, after: &str) -> bool {
    let (opens_tight, closes_tight) =
        (!inside.starts_with(char::is_whitespace), !inside.ends_with(char::is_whitespace));
    let formula = inside.trim();
    if formula.is_empty() || inside.contains("\n\n") {
        return false;
    }
    let starts_with_digit = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    let is_price = starts_with_digit(formula);
    if starts_with_digit(after) {
        return closes_tight && looks_like_tex(formula);
    }
    if is_price && !closes_tight {
        return looks_like_tex(formula) && !after.starts_with(|c: char| c.is_alphabetic() || c == '\\');
    }
    let has_word = |least: usize| {
        formula.split_whitespace().any(|word| word.len() >= least && word.chars().all(char::is_alphabetic))
    };
    let ends_in_currency = is_price && has_word(2) && starts_with_digit(after.trim_start());
    let is_short_formula =
        !has_word(3) && !is_price && (formula.contains(['=', '<', '>', '+', '/']) || formula.chars().count() == 1);
    (opens_tight && closes_tight && !ends_in_currency) || looks_like_tex(formula) || is_short_formula
}

fn looks_like_tex(text: &str) -> bool {
    text.contains(['\\', '^', '_', '{'])
}

/// The length of the code span or fenced block that starts here, or else of its opening marks.
fn code_length(before: &str, text: &str) -> usize {
    let mark = &text[..1];
    let length = text.len() - text.trim_start_matches(mark).len();
    let (marks, rest) = text.split_at(length);
    let starts_line = || before.trim_end_matches([' ', '>']).chars().next_back().is_none_or(|c| c == '\n');
    if length >= 3 && starts_line() {
        return rest.find(marks).map_or(text.len(), |end| end + 2 * length);
    }
    let closing = rest.find(marks).filter(|&end| mark == "`" && !rest[..end].contains("\n\n"));
    closing.map_or(length, |end| end + 2 * length)
}

/// Markdown would swallow these: `<b>` as HTML, `2*a*b` as emphasis, `[1]: Khurmi` as the target of a link.
fn is_meant_literally(c: char, before: &str, after: &str) -> bool {
    let is_address = |text: &str| ["http://", "https://", "mailto:"].iter().any(|scheme| text.starts_with(scheme));
    match c {
        '<' => !is_address(after) && !before.ends_with("]("),
        ':' => before.ends_with(']') && !is_address(after.trim_start()),
        _ => {
            before.ends_with(|c: char| c.is_alphanumeric() || c == ')')
                && after.starts_with(|c: char| c.is_alphanumeric() || c == '(')
        }
    }
}
