//! Text that YAML would change, cut short or run together.

use super::{is_among, typed};
use crate::diagnostic::{Report, Span, Text};
use crate::yaml::cursor::Style;
use crate::yaml::habits::{backslash_in_double_quotes, within_curly_quotes};
use crate::yaml::line::Line;
use crate::yaml::slip::Slip;

const SENTENCE_KEYS: [&str; 4] = ["question", "answer", "text", "note"];
const PHRASE_KEYS: [&str; 7] = ["title", "heading", "subject", "address", "references", "instructions", "source"];
/// Keys that follow a question's text, and become part of it if they are indented as far.
const QUESTION_KEYS: [&str; 9] = ["answer", "marks", "method", "given", "assume", "steps", "find", "asked", "figure"];
/// TeX commands that begin like `\n`, a new line.
const TEX_WITH_N: [&str; 11] =
    ["nu", "ne", "neq", "neg", "not", "notin", "nabla", "newline", "nonumber", "nleq", "ngeq"];

/// The text that a scalar stands for.
pub fn check_scalar(style: Style, value: &str, mut span: Span, key: Option<&Text>, report: &mut Report) -> Text {
    match style {
        Style::DoubleQuoted => check_backslashes(&span, report),
        Style::SingleQuoted => {}
        Style::Literal | Style::Folded if value.trim().is_empty() => check_empty_block(&span, report),
        Style::Literal | Style::Folded => check_lines(style, &span, key, report),
        Style::Plain => {
            if let Some(inner) = within_curly_quotes(value) {
                let quote = '“'.len_utf8();
                span.range = span.range.start + quote..span.range.end - quote;
                return Text { value: inner.to_owned(), span };
            }
            check_comment(&span, value, key, report);
            check_lines(style, &span, key, report);
        }
    }
    Text { value: value.to_owned(), span }
}

/// To YAML, `>1` opens a block whose lines are indented by one.
fn check_empty_block(span: &Span, report: &mut Report) {
    let line = Line::at(&span.source, span.range.start);
    let value = line.value();
    if value.split('#').next().is_some_and(|opening| opening.contains(|c: char| c.is_ascii_digit()))
        && let Some(sign) = value.chars().next().filter(|sign| ['>', '|'].contains(sign))
    {
        let (range, message) =
            (line.range_of(value), format!("This text starts with `{sign}`, which means something else to YAML."));
        let slip = Slip::new(line.span(range.clone()), message, "Put the whole text in single quotes");
        report.push(slip.quoting(range).error());
    }
}

fn check_backslashes(span: &Span, report: &mut Report) {
    let text = typed(span);
    let mut from = 0;
    while let Some(at) = text.get(from..).and_then(|rest| rest.find('\\')).map(|found| from + found) {
        let after = &text[at + 1..];
        let word = &after[..after.bytes().take_while(u8::is_ascii_alphabetic).count()];
        let is_meant_as_typed = match word.bytes().next() {
            Some(b'a' | b'b' | b'e' | b'f' | b'v') => true,
            Some(b't' | b'r' | b'L' | b'N' | b'P') => word.len() > 1,
            Some(b'n') => TEX_WITH_N.contains(&word),
            _ => after.starts_with('0'),
        };
        if is_meant_as_typed {
            return report
                .push(backslash_in_double_quotes(&span.source, span.range.clone(), span.range.start + at).error());
        }
        from = at + 2;
    }
}

/// ` #` starts a comment, even in the middle of a sentence.
pub fn check_comment(span: &Span, value: &str, key: Option<&Text>, report: &mut Report) {
    let after = &span.source.text[span.range.end..];
    let Some(comment) = after.trim_start_matches(' ').strip_prefix('#') else { return };
    let comment = comment.split('\n').next().unwrap_or_default().trim_end();
    let is_sentence = is_among(key, &SENTENCE_KEYS);
    let is_tight = comment.starts_with(|c: char| !c.is_whitespace() && c != '#');
    let is_number = comment.starts_with(|c: char| c.is_ascii_digit());
    let breaks_off = !value.is_empty() && !value.ends_with(['.', '?', '!']) && !after.starts_with("  ");
    let is_suspect =
        (is_sentence || is_among(key, &PHRASE_KEYS)) && (is_number || breaks_off && (is_tight || is_sentence));
    if !is_suspect {
        return;
    }
    let hash = span.range.end + after.len() - after.trim_start_matches(' ').len();
    let (start, end) = (if value.is_empty() { hash } else { span.range.start }, hash + 1 + comment.len());
    let message = "A `#` after a space starts a comment, so the rest of this line would not be printed.";
    let advice = "If it is a comment, put it on a line of its own. If it is part of the text, use single quotes";
    let slip = Slip::new(Span::new(&span.source, hash..end), message, advice).quoting(start..end);
    report.push(if is_number { slip.error() } else { slip.warning() });
}

/// Text of several lines that has swallowed a key, or that runs the items of a list together.
fn check_lines(style: Style, span: &Span, key: Option<&Text>, report: &mut Report) {
    let Some(key) = key.filter(|_| typed(span).contains('\n')) else { return };
    let starts = typed(span).match_indices('\n').map(|(newline, _)| span.range.start + newline + 1);
    let lines: Vec<Line> = starts.map(|start| Line::at(&span.source, start)).collect();
    let margin = Line::at(&span.source, span.range.start).indent();
    let is_key =
        |line: &&Line| line.indent() == line.column() && line.key().is_some_and(|key| QUESTION_KEYS.contains(&key));
    if let Some(line) = lines.iter().find(is_key).filter(|_| is_among(Some(key), &SENTENCE_KEYS)) {
        let message = format!("This line is indented as part of the `{key}`, and would be printed with it.");
        let slip = Slip::new(line.span(line.range_of(line.body())), message, format!("Start it level with `{key}`"));
        let indent = " ".repeat(key.span.position().1 - 1);
        return report.push(slip.replacing(line.start..line.start + line.indent(), indent).warning());
    }
    let is_item =
        |line: &Line| line.text.trim_start().starts_with("- ") && (style == Style::Plain || line.indent() == margin);
    let joined = match style {
        Style::Plain => lines.iter().find(|line| is_item(line)),
        Style::Folded => lines.windows(2).find(|pair| pair.iter().all(is_item)).map(|pair| &pair[1]),
        _ => None,
    };
    if let Some(line) = joined {
        let advice = if is_among(Some(key), &SENTENCE_KEYS) {
            format!("To keep the lines apart, write `{key}: |` and start the text on the next line")
        } else {
            "The dashes of one list must stand one below another".to_owned()
        };
        let message = "This looks like an item of a list, but YAML joins it to the line above.";
        report.push(Slip::new(line.span(line.range_of(line.text.trim_start())), message, advice).warning());
    }
}
