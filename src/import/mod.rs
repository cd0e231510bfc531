//! Turns a lecturer's spreadsheet or Word document of questions into sets.

mod answer_label;
mod cells;
mod columns;
mod label;
mod leftovers;
mod letters;
mod markdown;
mod objective;
mod package;
mod question;
mod rich;
mod sheets;
mod tags;
mod tex;
mod word;
mod wording;
mod yaml;

use std::collections::{BTreeMap, HashSet};
use std::io::{Cursor, Read};
use std::path::Path;

pub use columns::ColumnChoice;
use indexmap::IndexMap;
use package::Package;
use question::ImportedQuestion;
use solvebook_engine::diagnostic::{Diagnostic, Fault, Report};

use crate::disk::cause_of;

const MAX_BYTES: u64 = 50 << 20;

/// A regular expression, compiled when it is first used.
macro_rules! pattern {
    ($pattern:expr) => {{
        static PATTERN: std::sync::LazyLock<regex::Regex> =
            std::sync::LazyLock::new(|| regex::Regex::new($pattern).expect("a pattern is valid"));
        &*PATTERN
    }};
}
use pattern;

pub struct ImportedSet {
    /// Its path from `problems/`.
    pub path: String,
    pub yaml: String,
    pub questions: usize,
    /// The lines of the document that it keeps as comments.
    pub comments: usize,
    /// By their paths from `problems/`.
    pub pictures: BTreeMap<String, Vec<u8>>,
}

/// One set for each subject and unit. Whatever is left out has a warning.
pub fn import(file: &Path, choices: &[ColumnChoice], report: &mut Report) -> Vec<ImportedSet> {
    let questions = read(file, choices, report).map_err(|fault| {
        Diagnostic::unplaced(format!("`{}` cannot be imported: {}.", file.display(), fault.message)).hint(fault.hint)
    });
    sets(report.keep(questions).unwrap_or_default(), &file.file_stem().unwrap_or_default().to_string_lossy())
}

/// The kind of file is told by its content, since its ending is often wrong.
fn read(file: &Path, choices: &[ColumnChoice], report: &mut Report) -> Result<Vec<ImportedQuestion>, Fault> {
    let mut bytes = Vec::new();
    std::fs::File::open(file)
        .and_then(|opened| opened.take(MAX_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| Fault::new(cause_of(&error), "Give the path of a .docx, .xlsx, .xls, .ods or .csv file."))?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(Fault::new(
            "it is larger than 50 MB",
            "Split it into several files, or save each of its sheets as CSV.",
        ));
    }
    let name = file.display().to_string();
    let package = bytes.starts_with(b"PK\x03\x04").then(|| Package::open(&bytes)).transpose()?;
    if let Some(kind) = other_kind(&name, &bytes, package.as_ref()) {
        let hint = "Open it in Word or LibreOffice, and save it as .docx with no password.";
        return Err(Fault::new(format!("it is {kind}"), hint));
    }
    match &package {
        Some(package) if package.holds("word/") => word::read(&name, package, choices, report),
        _ => sheets::read(&name, &bytes, package.as_ref(), choices, report),
    }
}

/// A document that must first be saved as .docx.
fn other_kind(name: &str, bytes: &[u8], package: Option<&Package>) -> Option<&'static str> {
    let compound = cfb::CompoundFile::open(Cursor::new(bytes)).ok();
    let has_stream = |stream: &str| compound.as_ref().is_some_and(|file| file.exists(stream));
    let media_type = package.and_then(|package| package.bytes("mimetype").ok()).unwrap_or_default();
    let is_named_so = pattern!(r"(?i)\.(do[ct][xm]?|rtf|odt)$").is_match(name);
    Some(match () {
        () if has_stream("WordDocument") => "a Word document of the old kind, .doc",
        () if has_stream("EncryptedPackage") && is_named_so => "a Word document with a password",
        () if bytes.starts_with(b"{\\rtf") => "an RTF document",
        () if media_type.starts_with(b"application/vnd.oasis.opendocument.text") => "an OpenDocument text, .odt",
        () if is_named_so && package.is_none() => "damaged, or is not a .docx file",
        () => return None,
    })
}

/// What the questions of one set share, as it stands in the set's path.
#[derive(PartialEq, Eq, Hash)]
struct SetKey {
    subject: String,
    unit: Option<String>,
}

impl SetKey {
    fn of(question: &ImportedQuestion) -> Self {
        Self { subject: slug(&question.subject), unit: question.unit.as_ref().map(|unit| unit.file_name()) }
    }
}

/// The titles and the subjects that the sets of these questions will have.
fn titles(questions: &[ImportedQuestion]) -> Vec<&str> {
    let (mut titles, mut subjects) = (IndexMap::new(), IndexMap::new());
    for question in questions {
        subjects.entry(SetKey::of(question)).or_insert(question.subject.as_str());
        if let Some(unit) = question.unit.as_ref().filter(|unit| !unit.title.is_empty()) {
            titles.entry(SetKey::of(question)).or_insert(unit.title.as_str());
        }
    }
    titles.into_values().chain(subjects.into_values()).collect()
}

fn sets(rows: Vec<ImportedQuestion>, stem: &str) -> Vec<ImportedSet> {
    let mut groups: IndexMap<SetKey, Vec<ImportedQuestion>> = IndexMap::new();
    for row in rows {
        groups.entry(SetKey::of(&row)).or_default().push(row);
    }
    let stem = Some(slug(stem)).filter(|stem| !stem.is_empty()).unwrap_or_else(|| "imported".to_owned());
    let subjects = groups.keys().map(|key| &key.subject).collect::<HashSet<_>>().len();
    let is_alone = groups.len() == 1;
    let set = |(SetKey { subject, unit }, rows): (SetKey, Vec<ImportedQuestion>)| {
        let folder = if subjects > 1 && !subject.is_empty() { format!("{stem}/{subject}") } else { stem.clone() };
        let path = if is_alone { folder } else { format!("{folder}/{}", unit.as_deref().unwrap_or("questions")) };
        let files = rows.iter().flat_map(ImportedQuestion::files);
        ImportedSet {
            yaml: yaml::write_set(&rows, &format!("{}-pictures", path.rsplit('/').next().unwrap_or(&path))),
            questions: rows.len(),
            comments: rows.iter().map(|row| row.comments_before.len() + row.comments_after.len()).sum(),
            pictures: files.map(|file| (format!("{path}-pictures/{}", file.name), file.bytes.clone())).collect(),
            path: path + ".yaml",
        }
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
