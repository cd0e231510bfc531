//! A grid of text, whichever kind of file it came from.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use solvebook_engine::diagnostic::{Source, Span};
use unicode_normalization::UnicodeNormalization;

use crate::import::letters::is_invisible;
use crate::import::rich::Look;

const BETWEEN_CELLS: &str = " | ";
/// Messages show this many characters of each cell.
const SHOWN: usize = 48;

#[derive(Clone, Default, PartialEq)]
pub struct Cell {
    /// With single spaces, and no empty lines.
    pub text: String,
    /// As the sheet shows it, with its indentation.
    pub typed: String,
    pub kind: CellKind,
    /// What is struck out, and is in neither text.
    pub struck: String,
    /// Of the whole cell.
    pub look: Look,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum CellKind {
    #[default]
    Typed,
    /// It repeats the cell above, with which it is merged.
    Merged,
    /// The spreadsheet holds it as a date, and its text is `2017-05-01`.
    Date,
    /// A formula that failed: `#REF!`.
    Failed,
}

pub struct Worksheet {
    /// The name on its tab, or empty.
    pub name: String,
    pub rows: Vec<Vec<Cell>>,
    /// The sign between cells, in a text file, where a stray one moves the cells after it.
    pub delimiter: Option<char>,
    pub hidden_rows: BTreeSet<usize>,
    pub hidden_columns: BTreeSet<usize>,
    /// One line for each row, so that a message's line number is the row's.
    source: Arc<Source>,
    lines: Vec<Range<usize>>,
}

impl Cell {
    pub fn new(text: &str, kind: CellKind) -> Self {
        let text = text.replace("_x000D_", "").replace("\r\n", "\n").replace(['\r', '\u{b}', '\u{2028}'], "\n");
        let text: String = text.nfc().filter(|c| !is_invisible(*c)).collect();
        let spaced = |line: &str| {
            let words = line.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
            words.collect::<Vec<_>>().join(" ")
        };
        let lines: Vec<String> = text.lines().map(spaced).filter(|line| !line.is_empty()).collect();
        let typed = text.replace(|c: char| !matches!(c, '\n' | '\t') && (c.is_whitespace() || c.is_control()), " ");
        Self { text: lines.join("\n"), typed: typed.trim_matches('\n').trim_end().to_owned(), kind, ..Self::default() }
    }

    fn shown(&self) -> String {
        let shown: String = self.text.replace('\n', " ").chars().take(SHOWN).collect();
        if shown.len() < self.text.len() { shown + "…" } else { shown }
    }
}

impl Worksheet {
    pub fn new(file: &str, name: &str, rows: Vec<Vec<Cell>>, delimiter: Option<char>) -> Self {
        let (mut text, mut lines) = (String::new(), Vec::new());
        for row in &rows {
            let start = text.len();
            let shown: Vec<String> = row.iter().filter(|cell| !cell.text.is_empty()).map(Cell::shown).collect();
            text += &shown.join(BETWEEN_CELLS);
            lines.push(start..text.len());
            text.push('\n');
        }
        let label = if name.is_empty() { file.to_owned() } else { format!("{file} ({name})") };
        let (hidden_rows, hidden_columns) = Default::default();
        Self {
            name: name.to_owned(),
            rows,
            delimiter,
            hidden_rows,
            hidden_columns,
            source: Source::new(label, text),
            lines,
        }
    }

    pub fn row_span(&self, row: usize) -> Span {
        Span::new(&self.source, self.lines.get(row).cloned().unwrap_or_default())
    }

    pub fn cell_span(&self, row: usize, column: usize) -> Span {
        let line = self.row_span(row);
        let Some(cell) = self.rows[row].get(column).filter(|cell| !cell.text.is_empty()) else { return line };
        let before = self.rows[row][..column].iter().filter(|cell| !cell.text.is_empty());
        let start = line.range.start + before.map(|cell| cell.shown().len() + BETWEEN_CELLS.len()).sum::<usize>();
        Span::new(&self.source, start..start + cell.shown().len())
    }
}
