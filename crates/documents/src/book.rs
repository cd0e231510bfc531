//! A course's sets, bound as one book.

use std::sync::Arc;

use serde::Serialize;
use solvebook_engine::course::{Course, Entry, PageSettings};
use solvebook_engine::diagnostic::{Diagnostic, Report, Span, Text, fold_name};
use solvebook_engine::yaml::{Fields, Node};

use crate::cover::{CourseValues, Cover};
use crate::notes::SetValues;
use crate::prose::{Prose, Reader, plain};
use crate::question::{Detail, PreparedSet};
use crate::{Context, Document, SetFile};

#[derive(Serialize)]
pub struct Book {
    pub course: CourseValues,
    pub title: Prose,
    pub subject: Prose,
    pub cover: Cover,
    pub contents_title: &'static str,
    pub sets: Vec<SetValues>,
}

#[derive(Default)]
struct BookSettings {
    title: Option<Text>,
    sets: Vec<Text>,
    file: Option<Text>,
    page: PageSettings,
}

/// `None` if the course wants no book, or a set of it has errors. `detail` is given a span in each set's file.
pub fn book(detail: impl Fn(&[Span]) -> Detail, context: &Context, report: &mut Report) -> Option<Document<Book>> {
    let course = context.course;
    let node = course.settings.book.as_ref()?;
    let settings = BookSettings::read(node, report)?;
    let (entries, stem) = (settings.entries(course, report), settings.stem(report));
    let files: Vec<Arc<SetFile>> = entries.iter().map(|entry| context.set_file(entry)).collect();
    let sources: Arc<[Span]> = files.iter().filter_map(|file| Some(file.set.as_ref()?.content.span.clone())).collect();
    let (detail, mut sets) = (detail(&sources), Vec::new());
    for (entry, file) in entries.iter().zip(files) {
        // A set's notes report what is wrong with it.
        let mut faults = file.report.clone();
        if let Some(set) = file.set.as_ref().filter(|_| !faults.has_errors()) {
            sets.push(SetValues::new(&PreparedSet::new(set, detail, context, &mut faults), context, &mut faults));
        }
        if faults.has_errors() {
            let message = format!("The book is not bound, because the set `{}` has errors.", entry.name);
            report.push(Diagnostic::error(&node.span, message));
            return None;
        }
    }
    let title = settings.title.as_ref().or(course.settings.title.as_ref());
    let title =
        title.map_or_else(|| Prose::literal(Cover::KIND), |title| Reader::new(&course.files, report).title(title));
    let page = course.settings.page.overlaid(&settings.page);
    if page.is_compact() {
        sets.iter_mut().for_each(SetValues::make_compact);
    }
    let book = Book::new(CourseValues::new(course, report), title, sets);
    Some(Document { stem, sources, page, model: book })
}

impl Book {
    fn new(course: CourseValues, title: Prose, sets: Vec<SetValues>) -> Self {
        let words = |prose: &Prose| plain::blocks(prose.blocks());
        let subject = course.code_and_title();
        // The cover does not print the course's title twice.
        let is_named_after_course = course.title.as_ref().map(words) == Some(words(&title));
        let cover_subject =
            if is_named_after_course { course.code.clone().unwrap_or_default() } else { subject.clone() };
        let cover = Cover { kind: Cover::KIND, unit: None, title: title.clone(), subject: cover_subject };
        Self { course, title, subject, cover, contents_title: "Contents", sets }
    }
}

impl BookSettings {
    /// `None` if no book is wanted.
    fn read(node: &Node, report: &mut Report) -> Option<Self> {
        if node.is_map() {
            let mut fields = Fields::new(node, "the book", report);
            let settings = Self {
                title: fields.text("title"),
                sets: fields.texts("sets"),
                file: fields.text("file"),
                page: PageSettings::read(&mut fields),
            };
            fields.finish();
            return Some(settings);
        }
        match &*fold_name(&node.text(report)?) {
            "true" | "yes" | "on" => return Some(Self::default()),
            "false" | "no" | "off" => {}
            _ => report.push(
                Diagnostic::error(&node.span, "`book` takes `true`, or the book's `title`, `sets` and `file`.")
                    .hint("For example: `book: {title: Lecture notes, sets: [unit-1, unit-2]}`."),
            ),
        }
        None
    }

    /// The sets named and those in the folders named, each once. With no names, all of them.
    fn entries<'a>(&self, course: &'a Course, report: &mut Report) -> Vec<&'a Entry> {
        let mut entries: Vec<&Entry> = if self.sets.is_empty() { course.sets().collect() } else { Vec::new() };
        for name in &self.sets {
            let Some(named) = report.keep(course.find_sets(name)) else { continue };
            let mut named: Vec<&Entry> = named.all().collect();
            named.retain(|entry| entries.iter().all(|earlier| earlier.name != entry.name));
            entries.extend(named);
        }
        entries
    }

    fn stem(&self, report: &mut Report) -> String {
        let Some(file) = &self.file else { return "book".to_owned() };
        let stem = file.trim().trim_end_matches(".pdf");
        let is_plain = |segment: &str| {
            !segment.is_empty()
                && !segment.starts_with('.')
                && !segment.contains(|c: char| c.is_control() || "\\:*?\"<>|".contains(c))
        };
        if !stem.split('/').all(is_plain) {
            let error = Diagnostic::error(&file.span, format!("`{file}` cannot be the name of the book's file."));
            report.push(error.hint("Give a plain name inside the output folder, such as `lecture-notes`."));
        }
        stem.to_owned()
    }
}
