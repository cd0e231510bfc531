//! The questions in a spreadsheet, one to a row.

mod delimited;
mod fields;
mod number_format;
mod ods;
mod rows;
mod sheet;
mod tab;
mod workbook;
mod xls;
mod xlsx;

pub use sheet::{Cell, CellKind};
use solvebook_engine::diagnostic::{Diagnostic, Fault, Report};

use super::columns::ColumnChoice;
use super::leftovers;
use super::package::Package;
use super::question::ImportedQuestion;

/// `package` is the file, if it is a zip.
pub fn read(
    file: &str,
    bytes: &[u8],
    package: Option<&Package>,
    choices: &[ColumnChoice],
    report: &mut Report,
) -> Result<Vec<ImportedQuestion>, Fault> {
    let sheets = match package.is_some() || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        true => workbook::read(file, bytes, package, report)?,
        false => vec![delimited::read(file, bytes, choices)?],
    };
    let found: Vec<Option<Vec<ImportedQuestion>>> =
        sheets.iter().map(|sheet| rows::read(sheet, choices, report)).collect();
    let hint = "Head that column `Question`, or say which it is: `--column question=B`.";
    if found.iter().all(Option::is_none) {
        return Err(Fault::new("no column is headed as holding the questions", hint));
    }
    for (sheet, _) in sheets.iter().zip(&found).filter(|(_, rows)| rows.is_none()) {
        let message = format!("The sheet `{}` is left out: no column is headed as holding the questions.", sheet.name);
        report.push(Diagnostic::warning(&sheet.row_span(0), message).hint(hint));
    }
    let questions: Vec<ImportedQuestion> = found.into_iter().flatten().flatten().collect();
    if questions.is_empty() && !report.has_errors() {
        return Err(Fault::new("it has no questions", "Put one question in each row, below the headings."));
    }
    for leftover in leftovers::find(&questions) {
        if let Some(row) = &leftover.question.row {
            report.push(Diagnostic::warning(row, leftover.fault.message).hint(leftover.fault.hint));
        }
    }
    Ok(questions)
}
