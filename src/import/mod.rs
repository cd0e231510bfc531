//! Turns a lecturer's spreadsheet of questions into sets.

mod cells;
mod columns;
mod delimited;
mod markdown;
mod rich_text;
mod rows;
mod sheet;
mod workbook;
mod yaml;

use std::collections::HashSet;
use std::io::Read;
use std::path::Path;

pub use columns::ColumnChoice;
use indexmap::IndexMap;
use rows::ImportedQuestion;
use sheet::Worksheet;
use solvebook_engine::diagnostic::{Diagnostic, Fault, Report};

use crate::disk::cause_of;

const MAX_BYTES: u64 = 50 << 20;

pub struct ImportedSet {
    /// Its path from `problems/`.
    pub path: String,
    pub yaml: String,
    pub questions: usize,
}

/// One set for each subject and unit. Every row that is left out has a warning.
pub fn import(file: &Path, choices: &[ColumnChoice], report: &mut Report) -> Vec<ImportedSet> {
    let refuse = |fault: Fault| {
        Diagnostic::unplaced(format!("`{}` cannot be imported: {}.", file.display(), fault.message)).hint(fault.hint)
    };
    let sheets = open(file, choices, report).map_err(refuse);
    let Some(sheets) = report.keep(sheets) else { return Vec::new() };
    let found: Vec<Option<Vec<ImportedQuestion>>> =
        sheets.iter().map(|sheet| rows::read(sheet, choices, report)).collect();
    let hint = "Head that column `Question`, or say which it is: `--column question=B`.";
    if found.iter().all(Option::is_none) {
        report.push(refuse(Fault::new("no column is headed as holding the questions", hint)));
        return Vec::new();
    }
    for (sheet, _) in sheets.iter().zip(&found).filter(|(_, rows)| rows.is_none()) {
        let message = format!("The sheet `{}` is left out: no column is headed as holding the questions.", sheet.name);
        report.push(Diagnostic::warning(&sheet.row_span(0), message).hint(hint));
    }
    let rows: Vec<ImportedQuestion> = found.into_iter().flatten().flatten().collect();
    if rows.is_empty() && !report.has_errors() {
        report.push(refuse(Fault::new("it has no questions", "Put one question in each row, below the headings.")));
    }
    sets(rows, &file.file_stem().unwrap_or_default().to_string_lossy())
}

fn open(file: &Path, choices: &[ColumnChoice], report: &mut Report) -> Result<Vec<Worksheet>, Fault> {
    let mut bytes = Vec::new();
    std::fs::File::open(file)
        .and_then(|opened| opened.take(MAX_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| Fault::new(cause_of(&error), "Give the path of an .xlsx, .xls, .ods or .csv file."))?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(Fault::new("it is larger than 50 MB", "Save each of its sheets as CSV, and import those."));
    }
    let name = file.display().to_string();
    match workbook::is_workbook(&bytes) {
        true => workbook::read(&name, &bytes, report),
        false => Ok(vec![delimited::read(&name, &bytes, choices)?]),
    }
}

/// What the questions of one set share, as it stands in the set's path.
#[derive(PartialEq, Eq, Hash)]
struct SetKey {
    subject: String,
    unit: Option<String>,
}

fn sets(rows: Vec<ImportedQuestion>, stem: &str) -> Vec<ImportedSet> {
    let mut groups: IndexMap<SetKey, Vec<ImportedQuestion>> = IndexMap::new();
    for row in rows {
        let key = SetKey { subject: slug(&row.subject), unit: row.unit.as_ref().map(|unit| unit.file_name()) };
        groups.entry(key).or_default().push(row);
    }
    let stem = Some(slug(stem)).filter(|stem| !stem.is_empty()).unwrap_or_else(|| "imported".to_owned());
    let subjects = groups.keys().map(|key| &key.subject).collect::<HashSet<_>>().len();
    let is_alone = groups.len() == 1;
    let set = |(SetKey { subject, unit }, rows): (SetKey, Vec<ImportedQuestion>)| {
        let folder = if subjects > 1 && !subject.is_empty() { format!("{stem}/{subject}") } else { stem.clone() };
        let path = if is_alone { folder } else { format!("{folder}/{}", unit.as_deref().unwrap_or("questions")) };
        ImportedSet { path: path + ".yaml", yaml: yaml::write_set(&rows), questions: rows.len() }
    };
    groups.into_iter().map(set).collect()
}

/// Text as part of a file's name, or as an id.
fn slug(text: &str) -> String {
    words(text).join("-").chars().take(48).collect::<String>().trim_end_matches('-').to_owned()
}

/// In lower case, without punctuation. The vowel signs of Indian scripts are not punctuation.
fn words(text: &str) -> Vec<String> {
    let is_letter = |c: char| c.is_alphanumeric() || unicode_normalization::char::is_combining_mark(c);
    let text = text.to_lowercase().replace(['\'', '’'], "");
    text.split(|c| !is_letter(c)).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}
