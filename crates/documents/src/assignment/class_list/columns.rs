//! Which columns of a class list hold the register numbers and the names.

use std::collections::HashSet;
use std::ops::Range;

use super::headings::{self, NamePart};
use super::rows::{ListRow, has_digit};

/// How many rows of titles may stand above the heading.
const MOST_TITLE_ROWS: usize = 40;

/// One list of students. A page may have several side by side.
#[derive(Clone)]
pub struct Columns {
    /// Those that are joined to make each.
    pub register: Vec<usize>,
    pub name: Vec<usize>,
    /// All that belong to this list.
    pub range: Range<usize>,
    /// Whether a heading says that these are register numbers.
    pub is_headed: bool,
    /// Whether the list has no heading at all.
    pub is_guessed: bool,
}

/// The index of the first row that heads the columns.
pub fn first_heading(rows: &[ListRow]) -> Option<usize> {
    let has_name = |row: &ListRow| row.filled().any(|cell| headings::name_part(cell).is_some());
    let weight = |row: &ListRow| {
        let is_student = has_digit(row.cell(0)) && !(has_name(row) && is_heading(row));
        let has_login = row.filled().any(|cell| headings::login_rank(cell).is_some() && !cell.contains('@'));
        if is_student {
            0
        } else {
            4 * usize::from(is_heading(row)) + 2 * usize::from(has_name(row)) + usize::from(has_login)
        }
    };
    // A title such as `Student Register` has a likelier heading below it, before any student.
    let is_student = |row: &ListRow| {
        weight(row) == 0 && row.filled().next().is_some_and(|cell| has_digit(cell) && !cell.contains([' ', ':']))
    };
    let first = rows.iter().take(MOST_TITLE_ROWS).position(|row| weight(row) > 0)?;
    let end = (first..rows.len()).take(MOST_TITLE_ROWS).take_while(|index| !is_student(&rows[*index])).last()?;
    (first..=end)
        .rev()
        .max_by_key(|index| (rows[*index].filled().count() > 1 && weight(&rows[*index]) > 0, weight(&rows[*index])))
}

/// Whether it heads a column of register numbers.
fn is_heading(row: &ListRow) -> bool {
    row.filled().any(|cell| headings::register_rank(cell).is_some() && !cell.contains(':'))
}

/// Whether it heads another page or section. A student may be called Roll.
pub fn is_later_heading(row: &ListRow) -> bool {
    let is_other_heading = |cell: &str| headings::name_part(cell).is_some() || headings::is_serial(cell);
    is_heading(row) && !has_digit(row.cell(0)) && (row.filled().any(is_other_heading) || row.cells.len() == 1)
}

/// `rows` are those below the heading.
pub fn from_heading(heading: &ListRow, rows: &[ListRow]) -> Vec<Columns> {
    let width = heading.cells.len();
    let is_used = |column: &usize| rows.iter().any(|row| !row.cell(*column).is_empty());
    let ranked = |rank: fn(&str) -> Option<usize>| {
        (0..width).filter(is_used).filter_map(|column| Some((rank(heading.cell(column))?, column))).min()
    };
    let names: Vec<usize> = (0..width).filter(|column| headings::name_part(heading.cell(*column)).is_some()).collect();
    let Some((rank, first)) = ranked(headings::register_rank) else {
        let is_numbered = |column: &usize| {
            let numbers: HashSet<&str> =
                rows.iter().map(|row| row.cell(*column)).filter(|cell| has_digit(cell)).collect();
            !names.contains(column) && !headings::is_serial(heading.cell(*column)) && 2 * numbers.len() > rows.len()
        };
        let name = name_columns(heading, &names);
        let login = ranked(headings::login_rank).map(|(_, column)| column);
        let numbered = (0..width).find(is_numbered);
        // An LMS puts its marks after its logins.
        let (register, name) = match numbered.filter(|column| login.is_none_or(|login| *column < login)).or(login) {
            Some(column) => (vec![column], name),
            None => (name, Vec::new()),
        };
        return vec![Columns { register, name, range: 0..usize::MAX, is_headed: false, is_guessed: false }];
    };
    let is_twin = |column: &usize| {
        let is_alike = headings::letters(heading.cell(*column)) == headings::letters(heading.cell(first));
        let whole_names =
            names.iter().filter(|name| headings::name_part(heading.cell(**name)) == Some(NamePart::Whole));
        let is_copy = *column != first && rows.iter().all(|row| row.cell(*column) == row.cell(first));
        headings::register_rank(heading.cell(*column)) == Some(rank)
            && (is_alike || whole_names.count() > 1)
            && !is_copy
    };
    // Where `Name` heads other names again, the numbers beside them are another list's, whatever they are called.
    let period = names.first().and_then(|name| {
        let is_again = |other: &&usize| {
            headings::letters(heading.cell(**other)) == headings::letters(heading.cell(*name))
                && rows.iter().any(|row| !row.cell(**other).is_empty() && row.cell(**other) != row.cell(*name))
        };
        Some(names.iter().find(is_again)? - name)
    });
    let is_in_step = |column: &usize| {
        period.is_some_and(|period| column.abs_diff(first).is_multiple_of(period))
            && headings::register_rank(heading.cell(*column)).is_some()
    };
    let registers: Vec<usize> =
        (0..width).filter(|column| *column >= first && is_twin(column) || is_in_step(column)).collect();
    // Where the name comes before the number, a list starts at its name.
    let lead = names.first().map_or(0, |name| registers[0].saturating_sub(*name));
    let start = |index: usize| {
        let Some(register) = registers.get(index).filter(|_| index > 0) else {
            return if index == 0 { 0 } else { usize::MAX };
        };
        let start = register.saturating_sub(lead).max(registers[index - 1] + 1);
        start - usize::from(headings::is_serial(heading.cell(start - 1)))
    };
    let list = |(index, register): (usize, &usize)| {
        let range = start(index)..start(index + 1);
        let own: Vec<usize> = names.iter().copied().filter(|name| range.contains(name)).collect();
        Columns {
            register: vec![*register],
            name: name_columns(heading, &own),
            range,
            is_headed: true,
            is_guessed: false,
        }
    };
    registers.iter().enumerate().map(list).collect()
}

/// Of the columns that hold a name or a part of one, those that make it up.
fn name_columns(heading: &ListRow, names: &[usize]) -> Vec<usize> {
    let of =
        |part| names.iter().copied().filter(move |column| headings::name_part(heading.cell(*column)) == Some(part));
    let is_students = |column: &usize| {
        ["student", "candidate"].iter().any(|word| headings::letters(heading.cell(*column)).contains(word))
    };
    let whole = of(NamePart::Whole)
        .min_by_key(|column| (!is_students(column), headings::letters(heading.cell(*column)) != "name"));
    let is_given_name =
        |column: usize| headings::letters(heading.cell(column)) == "name" && of(NamePart::First).next().is_none();
    let parts = match whole {
        Some(whole) if is_given_name(whole) => &[NamePart::Middle, NamePart::Last, NamePart::Initials][..],
        Some(_) => &[NamePart::Initials],
        None => &[NamePart::First, NamePart::Middle, NamePart::Last, NamePart::Initials],
    };
    whole.into_iter().chain(parts.iter().filter_map(|part| of(*part).next())).collect()
}

/// With no heading, the register numbers are the first column of numbers that are not 1, 2, 3, nor all alike. The names
/// are the first of words.
pub fn guessed(rows: &[ListRow]) -> Vec<Columns> {
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let numbers_in = |column: usize| {
        rows.iter().map(move |row| row.cell(column)).filter(|cell| has_digit(cell) && !cell.contains(':'))
    };
    let numbers: Vec<usize> = (0..width).filter(|column| 2 * numbers_in(*column).count() >= rows.len()).collect();
    let is_serial = |column: usize| {
        let serials = numbers_in(column).filter_map(|cell| cell.trim_end_matches('.').parse::<usize>().ok());
        let counting = serials.zip(1..).filter(|(serial, count)| serial == count).count();
        counting > 0 && 2 * counting > numbers_in(column).count()
    };
    let is_varied = |column: usize| 2 * numbers_in(column).collect::<HashSet<_>>().len() > numbers_in(column).count();
    let likely = numbers.iter().find(|column| !is_serial(**column) && is_varied(**column));
    let first = likely.or(numbers.iter().find(|column| !is_serial(**column))).or(numbers.first()).copied().unwrap_or(0);
    // Another list beside it has numbers of the same length and the same start.
    let look = |column: usize| {
        numbers_in(column).next_back().map(|cell| (cell.len(), cell.chars().take(2).collect::<String>()))
    };
    let is_twin = |column: &usize| {
        let is_new = || !numbers_in(*column).any(|cell| numbers_in(first).any(|other| other == cell));
        *column == first
            || look(*column) == look(first) && look(first).is_some_and(|(length, _)| length > 3) && is_new()
    };
    let registers: Vec<usize> = (first..width.max(1)).filter(is_twin).collect();
    let is_words = |column: &usize| {
        !numbers.contains(column) && !registers.contains(column) && rows.iter().any(|row| !row.cell(*column).is_empty())
    };
    let differs =
        |column: &usize| 2 * rows.iter().map(|row| row.cell(*column)).collect::<HashSet<_>>().len() > rows.len();
    let name = (0..width).filter(is_words).min_by_key(|column| !differs(column));
    let list = |(index, register): (usize, &usize)| {
        let end = registers.get(index + 1).map_or(usize::MAX, |next| next - first);
        let name = Vec::from_iter(name.map(|name| name + register - first));
        Columns { register: vec![*register], name, range: register - first..end, is_guessed: true, is_headed: false }
    };
    registers.iter().enumerate().map(list).collect()
}
