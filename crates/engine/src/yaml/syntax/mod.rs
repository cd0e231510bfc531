//! From the place where the parser stopped to the slip that caused it, in an author's words.

mod brackets;
mod indent;
mod text;

use std::sync::Arc;

use brackets::brackets;
use indent::{joined_to_line_above, loose_line, misaligned, tab, tight_dash};
use text::{backslash, colon_in_text, marked_value, quote_from_above, unclosed_quote};

use super::habits::bullet;
use super::line::Line;
use super::slip::Slip;
use crate::diagnostic::{Source, Span};

/// How far above the stop its cause is looked for.
const LINES_SEARCHED: usize = 60;

/// The parser's complaint.
pub struct Stop {
    words: String,
    at: usize,
}

impl Stop {
    pub fn new(words: String, at: usize) -> Self {
        Self { words, at }
    }

    fn says(&self, words: &str) -> bool {
        self.words.contains(words)
    }

    /// The start of what was being read: "…, while scanning a quoted scalar at line 3 column 9".
    fn context(&self, text: &str) -> Option<usize> {
        let (line, column) = self.words.split_once(", while ")?.1.split_once(" at line ")?.1.split_once(" column ")?;
        let (line, column) = (line.parse::<usize>().ok()?, column.parse::<usize>().ok()?);
        let start: usize = text.split_inclusive('\n').take(line - 1).map(str::len).sum();
        text[start..].char_indices().nth(column - 1).map(|(offset, _)| start + offset)
    }
}

/// `first_stop` parses a text, so that a guess can be tried before it is offered.
pub fn explain(source: &Arc<Source>, stop: &Stop, first_stop: &dyn Fn(&str) -> Option<usize>) -> Slip {
    let at = source.text.floor_char_boundary(stop.at);
    let line = Line::at(source, at);
    let opening = stop.context(&source.text).unwrap_or(at);
    let opened = Line::at(source, opening);
    let previous = line.above().next();
    let is_in_value = at >= line.range_of(line.value()).start;

    let slip = if let Some(slip) = tab(line) {
        Some(slip)
    } else if stop.says("escape") || stop.says("hexadecimal") {
        backslash(source, opening, at)
    } else if stop.says("while scanning a quoted scalar") {
        Some(unclosed_quote(opened, opening))
    } else if let Some(slip) = quote_from_above(line, at) {
        Some(slip)
    } else if stop.says("flow") || stop.says("unexpected ':'") {
        marked_value(opened).or_else(|| brackets(opened, opening, at))
    } else if stop.says("could not find expected ':'") {
        bullet(opened).or_else(|| loose_line(opened))
    } else if is_in_value && let Some(slip) = marked_value(line).or_else(|| colon_in_text(line, at)) {
        Some(slip)
    } else if let Some(slip) = bullet(line).or_else(|| bullet(previous?)).or_else(|| tight_dash(previous?)) {
        Some(slip)
    } else if stop.says("mapping values are not allowed") {
        previous.and_then(|previous| joined_to_line_above(line, previous))
    } else if stop.says("block") {
        tight_dash(line).or_else(|| misaligned(line, first_stop))
    } else {
        None
    };
    slip.unwrap_or_else(|| {
        let advice = "Check that the line reads `name: value` and is level with its neighbours. Text with signs in it is safe in single quotes";
        Slip::new(Span::new(source, at..at), "YAML cannot read the file from here on.", advice)
    })
}
