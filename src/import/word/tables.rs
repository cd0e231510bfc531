//! Lays a document out as lines. A table of questions gives lines of its own, and any other table is one line.

use solvebook_engine::diagnostic::Fault;

use super::header::{Header, as_label, serial_of};
use super::numbers::Number;
use super::read::{Block, Row, TableCell};
use super::rows;
use super::transcript::Transcript;
use crate::import::columns::{ColumnChoice, Field, HEAD_WITHIN, field_of};
use crate::import::label::{Label, Series};
use crate::import::rich::{Line, Object, Rich};
use crate::import::wording::{is_instruction, is_question, leads_on, part_heading, unit_heading};
use crate::import::{objective, pattern};

pub struct Layout<'a> {
    pub lines: Vec<Line>,
    pub choices: &'a [ColumnChoice],
    /// Of the last table of questions, which may go on in the next.
    pub header: Option<Header>,
    pub transcript: &'a mut Transcript,
    /// Whether a question has started since the last heading, so that a table may be part of it.
    pub is_in_question: bool,
    is_in_key: bool,
    has_used_choices: bool,
}

pub fn lines(
    mut blocks: Vec<Block>,
    choices: &[ColumnChoice],
    transcript: &mut Transcript,
) -> Result<Vec<Line>, Fault> {
    // A document that is typed wholly in a typewriter's letters is not a program.
    let is_typewritten = super::read::text_of(&blocks).is_mostly(|look| look.is_code);
    if is_typewritten {
        clear_code(&mut blocks);
    }
    let mut layout = Layout {
        lines: Vec::new(),
        choices,
        header: None,
        transcript,
        is_in_question: false,
        is_in_key: false,
        has_used_choices: false,
    };
    layout.blocks(&blocks);
    match choices.first().filter(|_| !layout.has_used_choices) {
        Some(choice) => {
            let hint = "After `--column` and `=`, give a heading of the table of questions, or its column's letter.";
            Err(Fault::new(format!("no table in it has a column `{}`", choice.column), hint))
        }
        None => Ok(layout.lines),
    }
}

fn clear_code(blocks: &mut [Block]) {
    for block in blocks {
        match block {
            Block::Line(line) => line.text.restyle(|look| look.is_code = false),
            Block::Table(rows) => {
                rows.iter_mut().flat_map(|row| &mut row.cells).for_each(|cell| clear_code(&mut cell.blocks))
            }
        }
    }
}

pub fn is_heading(text: &str) -> bool {
    unit_heading(text).is_some() || part_heading(text).is_some() && super::tags::all_of(text).is_none()
}

/// Its cells that hold something.
pub fn filled(row: &Row) -> Vec<&TableCell> {
    row.cells.iter().filter(|cell| !cell.blocks.is_empty()).collect()
}

impl Layout<'_> {
    pub fn blocks(&mut self, blocks: &[Block]) {
        for block in blocks {
            match block {
                Block::Line(line) => self.push(line.clone()),
                Block::Table(rows) if rows.is_empty() => {}
                Block::Table(rows) => self.table(rows),
            }
        }
    }

    pub fn push(&mut self, line: Line) {
        if pattern!(r"(?i)^\W*(answers|answer ?keys?|key( answers)?|solutions)\W*$").is_match(line.as_str()) {
            self.is_in_key = true;
        } else if is_heading(line.as_str()) {
            self.is_in_question = false;
        } else if let Some(number) = Number::of(&line) {
            self.is_in_question = true;
            self.is_in_key &= !number.asks;
        } else {
            self.is_in_question |= is_question(line.as_str()) && !is_instruction(line.as_str());
        }
        self.lines.push(line);
    }

    /// The lines of a cell that holds a question or an answer.
    pub fn lines_of(&mut self, cell: &TableCell) -> Vec<Line> {
        let outer =
            (std::mem::take(&mut self.lines), self.header.take(), std::mem::replace(&mut self.is_in_question, true));
        self.blocks(&cell.blocks);
        let lines = std::mem::take(&mut self.lines);
        (self.lines, self.header, self.is_in_question) = outer;
        lines
    }

    fn table(&mut self, rows: &[Row]) {
        let header = |row: &Row| {
            Header::of(row, self.choices).filter(|header| header.is_plainly_of_questions || !self.is_in_question)
        };
        let has_header = rows.iter().take(HEAD_WITHIN).any(|row| header(row).is_some());
        let has_question = rows.iter().flat_map(|row| &row.cells).any(|cell| is_question(cell.text().as_str()));
        let is_match = self.lines.last().is_some_and(|line| pattern!(r"(?i)\bmatch").is_match(line.as_str()));
        if self.is_in_key && !has_question || is_match && !has_header {
            self.content(rows);
        } else if has_header || self.holds_questions(rows) {
            self.has_used_choices |= has_header;
            rows::lay_out(self, rows);
        } else if let Some(lines) = as_choices(rows).filter(|_| self.is_in_question) {
            self.lines.extend(lines);
        } else if self.is_frame(rows) {
            rows.iter().flat_map(|row| &row.cells).for_each(|cell| self.blocks(&cell.blocks));
        } else {
            self.content(rows);
        }
    }

    /// Whether a table with no headings has questions in its rows.
    fn holds_questions(&self, rows: &[Row]) -> bool {
        let serials: Vec<Option<String>> = rows.iter().map(|row| serial_of(row).map(|serial| serial.shown())).collect();
        let asks = |row: &&Row| filled(row).iter().take(4).any(|cell| is_question(cell.text().as_str()));
        let is_tagged = |row: &&Row| {
            filled(row)
                .iter()
                .skip(1)
                .any(|cell| pattern!(r"^(CO|BTL|[KL])\W*[1-6]\b|^\([0-9]{1,2}\)$").is_match(&cell.text().shown()))
        };
        let (asking, numbered) = (rows.iter().filter(asks).count(), serials.iter().flatten().count());
        let has_heading = rows.iter().any(|row| matches!(filled(row)[..], [only] if is_heading(&only.text().shown())));
        let has_words =
            rows.iter().flat_map(|row| &row.cells).any(|cell| cell.text().as_str().split_whitespace().count() > 2);
        let is_wide = rows.iter().any(|row| filled(row).len() > 1);
        // A lesson plan or a list of outcomes has headings of its own.
        let is_headed =
            |row: &Row| filled(row).len() > 2 && field_of(&filled(row)[0].text().shown()) == Some(Field::Serial);
        let is_picked_from = self.lines.last().is_some_and(|line| is_instruction(line.as_str()));
        let is_styled = |block: &Block| matches!(block, Block::Line(line) if line.style == "question");
        match self.is_in_question {
            _ if numbered > 0
                && (is_picked_from
                    || rows.iter().flat_map(|row| &row.cells).flat_map(|cell| &cell.blocks).any(is_styled)) =>
            {
                true
            }
            _ if rows.iter().take(3).any(is_headed) && 2 * asking < numbered => false,
            _ if has_heading && is_wide => true,
            true if numbered > 0 => {
                2 * asking >= numbered
                    && serials.iter().flatten().any(|serial| serial.contains(char::is_numeric) || self.header.is_some())
                    || rows.iter().any(|row| is_tagged(&row) && asks(&row))
            }
            true => {
                self.header.as_ref().is_some_and(|header| header.width() == rows[0].cells.len())
                    && self.lines.last().is_some_and(|line| !leads_on(line.as_str()))
                    && is_wide
                    && rows.iter().all(|row| filled(row).len() == 1 || is_tagged(&row))
            }
            false => {
                numbered > 0 && has_words && (asking > 0 || serials[0].is_some()) || is_wide && 2 * asking > rows.len()
            }
        }
    }

    /// Whether it only frames the page, or a letterhead, or sets it in columns.
    fn is_frame(&self, rows: &[Row]) -> bool {
        let holds_question = |cell: &TableCell| {
            cell.blocks.iter().any(|block| match block {
                Block::Line(line) => {
                    Number::of(line).is_some_and(|number| number.asks)
                        || is_heading(line.as_str()) && !self.is_in_question
                }
                Block::Table(rows) => {
                    rows.iter().any(|row| Header::of(row, self.choices).is_some())
                        || self.holds_questions(rows) && !rows.is_empty()
                }
            })
        };
        let mut cells = rows.iter().flat_map(|row| &row.cells);
        rows.iter().all(|row| row.cells.len() == 1) && (rows.len() == 1 || !self.is_in_question)
            || cells.any(holds_question)
    }

    fn content(&mut self, rows: &[Row]) {
        let mut columns: Vec<usize> = rows.iter().flat_map(|row| &row.cells).map(|cell| cell.column).collect();
        columns.sort_unstable();
        columns.dedup();
        let texts = |row: &Row| {
            let text = |column: &usize| {
                row.cells.iter().find(|cell| cell.column == *column).map(TableCell::text).unwrap_or_default()
            };
            columns.iter().map(text).collect::<Vec<Rich>>()
        };
        let texts: Vec<Vec<Rich>> = rows.iter().map(texts).collect();
        let is_bold = |row: &Vec<Rich>| Rich::joined(row, " ").is_bold();
        let has_head = rows.len() > 1 && (rows[0].is_head || is_bold(&texts[0]) && !is_bold(&texts[1]));
        self.lines.push(Line::new(Rich::of_object(Object::Table { rows: texts, has_head })));
    }
}

/// A line for each row, if the table only sets out lettered choices.
fn as_choices(rows: &[Row]) -> Option<Vec<Line>> {
    let line = |row: &Row| {
        let cells = filled(row).into_iter().map(|cell| as_label(cell.text()));
        Line::new(Rich::joined(&cells.collect::<Vec<_>>(), "\t"))
    };
    let lines: Vec<Line> = [Line::new(Rich::plain("?"))].into_iter().chain(rows.iter().map(line)).collect();
    let run = objective::find(&lines).filter(|run| run.before.len() == 1 && run.after.is_empty())?;
    let is_simple = |choice: &objective::Choice| choice.lines == 1 && !choice.text.as_str().contains('\t');
    let is_lettered = Label::at_start(lines[1].as_str())
        .is_some_and(|label| label.opens() != Some(Series::Number) || rows.iter().all(|row| filled(row).len() != 2));
    (is_lettered && run.choices.iter().all(is_simple)).then(|| lines[1..].to_vec())
}
