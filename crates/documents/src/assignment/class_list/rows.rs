//! The rows and cells of a class list.

use std::sync::Arc;

use solvebook_engine::diagnostic::{Source, Span};

pub struct ListRow {
    pub cells: Vec<String>,
    pub span: Span,
}

impl ListRow {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    pub fn joined(&self, columns: &[usize]) -> String {
        columns.iter().map(|column| self.cell(*column)).filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(" ")
    }
}

/// The rows that are not blank.
pub fn read(source: &Arc<Source>) -> Vec<ListRow> {
    let text = &source.text;
    let lines_with = |mark: &u8| text.lines().filter(|line| line.as_bytes().contains(mark)).count();
    let delimiter =
        [b',', b';', b'\t'].into_iter().max_by_key(lines_with).filter(|mark| lines_with(mark) > 0).unwrap_or(b',');
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        let rest = text.get(record.position()?.byte() as usize..)?.trim_start_matches('\n');
        let (start, line) = (text.len() - rest.len(), rest.lines().next()?);
        let cells: Vec<String> = record.iter().map(clean_cell).collect();
        let is_wanted = !line.starts_with("sep=") && cells.iter().any(|cell| !cell.is_empty());
        is_wanted.then(|| ListRow { cells, span: Span::new(source, start..start + line.len()) })
    };
    reader.records().flatten().filter_map(row).collect()
}

fn clean_cell(cell: &str) -> String {
    let cell = cell
        .replace(['\u{200b}', '\u{200e}', '\u{200f}', '\u{feff}'], "")
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ");
    // `="0042"` and `'0042` are how people keep a spreadsheet from dropping zeros.
    let bare = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).or_else(|| cell.strip_prefix('\''));
    bare.filter(|bare| bare.chars().all(char::is_alphanumeric)).unwrap_or(&cell).to_owned()
}

pub fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

/// A register number in capitals, with no spaces.
pub fn key_of(register: &str) -> String {
    register.to_uppercase().replace(' ', "")
}

/// A key, as a file may be named.
pub fn file_stem_of(key: &str) -> String {
    let pieces = key.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric());
    pieces.filter(|piece| !piece.is_empty()).collect::<Vec<_>>().join("-")
}

/// `9.2E+11`
pub fn is_cut_down(key: &str) -> bool {
    key.contains("E+") && key.replace(',', ".").parse::<f64>().is_ok()
}
