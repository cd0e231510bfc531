//! Markdown's events, with the text that each was read from.

use std::ops::Range;

use pulldown_cmark::{Event, OffsetIter, Options, Parser};

pub struct Events<'m> {
    pub markdown: &'m str,
    /// Where the latest event stands. That of a start or an end is its whole element.
    pub range: Range<usize>,
    /// Text before this place has been read some other way.
    pub read_up_to: usize,
    parser: OffsetIter<'m>,
}

impl<'m> Events<'m> {
    pub fn new(markdown: &'m str) -> Self {
        let parser = Parser::new_ext(markdown, Options::ENABLE_TABLES).into_offset_iter();
        Self { markdown, range: 0..0, read_up_to: 0, parser }
    }

    pub fn typed(&self) -> &'m str {
        self.markdown.get(self.range.clone()).unwrap_or_default()
    }
}

impl<'m> Iterator for Events<'m> {
    type Item = Event<'m>;

    fn next(&mut self) -> Option<Event<'m>> {
        let (event, range) = self.parser.next()?;
        self.range = range.clone();
        Some(match event {
            Event::Text(_) if range.start < self.read_up_to => {
                Event::Text(self.markdown.get(self.read_up_to..range.end).unwrap_or_default().into())
            }
            event => event,
        })
    }
}
