//! What each cell of a table of questions holds: by the heading over it, or else by its own text.

use super::parts::is_or;
use super::read::{Row, TableCell};
use super::tables::{filled, is_heading};
use super::tags::{self, Tag};
use crate::import::columns::{ColumnChoice, Columns, Field, field_of};
use crate::import::label::{Label, Series};
use crate::import::rich::{Line, Look, Rich};
use crate::import::sheets::{Cell, CellKind};
use crate::import::wording::is_question;
use crate::import::{pattern, words};

/// A bare number after a question that is larger is a page or a year, and not its marks.
const MOST_MARKS: f64 = 20.0;

#[derive(Clone)]
pub struct Header {
    pub columns: Columns,
    pub cells: Vec<TableCell>,
    /// `Problem | Solution` may head a table within an answer, and `Question | Marks` may not.
    pub is_plainly_of_questions: bool,
}

impl Header {
    pub fn of(row: &Row, choices: &[ColumnChoice]) -> Option<Self> {
        let mut texts: Vec<String> = row.cells.iter().map(|cell| cell.text().shown()).collect();
        if texts.len() < 2
            || serial_of(row).is_some()
            || texts.iter().any(|text| words(text).len() > 9 || text.ends_with('?'))
        {
            return None;
        }
        // VTU's papers head the questions with the module, and the outcomes with a `C`.
        let has = |field: Field| texts.iter().any(|text| field_of(text) == Some(field));
        if has(Field::Marks) && has(Field::Level) && !has(Field::Question) {
            let at = texts.iter().position(|text| is_heading(text)).or(texts.iter().rposition(String::is_empty))?;
            texts[at] = "Question".to_owned();
            texts.iter_mut().filter(|text| *text == "C").for_each(|text| *text = "CO".to_owned());
        }
        let cells: Vec<Cell> = texts.iter().map(|text| Cell::new(text, CellKind::Typed)).collect();
        if !choices.iter().all(|choice| choice.column_in(&cells).is_some())
            || texts.iter().any(|text| is_question(text) && words(text).len() > 1)
        {
            return None;
        }
        let columns = Columns::at(&[cells], 0, choices)?;
        let is_telling = |field: &Field| matches!(field, Field::Marks | Field::Co | Field::Level | Field::Choice);
        let is_plainly_of_questions = !choices.is_empty()
            || columns.fields.iter().flatten().any(is_telling)
            || texts.iter().any(|text| text.to_lowercase().contains("question"));
        Some(Self { columns, cells: row.cells.clone(), is_plainly_of_questions })
    }

    pub fn width(&self) -> usize {
        self.cells.len()
    }

    /// For each cell of the row, the index of its heading.
    pub fn headings(&self, row: &Row) -> Vec<usize> {
        let over = |cell: &TableCell| self.cells.iter().rposition(|heading| heading.column <= cell.column).unwrap_or(0);
        if row.cells.len() == self.width() { (0..self.width()).collect() } else { row.cells.iter().map(over).collect() }
    }
}

pub fn is_label(text: &str) -> bool {
    pattern!(r"^(?i:Q\.?\s?(No\.?)?\s?)?([0-9]{1,3}(\.[0-9]{1,2})?[.)]{0,2})?\s?(\(?[a-hA-H][.)]{0,2})?\s?(\(?[ivx]{1,4}[.)]{0,2})?$|^\([0-9]{1,3}\)$").is_match(text.trim())
        && text.contains(char::is_alphanumeric)
        && (!text.trim().starts_with(['Q', 'q']) || text.contains(char::is_numeric))
}

/// With a sign after each number or letter, so that it is a label when a text follows it.
pub fn as_label(text: Rich) -> Rich {
    if !is_label(text.as_str()) {
        return text;
    }
    let (mut label, mut start) = (Rich::default(), 0);
    for name in pattern!(r"([0-9]+(?:\.[0-9]+)?|[ivx]+|[a-hA-H])([.)]*)")
        .captures_iter(text.as_str())
        .filter_map(|found| found.get(0))
    {
        label.append(&text.slice(start..name.end()));
        label.push(if name.as_str().ends_with(['.', ')']) { " " } else { ". " }, &Look::default());
        start = name.end();
    }
    label
}

/// The number in its first cell, if the row has a text after it.
pub fn serial_of(row: &Row) -> Option<Rich> {
    let cells = filled(row);
    let text = cells.first()?.text();
    (is_label(text.as_str()) && cells[1..].iter().any(|cell| !is_label(cell.text().as_str()))).then_some(text)
}

/// Tables that came from a PDF have cells that stray from their headings.
pub fn fits(row: &Row, fields: &[Option<Field>]) -> bool {
    row.cells.iter().zip(fields).all(|(cell, field)| {
        let text = cell.text().shown();
        match field {
            _ if text.is_empty() => true,
            Some(Field::Serial) => is_label(&text) || text.len() < 10 && !is_or(&Line::new(cell.text())),
            Some(Field::Marks | Field::Co | Field::Level) => {
                words(&text).len() < 7 && !is_question(&text) || tags::all_of(&text).is_some()
            }
            Some(Field::Question) => is_label(&text) || tags::all_of(&text).is_none(),
            _ => true,
        }
    })
}

pub fn field_by_tags(text: &Rich) -> Option<Field> {
    Some(match tags::all_of(text.as_str())?.first()? {
        Tag::Marks(marks) if *marks > MOST_MARKS => return None,
        Tag::Marks(_) => Field::Marks,
        Tag::Outcome(_) => Field::Co,
        Tag::Level(_) => Field::Level,
        Tag::Sitting(_) => Field::Asked,
    })
}

pub fn fields_by_content(row: &Row) -> Vec<Option<Field>> {
    let mut fields: Vec<Option<Field>> = Vec::new();
    let bare_numbers = filled(row).iter().skip(1).filter(|cell| cell.text().shown().parse::<f64>().is_ok()).count();
    for cell in &row.cells {
        let (text, has) = (cell.text(), |field: Field| fields.contains(&Some(field)));
        let is_bare = text.shown().parse::<f64>().is_ok();
        fields.push(match field_by_tags(&text) {
            _ if text.is_blank() => None,
            _ if is_label(text.as_str()) && !has(Field::Question) => Some(Field::Serial),
            // Of several bare numbers, nothing says which are the marks.
            Some(Field::Marks) if is_bare && bare_numbers > 1 => None,
            Some(field) => Some(field),
            None if !has(Field::Question) => Some(Field::Question),
            None if Label::at_start(text.as_str()).is_some_and(|label| label.value(Series::Letter).is_some()) => {
                Some(Field::Question)
            }
            None if !has(Field::Answer) && !is_bare && !is_question(text.as_str()) => Some(Field::Answer),
            None => None,
        });
    }
    fields
}
