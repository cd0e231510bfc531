//! Headings and prose, written as Markdown or for a terminal.

use solvebook_documents::prose::{Align, Block, Inline, Reader, Table, plain};
use solvebook_documents::working::Phrase;
use solvebook_engine::diagnostic::{Report, Source, Span};
use solvebook_render::write_markdown;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Terminal,
    Markdown,
}

enum Item {
    Heading {
        level: usize,
        text: String,
    },
    Prose(Block),
    /// Lines to paste into a set.
    Yaml(String),
}

#[derive(Default)]
pub struct Page {
    items: Vec<Item>,
}

impl Page {
    pub fn heading(&mut self, level: usize, text: &str) {
        self.items.push(Item::Heading { level, text: text.to_owned() });
    }

    pub fn paragraph(&mut self, words: impl Into<Phrase>) {
        self.items.push(Item::Prose(Block::Paragraph(words.into().into_inlines())));
    }

    pub fn yaml(&mut self, lines: String) {
        self.items.push(Item::Yaml(lines));
    }

    /// A column with nothing in it is left out, and so is a table with no rows.
    pub fn table<const N: usize>(&mut self, head: [&str; N], rows: Vec<[Phrase; N]>) {
        if rows.is_empty() {
            return;
        }
        let kept: Vec<usize> = (0..N).filter(|column| rows.iter().any(|row| !row[*column].is_empty())).collect();
        let cells = |row: &[Phrase; N]| kept.iter().map(|column| row[*column].clone().into_inlines()).collect();
        self.items.push(Item::Prose(Block::Table(Table {
            columns: vec![Align::Left; kept.len()],
            head: cells(&head.map(Phrase::from)),
            rows: rows.iter().map(cells).collect(),
        })));
    }

    pub fn write(&self, style: Style) -> String {
        let write = |item: &Item| match (item, style) {
            (Item::Heading { text, .. }, Style::Terminal) => format!("{text}\n{}", "─".repeat(text.chars().count())),
            (Item::Heading { level, text }, Style::Markdown) => {
                let text = write_markdown(&Block::Paragraph(vec![Inline::Text(text.clone())]));
                format!("{} {text}", "#".repeat(*level))
            }
            (Item::Prose(block), Style::Terminal) => plain::block(block),
            (Item::Prose(block), Style::Markdown) => write_markdown(block),
            (Item::Yaml(lines), Style::Terminal) => lines.clone(),
            (Item::Yaml(lines), Style::Markdown) => format!("```yaml\n{lines}\n```"),
        };
        Vec::from_iter(self.items.iter().map(|item| write(item) + "\n")).join("\n")
    }
}

/// A line of Markdown that a person typed into a method or a table. It is `check` that reports its faults.
pub fn typed(markdown: &str) -> Phrase {
    let nowhere = Span::new(&Source::new("", ""), 0..0);
    Reader { files: None, report: &mut Report::default() }.inlines(markdown, &nowhere).into()
}

pub fn code(text: &str) -> Phrase {
    if text.is_empty() { Phrase::default() } else { vec![Inline::Code(text.replace('\n', " "))].into() }
}

/// A method's name, which leads to its heading.
pub fn link_to(method: &str) -> Phrase {
    vec![Inline::Link { address: format!("#{method}"), content: code(method).into_inlines() }].into()
}
