//! Steps over the source of YAML that the parser has accepted, to find where each node stands.

use std::ops::Range;

const BLANK: [char; 3] = [' ', '\t', '\n'];
const FLOW_MARKS: [char; 5] = [',', '[', ']', '{', '}'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    SingleQuoted,
    DoubleQuoted,
    /// After `|`.
    Literal,
    /// After `>`.
    Folded,
}

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    /// The end of what was last stepped over.
    pub fn end(&self) -> usize {
        self.at
    }

    /// The start of whatever follows the blanks and comments.
    pub fn next_start(&self) -> usize {
        let mut rest = self.text[self.at..].trim_start_matches(BLANK);
        while rest.starts_with('#') {
            rest = rest.trim_start_matches(|c| c != '\n').trim_start_matches(BLANK);
        }
        self.text.len() - rest.len()
    }

    fn rest(&self) -> &'a str {
        &self.text[self.next_start()..]
    }

    /// Steps over a mark, if it is next.
    pub fn take(&mut self, mark: &str) -> bool {
        let start = self.next_start();
        let is_next = self.text[start..].starts_with(mark);
        if is_next {
            self.at = start + mark.len();
        }
        is_next
    }

    fn take_alone(&mut self, mark: &str) -> bool {
        self.rest().strip_prefix(mark).is_some_and(|rest| rest.is_empty() || rest.starts_with(BLANK)) && self.take(mark)
    }

    fn take_until(&mut self, ends: impl Fn(char) -> bool) -> Range<usize> {
        let start = self.next_start();
        self.at = self.text[start..].find(ends).map_or(self.text.len(), |length| start + length);
        start..self.at
    }

    pub fn skip_document_marks(&mut self) {
        while self.take_alone("...") {}
        while self.rest().starts_with('%') {
            self.take_until(|c| c == '\n');
        }
        self.take_alone("---");
    }

    fn name_after(&mut self, mark: &str) -> Option<&'a str> {
        self.take(mark).then(|| &self.text[self.take_until(|c| !c.is_ascii_alphanumeric() && c != '_' && c != '-')])
    }

    /// Steps over `*name`, if it is the next value.
    pub fn alias(&mut self) -> Option<(&'a str, Range<usize>)> {
        let mut ahead = *self;
        let name = ahead.name_after("*").filter(|_| !ahead.rest().starts_with(':'))?;
        let range = self.next_start()..ahead.at;
        *self = ahead;
        Some((name, range))
    }

    /// Steps over `&name` and `!tag`, and gives the name.
    pub fn anchor(&mut self) -> Option<&'a str> {
        let name = self.name_after("&");
        if self.rest().starts_with('!') {
            self.take_until(|c| BLANK.contains(&c));
        }
        name.or_else(|| self.name_after("&"))
    }

    /// Steps up to a key, and says whether it is text.
    pub fn enter_key(&mut self) -> bool {
        self.take_alone("?");
        self.anchor();
        !self.rest().starts_with(['{', '[', '*'])
    }

    /// Steps over a number or a truth value.
    pub fn word(&mut self) -> Range<usize> {
        if self.rest().starts_with(['"', '\'']) {
            return self.scalar("").1;
        }
        self.take_until(|c| BLANK.contains(&c) || FLOW_MARKS.contains(&c))
    }

    /// Steps over `~` or `null`, if the lack of a value is spelt out.
    pub fn null(&mut self) -> Range<usize> {
        let mut ahead = *self;
        let word = &self.text[ahead.word()];
        let line = self.text[ahead.at..].trim_start_matches([' ', '\t']);
        let stands_alone = line.is_empty() || line.starts_with(['\n', '#', ',', ']', '}']);
        if matches!(word, "~" | "null" | "Null" | "NULL") && stands_alone {
            *self = ahead;
        }
        self.at..self.at
    }

    /// Steps over the scalar that was read as `value`. Its range leaves out quotes, and the line that opens a block.
    pub fn scalar(&mut self, value: &str) -> (Style, Range<usize>) {
        let start = self.next_start();
        let style = match self.text.as_bytes().get(start) {
            Some(b'\'') => Style::SingleQuoted,
            Some(b'"') => Style::DoubleQuoted,
            Some(b'|') => Style::Literal,
            Some(b'>') => Style::Folded,
            _ => Style::Plain,
        };
        let range = match style {
            Style::Plain => self.over(start, value),
            Style::Literal | Style::Folded => {
                let body = self.take_until(|c| c == '\n').end;
                self.over(body, value)
            }
            Style::SingleQuoted | Style::DoubleQuoted => {
                let close = closing_quote(&self.text[start..]).map_or(self.text.len(), |length| start + length);
                self.at = (close + 1).min(self.text.len());
                start + 1..close
            }
        };
        (style, range)
    }

    /// With no quotes there are no escapes, so the source and the value differ only in their blanks.
    fn over(&mut self, from: usize, value: &str) -> Range<usize> {
        let is_visible = |byte: &u8| !matches!(byte, b' ' | b'\t' | b'\n');
        let count = value.bytes().filter(is_visible).count();
        let mut offsets = (from..).zip(self.text[from..].bytes()).filter(|(_, byte)| is_visible(byte)).take(count);
        let Some((first, _)) = offsets.next() else { return self.at..self.at };
        self.at = self.text.ceil_char_boundary(offsets.last().map_or(first, |(last, _)| last) + 1);
        first..self.at
    }
}

/// Where the quote that opens `text` is closed.
pub fn closing_quote(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let quote = *bytes.first()?;
    let mut at = 1;
    loop {
        match (quote, *bytes.get(at)?) {
            (b'"', b'\\') => at += 2,
            (b'\'', b'\'') if bytes.get(at + 1) == Some(&b'\'') => at += 2,
            (_, byte) if byte == quote => return Some(at),
            _ => at += 1,
        }
    }
}
