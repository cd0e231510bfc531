//! Text as it is gathered, into a line or into paragraphs.

use super::lines::{self, Line};
use super::{Block, Inline, symbol_font};

/// Where blocks may stand, a displayed formula or a picture ends the paragraph.
#[derive(Default)]
pub struct RunningText {
    pub blocks: Option<Vec<Block>>,
    /// The finished lines of the paragraph.
    lines: Vec<Line>,
    pub inlines: Vec<Inline>,
}

impl RunningText {
    pub fn of_blocks() -> Self {
        Self { blocks: Some(Vec::new()), ..Self::default() }
    }

    pub fn text(&mut self, text: &str) {
        let text = text.replace('\t', if self.blocks.is_some() { "   " } else { " " }).replace(char::is_control, " ");
        let text = if text.is_ascii() { text } else { text.chars().map(symbol_font::pasted).collect() };
        match self.inlines.last_mut() {
            Some(Inline::Text(last)) => last.push_str(&text),
            None if self.blocks.is_some() && text.starts_with(' ') => self.text(text.trim_start_matches(' ')),
            _ if text.is_empty() => {}
            _ => self.inlines.push(Inline::Text(text)),
        }
    }

    pub fn inline(&mut self, inline: &Inline) {
        match inline {
            Inline::Text(text) => self.text(text),
            other => self.inlines.push(other.clone()),
        }
    }

    /// Where the author's line ends, which may or may not end one on the page.
    pub fn end_line(&mut self) {
        if self.blocks.is_none() {
            return self.text(" ");
        }
        if let Some(Inline::Text(last)) = self.inlines.last_mut() {
            last.truncate(last.trim_end().len());
        }
        self.inlines.pop_if(|last| matches!(last, Inline::Text(text) if text.is_empty()));
        if !self.inlines.is_empty() {
            self.lines.push(Line::new(std::mem::take(&mut self.inlines)));
        }
    }

    pub fn break_line(&mut self) {
        if !self.inlines.is_empty() || !self.lines.is_empty() {
            self.inlines.push(Inline::Break);
        }
        if self.blocks.is_some() {
            self.end_line();
        }
    }

    pub fn end_paragraph(&mut self) {
        self.end_line();
        if let Some(blocks) = &mut self.blocks {
            lines::arrange(std::mem::take(&mut self.lines), blocks);
        }
    }

    pub fn push(&mut self, blocks: impl IntoIterator<Item = Block>) {
        self.end_paragraph();
        self.blocks.get_or_insert_default().extend(blocks);
    }
}
