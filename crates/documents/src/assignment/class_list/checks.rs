//! Signs that a student has been missed, repeated or misnumbered.

use std::collections::HashMap;

use solvebook_engine::diagnostic::{Diagnostic, Report};

use super::columns::Columns;
use super::list::Student;
use super::rows::{ListRow, has_digit};

fn shape(text: &str) -> String {
    text.replace(|c: char| c.is_ascii_digit(), "0").replace(char::is_alphabetic, "a")
}

fn is_of_same_class(text: &str, register: &str) -> bool {
    text.len() > 3
        && has_digit(text)
        && shape(text) == shape(register)
        && text.chars().take(2).eq(register.chars().take(2))
}

/// A second number may be in a student's own cells, as when a quotation mark is left open, or under no heading.
pub fn check_for_others(
    heading: Option<&ListRow>,
    rows: &[ListRow],
    lists: &[Columns],
    students: &[Student],
    report: &mut Report,
) {
    let words = |cell: &str| cell.split([' ', ',', ';', '&']).map(str::to_owned).collect::<Vec<_>>();
    let is_read =
        |column: usize| lists.iter().any(|list| list.register.contains(&column) || list.name.contains(&column));
    let is_suspect =
        |column: &usize| is_read(*column) || heading.is_some_and(|heading| heading.cell(*column).is_empty());
    for row in rows {
        let Some(student) = students.iter().find(|student| student.span.range == row.span.range) else { continue };
        let Some(own) = words(&student.register).into_iter().find(|word| has_digit(word)) else { continue };
        let is_other = |word: &String| {
            *word != own && is_of_same_class(word, &own) && students.iter().all(|student| student.register != *word)
        };
        let is_missed =
            |cell: &String| shape(cell) == shape(&own) && students.iter().all(|student| student.register != *cell);
        let in_cells = (0..row.cells.len()).filter(is_suspect).flat_map(|at| words(row.cell(at))).find(is_other);
        if let Some(other) = in_cells.or_else(|| quoted_below(row, &student.register).into_iter().find(is_missed)) {
            let message = format!("`{other}` looks like a register number, but gets no sheet of its own.");
            let hint = "Give each student a row and each column a heading, and close any `\"` that is left open.";
            report.push(Diagnostic::warning(&row.span, message).hint(hint));
        }
    }
}

/// What stands under this cell, in the lines that an open quotation mark makes part of its row.
fn quoted_below(row: &ListRow, cell: &str) -> Vec<String> {
    let mut lines = row.span.source.text[row.span.range.start..].lines();
    let is_open = lines.next().is_some_and(|line| line.matches('"').count() % 2 == 1);
    let Some(column) = row.cells.iter().position(|own| own == cell).filter(|_| is_open) else { return Vec::new() };
    let quoted =
        lines.scan(false, |is_closed, line| (!std::mem::replace(is_closed, line.contains('"'))).then_some(line));
    quoted.filter_map(|line| line.split([',', ';', '\t']).nth(column)).map(|cell| cell.trim().to_owned()).collect()
}

/// A row above the heading is no title if it has a number like a student's.
pub fn check_titles(titles: &[ListRow], student: &Student, report: &mut Report) {
    let is_like_register = |cell: &str| {
        cell.len() > 4 && has_digit(cell) && shape(cell) == shape(&student.register)
            || is_of_same_class(cell, &student.register) && !cell.starts_with("20")
    };
    for row in titles.iter().filter(|row| row.filled().any(is_like_register)) {
        let warning = Diagnostic::warning(&row.span, "This row stands above the heading, so it gets no sheet.");
        report.push(warning.hint("If it is a student's, move it below the heading."));
    }
}

pub fn check_for_repeats(students: &[Student], report: &mut Report) {
    let mut seen: HashMap<&str, &Student> = HashMap::new();
    for student in students {
        if let Some(earlier) = seen.insert(&student.file_stem, student) {
            let message =
                format!("`{}` is in the class list already, on line {}.", student.register, earlier.span.position().0);
            report.push(
                Diagnostic::error(&student.span, message).hint("Each student needs a register number of their own."),
            );
        }
    }
}

/// A spreadsheet drops the zeros that a number starts with, which leaves it shorter than the rest.
pub fn check_for_lost_zeros(students: &[Student], report: &mut Report) {
    let numbers: Vec<&Student> =
        students.iter().filter(|student| student.register.bytes().all(|byte| byte.is_ascii_digit())).collect();
    let longest = numbers.iter().map(|student| student.register.len()).max().unwrap_or(0);
    let (full, short): (Vec<&Student>, Vec<&Student>) =
        numbers.iter().partition(|student| student.register.len() == longest);
    let has_zeros = |students: &[&Student]| students.iter().any(|student| student.register.starts_with('0'));
    let is_usual_length = longest >= 6 && full.len() >= 3 * short.len();
    let suspect =
        short.iter().find(|student| has_zeros(&full) || is_usual_length && student.register.len() + 2 >= longest);
    if let Some(student) = suspect.filter(|_| !has_zeros(&short)) {
        let message = format!(
            "`{}` is shorter than the other register numbers. A spreadsheet may have dropped its zeros.",
            student.register
        );
        let hint = "If so, format that column as Text, type the zeros again, and save it. The student's numbers will then change.";
        report.push(Diagnostic::warning(&student.span, message).hint(hint));
    }
}
