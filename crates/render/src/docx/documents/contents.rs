//! A list of contents. Each entry is a link and a field for its page.
//!
//! They are not inside a TOC field, where LibreOffice would take them as finished text and show no page numbers.

use solvebook_documents::prose::Align;

use crate::docx::Writer;
use crate::docx::body::{Item, Paragraph};
use crate::docx::properties::Tab;
use crate::docx::runs::{self, Face, TAB};
use crate::docx::styles::Style;

/// The entries are gathered as the headings are written.
pub struct Contents {
    /// How many levels it lists. With 0, there is no list.
    depth: usize,
    pub entries: Vec<Item>,
}

impl Contents {
    pub fn new(depth: usize) -> Self {
        Self { depth, entries: Vec::new() }
    }
}

impl Writer<'_> {
    /// Lists `words`, and gives the bookmark that the entry leads to. Levels start at 1.
    pub fn listed(&mut self, contents: &mut Contents, level: usize, words: &str) -> String {
        if level > contents.depth {
            return String::new();
        }
        self.bookmarks += 1;
        let (id, words) = (self.bookmarks, runs::text(words, Face::default()));
        let name = format!("_Toc{id:06}");
        let page = runs::field(&format!("PAGEREF {name} \\h"), "");
        let link = format!("<w:hyperlink w:anchor=\"{name}\">{words}</w:hyperlink>{TAB}{page}");
        let tab = Tab { has_dots: true, ..Tab::new(Align::Right, self.page.column_width()) };
        let style = if level == 1 { Style::Contents1 } else { Style::Contents2 };
        contents.entries.push(Paragraph::new(style, link).with(|it| it.tabs.push(tab)).into());
        format!("<w:bookmarkStart w:id=\"{id}\" w:name=\"{name}\"/><w:bookmarkEnd w:id=\"{id}\"/>")
    }
}
