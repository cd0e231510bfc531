//! The rows of a table of questions as lines.

use solvebook_engine::diagnostic::Fault;

use super::header::{Header, as_label, field_by_tags, fields_by_content, fits, is_label, serial_of};
use super::numbers::Number;
use super::parts::is_or;
use super::read::{Row, TableCell};
use super::tables::{Layout, filled, is_heading};
use super::transcript::Reason;
use crate::import::columns::Field;
use crate::import::label::{Label, Series};
use crate::import::rich::{FieldCell, Line, Rich, Role};
use crate::import::wording::{is_instruction, is_question, objective_heading};
use crate::import::{objective, pattern};

/// One row's share of a question.
#[derive(Default)]
struct Entry {
    serial: Rich,
    question: Vec<Line>,
    answer: Vec<Line>,
    cells: Vec<FieldCell>,
}

pub fn lay_out(layout: &mut Layout, rows: &[Row]) {
    let header = rows.iter().find_map(|row| Header::of(row, layout.choices));
    let groups = header.as_ref().map_or(1, |header| header.columns.groups().len());
    // The headings of the table before are kept, if this one has none and is as wide.
    let carried = layout.header.take().filter(|header| rows.iter().any(|row| row.cells.len() == header.width()));
    for group in 0..groups {
        layout.header.clone_from(&carried);
        let (mut entries, mut above) = (Vec::new(), Vec::<TableCell>::new());
        for row in rows {
            let is_first = entries.is_empty() && layout.header.is_none();
            let new_header = Header::of(row, layout.choices).filter(|new| {
                is_first
                    || layout.choices.is_empty()
                    || Some(new.cells[0].text().shown()) == header.as_ref().map(|header| header.cells[0].text().shown())
            });
            let texts: Vec<Rich> = filled(row).iter().map(|cell| cell.text()).collect();
            let text = Rich::joined(&texts, " ");
            let is_title = |text: &str| {
                is_heading(text)
                    || objective_heading(text).is_some()
                    || is_instruction(text)
                    || pattern!(r"(?i)^\w+ marks?$").is_match(text) && texts.len() == 1
            };
            let is_banner = serial_of(row).is_none()
                && (is_title(&texts[0].shown())
                    || filled(row).len() == 1 && (row.cells.len() == 1 || is_first && header.is_some()));
            if new_header.is_some() || is_banner {
                flush(layout, std::mem::take(&mut entries));
            }
            match new_header {
                Some(header) => take_header(layout, header, group),
                None if is_banner && group > 0 && !is_title(&text.shown()) => {}
                None if is_banner && texts.len() == 1 => layout.blocks(&filled(row)[0].blocks),
                None if is_banner => layout.push(Line { is_heading: true, ..Line::new(text) }),
                None => entries.push(entry(layout, row, &mut above)),
            }
        }
        flush(layout, entries);
    }
}

fn take_header(layout: &mut Layout, mut header: Header, group: usize) {
    let groups = header.columns.groups();
    header.columns = groups.get(group).unwrap_or(&groups[0]).clone();
    for (cell, field) in header.cells.iter().zip(&header.columns.fields) {
        let text = cell.text();
        match field {
            Some(Field::Question) if is_heading(&text.shown()) || header.columns.part().is_some() => {
                layout.push(Line { is_heading: true, ..Line::new(text) });
            }
            Some(_) => layout.transcript.place(&text),
            None => layout.transcript.keep_as_front_matter(&text),
        }
    }
    layout.header = Some(header);
}

/// `above` holds the cells with which those of this row may be merged.
fn entry(layout: &mut Layout, row: &Row, above: &mut Vec<TableCell>) -> Entry {
    let header = layout.header.clone();
    let headed = header
        .as_ref()
        .map(|header| header.headings(row).into_iter().map(|index| header.columns.fields[index]).collect::<Vec<_>>());
    let fields = headed.filter(|fields| fits(row, fields)).map(|fields| (fields, true));
    let (fields, is_headed) = fields.unwrap_or_else(|| (fields_by_content(row), false));
    let mut entry = Entry::default();
    let has_own_number = serial_of(row).is_some_and(|serial| serial.as_str().contains(char::is_numeric))
        || !fields.contains(&Some(Field::Serial));
    for (index, (cell, field)) in row.cells.iter().zip(&fields).enumerate() {
        let top = above.iter().find(|top| cell.is_merged && has_own_number && top.column == cell.column);
        let text = top.unwrap_or(cell).text();
        // The letters of the parts may have a column of their own, between the numbers and the questions.
        let is_letter = fields[index..].contains(&Some(Field::Question))
            && fields[..index].last() == Some(&Some(Field::Serial))
            && is_label(text.as_str())
            && !text.as_str().contains(char::is_numeric)
            && header.as_ref().is_none_or(|header| {
                pattern!(r"(?i)^$|^sub").is_match(&header.cells[header.headings(row)[index]].text().shown())
            });
        // A board's model answers have `Ans` in that column, beside each answer.
        let is_before_question = is_headed && fields[index + 1..].contains(&Some(Field::Question));
        if is_before_question
            && matches!(field, None | Some(Field::Serial))
            && super::answers::label_end(&Line::new(text.clone())) == Some(text.as_str().len())
        {
            entry.serial.append(&text);
            entry.serial.append(&Rich::plain(if text.as_str().ends_with(char::is_alphabetic) { ": " } else { " " }));
            continue;
        }
        let field = field.or(is_letter.then_some(Field::Serial));
        match field.or_else(|| field_by_tags(&text).filter(|field| *field != Field::Marks)) {
            Some(Field::Serial | Field::Question | Field::Answer | Field::Note) if cell.is_merged => {}
            Some(Field::Serial) => entry.serial.append(&as_label(text)),
            Some(Field::Question) if is_label(text.as_str()) && entry.question.is_empty() => {
                entry.serial.append(&as_label(text))
            }
            Some(Field::Question) => entry.question.extend(layout.lines_of(cell)),
            Some(Field::Answer) => {
                if !is_headed && entry.question.first().is_none_or(|line| super::answers::label_end(line).is_none()) {
                    let hint = "Check the set, or give the table a row of headings.";
                    layout
                        .transcript
                        .remark(&text, Fault::new("The cell beside a question is taken for its answer", hint));
                }
                entry.answer.extend(layout.lines_of(cell).into_iter().map(|line| Line { role: Role::Answer, ..line }));
            }
            Some(Field::Note) => {
                entry.answer.extend(layout.lines_of(cell).into_iter().map(|line| Line { role: Role::Note, ..line }))
            }
            Some(Field::Choice) => {
                entry.cells.push(FieldCell { field: Field::Choice, text: objective::as_lines(&layout.lines_of(cell)) })
            }
            _ if text.is_blank() => {}
            Some(field) => entry.cells.push(FieldCell { field, text }),
            None => {
                let heading = header
                    .as_ref()
                    .filter(|_| is_headed)
                    .map(|header| header.cells[header.headings(row)[index]].text().shown());
                let message = match heading.filter(|heading| !heading.is_empty()) {
                    Some(heading) => format!("The column `{heading}` is not imported"),
                    None => "A column with no heading is not imported".to_owned(),
                };
                let hint = "To import it, say what it holds, as in `--column tags=Topic`.";
                layout.transcript.set_aside(&text, &Reason { label: "Not imported", message: message.into(), hint });
            }
        }
    }
    for cell in row.cells.iter().filter(|cell| !cell.is_merged) {
        above.retain(|top| top.column != cell.column);
        above.push(cell.clone());
    }
    entry
}

fn flush(layout: &mut Layout, mut entries: Vec<Entry>) {
    let is_numbered = |entry: &Entry| entry.serial.as_str().contains(char::is_numeric);
    let starts = |entry: &Entry, pattern: &regex::Regex| {
        entry.question.first().is_some_and(|line| pattern.is_match(line.as_str()))
    };
    // A number that is centred on its question stands in one of its later rows, in a table that came from a PDF.
    for index in 1..entries.len() {
        let is_later_row = starts(&entries[index], pattern!(r"^\s*(\p{Ll}{2,}\s|\(?(ii|iii|iv)\))"));
        let is_led_to = entries[index - 1]
            .question
            .last()
            .is_some_and(|line| pattern!(r"(?i)\bfollowings?\W*$").is_match(line.as_str()));
        let is_later_row = is_later_row || is_led_to && starts(&entries[index], pattern!(r"^\s*\(?[ia]\)"));
        let unnumbered = (0..index).rev().take_while(|earlier| entries[*earlier].serial.is_blank());
        let opens = |earlier: &usize| {
            starts(&entries[*earlier], pattern!(r"^\s*(\p{Lu}|\(?i\))"))
                && is_question(entries[*earlier].question[0].as_str())
        };
        if let Some(first) = unnumbered.into_iter().find(opens).filter(|_| is_later_row && is_numbered(&entries[index]))
        {
            entries[first].serial = std::mem::take(&mut entries[index].serial);
        }
    }
    let has_numbers = entries.iter().any(is_numbered)
        || layout.header.as_ref().is_some_and(|header| header.columns.fields.contains(&Some(Field::Serial)))
            && !layout.lines.is_empty()
            && entries.iter().any(|entry| !entry.serial.is_blank());
    let typed_numbers = entries.iter().any(|entry| {
        entry
            .question
            .first()
            .is_some_and(|line| Number::of(line).is_some_and(|number| number.value > 0 && number.asks))
    });
    for Entry { serial, mut question, answer, cells } in entries {
        if question.is_empty()
            && answer.is_empty()
            && serial.is_blank()
            && cells.iter().all(|cell| cell.text.is_blank())
        {
            continue;
        }
        if question.is_empty() || !serial.is_blank() && question[0].text.only_object().is_some() {
            question.insert(0, Line::default());
        }
        let first = &question[0];
        let is_later_part = Label::at_start(first.as_str())
            .is_some_and(|label| label.opens().is_none() && label.value(Series::Number).is_none());
        let starts = match () {
            () if has_numbers => serial.as_str().contains(char::is_numeric),
            () if typed_numbers => Number::of(first).is_some(),
            () => {
                !is_later_part
                    && !is_or(first)
                    && !first.text.is_blank()
                    && Label::at_start(serial.as_str())
                        .is_none_or(|label| label.opens().is_some() && !layout.is_in_question)
            }
        };
        question.iter_mut().filter(|line| line.role == Role::Unknown).for_each(|line| line.role = Role::InQuestion);
        let mut text = serial;
        text.append(&question[0].text.trimmed());
        (question[0].text, question[0].list) = (text, None);
        question[0].role = if starts { Role::StartsQuestion } else { Role::InQuestion };
        share_cells(cells, &mut question);
        question.into_iter().chain(answer).for_each(|line| layout.push(line));
    }
}

/// A cell with a value for each of the row's parts gives each part its own.
fn share_cells(cells: Vec<FieldCell>, lines: &mut [Line]) {
    let is_part = |index: &usize| {
        let text = &lines[*index].as_str()[Number::of(&lines[*index]).map_or(0, |number| number.end)..];
        Label::at_start(text).is_some()
    };
    let parts: Vec<usize> = (0..lines.len()).filter(is_part).collect();
    for cell in cells {
        let values: Vec<_> = pattern!(r"[A-Za-z]*\W?[0-9]+(\.[0-9])?(\s?(?i:marks?|m)\b)?[)\]]?[\s,+]*")
            .find_iter(cell.text.as_str())
            .map(|value| value.range())
            .collect();
        let is_all = values.iter().map(ExactSizeIterator::len).sum::<usize>() == cell.text.as_str().len();
        if matches!(cell.field, Field::Marks | Field::Co | Field::Level)
            && is_all
            && parts.len() > 1
            && values.len() == parts.len()
        {
            for (part, value) in parts.iter().zip(values) {
                let end = value.start + cell.text.as_str()[value.clone()].trim_end_matches([' ', ',', '+']).len();
                let [text, gap] = [value.start..end, end..value.end].map(|range| cell.text.slice(range));
                lines[*part]
                    .cells
                    .extend([FieldCell { field: cell.field, text }, FieldCell { field: Field::Serial, text: gap }]);
            }
        } else {
            lines[0].cells.push(cell);
        }
    }
}
