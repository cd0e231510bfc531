//! Places in source files.

use std::fmt;
use std::ops::{Deref, Range};
use std::sync::Arc;

/// A decoded file. `name` is the path as messages show it.
pub struct Source {
    pub name: String,
    pub text: String,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Arc<Self> {
        Arc::new(Self { name: name.into(), text: text.into() })
    }
}

#[derive(Clone)]
pub struct Span {
    pub source: Arc<Source>,
    pub range: Range<usize>,
}

impl Span {
    pub fn new(source: &Arc<Source>, range: Range<usize>) -> Self {
        Self { source: source.clone(), range }
    }

    /// Line and column, both from 1.
    pub fn position(&self) -> (usize, usize) {
        let before = self.source.text.get(..self.range.start).unwrap_or(&self.source.text);
        let line = before.rsplit('\n').next().unwrap_or_default();
        (before.matches('\n').count() + 1, line.chars().count() + 1)
    }

    /// The first place inside this span where `piece` stands, or else the whole span.
    pub fn narrow(&self, piece: &str) -> Self {
        let found = self.source.text.get(self.range.clone()).and_then(|text| text.find(piece));
        match found {
            Some(offset) if !piece.is_empty() => {
                let start = self.range.start + offset;
                Self::new(&self.source, start..start + piece.len())
            }
            _ => self.clone(),
        }
    }

    /// Where `part` stands, which is a slice of `text`, the value that was read from this span. The two differ in
    /// their blanks and escapes, so they are walked side by side.
    pub fn of_part(&self, text: &str, part: &str) -> Self {
        let walk = || {
            let before = text.get(..(part.as_ptr() as usize).checked_sub(text.as_ptr() as usize)?)?;
            let mut source = (self.range.start..).zip(self.source.text.get(self.range.clone())?.bytes());
            let mut pass = |text: &str| {
                let visible = text.bytes().filter(|byte| !byte.is_ascii_whitespace());
                visible.map(|byte| Some(source.find(|(_, typed)| *typed == byte)?.0)).collect::<Option<Vec<usize>>>()
            };
            pass(before)?;
            let places = pass(part)?;
            let range = *places.first()?..places.last()? + 1;
            let word = part.split(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty()).unwrap_or_default();
            self.source.text.get(range.clone())?.contains(word).then(|| Self::new(&self.source, range))
        };
        walk().unwrap_or_else(|| self.narrow(part))
    }
}

impl PartialEq for Span {
    fn eq(&self, other: &Self) -> bool {
        self.range == other.range && self.source.name == other.source.name
    }
}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.source.name, self.position().0)
    }
}

/// Text as an author typed it, and where.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub value: String,
    pub span: Span,
}

impl Text {
    pub fn new(value: impl Into<String>, span: &Span) -> Self {
        Self { value: value.into(), span: span.clone() }
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.value
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.value)
    }
}
