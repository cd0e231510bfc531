//! A line of YAML, taken apart without the parser.

use std::ops::Range;
use std::sync::Arc;

use crate::diagnostic::{Source, Span};

/// `  - key: value`. Places are offsets in the source.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub source: &'a Arc<Source>,
    pub start: usize,
    /// Without its end of line.
    pub text: &'a str,
}

impl<'a> Line<'a> {
    pub fn at(source: &'a Arc<Source>, offset: usize) -> Self {
        let offset = source.text.floor_char_boundary(offset);
        let start = source.text[..offset].rfind('\n').map_or(0, |newline| newline + 1);
        Self { source, start, text: source.text[start..].split('\n').next().unwrap_or_default().trim_end() }
    }

    /// The lines before it, nearest first, that are neither blank nor comments.
    pub fn above(self) -> impl Iterator<Item = Self> {
        let previous = |line: &Self| Some(Self::at(line.source, line.start.checked_sub(1)?));
        let lines = std::iter::successors(previous(&self), previous);
        lines.filter(|line| !line.text.is_empty() && !line.text.trim_start().starts_with('#'))
    }

    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    pub fn indent(self) -> usize {
        self.text.len() - self.text.trim_start_matches([' ', '\t']).len()
    }

    /// What follows the indent and the dashes.
    pub fn body(self) -> &'a str {
        let mut body = &self.text[self.indent()..];
        while let Some(rest) = body.strip_prefix("- ") {
            body = rest.trim_start();
        }
        body
    }

    pub fn column(self) -> usize {
        self.text.len() - self.body().len()
    }

    /// The name before the first colon, if it is short enough to be a key.
    pub fn key(self) -> Option<&'a str> {
        let body = self.body();
        let key = body.split_once(": ").map(|(key, _)| key).or_else(|| body.strip_suffix(':'))?;
        let is_name = key.chars().all(|c| c.is_alphanumeric() || "_- <".contains(c));
        (is_name && key.split_whitespace().count() <= 2).then_some(key)
    }

    pub fn value(self) -> &'a str {
        self.key().map_or(self.body(), |key| self.body()[key.len() + 1..].trim_start())
    }

    /// Where an ending of the line, such as its body or its value, stands.
    pub fn range_of(self, ending: &str) -> Range<usize> {
        self.end() - ending.len()..self.end()
    }

    pub fn span(self, range: Range<usize>) -> Span {
        Span::new(self.source, range)
    }
}
