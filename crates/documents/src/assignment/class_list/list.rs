//! Which rows under a heading are students.

use solvebook_engine::diagnostic::{Diagnostic, Report, Span};

use super::columns::Columns;
use super::remarks::{is_remark, is_stand_in, is_status, is_tally};
use super::rows::{ListRow, file_stem_of, has_digit, is_cut_down, key_of};

const LONGEST_REGISTER: usize = 80;

pub struct Student {
    pub register: String,
    pub name: Option<String>,
    /// Draws are keyed on it: the register number in capitals, with no spaces, or what format 1 took for that.
    pub key: String,
    /// The register number, as a file may be named.
    pub file_stem: String,
    pub span: Span,
}

/// The rows under one heading, in one set of columns.
pub struct List<'a> {
    columns: &'a Columns,
    rows: &'a [ListRow],
    titles: &'a [ListRow],
    /// Whether most of its register numbers have a digit.
    has_digits: bool,
    /// Whether most of its rows have a name.
    has_names: bool,
}

impl<'a> List<'a> {
    pub fn new(columns: &'a Columns, rows: &'a [ListRow], titles: &'a [ListRow]) -> Self {
        let registers =
            || rows.iter().map(|row| row.joined(&columns.register)).filter(|cell| !cell.is_empty() && !is_remark(cell));
        let has_digits = 2 * registers().filter(|cell| has_digit(cell)).count() >= registers().count();
        let has_names =
            2 * rows.iter().filter(|row| !row.joined(&columns.name).is_empty()).count() >= registers().count();
        Self { columns, rows, titles, has_digits, has_names: has_names && !columns.name.is_empty() }
    }

    pub fn read(&self, students: &mut Vec<Student>, report: &mut Report) {
        let last = self
            .rows
            .iter()
            .rposition(|row| has_digit(&row.joined(&self.columns.register)) && !self.is_no_student(row));
        // With no heading, what stands above the first number is a title or a heading that is not known.
        let first = self.rows.iter().position(|row| has_digit(&row.joined(&self.columns.register)));
        let first = first.filter(|_| self.columns.is_guessed && self.has_digits).unwrap_or(0);
        let mut is_in_footer = false;
        for (index, row) in self.rows.iter().enumerate() {
            let (is_no_student, may_be_student) = (self.is_no_student(row), self.may_be_student(row));
            if is_no_student && !may_be_student {
                is_in_footer |= last.is_some_and(|last| index > last) && self.cells(row).any(is_remark);
                continue;
            }
            let (register, name) = (row.joined(&self.columns.register), row.joined(&self.columns.name));
            let words =
                register.split(' ').filter(|word| word.len() > 2 && word.chars().all(char::is_alphabetic)).count();
            let is_wording =
                self.has_digits && register.contains(char::is_alphabetic) && (!has_digit(&register) || words > 1);
            let is_alone = self.columns.name.is_empty() && row.cells.len() == 1;
            let is_doubtful = is_no_student
                || is_tally(&name) && register.len() < 5
                || index < first && !is_alone
                || register.is_empty() && (name.is_empty() && self.cells(row).count() == 1 || is_in_footer)
                || is_wording && (is_in_footer || name.is_empty() && (self.has_names || words > 1 || !is_alone));
            if is_doubtful {
                let message = format!(
                    "`{}` is not taken for a student, and gets no sheet.",
                    self.cells(row).collect::<Vec<_>>().join(", ")
                );
                let hint = "If it is a student, give the row a register number. If not, delete the row.";
                report.push(Diagnostic::warning(&row.span, message).hint(hint));
            } else if is_wording && is_alone && !has_digit(&register) {
                let error =
                    Diagnostic::error(&row.span, format!("`{register}` is not like the other register numbers."));
                report.push(
                    error.hint("If it is the column's heading, write `Register number`. If not, delete the row."),
                );
            } else {
                students.extend(report.keep(student(register, name, &row.span)));
            }
        }
    }

    fn cells(&self, row: &'a ListRow) -> impl Iterator<Item = &'a str> {
        let own = row.cells.iter().take(self.columns.range.end).skip(self.columns.range.start);
        own.map(String::as_str).filter(|cell| !cell.is_empty())
    }

    /// Whether something that reads like a remark has a person's name beside it.
    fn has_remark_and_name(&self, row: &'a ListRow, is_such: impl Fn(&str) -> bool) -> bool {
        let is_name = |cell: &str| cell.contains(char::is_alphabetic) && !is_remark(cell);
        let named = if self.columns.name.is_empty() { &self.columns.register } else { &self.columns.name };
        self.cells(row).any(|cell| is_remark(cell) && is_such(cell)) && is_name(&row.joined(named))
    }

    /// A username may be any word, even `total`.
    fn has_username(&self, row: &'a ListRow) -> bool {
        let is_username =
            |cell: &str| cell.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || "._".contains(c));
        let is_among_usernames = || {
            self.cells(row).count() == 1
                && self.cells(row).all(|cell| is_username(cell) && is_remark(cell))
                && !self.has_digits
                && self.rows.iter().all(|row| row.filled().count() == 1 && row.filled().all(is_username))
        };
        self.has_remark_and_name(row, is_username) || is_among_usernames()
    }

    /// Whether a row that reads like a remark may be a student's all the same.
    fn may_be_student(&self, row: &'a ListRow) -> bool {
        let is_like_others = |cell: &str| !self.has_digits && !cell.contains([' ', ':']);
        !is_stand_in(&row.cells) && self.has_remark_and_name(row, |cell| is_status(cell) || is_like_others(cell))
    }

    /// `Member 1`, above numbers that have no space.
    fn is_unknown_heading(&self, row: &ListRow) -> bool {
        let register = |row: &ListRow| row.joined(&self.columns.register);
        let is_label = |(word, count): (&str, &str)| word.len() > 3 && !has_digit(word) && count.len() == 1;
        self.columns.is_guessed
            && self.rows.len() > 1
            && std::ptr::eq(row, &self.rows[0])
            && register(row).split_once(' ').is_some_and(is_label)
            && has_digit(&register(row))
            && self.rows[1..].iter().all(|row| !register(row).contains(' '))
    }

    /// Whether it reads as something else: a remark, a title again, or a serial number with nothing beside it.
    fn is_no_student(&self, row: &'a ListRow) -> bool {
        if self.has_username(row) && !is_stand_in(&row.cells) {
            return false;
        }
        let (register, name) = (row.joined(&self.columns.register), row.joined(&self.columns.name));
        let is_wordless = |cell: &str| !cell.contains(char::is_alphabetic);
        let is_rule = |cell: &str| cell.len() > 2 && !cell.contains(char::is_alphanumeric);
        let is_small_number =
            |cell: &str| is_wordless(cell) && cell.split(['.', ',']).next().is_some_and(|whole| whole.len() < 5);
        let opens_with_remark = self.cells(row).next().is_some_and(is_remark);
        let has_number = has_digit(&register) && !is_remark(&register) && !is_small_number(&register);
        let has_name = !is_wordless(&name) && !is_remark(&name);
        let is_title = self.titles.iter().any(|title| title.filled().eq(row.filled()));
        is_stand_in(&row.cells)
            || is_title
            || self.is_unknown_heading(row)
            || self.cells(row).all(is_rule)
            || register.is_empty()
                && name.is_empty()
                && (self.cells(row).all(is_small_number) || self.cells(row).any(is_remark))
            || register.is_empty() && is_remark(&name)
            || is_remark(&register) && (!has_name || !has_digit(&register))
            || opens_with_remark
                && !has_number
                && !has_name
                && (!is_remark(&name) || register.is_empty() || !has_digit(&register))
    }
}

fn student(register: String, name: String, span: &Span) -> Result<Student, Diagnostic> {
    let key = key_of(&register);
    let file_stem = file_stem_of(&key);
    if file_stem.is_empty() || register.chars().count() > LONGEST_REGISTER {
        return Err(Diagnostic::error(span, "This row has no register number.").hint("Fill it in, or delete the row."));
    }
    if is_cut_down(&key) {
        let hint = "In the spreadsheet, format that column as Text, or as Number with no decimals, and save it again.";
        return Err(Diagnostic::error(
            span,
            format!("A spreadsheet has cut this register number down to `{register}`."),
        )
        .hint(hint));
    }
    Ok(Student { register, name: Some(name).filter(|name| !name.is_empty()), key, file_stem, span: span.clone() })
}
