//! Which rows under a heading are students.

use solvebook_engine::diagnostic::{Diagnostic, Report, Span};

use super::columns::Columns;
use super::remarks::{is_remark, is_stand_in};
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
            if self.is_no_student(row) {
                is_in_footer |= last.is_some_and(|last| index > last) && self.cells(row).any(is_remark);
                continue;
            }
            let (register, name) = (row.joined(&self.columns.register), row.joined(&self.columns.name));
            let words =
                register.split(' ').filter(|word| word.len() > 2 && word.chars().all(char::is_alphabetic)).count();
            let is_wording =
                self.has_digits && register.contains(char::is_alphabetic) && (!has_digit(&register) || words > 1);
            let is_alone = self.columns.name.is_empty() && row.cells.len() == 1;
            let is_doubtful = index < first && !is_alone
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

    /// Whether it is surely something else: a remark, a title again, or a serial number with nothing beside it.
    fn is_no_student(&self, row: &'a ListRow) -> bool {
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
