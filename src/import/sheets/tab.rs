//! One tab of a workbook as it is read, and the fonts that change what a cell says.

use std::collections::BTreeSet;
use std::ops::Range;

use solvebook_engine::diagnostic::Fault;

use super::sheet::{Cell, CellKind};
use crate::import::letters::{Level, as_characters, as_script, in_font};
use crate::import::rich::Look;

pub const MAX_ROWS: usize = 200_000;
pub const MAX_COLUMNS: usize = 200;

#[derive(Default)]
pub struct Tab {
    pub name: String,
    pub is_hidden: bool,
    pub rows: Vec<Vec<Cell>>,
    pub hidden_rows: BTreeSet<usize>,
    pub hidden_columns: BTreeSet<usize>,
}

#[derive(Clone, Default)]
pub struct Font {
    pub name: String,
    pub level: Level,
    pub is_struck: bool,
    pub look: Look,
}

/// A stretch of a cell's text.
#[derive(Clone)]
pub struct Run {
    pub text: String,
    /// With none, it is in the cell's.
    pub font: Option<Font>,
}

/// How a cell is shown.
#[derive(Clone, Default)]
pub struct Style {
    pub font: Font,
    /// `0.0%`
    pub number_format: String,
}

impl Tab {
    pub fn set(&mut self, row: usize, column: usize, cell: Cell) -> Result<(), Fault> {
        if row >= MAX_ROWS || column >= MAX_COLUMNS {
            let hint = "Delete the rows and columns beyond the questions, or save each sheet as CSV.";
            return Err(Fault::new(format!("it holds more than {MAX_ROWS} rows or {MAX_COLUMNS} columns"), hint));
        }
        self.rows.resize_with(self.rows.len().max(row + 1), Vec::new);
        let cells = &mut self.rows[row];
        cells.resize_with(cells.len().max(column + 1), Cell::default);
        cells[column] = cell;
        Ok(())
    }

    /// Gives the lower cells the value of the top one.
    pub fn merge(&mut self, rows: Range<usize>, column: usize) -> Result<(), Fault> {
        let Some(top) = self.rows.get(rows.start).and_then(|row| row.get(column)).cloned() else { return Ok(()) };
        let lower = Cell { kind: CellKind::Merged, struck: String::new(), ..top };
        (rows.start + 1..rows.end.min(self.rows.len())).try_for_each(|row| self.set(row, column, lower.clone()))
    }
}

/// A cell with its raised, lowered and Symbol-font letters spelt out, and without what is struck out.
pub fn cell_of(runs: &[Run], font: &Font, kind: CellKind) -> Cell {
    let (mut text, mut struck, mut look) = (String::new(), Vec::new(), None);
    for run in runs {
        let own = run.font.as_ref().unwrap_or(font);
        let spelt: String = run.text.chars().map(|sign| in_font(sign, &own.name).unwrap_or(sign)).collect();
        let word = spelt.trim();
        if own.is_struck && !word.is_empty() {
            struck.push(word.to_owned());
            text += if spelt.contains('\n') {
                "\n"
            } else if word.len() < spelt.len() {
                " "
            } else {
                ""
            };
        } else if word.is_empty() || own.level == Level::Line {
            text += &spelt;
        } else {
            let moved =
                as_characters(word, own.level).unwrap_or_else(|| format!("${{}}{}$", as_script(word, own.level)));
            text += &spelt.replacen(word, &moved, 1);
        }
        if !word.is_empty() && !own.is_struck {
            look = Some(if look.is_none_or(|look| look == own.look) { own.look.clone() } else { Look::default() });
        }
    }
    let look = Look { is_highlighted: font.look.is_highlighted, ..look.unwrap_or_default() };
    Cell { struck: struck.join(" "), look, ..Cell::new(&text, kind) }
}
