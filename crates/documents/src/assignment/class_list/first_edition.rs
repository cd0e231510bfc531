//! How format 1 read a class list. A student's draws are keyed on the cell that it took for the register number, so a
//! list that it accepted keeps those keys, whichever column is printed. This must not change.

use std::collections::{HashMap, HashSet};

use super::rows::{ListRow, file_stem_of, has_digit, is_cut_down, key_of};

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

/// The indexes of the columns that are joined to make each.
struct ListColumns {
    register: Vec<usize>,
    name: Vec<usize>,
}

pub struct Reading {
    pub register: Vec<usize>,
    /// Whether it found only names, and took those for the register numbers.
    pub is_by_name: bool,
    /// By where the row starts in the file.
    pub keys: HashMap<usize, String>,
}

/// `None` if format 1 refused the list.
pub fn read(rows: &[ListRow]) -> Option<Reading> {
    let heading = rows
        .iter()
        .take(12)
        .enumerate()
        .find_map(|(index, row)| Some((index, ListColumns::from_heading(row, rows.get(index + 1))?)));
    let is_name = |index: usize, column: &usize| rows[index].cell(*column).to_lowercase().contains("name");
    let is_by_name = heading.as_ref().is_some_and(|(index, columns)| {
        columns.name.is_empty() && columns.register.iter().all(|column| is_name(*index, column))
    });
    let (columns, students): (_, Vec<&ListRow>) = match heading {
        Some((index, columns)) => {
            (columns, rows[index + 1..].iter().filter(|row| row.cells != rows[index].cells).collect())
        }
        None => (ListColumns::guessed(rows), rows.iter().collect()),
    };
    let (mut keys, mut stems) = (HashMap::new(), HashSet::new());
    for row in students {
        let register = row.joined(&columns.register);
        let (key, is_alone) = (key_of(&register), columns.name.is_empty() && row.cells.len() == 1);
        let stem = file_stem_of(&key);
        let is_odd = is_alone && !has_digit(&register) && has_digit(&row.span.source.text);
        if stem.is_empty() || register.chars().count() > 80 || is_cut_down(&key) || is_odd || !stems.insert(stem) {
            return None;
        }
        keys.insert(row.span.range.start, key);
    }
    Some(Reading { register: columns.register, is_by_name, keys })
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
}
