//! Diagnostics as people and programs read them.

use std::collections::{BTreeMap, HashSet};
use std::ops::Range;

use codespan_reporting::diagnostic::{self as codespan, Label};
use codespan_reporting::files::{self, Files};
use codespan_reporting::term::termcolor::WriteColor;
use codespan_reporting::term::{self, Config};
use serde_json::{Value, json};

use super::{Diagnostic, Report, Span};

/// Past this many in one file, the rest are only counted.
const MAX_FOR_A_FILE: usize = 200;
/// How much of a long line is shown on each side of the place.
const MAX_CONTEXT: usize = 160;

/// A run's diagnostics, each once, by file and then by place.
pub struct Listing<'a> {
    shown: Vec<&'a Diagnostic>,
    pub errors: usize,
    pub warnings: usize,
}

impl<'a> Listing<'a> {
    pub fn new(report: &'a Report) -> Self {
        let mut seen = HashSet::new();
        let mut files: Vec<Vec<&Diagnostic>> = Vec::new();
        let mut file_indexes = BTreeMap::new();
        let (mut errors, mut warnings) = (0, 0);
        for diagnostic in report.iter() {
            let name = diagnostic.span.as_ref().map(|span| span.source.name.as_str());
            // The same line can have another offset in a diagnostic that comes from the cache.
            let is_few = file_indexes.get(&name).is_none_or(|index: &usize| files[*index].len() < MAX_FOR_A_FILE);
            let position = diagnostic.span.as_ref().filter(|_| is_few).map(Span::position);
            if is_few && !seen.insert((name, position, &diagnostic.message)) {
                continue;
            }
            *(if diagnostic.is_error() { &mut errors } else { &mut warnings }) += 1;
            let index = *file_indexes.entry(name).or_insert(files.len());
            files.resize_with(files.len().max(index + 1), Vec::new);
            if is_few {
                files[index].push(diagnostic);
            }
        }
        for file in &mut files {
            file.sort_by_cached_key(|diagnostic| diagnostic.span.as_ref().map(Span::position));
        }
        Self { shown: files.concat(), errors, warnings }
    }

    /// For a terminal: each with its line, and then the count.
    pub fn write(&self, mut buffer: impl WriteColor) {
        for diagnostic in &self.shown {
            let excerpt = diagnostic.span.as_ref().map(Excerpt::of).unwrap_or_default();
            let shown =
                if diagnostic.is_error() { codespan::Diagnostic::error() } else { codespan::Diagnostic::warning() }
                    .with_message(printable(&diagnostic.message))
                    .with_labels_iter(diagnostic.span.as_ref().map(|_| Label::primary((), excerpt.marked.clone())))
                    .with_notes_iter(diagnostic.hints.iter().map(|hint| printable(hint)));
            _ = term::emit_to_write_style(&mut buffer, &Config::default(), &excerpt, &shown);
        }
        if !self.shown.is_empty() {
            let left_out = self.errors + self.warnings - self.shown.len();
            let more = if left_out > 0 { format!(", of which {left_out} are not shown") } else { String::new() };
            let counts =
                [(self.errors, "error"), (self.warnings, "warning")].into_iter().filter(|(count, _)| *count > 0);
            let counts: Vec<String> = counts.map(|(count, noun)| counted(count, noun)).collect();
            _ = writeln!(buffer, "Found {}{more}.", counts.join(" and "));
        }
    }

    pub fn json(&self) -> Value {
        let each = self.shown.iter().map(|diagnostic| {
            let span = diagnostic.span.as_ref();
            let (line, column) = span.map(Span::position).unzip();
            json!({
                "severity": severity(diagnostic),
                "message": diagnostic.message,
                "file": span.map(|span| &span.source.name),
                "line": line,
                "column": column,
                "hints": diagnostic.hints,
            })
        });
        each.collect()
    }

    /// Workflow commands, which GitHub Actions shows at the line that they name.
    pub fn github(&self) -> String {
        let escape = |text: &str| text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A");
        let mut commands = String::new();
        for diagnostic in &self.shown {
            let location = diagnostic.span.as_ref().map(|span| {
                let (line, column) = span.position();
                let file = escape(&span.source.name).replace(':', "%3A").replace(',', "%2C");
                format!(" file={file},line={line},col={column}")
            });
            let text = [std::slice::from_ref(&diagnostic.message), &diagnostic.hints].concat().join("\n");
            commands += &format!("::{}{}::{}\n", severity(diagnostic), location.unwrap_or_default(), escape(&text));
        }
        commands
    }
}

/// "1 error", "3 errors".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn severity(diagnostic: &Diagnostic) -> &'static str {
    if diagnostic.is_error() { "error" } else { "warning" }
}

/// A message may quote a file, whose control characters must not reach the terminal.
fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && !matches!(c, '\n' | '\t'), " ")
}

/// The first line of a span, as a file of one line that knows its true place.
#[derive(Default)]
struct Excerpt {
    name: String,
    text: String,
    marked: Range<usize>,
    position: (usize, usize),
}

impl Excerpt {
    fn of(span: &Span) -> Self {
        let text = &span.source.text;
        let start = text.floor_char_boundary(span.range.start);
        let from = text.ceil_char_boundary(start.saturating_sub(MAX_CONTEXT));
        let before = text[from..start].rsplit('\n').next().unwrap_or_default();
        let line =
            text[start..text.floor_char_boundary(start + 2 * MAX_CONTEXT)].split('\n').next().unwrap_or_default();
        let (marked, after) = line.split_at(line.floor_char_boundary(span.range.len()));
        let (before, marked) = (printable(before), printable(marked));
        Self {
            name: printable(&span.source.name),
            text: [&before, &marked, printable(after).as_str()].concat(),
            marked: before.len()..before.len() + marked.len(),
            position: span.position(),
        }
    }
}

impl<'a> Files<'a> for Excerpt {
    type FileId = ();
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<&'a str, files::Error> {
        Ok(&self.name)
    }

    fn source(&'a self, (): ()) -> Result<&'a str, files::Error> {
        Ok(&self.text)
    }

    fn line_index(&'a self, (): (), _: usize) -> Result<usize, files::Error> {
        Ok(0)
    }

    fn line_number(&'a self, (): (), _: usize) -> Result<usize, files::Error> {
        Ok(self.position.0)
    }

    fn column_number(&'a self, (): (), _: usize, _: usize) -> Result<usize, files::Error> {
        Ok(self.position.1)
    }

    fn line_range(&'a self, (): (), _: usize) -> Result<Range<usize>, files::Error> {
        Ok(0..self.text.len())
    }
}
