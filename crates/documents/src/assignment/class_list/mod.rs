//! A class list, as an office or an LMS saves it.

mod columns;
mod first_edition;
mod headings;
mod list;
mod remarks;
mod rows;

use std::collections::HashMap;

use list::List;
pub use list::Student;
use rows::{ListRow, has_digit};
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
        for (index, columns) in lists.iter().enumerate() {
            let list = List::new(columns, body, titles);
            let start = students.len();
            list.read(&mut students, report);
            for student in students[start..].iter_mut().filter(|_| index == 0) {
                let key = released.as_ref().and_then(|released| released.keys.get(&student.span.range.start));
                student.key = key.unwrap_or(&student.key).clone();
            }
        }
    }
    if let Some(student) = students.first() {
        check_titles(titles, student, report);
    }
    students
}

/// A row above the heading is no title if it has a number like a student's.
fn check_titles(titles: &[ListRow], student: &Student, report: &mut Report) {
    let shape = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "0").replace(char::is_alphabetic, "a");
    let is_like_register = |cell: &str| cell.len() > 4 && has_digit(cell) && shape(cell) == shape(&student.register);
    for row in titles.iter().filter(|row| row.filled().any(is_like_register)) {
        let warning = Diagnostic::warning(&row.span, "This row stands above the heading, so it gets no sheet.");
        report.push(warning.hint("If it is a student's, move it below the heading."));
    }
}

fn check_for_repeats(students: &[Student], report: &mut Report) {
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
fn check_for_lost_zeros(students: &[Student], report: &mut Report) {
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
