//! Rows with tabs between their cells, as Excel and Word paste a table. As mere lines, an empty cell would let the rest
//! of its row slip under the wrong headings.

use std::ops::Range;

use super::label::Label;
use super::margin;

/// Of three columns or more. Two are as likely a label and its words.
pub fn find(lines: &[&str]) -> Vec<Range<usize>> {
    let tabs = |line: &str| line.matches('\t').count();
    let (mut found, mut start, mut is_in_code) = (Vec::new(), 0, false);
    for rows in lines.chunk_by(|row, next| tabs(row) == tabs(next)) {
        if !is_in_code && rows.len() > 1 && tabs(rows[0]) > 1 && is_table(rows) {
            found.push(start..start + rows.len());
        }
        is_in_code ^= rows.iter().filter(|row| margin::is_fence(row.trim_start())).count() % 2 == 1;
        start += rows.len();
    }
    found
}

/// Tabs also indent, set choices side by side, and line up the `=` of a list of data.
fn is_table(rows: &[&str]) -> bool {
    let is_label = |cell: &str| !Label::readings(&format!("{cell} ")).0.is_empty();
    let is_lined_up = |row: &&str| row.split('\t').any(|cell| cell.trim().starts_with(['=', ':', '|']));
    let mut head = rows[0].split('\t').map(str::trim);
    let corner = head.next().unwrap_or_default();
    let has_first_column = rows.iter().any(|row| !row.starts_with('\t'));
    head.all(|cell| !cell.is_empty() && !is_label(cell) && !["-", "–"].contains(&cell))
        && has_first_column
        && !is_label(corner)
        && !margin::is_bullet(corner)
        && !rows.iter().any(|row| row.starts_with("  ") || is_lined_up(row))
}
