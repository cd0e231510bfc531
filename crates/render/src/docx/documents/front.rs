//! All that a paper says before its first question, as its board lays it out.

use solvebook_documents::paper::{Band, BandKind, InstructionsLayout, QuestionPaper, StyledText};
use solvebook_documents::prose::{self, Align, Inline, Numbering, Punctuation};

use super::heading::{bold, is_empty, plain_paragraph};
use crate::docx::Writer;
use crate::docx::area::{Area, spacer};
use crate::docx::body::{Cell, Item, Level, Paragraph, Row, Table};
use crate::docx::properties::{BLACK, Border, Borders, Twips, mm};
use crate::docx::runs::{self, Face};
use crate::docx::section::RunningLine;
use crate::docx::styles::Style;
use crate::docx::table::{cell, inlines, words};
use crate::width;

/// Of one of the boxes for a candidate's number.
const BOX_WIDTH: Twips = 363;
const BOX_HEIGHT: Twips = 408;

impl Writer<'_> {
    pub fn front(&mut self, paper: &QuestionPaper) -> Vec<Item> {
        let (header, mut items) = (&paper.header.header, Vec::new());
        for band in &paper.bands {
            match band.kind {
                BandKind::College => items.extend(self.heading(&header.heading, &paper.header.full_title)),
                BandKind::Logo => items.extend(self.logo(&header.heading.course)),
                BandKind::Space => items.push(spacer().into()),
                BandKind::Boxed => items.extend(band.texts.iter().map(|piece| self.boxed(piece).into())),
                BandKind::Centred => {
                    let course = &header.heading.course;
                    let about_college = [&course.institution, &course.address, &course.department];
                    for piece in &band.texts {
                        let is_about_college =
                            about_college.into_iter().flatten().any(|it| it.blocks() == piece.text.blocks());
                        if !is_about_college || !self.is_in_letterhead(&piece.text) {
                            items.push(Paragraph::new(Style::Centred, self.styled(piece)).into());
                        }
                    }
                }
                BandKind::Across if band.texts.iter().any(|piece| piece.is_register) => {
                    items.extend([spacer().into(), self.with_register(band, paper).into(), spacer().into()]);
                }
                BandKind::Across => {
                    let mut sides = Vec::from_iter(band.texts.iter().map(|piece| self.styled(piece)));
                    let right = sides.pop().unwrap_or_default();
                    let mut sides = sides.into_iter();
                    let (left, centre) = (sides.next().unwrap_or_default(), sides.next().unwrap_or_default());
                    let style = if band.is_ruled { Style::Particulars } else { Style::Instruction };
                    items.extend(
                        RunningLine { left, centre, right }.paragraph(style, self.page.text_width()).map(Item::from),
                    );
                }
            }
        }
        items.extend(self.instructions(paper));
        if !header.outcomes.is_empty() {
            let rows =
                header.outcomes.iter().map(|each| vec![vec![Inline::Strong(words(&each.name))], inlines(&each.text)]);
            let table = prose::Table { columns: vec![Align::Left; 2], head: vec![Vec::new(); 2], rows: rows.collect() };
            let table = self.table_within(&table, self.page.text_width(), Some(1));
            items.extend([spacer().into(), Table { style: Style::RuledTable, ..table }.into()]);
        }
        if !header.legend.is_empty() {
            items.push(plain_paragraph(Style::SmallPrint, &header.legend).aligned(Align::Centre).into());
        }
        items
    }

    /// A piece of a board's text, in the type that the board asks for.
    pub fn styled(&mut self, piece: &StyledText) -> String {
        let mut face = if piece.style.is_bold { Face::default().bold() } else { Face::default() };
        if piece.style.is_italic {
            face = face.italic();
        }
        face.properties.in_capitals = piece.style.in_capitals;
        face.properties.size = piece.style.size.map(|points| (2.0 * points).round() as i32);
        self.line(&piece.text, face)
    }

    fn width_of(&self, piece: &StyledText) -> Twips {
        let scale = piece.style.size.map_or(1.0, |points| 2.0 * points as f32 / self.look.size as f32);
        self.twips(self.ems_of(&inlines(&piece.text)) * scale * if piece.style.in_capitals { 1.45 } else { 1.1 })
    }

    fn boxed(&mut self, piece: &StyledText) -> Paragraph {
        let indent = ((self.page.text_width() - self.width_of(piece)) / 2 - mm(2)).max(mm(3));
        Paragraph::new(Style::Centred, self.styled(piece)).with(|it| {
            (it.left, it.right, it.borders) = (Some(indent), Some(indent), Borders::all(Border::new(8, BLACK, 5)));
            (it.before, it.after) = (Some(140), Some(140));
        })
    }

    /// A line that has the boxes for a candidate's number on one of its sides.
    fn with_register(&mut self, band: &Band, paper: &QuestionPaper) -> Table {
        let (header, room) = (&paper.header.header, self.page.text_width());
        let label_width =
            if header.boxes == 0 { 0 } else { self.twips(1.1 * self.ems_of(&inlines(&header.register)) + 0.8) };
        let registers = band.texts.iter().filter(|piece| piece.is_register).count() as Twips;
        let box_width =
            BOX_WIDTH.min((room * 4 / 5 / registers - label_width) / (header.boxes as Twips).max(1)).max(mm(3));
        let spare = room - registers * (label_width + box_width * header.boxes as Twips);
        let (mut cells, mut widths) = (Vec::new(), Vec::new());
        if band.texts.len() == 1 {
            cells.push(Cell::default());
            widths.push(spare.max(1));
        }
        for (index, piece) in band.texts.iter().enumerate() {
            if !piece.is_register {
                let align =
                    [Align::Left, Align::Centre, Align::Right][if index + 1 == band.texts.len() { 2 } else { index }];
                cells.push(
                    Cell::from(Paragraph::new(Style::TableText, self.styled(piece)).aligned(align)).at(Level::Middle),
                );
                widths.push((spare / (band.texts.len() as Twips - registers)).max(1));
            } else if header.boxes > 0 {
                cells.push(Cell::from(self.titled(Style::TableHeading, &header.register)).at(Level::Middle));
                widths.push(label_width);
                let borders = Borders::all(Border::new(5, BLACK, 0));
                cells.extend((0..header.boxes).map(|_| Cell { borders, ..cell(Style::TableText, "", Align::Centre) }));
                widths.extend(std::iter::repeat_n(box_width, header.boxes));
            }
        }
        if cells.is_empty() {
            (cells, widths) = (vec![Cell::default()], vec![room]);
        }
        let style = if band.is_ruled { Style::BandTable } else { Style::PlainTable };
        Table::new(style, widths, vec![Row { least_height: Some(BOX_HEIGHT), ..cells.into() }])
    }

    fn instructions(&mut self, paper: &QuestionPaper) -> Vec<Item> {
        let (notes, label, room) = (&paper.header.notes, &paper.notes_label, self.page.text_width());
        let (style, text_style, margin, punctuation) = match paper.notes_layout {
            _ if notes.is_empty() => return Vec::new(),
            InstructionsLayout::Indented => (Style::PlainTable, Style::ItalicInstruction, mm(12), Punctuation::Stop),
            InstructionsLayout::Ruled => (Style::BandTable, Style::Instruction, 0, Punctuation::Brackets),
            InstructionsLayout::Centred => {
                let mut items =
                    Vec::from_iter((!label.is_empty()).then(|| Paragraph::new(Style::Centred, bold(label)).into()));
                for note in notes.iter().filter(|note| !is_empty(note)) {
                    items.extend(self.prose(note, Area::new(Style::Centred, room)));
                }
                return items;
            }
        };
        let label_width = self.twips(width::of_text(label) + 0.3).min(room / 3);
        let widths = vec![label_width, room - 2 * margin - label_width];
        let label = if margin > 0 { bold(label) } else { runs::text(label, Face::default().italic()) };
        let entries = Vec::from_iter(notes.iter().map(|note| note.blocks().to_vec()));
        let numbering = Numbering { punctuation, ..Numbering::counted(1, notes.len()) };
        let list = self.list(Some(&numbering), &entries, Area::new(text_style, widths[1]));
        let row = Row::from(vec![Paragraph::new(text_style, label).into(), list.into()]);
        vec![
            spacer().into(),
            Table { indent: Some(margin), ..Table::new(style, widths, vec![row]) }.into(),
            spacer().into(),
        ]
    }
}
