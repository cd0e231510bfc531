//! A slip in a file, shown together with the mended line.

use std::ops::Range;

use crate::diagnostic::{Diagnostic, Severity, Span};

/// A longer mended line is cut short in a message.
const MAX_SHOWN: usize = 400;

pub struct Slip {
    pub span: Span,
    message: String,
    advice: String,
    /// A range of the source, and what should stand there.
    edit: Option<(Range<usize>, String)>,
    /// Whether the rest of the file can be judged as if it had been mended so.
    is_sure: bool,
}

impl Slip {
    pub fn new(span: Span, message: impl Into<String>, advice: impl Into<String>) -> Self {
        Self { span, message: message.into(), advice: advice.into(), edit: None, is_sure: true }
    }

    pub fn replacing(self, range: Range<usize>, with: impl Into<String>) -> Self {
        Self { edit: Some((range, with.into())), ..self }
    }

    pub fn unsure(self) -> Self {
        Self { is_sure: false, ..self }
    }

    /// Mends it by putting a range of the source in single quotes.
    pub fn quoting(self, range: Range<usize>) -> Self {
        let quoted = quoted(&self.span.source.text[range.clone()]);
        self.replacing(range, quoted)
    }

    /// The whole file, mended, if that is sure and leaves its lines with the same numbers.
    pub fn mended_text(&self) -> Option<String> {
        let ((range, with), text) = (self.edit.as_ref()?, &self.span.source.text);
        let keeps_lines = with.matches('\n').count() == text[range.clone()].matches('\n').count();
        (self.is_sure && keeps_lines).then(|| [&text[..range.start], with, &text[range.end..]].concat())
    }

    pub fn error(self) -> Diagnostic {
        let Some((range, with)) = &self.edit else {
            return Diagnostic::error(&self.span, self.message).hint(format!("{}.", self.advice));
        };
        let text = &self.span.source.text;
        let from = text.ceil_char_boundary(range.start.saturating_sub(MAX_SHOWN));
        let to = text.floor_char_boundary(range.end + MAX_SHOWN);
        let before = text[from..range.start].rsplit('\n').next().unwrap_or_default();
        let after = text[range.end..to].split('\n').next().unwrap_or_default();
        let mended = [before, with, after].concat();
        let shown = &mended[..mended.floor_char_boundary(2 * MAX_SHOWN)];
        let more = if shown.len() < mended.len() { " …" } else { "" };
        Diagnostic::error(&self.span, self.message).hint(format!("{}:\n{}{more}", self.advice, shown.trim_end()))
    }

    pub fn warning(self) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..self.error() }
    }
}

pub fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}
