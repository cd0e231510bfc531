//! A course's sets, bound as one book.

use serde::Serialize;
use solvebook_documents::prose::{Prose, Reader};
use solvebook_engine::course::{Course, Entry};
use solvebook_engine::diagnostic::{Diagnostic, Report, Text, fold_name};
use solvebook_engine::yaml::{Fields, Node};

use super::notes::SetValues;
use super::{CourseValues, Detail};
use crate::build::Job;
use crate::output::Artifact;
use crate::render::Press;

#[derive(Serialize)]
struct Values {
    course: CourseValues,
    title: Prose,
    sets: Vec<SetValues>,
}

#[derive(Default)]
struct Binding {
    title: Option<Text>,
    sets: Vec<Text>,
    file: Option<Text>,
}

pub fn book(job: &Job, report: &mut Report) -> Vec<Artifact> {
    let course = job.course;
    let Some(node) = &course.settings.book else { return Vec::new() };
    let Some(binding) = Binding::read(node, report) else { return Vec::new() };
    let (entries, stem) = (binding.entries(course, report), binding.stem(report));
    // A set's own job reports what is wrong with it.
    let mut of_sets = Report::default();
    let (mut sets, mut sources) = (Vec::new(), vec![node.span.clone()]);
    for entry in entries.into_iter().filter(|_| !job.request.is_check) {
        let set = course.read_set(entry, &mut of_sets).filter(|_| !of_sets.has_errors());
        sets.extend(set.as_ref().map(|set| SetValues::new(set, job, Detail::Full, &mut of_sets)));
        sources.extend(set.map(|set| set.span));
        if of_sets.has_errors() {
            let message = format!("The book is not bound, because the set `{}` has errors.", entry.name);
            report.push(Diagnostic::error(&node.span, message));
            return Vec::new();
        }
    }
    let title = binding.title.as_ref().or(course.settings.title.as_ref());
    let title =
        title.map_or_else(|| Prose::literal("Study notes"), |title| Reader::new(&course.files, report).title(title));
    let values = Values { course: CourseValues::new(course, report), title, sets };
    Press { job, sources: &sources }.print("book", &stem, &values, report)
}

impl Binding {
    /// `None` if no book is wanted.
    fn read(node: &Node, report: &mut Report) -> Option<Self> {
        if node.is_map() {
            let mut fields = Fields::new(node, "the book", report);
            let binding = Self { title: fields.text("title"), sets: fields.texts("sets"), file: fields.text("file") };
            fields.finish();
            return Some(binding);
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
            let folder = fold_name(name.trim().trim_start_matches("problems/").trim_end_matches('/')) + "/";
            let mut named: Vec<&Entry> =
                course.sets().filter(|entry| fold_name(&entry.name).starts_with(&folder)).collect();
            match course.find_set(name) {
                Ok(entry) => named.insert(0, entry),
                Err(error) if named.is_empty() => report.push(error),
                Err(_) => {}
            }
            named.retain(|entry| entries.iter().all(|earlier| earlier.name != entry.name));
            entries.extend(named);
        }
        entries
    }

    fn stem(&self, report: &mut Report) -> String {
        let Some(file) = &self.file else { return "book".to_owned() };
        let stem = file.trim().trim_end_matches(".pdf");
        let is_plain = |step: &str| {
            !step.is_empty()
                && !step.starts_with('.')
                && !step.contains(|c: char| c.is_control() || "\\:*?\"<>|".contains(c))
        };
        if !stem.split('/').all(is_plain) {
            let error = Diagnostic::error(&file.span, format!("`{file}` cannot be the name of the book's file."));
            report.push(error.hint("Give a plain name inside the output folder, such as `lecture-notes`."));
        }
        stem.to_owned()
    }
}
