//! A class list, as a spreadsheet saves it.

use std::collections::HashMap;
use std::sync::Arc;

use solvebook_engine::course::Files;
use solvebook_engine::diagnostic::{Diagnostic, Report, Source, Span, Text};

const MOST_STUDENTS: usize = 1000;
const LONGEST_REGISTER: usize = 80;
/// How the heading of the column of register numbers may begin, the likeliest first.
const REGISTER_HEADINGS: [&str; 14] = [
    "reg",
    "usn",
    "enrol",
    "prn",
    "hallticket",
    "htno",
    "roll",
    "studentid",
    "studentn",
    "seat",
    "admission",
    "matric",
    "id",
    "number",
];
const SERIAL_HEADINGS: [&str; 7] = ["sno", "slno", "srno", "sl", "no", "serialno", "serialnumber"];

pub struct Student {
    pub register: String,
    pub name: Option<String>,
    /// The register number in capitals, with no spaces. Draws are keyed on it.
    pub key: String,
    /// The same, as a file may be named.
    pub file_stem: String,
    pub span: Span,
}

struct ListRow {
    cells: Vec<String>,
    span: Span,
}

/// The indexes of the columns that are joined to make each.
struct ListColumns {
    register: Vec<usize>,
    name: Vec<usize>,
}

pub fn read(path: &Text, files: &Files, report: &mut Report) -> Vec<Student> {
    if [".xlsx", ".xls", ".ods"].iter().any(|end| path.trim().to_lowercase().ends_with(end)) {
        report.push(
            Diagnostic::error(&path.span, "A class list is a CSV file.")
                .hint("In your spreadsheet program, choose Save As and then CSV UTF-8."),
        );
        return Vec::new();
    }
    let Some(source) = report.keep(files.named_text(path)) else { return Vec::new() };
    let mut rows = rows(&source);
    let heading = rows
        .iter()
        .take(12)
        .enumerate()
        .find_map(|(index, row)| Some((index, ListColumns::from_heading(row, rows.get(index + 1))?)));
    let columns = match heading {
        Some((index, columns)) => {
            let heading = rows.drain(..=index).next_back().map(|row| row.cells);
            // A list of several pages repeats its heading.
            rows.retain(|row| Some(&row.cells) != heading.as_ref());
            columns
        }
        None => ListColumns::guessed(&rows),
    };
    if rows.is_empty() || rows.len() > MOST_STUDENTS {
        let error = Diagnostic::error(&path.span, format!("`{path}` lists {} students.", rows.len()));
        report.push(error.hint(format!("A class list has a row for each of 1 to {MOST_STUDENTS} students, under a heading such as `Register number`.")));
        return Vec::new();
    }
    let students: Vec<Student> = rows.iter().filter_map(|row| report.keep(columns.student(row))).collect();
    let mut seen: HashMap<&str, &Student> = HashMap::new();
    for student in &students {
        if let Some(earlier) = seen.insert(&student.file_stem, student) {
            let message =
                format!("`{}` is in the class list already, on line {}.", student.register, earlier.span.position().0);
            report.push(
                Diagnostic::error(&student.span, message).hint("Each student needs a register number of their own."),
            );
        }
    }
    students
}

/// The rows that are not blank.
fn rows(source: &Arc<Source>) -> Vec<ListRow> {
    let text = &source.text;
    let lines_with = |mark: &u8| text.lines().filter(|line| line.as_bytes().contains(mark)).count();
    let delimiter =
        [b',', b';', b'\t'].into_iter().max_by_key(lines_with).filter(|mark| lines_with(mark) > 0).unwrap_or(b',');
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        let rest = text.get(record.position()?.byte() as usize..)?.trim_start_matches('\n');
        let (start, line) = (text.len() - rest.len(), rest.lines().next()?);
        let cells: Vec<String> = record.iter().map(clean_cell).collect();
        let is_wanted = !line.starts_with("sep=") && cells.iter().any(|cell| !cell.is_empty());
        is_wanted.then(|| ListRow { cells, span: Span::new(source, start..start + line.len()) })
    };
    reader.records().flatten().filter_map(row).collect()
}

fn clean_cell(cell: &str) -> String {
    let cell = cell
        .replace(['\u{200b}', '\u{200e}', '\u{200f}', '\u{feff}'], "")
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ");
    // `="0042"` and `'0042` are how people keep a spreadsheet from dropping zeros.
    let bare = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).or_else(|| cell.strip_prefix('\''));
    bare.filter(|bare| bare.chars().all(char::is_alphanumeric)).unwrap_or(&cell).to_owned()
}

fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

impl ListColumns {
    /// `None` unless this row is the list's heading.
    fn from_heading(row: &ListRow, next: Option<&ListRow>) -> Option<Self> {
        let filled = |row: &ListRow| row.cells.iter().filter(|cell| !cell.is_empty()).count();
        let words = |cell: &String| {
            if has_digit(cell) { String::new() } else { cell.to_lowercase().replace(|c: char| !c.is_alphabetic(), "") }
        };
        let headings: Vec<String> = row.cells.iter().map(words).collect();
        let column = |is_it: &dyn Fn(&str) -> bool| headings.iter().position(|heading| is_it(heading));
        let is_name = |heading: &str| {
            heading.contains("name")
                && !["father", "mother", "parent", "guardian", "user", "college", "course"]
                    .iter()
                    .any(|other| heading.contains(other))
        };
        let by_start = |start: &str| {
            column(&|heading| {
                !is_name(heading)
                    && heading.trim_start_matches("university").trim_start_matches("univ").starts_with(start)
            })
        };
        let register = REGISTER_HEADINGS.into_iter().find_map(by_start);
        let name: Vec<usize> = (0..headings.len())
            .filter(|index| is_name(&headings[*index]) || headings[*index] == "student")
            .take(3)
            .collect();
        // A title stands alone on its row, and a student's row has a number.
        let is_title = filled(row) == 1
            && next.is_some_and(|next| filled(next) > 1 && !next.cells.iter().any(|cell| has_digit(cell)));
        let is_student = row.cells.first().is_some_and(|cell| has_digit(cell));
        let numbered = || {
            let is_serial = |index: usize| SERIAL_HEADINGS.contains(&headings.get(index).map_or("", String::as_str));
            (0..next?.cells.len()).find(|index| {
                !name.contains(index) && !is_serial(*index) && next.is_some_and(|next| has_digit(&next.cells[*index]))
            })
        };
        match register.or_else(|| numbered().filter(|_| !name.is_empty())) {
            _ if is_title || is_student => None,
            Some(register) => Some(Self { register: vec![register], name }),
            None => (!name.is_empty()).then(|| Self { register: name, name: Vec::new() }),
        }
    }

    /// With no heading, the register numbers are the first column of numbers but for 1, 2, 3, and the names the first of words.
    fn guessed(rows: &[ListRow]) -> Self {
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let cells = |column: usize| rows.iter().map(move |row| row.cells.get(column).map_or("", String::as_str));
        let numbers: Vec<usize> = (0..width)
            .filter(|column| 2 * cells(*column).filter(|cell| has_digit(cell)).count() >= rows.len())
            .collect();
        let is_serial = |column: usize| {
            cells(column).zip(1..).all(|(cell, number)| cell.trim_end_matches('.').parse() == Ok(number))
        };
        let register = numbers.iter().find(|column| !is_serial(**column)).or(numbers.first()).copied().unwrap_or(0);
        Self {
            register: vec![register],
            name: Vec::from_iter((0..width).find(|column| *column != register && !numbers.contains(column))),
        }
    }

    fn student(&self, row: &ListRow) -> Result<Student, Diagnostic> {
        let joined = |columns: &[usize]| {
            columns
                .iter()
                .filter_map(|index| row.cells.get(*index))
                .map(String::as_str)
                .collect::<Vec<_>>()
                .join(" ")
                .trim()
                .to_owned()
        };
        let (register, name) = (joined(&self.register), joined(&self.name));
        let key = register.to_uppercase().replace(' ', "");
        let file_stem = key
            .split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric())
            .filter(|piece| !piece.is_empty())
            .collect::<Vec<_>>()
            .join("-");
        let fail = |message: &str, hint: &str| Err(Diagnostic::error(&row.span, message).hint(hint));
        if file_stem.is_empty() || register.chars().count() > LONGEST_REGISTER {
            return fail("This row has no register number.", "Fill it in, or delete the row.");
        }
        if key.contains("E+") && key.replace(',', ".").parse::<f64>().is_ok() {
            let hint =
                "In the spreadsheet, format that column as Text, or as Number with no decimals, and save it again.";
            return fail(&format!("A spreadsheet has cut this register number down to `{register}`."), hint);
        }
        if self.name.is_empty()
            && row.cells.len() == 1
            && !has_digit(&register)
            && row.span.source.text.contains(|c: char| c.is_ascii_digit())
        {
            return fail(
                &format!("`{register}` is not like the other register numbers."),
                "If it is the column's heading, write `Register number`. If not, delete the row.",
            );
        }
        Ok(Student {
            register,
            name: Some(name).filter(|name| !name.is_empty()),
            key,
            file_stem,
            span: row.span.clone(),
        })
    }
}
