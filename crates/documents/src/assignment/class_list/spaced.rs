//! A list that is pasted from a PDF, with only spaces between its columns: `1 24ME001 Asha Rao`.

use std::collections::HashSet;

use super::headings;
use super::rows::{ListRow, has_digit};

/// The same rows as register numbers and names. `None` if it is no such list.
pub fn in_cells(rows: &[ListRow]) -> Option<Vec<ListRow>> {
    split_with(rows, number_and_name).or_else(|| split_with(rows, serial_and_name))
}

fn split_with(rows: &[ListRow], number_and_name: fn(&str) -> Option<(&str, &str)>) -> Option<Vec<ListRow>> {
    let students: Vec<_> = rows.iter().filter_map(|row| number_and_name(row.cell(0))).collect();
    let numbers: HashSet<&str> = students.iter().map(|(number, _)| *number).collect();
    // `1042 A` may be a register number.
    let named = students.iter().filter(|(_, name)| name.chars().count() > 2).count();
    let numbered = rows.iter().filter(|row| has_digit(row.cell(0))).count();
    if rows.iter().any(|row| row.cells.len() > 1) || 2 * named <= numbered || 2 * numbers.len() <= students.len() {
        return None;
    }
    let split = |row: &ListRow| {
        let cells = match number_and_name(row.cell(0)) {
            Some((number, name)) => vec![number, name],
            None if is_heading(row.cell(0)) => vec!["Register number", "Name"],
            None => vec![row.cell(0)],
        };
        ListRow { cells: cells.into_iter().map(str::to_owned).collect(), span: row.span.clone() }
    };
    Some(rows.iter().map(split).collect())
}

fn number_and_name(line: &str) -> Option<(&str, &str)> {
    let is_serial = |word: &str| word.trim_end_matches(['.', ')']).parse::<u16>().is_ok_and(|serial| serial < 1000);
    let rest = line.split_once(' ').filter(|(first, _)| is_serial(first)).map_or(line, |(_, rest)| rest);
    let (number, name) = rest.split_once(' ').unwrap_or((rest, ""));
    (number.len() > 3 && has_digit(number) && !has_digit(name))
        .then_some((number, name.trim_start_matches(['-', '–', ':', ' '])))
}

/// `1. Asha Rao`
fn serial_and_name(line: &str) -> Option<(&str, &str)> {
    let (serial, name) = line.split_once(['.', ')'])?;
    (serial.parse::<u16>().is_ok() && !has_digit(name)).then_some((serial, name.trim()))
}

fn is_heading(line: &str) -> bool {
    !has_digit(line) && line.split(' ').any(|word| headings::register_rank(word).is_some())
        || headings::name_part(line).is_some()
}
