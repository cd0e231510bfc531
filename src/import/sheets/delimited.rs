//! CSV, with commas, semicolons, tabs or bars.

use solvebook_engine::course::decode;
use solvebook_engine::diagnostic::Fault;

use super::sheet::{Cell, CellKind, Worksheet};
use crate::import::columns::{ColumnChoice, Columns, HEAD_WITHIN};

/// No text has this character, so each line is one cell.
const NO_DELIMITER: u8 = 0x1f;

pub fn read(file: &str, bytes: &[u8], choices: &[ColumnChoice]) -> Result<Worksheet, Fault> {
    let save = "Open it in your spreadsheet program, and save it as .xlsx or as CSV UTF-8.";
    let text = decode(bytes).map_err(|fault| Fault::new(fault.message, save))?;
    // Excel obeys a first line `sep=;`, and does not show it.
    let (declared, text) = match text.split_once('\n').map(|(first, rest)| (first.trim_matches('"').as_bytes(), rest)) {
        Some(([b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', sign], rest)) => (Some(*sign), rest),
        _ => (None, text.as_str()),
    };
    let headings = |delimiter: &u8| {
        let head = rows(text, *delimiter, HEAD_WITHIN).unwrap_or_default();
        Columns::find(&head, choices).map(|columns| (columns.count(), head[columns.row].len()))
    };
    let delimiter = declared.or_else(|| [b'|', b'\t', b';', b',', NO_DELIMITER].into_iter().max_by_key(headings));
    let delimiter = delimiter.unwrap_or(NO_DELIMITER);
    let rows = rows(text, delimiter, usize::MAX).map_err(|row| {
        let message = format!("a cell in row {row} opens with a quotation mark that is never closed");
        Fault::new(message, "Close it, or take it away.")
    })?;
    Ok(Worksheet::new(file, "", rows, Some(char::from(delimiter))))
}

/// Empty lines are kept, so that rows have the numbers that a spreadsheet shows. An error is the row of an open quote.
fn rows(text: &str, delimiter: u8, most: usize) -> Result<Vec<Vec<Cell>>, usize> {
    let text = without_padding(text, char::from(delimiter));
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let (mut rows, mut record, mut start) = (Vec::new(), csv::StringRecord::new(), 0);
    while rows.len() < most && reader.read_record(&mut record).unwrap_or(false) {
        let typed = &text[start..reader.position().byte() as usize];
        start += typed.len();
        rows.resize_with(rows.len() + typed.len() - typed.trim_start_matches('\n').len(), Vec::new);
        let runs_on = record.iter().any(|cell| cell.contains('\n')) && typed.matches('"').count() % 2 == 1;
        if runs_on && most == usize::MAX {
            return Err(rows.len() + 1);
        }
        rows.push(record.iter().map(|cell| Cell::new(cell, CellKind::Typed)).collect());
    }
    Ok(rows)
}

/// In `a, "b, c"` the quotes are meant to hold one cell, though a space stands before them.
fn without_padding(text: &str, delimiter: char) -> String {
    let mut tight = String::with_capacity(text.len());
    let (mut is_quoted, mut starts_cell, mut has_just_closed) = (false, true, false);
    for c in text.chars() {
        let is_padding = starts_cell && matches!(c, ' ' | '\u{a0}');
        if !is_padding {
            let toggles = c == '"' && (is_quoted || starts_cell || has_just_closed);
            has_just_closed = toggles && is_quoted;
            is_quoted ^= toggles;
            starts_cell = !is_quoted && (c == delimiter || c == '\n');
            tight.push(c);
        }
    }
    tight
}
