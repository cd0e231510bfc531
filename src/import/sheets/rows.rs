//! The questions in a sheet, and a warning for each row or cell that cannot be used.

use solvebook_engine::diagnostic::{Diagnostic, Report};

use super::sheet::{Cell, CellKind, Worksheet};
use crate::import::cells::{self, Part, UnitHeading};
use crate::import::columns::{ColumnChoice, Columns, Field};
use crate::import::question::ImportedQuestion;
use crate::import::wording::{is_plain_part_heading, part_heading, unit_heading};
use crate::import::words;

/// `None` if it has no row of headings.
pub fn read(sheet: &Worksheet, choices: &[ColumnChoice], report: &mut Report) -> Option<Vec<ImportedQuestion>> {
    let columns = Columns::find(&sheet.rows, choices)?;
    for choice in choices.iter().filter(|choice| choice.column_in(&sheet.rows[columns.row]).is_none()) {
        let error = Diagnostic::error(&sheet.row_span(columns.row), format!("There is no column `{}`.", choice.column));
        report.push(error.hint("After `--column` and `=`, give one of these headings or the column's letter."));
    }
    let (unit, part) = (UnitHeading::heading(&sheet.name), cells::part(&sheet.name));
    let mut reader = RowReader { sheet, report, columns, unit, part, subject: String::new(), said: Vec::new() };
    for row in 0..reader.columns.row {
        reader.read_section_heading(row);
    }
    reader.warn_of_missing_headings();
    reader.warn_of_unused_columns();
    let mut rows = Vec::new();
    for row in reader.columns.row + 1..sheet.rows.len() {
        // Each part of a printed bank has its headings again, and not always the same ones.
        let repeated_headings = Columns::at(&sheet.rows, row, &[]).filter(|columns| columns.count() > 1);
        reader.warn_of_struck_text(row);
        match repeated_headings {
            _ if reader.filled_cells(row).next().is_none() || sheet.rows[row] == sheet.rows[reader.columns.row] => {}
            _ if sheet.hidden_rows.contains(&row) => {
                reader.warn(
                    row,
                    None,
                    format!("Row {} is left out: it is hidden.", row + 1),
                    "To import it, unhide it first.",
                );
            }
            Some(columns) => {
                reader.columns = columns;
                reader.warn_of_unused_columns();
            }
            None if reader.read_section_heading(row) => {}
            None => rows.extend(reader.questions(row)),
        }
    }
    Some(rows)
}

pub struct RowReader<'a> {
    pub sheet: &'a Worksheet,
    report: &'a mut Report,
    pub columns: Columns,
    /// What the rows above have said, for a row that does not say it.
    pub unit: Option<UnitHeading>,
    pub part: Option<Part>,
    pub subject: String,
    /// The messages that are given only once.
    said: Vec<String>,
}

impl<'a> RowReader<'a> {
    fn filled_cells(&self, row: usize) -> impl Iterator<Item = (usize, &'a Cell)> + use<'a> {
        let cells = self.sheet.rows[row].iter().enumerate();
        cells.filter(|(_, cell)| !cells::is_blank(&cell.text) && cell.kind != CellKind::Merged)
    }

    pub fn warn(&mut self, row: usize, column: Option<usize>, message: String, hint: &str) {
        let span = column.map_or_else(|| self.sheet.row_span(row), |column| self.sheet.cell_span(row, column));
        self.report.push(Diagnostic::warning(&span, message).hint(hint));
    }

    pub fn warn_once(&mut self, row: usize, column: Option<usize>, message: String, hint: &str) {
        if !self.said.contains(&message) {
            self.said.push(message.clone());
            self.warn(row, column, message, hint);
        }
    }

    fn warn_of_struck_text(&mut self, row: usize) {
        for (column, cell) in self.sheet.rows[row].iter().enumerate().filter(|(_, cell)| !cell.struck.is_empty()) {
            let message =
                format!("`{}` is struck out in row {}, and is left out.", cell.struck.replace('\n', " "), row + 1);
            self.warn(row, Some(column), message, "If it belongs in the question, take off the line through it.");
        }
    }

    /// With columns chosen by letter, the first row is taken for the headings whatever it holds.
    fn warn_of_missing_headings(&mut self) {
        let head = self.columns.row;
        let is_sentence = |column: usize| {
            let text = &self.sheet.rows[head][column].text;
            !text.contains('(') && (words(text).len() > 4 || text.contains(' ') && text.ends_with(['?', '.']))
        };
        if self.columns.holding(Field::Question).any(is_sentence) {
            let message = format!("Row {} is left out: it is taken for the headings.", head + 1);
            self.warn(head, None, message, "If it is a question, put a row of headings above it.");
        }
    }

    fn warn_of_unused_columns(&mut self) {
        let head = self.columns.row;
        for (column, heading) in self.filled_cells(head).collect::<Vec<_>>() {
            let has_content = |row: &Vec<Cell>| row.get(column).is_some_and(|cell| !cell.text.is_empty());
            let is_used = self.columns.fields[column].is_some_and(|field| field != Field::Serial);
            if is_used && self.sheet.hidden_columns.contains(&column) {
                let message = format!(
                    "The column `{}` is hidden, and is imported all the same.",
                    heading.text.replace('\n', " ")
                );
                self.warn(head, Some(column), message, "If it is out of date, delete it and import again.");
            }
            if self.columns.fields[column].is_none() && self.sheet.rows[head + 1..].iter().any(has_content) {
                let heading = heading.text.replace('\n', " ");
                let hint = format!("To keep it, say what it holds, as in `--column \"tags={heading}\"`.");
                self.warn(head, Some(column), format!("The column `{heading}` is not imported."), &hint);
            }
        }
    }

    /// Whether the row only starts a unit or a part: `UNIT II – Shafts`, `PART A (2 marks)`.
    fn read_section_heading(&mut self, row: usize) -> bool {
        let texts: Vec<&str> = self.filled_cells(row).map(|(_, cell)| cell.text.as_str()).collect();
        let [first, rest @ ..] = &texts[..] else { return false };
        let text = texts.join(" ");
        if rest.len() > 1 || text.contains('?') || words(first).len() < 2 && UnitHeading::heading(first).is_none() {
            return false;
        }
        // `Unit 1` beside a question is that question's unit.
        let is_question = self
            .columns
            .holding(Field::Question)
            .any(|column| self.filled_cells(row).any(|(filled, _)| filled == column));
        if row > self.columns.row
            && !rest.is_empty()
            && is_question
            && self.columns.holding(Field::Unit).chain(self.columns.holding(Field::Part)).count() > 0
        {
            return false;
        }
        let (unit, part) = (unit_heading(&text), part_heading(&text));
        // A heading has no answer or marks beside it, unless it is a bare `PART A`.
        let is_answered = |(column, _): (usize, &Cell)| {
            matches!(self.columns.fields.get(column), Some(Some(Field::Answer | Field::Marks)))
        };
        if row > self.columns.row
            && is_question
            && words(first).len() > 2
            && self.filled_cells(row).any(is_answered)
            && !is_plain_part_heading(first)
        {
            return false;
        }
        match (unit, part) {
            (Some(unit), _) => (self.unit, self.part) = (Some(unit), cells::part(&self.sheet.name)),
            (_, Some(part)) => self.part = Some(part),
            _ => return false,
        }
        true
    }

    /// Where columns of questions stand side by side, a row has several.
    fn questions(&mut self, row: usize) -> Vec<ImportedQuestion> {
        let (whole, mut questions) = (self.columns.clone(), Vec::new());
        let groups = whole.groups();
        let is_own = |column: usize| {
            groups.iter().filter(|group| group.fields.get(column).is_some_and(Option::is_some)).count() == 1
        };
        let is_used = |group: &&Columns| {
            let is_content = |column: usize| {
                group.fields.get(column).is_some_and(|field| field.is_some_and(|field| field != Field::Serial))
            };
            self.filled_cells(row).any(|(column, _)| is_own(column) && is_content(column))
        };
        let used: Vec<&Columns> = groups.iter().filter(is_used).collect();
        for group in if used.is_empty() { vec![&whole] } else { used } {
            self.columns = group.clone();
            questions.extend(self.question(row));
        }
        self.columns = whole;
        questions
    }

    fn question(&mut self, row: usize) -> Option<ImportedQuestion> {
        let left_out = |reason: &str| format!("Row {} is left out: {reason}.", row + 1);
        let width = self.filled_cells(self.columns.row).last().map_or(0, |(column, _)| column + 1);
        let beyond = self.filled_cells(row).find(|(column, _)| *column >= width).map(|(column, _)| column);
        if let (Some(_), Some(sign)) = (beyond, self.sheet.delimiter) {
            let hint = format!("Put double quotes round a cell that has `{}` in it.", sign.escape_default());
            self.warn(row, None, left_out("it has more cells than there are headings"), &hint);
            return None;
        }
        let question_column = self.columns.holding(Field::Question).next()?;
        let Some((_, cell)) = self.filled_cells(row).find(|(column, _)| *column == question_column) else {
            let hint = "If it continues the row above, move its text into that row's cells.";
            self.warn(row, None, left_out("it has no question"), hint);
            return None;
        };
        if cell.kind != CellKind::Typed || !cell.text.contains(char::is_alphanumeric) || is_footer(&cell.text) {
            self.warn(
                row,
                Some(question_column),
                left_out("this is not a question"),
                "If it should be, type it again as text.",
            );
            return None;
        }
        let unheaded =
            |column: usize| self.sheet.rows[self.columns.row].get(column).is_none_or(|cell| cell.text.is_empty());
        if let Some((column, _)) =
            self.filled_cells(row).find(|(column, cell)| unheaded(*column) && (*column > 0 || cell.text.len() > 4))
        {
            let message = format!("This cell of row {} is not imported: its column has no heading.", row + 1);
            self.warn(row, Some(column), message, "Give the column a heading, or move the text.");
        }
        Some(self.fields(row, cell))
    }
}

fn is_footer(text: &str) -> bool {
    let words = words(text).join(" ");
    ["total", "grand total", "total marks", "subtotal", "or"].contains(&words.as_str())
        || ["prepared by", "verified by", "approved by", "signature of"].iter().any(|start| words.starts_with(start))
}
