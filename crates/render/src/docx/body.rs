//! Paragraphs and tables, held until all that bears on them is known.

use std::fmt::Write;

use solvebook_documents::prose::Align;

use super::properties::{Borders, Colour, ParagraphProperties, Twips, shading};
use super::styles::{CELL_MARGIN, Style};
use super::xml::{unless_empty, valued};

const LINE_HEIGHT: Twips = 330;
/// What is no taller than this is kept on one page. Word cuts off a row that may not split and is taller than the page.
const TALLEST_WHOLE: Twips = 7500;

pub enum Item {
    Paragraph(Paragraph),
    Table(Table),
    /// Paragraphs and tables from a reference file. The last is a paragraph.
    Copied(String),
}

pub struct Paragraph {
    pub style: Style,
    pub properties: ParagraphProperties,
    pub runs: String,
    /// Whether it is words, which a label may open and marks may close.
    pub is_text: bool,
    /// An estimate.
    pub height: Twips,
}

pub struct Table {
    pub style: Style,
    pub widths: Vec<Twips>,
    pub rows: Vec<Row>,
    /// With none, it is centred.
    pub indent: Option<Twips>,
}

#[derive(Default)]
pub struct Row {
    pub cells: Vec<Cell>,
    /// It is repeated on each page.
    pub is_head: bool,
    pub least_height: Option<Twips>,
}

#[derive(Default)]
pub struct Cell {
    pub items: Vec<Item>,
    /// How many columns it takes besides its first.
    pub extra_columns: usize,
    pub shade: Option<Colour>,
    pub borders: Borders,
    /// It has no rule between it and the cell above.
    pub is_open_above: bool,
    pub level: Level,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Level {
    #[default]
    Top,
    Middle,
    Bottom,
}

impl Paragraph {
    pub fn new(style: Style, runs: String) -> Self {
        Self { style, properties: ParagraphProperties::default(), runs, is_text: true, height: LINE_HEIGHT }
    }

    pub fn with(mut self, change: impl FnOnce(&mut ParagraphProperties)) -> Self {
        change(&mut self.properties);
        self
    }

    pub fn aligned(self, align: Align) -> Self {
        self.with(|it| it.align = Some(align))
    }

    /// It stays on one page with what follows it.
    pub fn leading(self) -> Self {
        self.with(|it| it.keeps_with_next = Some(true))
    }

    pub fn of_lines(self, lines: f32) -> Self {
        Self { height: (lines.ceil() * LINE_HEIGHT as f32) as Twips, ..self }
    }

    /// `section` is the properties of the section that it ends, if any.
    pub fn write(&self, section: &str, out: &mut String) {
        let (style, properties) = (valued("pStyle", self.style.id()), self.properties.xml());
        // Word displays an equation that is alone in its paragraph, wherever the paragraph is aligned.
        let is_lone_equation = self.runs.starts_with("<m:oMath>") && !self.runs.contains("<w:r>");
        let space = if is_lone_equation { "<w:r><w:t xml:space=\"preserve\"> </w:t></w:r>" } else { "" };
        _ = write!(out, "<w:p><w:pPr>{style}{properties}{section}</w:pPr>{}{space}</w:p>", self.runs);
    }
}

impl From<Paragraph> for Item {
    fn from(paragraph: Paragraph) -> Self {
        Self::Paragraph(paragraph)
    }
}

impl From<Table> for Item {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

impl From<Paragraph> for Cell {
    fn from(paragraph: Paragraph) -> Self {
        vec![paragraph.into()].into()
    }
}

impl From<Vec<Item>> for Cell {
    fn from(items: Vec<Item>) -> Self {
        Self { items, ..Self::default() }
    }
}

impl From<Vec<Cell>> for Row {
    fn from(cells: Vec<Cell>) -> Self {
        Self { cells, ..Self::default() }
    }
}

impl Cell {
    pub fn spanning(self, columns: usize) -> Self {
        Self { extra_columns: columns.saturating_sub(1), ..self }
    }

    pub fn at(self, level: Level) -> Self {
        Self { level, ..self }
    }
}

impl Row {
    pub fn head(cells: Vec<Cell>) -> Self {
        let mut row = Self { cells, is_head: true, least_height: None };
        row.keep_with_next(true);
        row
    }

    pub fn height(&self) -> Twips {
        self.cells.iter().map(|cell| height(&cell.items)).max().unwrap_or(0).max(LINE_HEIGHT)
    }

    /// Word asks a row's paragraphs, and LibreOffice only the first of them.
    pub fn keep_with_next(&mut self, keeps: bool) {
        for cell in &mut self.cells {
            if cell.items.is_empty() {
                cell.items.push(Paragraph::new(Style::TableText, String::new()).into());
            }
            for item in &mut cell.items {
                if let Item::Paragraph(paragraph) = item {
                    paragraph.properties.keeps_with_next = (keeps || paragraph.style.leads()).then_some(keeps);
                }
            }
        }
    }
}

impl Table {
    pub fn new(style: Style, widths: Vec<Twips>, rows: Vec<Row>) -> Self {
        Self { style, widths, rows, indent: Some(0) }
    }

    /// In the middle of the line, and on one page if it is short.
    pub fn centred(mut self) -> Self {
        keep_rows_together(&mut self.rows);
        Self { indent: None, ..self }
    }

    fn write(&self, out: &mut String) {
        let place = match self.indent {
            Some(indent) => format!("<w:tblInd w:w=\"{indent}\" w:type=\"dxa\"/>"),
            None => valued("jc", "center"),
        };
        let has_head = self.rows.first().is_some_and(|row| row.is_head);
        _ = write!(
            out,
            "<w:tbl><w:tblPr>{}<w:tblW w:w=\"{}\" w:type=\"dxa\"/>{place}<w:tblLayout w:type=\"fixed\"/>\
             <w:tblLook w:val=\"{}\"/></w:tblPr><w:tblGrid>",
            valued("tblStyle", self.style.id()),
            self.widths.iter().sum::<Twips>(),
            if has_head { "0620" } else { "0600" },
        );
        self.widths.iter().for_each(|width| _ = write!(out, "<w:gridCol w:w=\"{width}\"/>"));
        out.push_str("</w:tblGrid>");
        for (index, row) in self.rows.iter().enumerate() {
            let mut properties = String::from(if row.height() <= TALLEST_WHOLE { "<w:cantSplit/>" } else { "" });
            properties.extend(row.least_height.map(|height| valued("trHeight", height)));
            properties += if row.is_head { "<w:tblHeader/>" } else { "" };
            _ = write!(out, "<w:tr>{}", unless_empty("w:trPr", &properties));
            let mut column = 0;
            for cell in &row.cells {
                let is_open_below = self.rows.get(index + 1).is_some_and(|below| below.is_open_above(column));
                cell.write(self.widths.iter().skip(column).take(1 + cell.extra_columns).sum(), is_open_below, out);
                column += 1 + cell.extra_columns;
            }
            out.push_str("</w:tr>");
        }
        out.push_str("</w:tbl>");
    }
}

impl Row {
    fn is_open_above(&self, column: usize) -> bool {
        let mut by_column = self.cells.iter().flat_map(|cell| std::iter::repeat_n(cell, 1 + cell.extra_columns));
        by_column.nth(column).is_some_and(|cell| cell.is_open_above)
    }
}

impl Cell {
    fn write(&self, width: Twips, is_open_below: bool, out: &mut String) {
        _ = write!(out, "<w:tc><w:tcPr><w:tcW w:w=\"{width}\" w:type=\"dxa\"/>");
        if self.extra_columns > 0 {
            out.push_str(&valued("gridSpan", 1 + self.extra_columns));
        }
        let open = [("top", self.is_open_above), ("bottom", is_open_below)];
        let open: String =
            open.into_iter().filter(|(_, is_open)| *is_open).map(|(side, _)| valued(side, "nil")).collect();
        out.push_str(&unless_empty("w:tcBorders", &if open.is_empty() { self.borders.xml() } else { open }));
        out.extend(self.shade.map(shading));
        match self.level {
            Level::Top => {}
            Level::Middle => out.push_str(&valued("vAlign", "center")),
            Level::Bottom => out.push_str(&valued("vAlign", "bottom")),
        }
        out.push_str("</w:tcPr>");
        write(&self.items, "", out);
        out.push_str("</w:tc>");
    }
}

/// The width of the text in a cell of a table that has rules.
pub fn inside_cell(width: Twips) -> Twips {
    width - 2 * CELL_MARGIN
}

pub fn height(items: &[Item]) -> Twips {
    let of_item = |item: &Item| match item {
        Item::Paragraph(paragraph) => paragraph.height,
        Item::Table(table) => table.rows.iter().map(Row::height).fold(0, Twips::saturating_add),
        Item::Copied(_) => 0,
    };
    items.iter().map(of_item).fold(0, Twips::saturating_add)
}

/// Keeps the items on one page with what follows them, unless they are too tall for that.
pub fn keep_with_next(items: &mut [Item]) {
    let keeps = height(items) <= TALLEST_WHOLE;
    for item in items {
        match item {
            Item::Paragraph(paragraph) if keeps && !paragraph.style.leads() => {
                (paragraph.properties.keeps_with_next, paragraph.properties.keeps_whole) = (Some(true), true);
            }
            Item::Table(table) if keeps => table.rows.iter_mut().for_each(|row| row.keep_with_next(true)),
            _ => {}
        }
    }
}

pub fn keep_together(items: &mut [Item]) {
    if let Some((last, rest)) = items.split_last_mut() {
        keep_with_next(rest);
        if let Item::Paragraph(paragraph) = last {
            paragraph.properties.keeps_whole = paragraph.height <= TALLEST_WHOLE;
        }
    }
}

/// Unless they are too tall for that.
pub fn keep_rows_together(rows: &mut [Row]) {
    if rows.iter().map(Row::height).fold(0, Twips::saturating_add) <= TALLEST_WHOLE {
        rows.iter_mut().rev().skip(1).for_each(|row| row.keep_with_next(true));
    }
}

/// Word joins two tables that touch, and a cell or a section must end with a paragraph.
/// `section` is the properties of the section that the items end, if any.
pub fn write(items: &[Item], section: &str, out: &mut String) {
    let spacer = Paragraph::new(Style::Spacer, String::new());
    for (index, item) in items.iter().enumerate() {
        let next = items.get(index + 1);
        match item {
            Item::Paragraph(paragraph) => paragraph.write(if next.is_none() { section } else { "" }, out),
            Item::Table(table) => {
                table.write(out);
                if matches!(next, Some(Item::Table(_) | Item::Copied(_))) {
                    spacer.write("", out);
                }
            }
            Item::Copied(xml) => out.push_str(xml),
        }
    }
    if !matches!(items.last(), Some(Item::Paragraph(_))) {
        spacer.write(section, out);
    }
}
