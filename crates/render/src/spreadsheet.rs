//! CSV, as Excel reads it.

use csv::{QuoteStyle, Terminator, WriterBuilder};

/// With the byte-order mark without which Excel misreads UTF-8.
pub fn csv(rows: &[Vec<String>]) -> Vec<u8> {
    let mut bytes = "\u{feff}".as_bytes().to_vec();
    for row in rows {
        // Where a comma is the decimal mark, Excel splits cells at semicolons.
        let style = if row.iter().any(|cell| cell.contains(';')) { QuoteStyle::Always } else { QuoteStyle::Necessary };
        let mut writer = WriterBuilder::new().terminator(Terminator::CRLF).quote_style(style).from_writer(&mut bytes);
        // Writing to memory cannot fail.
        _ = writer.write_record(row.iter().enumerate().map(|(column, cell)| escape_formula(cell, column == 0)));
    }
    bytes
}

/// A spreadsheet would run a cell that begins like a formula. A negative number stays one, unless it names its row.
fn escape_formula(text: &str, is_label: bool) -> String {
    let is_like_formula = text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let is_number = !is_label && text.starts_with('-') && text.parse::<f64>().is_ok();
    if is_like_formula && !is_number { format!("'{text}") } else { text.to_owned() }
}
