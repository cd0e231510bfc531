//! Headings, paragraphs and tables of Markdown, written as they are or for a terminal.

use solvebook_documents::prose::plain;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Terminal,
    Markdown,
}

pub struct Page {
    style: Style,
    blocks: Vec<String>,
}

impl Page {
    pub fn new(style: Style) -> Self {
        Self { style, blocks: Vec::new() }
    }

    pub fn heading(&mut self, level: usize, text: &str) {
        self.blocks.push(match self.style {
            Style::Terminal => format!("{text}\n{}", "─".repeat(text.chars().count())),
            Style::Markdown => format!("{} {text}", "#".repeat(level)),
        });
    }

    pub fn paragraph(&mut self, markdown: &str) {
        self.blocks.push(self.inline(markdown));
    }

    pub fn yaml(&mut self, lines: &str) {
        self.blocks.push(match self.style {
            Style::Terminal => lines.to_owned(),
            Style::Markdown => format!("```yaml\n{lines}\n```"),
        });
    }

    /// A column with nothing in it is left out, and so is a table with no rows.
    pub fn table<const N: usize>(&mut self, head: [&str; N], rows: Vec<Vec<String>>) {
        if rows.is_empty() {
            return;
        }
        let columns: Vec<usize> = (0..N).filter(|column| rows.iter().any(|row| !row[*column].is_empty())).collect();
        let rows = std::iter::once(head.map(str::to_owned).to_vec()).chain(rows);
        let rows: Vec<Vec<String>> =
            rows.map(|row| columns.iter().map(|column| self.inline(&row[*column])).collect()).collect();
        let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..columns.len()).map(width).collect();
        let line = |row: &Vec<String>| match self.style {
            Style::Terminal => {
                let cells = row.iter().zip(&widths).map(|(cell, width)| format!("  {cell:width$}"));
                cells.collect::<String>().trim_end().to_owned()
            }
            Style::Markdown => {
                format!("| {} |", Vec::from_iter(row.iter().map(|cell| cell.replace('|', "\\|"))).join(" | "))
            }
        };
        let mut lines: Vec<String> = rows.iter().map(line).collect();
        if self.style == Style::Markdown {
            lines.insert(1, "|---".repeat(columns.len()) + "|");
        }
        self.blocks.push(lines.join("\n"));
    }

    pub fn finish(self) -> String {
        self.blocks.iter().map(|block| format!("{block}\n")).collect::<Vec<_>>().join("\n")
    }

    fn inline(&self, markdown: &str) -> String {
        let markdown = markdown.trim().replace('\n', " ");
        if self.style == Style::Terminal { plain::line(&markdown) } else { markdown }
    }
}
