//! Tables of words and numbers, with each column as wide as its content needs.

use solvebook_documents::prose::{self, Align, Inline, Prose};
use solvebook_documents::single_line;

use super::Writer;
use super::area::Area;
use super::body::{Cell, Level, Paragraph, Row, Table, inside_cell};
use super::properties::Twips;
use super::runs::{self, Face};
use super::styles::{CELL_MARGIN, Style};
use crate::width;

/// In half points.
const SMALLEST_TYPE: i32 = 12;

/// The widths between which a column may be set.
#[derive(Clone, Copy)]
struct ColumnNeeds {
    least: Twips,
    most: Twips,
}

/// A cell of plain words.
pub fn cell(style: Style, words: &str, align: Align) -> Cell {
    let paragraph = Paragraph::new(style, runs::text(words, Face::default()));
    paragraph.with(|it| it.align = (align != Align::Left).then_some(align)).into()
}

pub fn words(text: &str) -> Vec<Inline> {
    if text.is_empty() { Vec::new() } else { vec![Inline::Text(text.to_owned())] }
}

pub fn inlines(line: &Prose) -> Vec<Inline> {
    single_line::inlines(line).cloned().collect()
}

impl Writer<'_> {
    /// As wide as it needs, in the middle of the line.
    pub fn table(&mut self, table: &prose::Table, area: Area) -> Table {
        let written = self.table_within(table, area.width(), None).centred();
        let spare = area.width() - written.widths.iter().sum::<Twips>();
        let is_whole_line = area.left == 0 && self.look.marks_margin == 0;
        Table { indent: (!is_whole_line).then_some(area.left + spare / 2), ..written }
    }

    /// `stretched` is a column that takes any width that is left over.
    pub fn table_within(&mut self, table: &prose::Table, room: Twips, stretched: Option<usize>) -> Table {
        let needs = Vec::from_iter((0..table.columns.len()).map(|column| self.needs(table, column)));
        let mut widths = share(&needs, room);
        if let Some(column) = stretched {
            widths[column] += room - widths.iter().sum::<Twips>();
        }
        // Words that would not fit their columns are set smaller, as in the PDF.
        let margins = 2 * CELL_MARGIN * needs.len() as Twips;
        let least = needs.iter().map(|each| each.least).sum::<Twips>();
        let size =
            (least > room).then(|| (self.look.size * (room - margins) / (least - margins).max(1)).max(SMALLEST_TYPE));
        let head = table.has_head().then_some((&table.head, Style::TableHeading));
        let mut rows = Vec::new();
        for (contents, style) in head.into_iter().chain(table.rows.iter().map(|row| (row, Style::TableText))) {
            let mut face = Face::of(style);
            face.properties.size = size;
            let mut cells = Vec::new();
            for ((content, align), width) in contents.iter().zip(&table.columns).zip(&widths) {
                let paragraph = Paragraph::new(style, self.runs(content, face, inside_cell(*width)))
                    .with(|it| it.align = (*align != Align::Left).then_some(*align))
                    .of_lines(self.ems_of(content) / self.ems(inside_cell(*width)).max(1.0));
                cells.push(Cell::from(paragraph).at(Level::Middle));
            }
            rows.push(if style == Style::TableHeading { Row::head(cells) } else { cells.into() });
        }
        Table::new(Style::DataTable, widths, rows)
    }

    fn needs(&self, table: &prose::Table, column: usize) -> ColumnNeeds {
        let cells = std::iter::once((&table.head, 1.1)).chain(table.rows.iter().map(|row| (row, 1.0)));
        let (mut least, mut most) = (1.0_f32, 1.0_f32);
        for (row, boldness) in cells {
            // LibreOffice never breaks an equation.
            let formulas = row[column].iter().filter(|inline| matches!(inline, Inline::Math(_)));
            let formulas = formulas.map(|formula| self.ems_of(std::slice::from_ref(formula)).min(14.0));
            least = formulas.fold(least.max(boldness * width::narrowest(&row[column])), f32::max);
            let lines = row[column].split(|inline| matches!(inline, Inline::Break));
            most = lines.map(|line| boldness * 1.06 * self.ems_of(line)).fold(most, f32::max);
        }
        let [least, most] = [least, most.max(least)].map(|ems| self.twips(ems.min(200.0) + 0.2) + 2 * CELL_MARGIN);
        ColumnNeeds { least, most }
    }
}

/// Each column has the least that it needs, and the rest of the room goes to those that could use more.
fn share(needs: &[ColumnNeeds], room: Twips) -> Vec<Twips> {
    let least = needs.iter().map(|each| i64::from(each.least)).sum::<i64>();
    let most = needs.iter().map(|each| i64::from(each.most)).sum::<i64>();
    let room = i64::from(room);
    let width = |each: &ColumnNeeds| match () {
        () if most <= room => each.most,
        () if least >= room => (i64::from(each.least) * room / least).max(1) as Twips,
        () => each.least + (i64::from(each.most - each.least) * (room - least) / (most - least)) as Twips,
    };
    needs.iter().map(width).collect()
}
