//! A class list, as an office or an LMS saves it.

mod checks;
mod columns;
mod first_edition;
mod headings;
mod list;
mod remarks;
mod rows;
mod spaced;

use checks::{check_for_lost_zeros, check_for_others, check_for_repeats, check_titles};
use list::List;
pub use list::Student;
use rows::ListRow;
use solvebook_engine::course::Files;
use solvebook_engine::diagnostic::{Diagnostic, Report, Text};

const MOST_STUDENTS: usize = 1000;

pub fn read(path: &Text, files: &Files, report: &mut Report) -> Vec<Student> {
    // Blackboard gives a file of text the name of a workbook.
    let is_workbook = [".xlsx", ".xls", ".ods"].iter().any(|end| path.trim().to_lowercase().ends_with(end));
    let source = match files.named_text(path) {
        Ok(source) if !is_workbook || !source.text.trim_start().starts_with('<') => source,
        Err(error) if !is_workbook => {
            report.push(error);
            return Vec::new();
        }
        _ => {
            let error = Diagnostic::error(&path.span, "A class list is a CSV file.");
            report.push(error.hint("In your spreadsheet program, choose Save As and then CSV UTF-8."));
            return Vec::new();
        }
    };
    let rows = rows::read(&source);
    let mut own = Report::default();
    let students = if rows.len() > 2 * MOST_STUDENTS { None } else { Some(students(&rows, &mut own)) };
    let count = students.as_ref().map_or(rows.len(), Vec::len);
    if count == 0 && !own.has_errors() || count > MOST_STUDENTS {
        let hint = format!(
            "A class list has a row for each of 1 to {MOST_STUDENTS} students, under a heading such as `Register number`."
        );
        report.push(Diagnostic::error(&path.span, format!("`{path}` lists {count} students.")).hint(hint));
        return Vec::new();
    }
    let students = students.unwrap_or_default();
    report.absorb(own);
    check_for_repeats(&students, report);
    check_for_lost_zeros(&students, report);
    students
}

fn students(rows: &[ListRow], report: &mut Report) -> Vec<Student> {
    let released = first_edition::read(rows);
    let spaced = spaced::in_cells(rows);
    let rows = spaced.as_deref().unwrap_or(rows);
    let first = columns::first_heading(rows);
    let (titles, rest) = rows.split_at(first.unwrap_or(0));
    let mut students = Vec::new();
    let is_heading = |row: &ListRow| first.is_some() && (row.cells == rest[0].cells || columns::is_later_heading(row));
    // A list of several pages or sections has a heading for each.
    for page in rest.chunk_by(|_, next| !is_heading(next)).filter(|page| page.len() > usize::from(first.is_some())) {
        let (mut lists, body) = match first {
            Some(_) => (columns::from_heading(&page[0], &page[1..]), &page[1..]),
            None => (columns::guessed(page), page),
        };
        // Format 1 knew these students by their names, and so their files keep those.
        if let Some(released) = released.as_ref().filter(|released| released.is_by_name && !lists[0].is_headed) {
            (lists[0].register, lists[0].name) = (released.register.clone(), Vec::new());
        }
        let released_column = released.as_ref().and_then(|released| released.register.first());
        let keyed = released_column.and_then(|column| lists.iter().position(|list| list.range.contains(column)));
        for (index, columns) in lists.iter().enumerate() {
            let list = List::new(columns, body, titles);
            let start = students.len();
            list.read(&mut students, report);
            for student in students[start..].iter_mut().filter(|_| index == keyed.unwrap_or(0)) {
                let key = released.as_ref().and_then(|released| released.keys.get(&student.span.range.start));
                student.key = key.unwrap_or(&student.key).clone();
            }
        }
        check_for_others(first.map(|_| &page[0]), body, &lists, &students, report);
    }
    if let Some(student) = students.first() {
        check_titles(titles, student, report);
    }
    students
}
