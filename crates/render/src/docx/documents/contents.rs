//! A list of contents, as the field that Word itself makes.

use solvebook_documents::prose::Align;

use crate::docx::Writer;
use crate::docx::body::{Item, Paragraph};
use crate::docx::properties::Tab;
use crate::docx::runs::{self, Face, TAB};
use crate::docx::styles::Style;

/// The entries, which are gathered as the headings are written.
pub struct Contents {
    /// How many levels it lists. With 0, there is no list.
    depth: usize,
    entries: Vec<Paragraph>,
}

impl Contents {
    pub fn new(depth: usize) -> Self {
        Self { depth, entries: Vec::new() }
    }

    pub fn into_items(mut self) -> Vec<Item> {
        if let Some(first) = self.entries.first_mut() {
            first.runs.insert_str(0, &runs::field_start(&format!("TOC \\o \"1-{}\" \\f \\h \\z", self.depth)));
            self.entries.push(Paragraph::new(Style::Spacer, runs::field_end()));
        }
        self.entries.into_iter().map(Item::from).collect()
    }
}

impl Writer<'_> {
    /// Lists `words`, and gives `target` inside the bookmark that the entry leads to. Levels start at 1.
    pub fn listed(&mut self, contents: &mut Contents, level: usize, words: &str, target: String) -> String {
        if level > contents.depth {
            return target;
        }
        self.bookmarks += 1;
        let (id, words) = (self.bookmarks, runs::text(words, Face::default()));
        let name = format!("_Toc{id:06}");
        let page = runs::field(&format!("PAGEREF {name} \\h"), "");
        let link = format!("<w:hyperlink w:anchor=\"{name}\">{words}{TAB}{page}</w:hyperlink>");
        let tab = Tab { has_dots: true, ..Tab::new(Align::Right, self.page.column_width()) };
        let style = if level == 1 { Style::Contents1 } else { Style::Contents2 };
        contents.entries.push(Paragraph::new(style, link).with(|it| it.tabs.push(tab)));
        format!("<w:bookmarkStart w:id=\"{id}\" w:name=\"{name}\"/>{target}<w:bookmarkEnd w:id=\"{id}\"/>")
    }

    /// Lists what has no heading on the page.
    pub fn listed_unseen(&mut self, contents: &mut Contents, level: usize, words: &str) -> String {
        if level > contents.depth {
            return String::new();
        }
        let entry = runs::silent_field(&format!("TC \"{}\" \\l {level}", words.replace(['"', '\\'], "")));
        self.listed(contents, level, words, entry)
    }
}
