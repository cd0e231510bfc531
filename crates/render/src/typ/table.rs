//! Tables, made to fit the line.

use solvebook_documents::prose::{Inline, Table};
use solvebook_engine::course::PageLayout;

use super::TypstWriter;
use crate::width;

impl TypstWriter<'_> {
    pub(super) fn table(&mut self, table: &Table) -> String {
        let (inset, rows) = (self.measures().cell_inset, || std::iter::once(&table.head).chain(&table.rows));
        let narrowest = |column: usize| rows().map(|row| width::narrowest(&row[column])).fold(0.0, f32::max) + inset;
        let widths: Vec<f32> = (0..table.columns.len()).map(narrowest).collect();
        // Compact type cannot be shrunk and still be read.
        let pieces = match group_size(table).filter(|_| self.layout == PageLayout::Compact) {
            Some(group) => pieces(&widths, group, self.width),
            None => vec![(0..widths.len()).collect()],
        };
        let piece = |columns: &Vec<usize>| {
            let written = self.columns(table, columns);
            let is_too_wide = columns.iter().map(|column| widths[*column]).sum::<f32>() > self.width;
            if is_too_wide { format!("#fit({written})") } else { format!("#{written}") }
        };
        pieces.iter().map(piece).collect::<Vec<_>>().join("\n\n")
    }

    fn columns(&mut self, table: &Table, columns: &[usize]) -> String {
        let mut cells = |row: &[Vec<Inline>]| {
            columns.iter().map(|column| format!("[{}], ", self.inlines(&row[*column]))).collect::<String>()
        };
        let aligns: String = columns.iter().map(|column| format!("{}, ", table.columns[*column].name())).collect();
        let head = if table.has_head() { cells(&table.head) } else { String::new() };
        let body: String = table.rows.iter().map(|row| format!("  {}\n", cells(row).trim_end())).collect();
        format!("tabular(({}), ({}),\n{body})", aligns.trim_end(), head.trim_end())
    }
}

/// How many columns must stay together: 3 under "Bore, Bearing, C, C₀, Bearing, C, C₀". `None` if the first column
/// does not name the rows, as in a grid of questions and answers, or the heads repeat in no pattern.
fn group_size(table: &Table) -> Option<usize> {
    let (first, heads) = table.head.split_first().filter(|_| table.has_head())?;
    if heads.contains(first) {
        return None;
    }
    match (1..heads.len()).find(|column| heads[..*column].contains(&heads[*column])) {
        Some(size) => heads.chunks(size).all(|group| group == &heads[..size]).then_some(size),
        None => Some(1),
    }
}

/// The columns of each of the fewest tables that fit in `room`, as even as may be. Each begins with the first column.
fn pieces(widths: &[f32], group: usize, room: f32) -> Vec<Vec<usize>> {
    let others: Vec<usize> = (1..widths.len()).collect();
    let cut = |count: usize| -> Vec<Vec<usize>> {
        others
            .chunks(others.len().div_ceil(count).next_multiple_of(group))
            .map(|columns| [&[0], columns].concat())
            .collect()
    };
    let fits = |piece: &Vec<usize>| piece.iter().map(|column| widths[*column]).sum::<f32>() <= room;
    let fitting = (1..=others.len()).map(cut).find(|pieces| pieces.iter().all(fits));
    fitting.unwrap_or_else(|| vec![(0..widths.len()).collect()])
}

#[cfg(test)]
mod tests {
    use super::pieces;

    #[test]
    fn a_wide_table_is_cut_evenly_and_keeps_its_first_column() {
        assert_eq!(pieces(&[4.0; 5], 1, 20.0), [[0, 1, 2, 3, 4]]);
        assert_eq!(pieces(&[4.0; 5], 1, 19.0), [[0, 1, 2], [0, 3, 4]]);
        assert_eq!(pieces(&[4.0, 30.0, 4.0], 1, 19.0), [[0, 1, 2]]);
        assert_eq!(pieces(&[30.0], 1, 19.0), [[0]]);
        assert_eq!(pieces(&[2.0; 7], 2, 11.0), [vec![0, 1, 2, 3, 4], vec![0, 5, 6]]);
    }
}
