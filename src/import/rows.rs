//! The questions in a sheet, and a warning for each row or cell that cannot be used.

use solvebook_engine::diagnostic::{Diagnostic, Report};

use super::cells::{self, Part, UnitHeading};
use super::columns::{ColumnChoice, Columns, Field};
use super::sheet::{Cell, CellKind, Worksheet};
use super::words;

#[derive(Default)]
pub struct ImportedQuestion {
    pub id: String,
    pub question: String,
    pub answer: String,
    pub note: String,
    pub marks: Option<f64>,
    pub is_short: bool,
    pub subject: String,
    pub unit: Option<UnitHeading>,
    pub co: String,
    pub level: String,
    pub asked: Vec<String>,
    pub tags: Vec<String>,
}

/// `None` if it has no row of headings.
pub fn read(sheet: &Worksheet, choices: &[ColumnChoice], report: &mut Report) -> Option<Vec<ImportedQuestion>> {
    let columns = Columns::find(&sheet.rows, choices)?;
    for choice in choices.iter().filter(|choice| choice.column_in(&sheet.rows[columns.row]).is_none()) {
        let error = Diagnostic::error(&sheet.row_span(columns.row), format!("There is no column `{}`.", choice.column));
        report.push(error.hint("After `--column` and `=`, give one of these headings or the column's letter."));
    }
    let (unit, part) = (UnitHeading::heading(&sheet.name), cells::part(&sheet.name));
    let mut reader = RowReader { sheet, report, columns, unit, part, subject: String::new() };
    for row in 0..reader.columns.row {
        reader.read_section_heading(row);
    }
    reader.warn_of_missing_headings();
    reader.warn_of_unused_columns();
    let mut rows = Vec::new();
    for row in reader.columns.row + 1..sheet.rows.len() {
        // Each part of a printed bank has its headings again, and not always the same ones.
        let repeated_headings = Columns::at(&sheet.rows, row, &[]).filter(|columns| columns.count() > 1);
        match repeated_headings {
            _ if reader.filled_cells(row).next().is_none() || sheet.rows[row] == sheet.rows[reader.columns.row] => {}
            Some(columns) => {
                reader.columns = columns;
                reader.warn_of_unused_columns();
            }
            None if reader.read_section_heading(row) => {}
            None => rows.extend(reader.question(row)),
        }
    }
    Some(rows)
}

struct RowReader<'a> {
    sheet: &'a Worksheet,
    report: &'a mut Report,
    columns: Columns,
    /// What the rows above have said, for a row that does not say it.
    unit: Option<UnitHeading>,
    part: Option<Part>,
    subject: String,
}

impl<'a> RowReader<'a> {
    fn filled_cells(&self, row: usize) -> impl Iterator<Item = (usize, &'a Cell)> + use<'a> {
        let cells = self.sheet.rows[row].iter().enumerate();
        cells.filter(|(_, cell)| !cells::is_blank(&cell.text) && cell.kind != CellKind::Merged)
    }

    fn warn(&mut self, row: usize, column: Option<usize>, message: String, hint: &str) {
        let span = column.map_or_else(|| self.sheet.row_span(row), |column| self.sheet.cell_span(row, column));
        self.report.push(Diagnostic::warning(&span, message).hint(hint));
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
        match (UnitHeading::heading(&text), cells::part(&text)) {
            (Some(unit), _) => (self.unit, self.part) = (Some(unit), cells::part(&self.sheet.name)),
            (_, Some(part)) => self.part = Some(part),
            _ => return false,
        }
        true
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
                "If it should be, type it repeated_headings as text.",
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
        Some(self.fields(row, cell.text.clone()))
    }

    fn fields(&mut self, row: usize, question: String) -> ImportedQuestion {
        let marks = self.parsed(row, Field::Marks, "marks", cells::marks, "Write one number, such as `2`.");
        let part = self.parsed(row, Field::Part, "part", cells::part, "Write `A` or `B`.").or(self.part);
        let marks = marks.or(part.and_then(|part| part.marks_each));
        let (unit, subject) = (self.text(row, Field::Unit), self.text(row, Field::Subject));
        if !unit.is_empty() {
            let heading =
                self.columns.holding(Field::Unit).map(|column| &self.sheet.rows[self.columns.row][column].text);
            let mut unit =
                UnitHeading::parse(&unit, heading.map(|text| UnitHeading::word_in(text)).next().unwrap_or_default());
            if let Some(above) = self.unit.take().filter(|above| above.file_name() == unit.file_name()) {
                unit.title = if unit.title.is_empty() { above.title } else { unit.title };
            }
            self.unit = Some(unit);
        }
        if !subject.is_empty() {
            self.subject = subject.replace('\n', " ");
        }
        let asked = self.texts(row, Field::Asked);
        // A month in one column and its year in the next are one sitting.
        let is_whole = |text: &String| text.contains(char::is_numeric) && text.contains(char::is_alphabetic);
        let asked = asked.join(if asked.iter().all(is_whole) { "; " } else { " " });
        let tags = self.texts(row, Field::Tags).join(",");
        ImportedQuestion {
            id: self.text(row, Field::Id),
            question,
            answer: self.text(row, Field::Answer),
            note: self.text(row, Field::Note),
            is_short: part.map_or_else(|| marks.is_none_or(cells::is_short), |part| part.is_short),
            marks,
            subject: self.subject.clone(),
            unit: self.unit.clone(),
            co: cells::with_prefix(&self.text(row, Field::Co), "CO"),
            level: cells::with_prefix(&self.text(row, Field::Level), "L"),
            asked: cells::sittings(&asked),
            tags: tags
                .split([',', ';', '\n'])
                .map(str::trim)
                .filter(|tag| !tag.is_empty())
                .map(str::to_owned)
                .collect(),
        }
    }

    fn parsed<T>(
        &mut self,
        row: usize,
        field: Field,
        name: &str,
        parse: fn(&str) -> Option<T>,
        hint: &str,
    ) -> Option<T> {
        let text = Some(self.text(row, field)).filter(|text| !text.is_empty())?;
        parse(&text).or_else(|| {
            let message = format!("Row {} is imported without its {name}: `{text}` cannot be read.", row + 1);
            let column = self.columns.holding(field).next();
            self.warn(row, column, message, hint);
            None
        })
    }

    fn text(&mut self, row: usize, field: Field) -> String {
        self.texts(row, field).concat()
    }

    fn texts(&mut self, row: usize, field: Field) -> Vec<String> {
        let mut texts = Vec::new();
        for column in self.columns.holding(field).collect::<Vec<_>>() {
            let Some(cell) = self.sheet.rows[row].get(column) else { continue };
            let trouble = match cell.kind {
                CellKind::Failed => Some("holds a formula that failed, and is not imported"),
                CellKind::Date if field != Field::Asked => Some("has been turned into a date, and is not imported"),
                // Typing `May-17` gives the 17th of May of the year in which it was typed.
                CellKind::Date if !cell.text.ends_with("-01") => {
                    Some("is a full date, of which the month and year are kept")
                }
                _ => None,
            };
            if let Some(trouble) = trouble {
                let hint = "If that is wrong, format the column as Text and type the cell repeated_headings.";
                self.warn(row, Some(column), format!("This cell of row {} {trouble}.", row + 1), hint);
            }
            // `Nil` can be a whole answer.
            let is_blank =
                cells::is_blank(&cell.text) && !(field == Field::Answer && cell.text.eq_ignore_ascii_case("nil"));
            let is_kept = trouble.is_none() || cell.kind == CellKind::Date && field == Field::Asked;
            if is_kept && !is_blank {
                texts.push(cell.text.clone());
            }
        }
        texts
    }
}

fn is_footer(text: &str) -> bool {
    let words = words(text).join(" ");
    ["total", "grand total", "total marks", "subtotal", "or"].contains(&words.as_str())
        || ["prepared by", "verified by", "approved by", "signature of"].iter().any(|start| words.starts_with(start))
}
