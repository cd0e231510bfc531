//! One unit of a build: it has documents made, and then rendered.

use std::collections::BTreeMap;

use solvebook_documents::assignment::{Assignment, ClassAssignment, assignment};
use solvebook_documents::bank::{Fingerprint, Publish};
use solvebook_documents::paper::paper;
use solvebook_documents::question::{Detail, PreparedSet};
use solvebook_documents::{AsModel, Context, Document, book, lessons, notes};
use solvebook_engine::course::{Content, Entry, FileKind};
use solvebook_engine::diagnostic::{Report, Span};
use solvebook_render::{Artifact, Format, Renderer, trim_memory};

use super::bank::BankShare;
use super::set_cache::SetCache;
use crate::pool;

/// Typst's memory of the layouts that it has made is trimmed after this many students.
const STUDENTS_IN_BATCH: usize = 16;

/// Its result must depend on nothing but what it reaches from here.
pub struct Job<'a> {
    pub context: Context<'a>,
    pub renderer: Renderer<'a>,
    pub sets: &'a SetCache,
    pub formats: &'a [Format],
    /// How many variants of each problem a quiz holds.
    pub variants: Option<usize>,
    pub publish: &'a Publish,
    /// The build makes the site's index, so that a set's page may link to it.
    pub has_index: bool,
    /// Only the report is wanted, so work that cannot add to it is left out.
    pub is_check: bool,
}

/// If the job's report has an error, none of it is used.
#[derive(Default)]
pub struct Made {
    pub artifacts: Vec<Artifact>,
    /// Of the documents that were printed, or in a check would have been.
    pub stems: Vec<String>,
    pub share: BankShare,
    /// For each file of the whole bank, the names of the sets in it.
    pub sets_in: BTreeMap<String, Vec<String>>,
}

impl Job<'_> {
    pub fn book(&self, report: &mut Report) -> Made {
        let book = book(|sources| self.detail(self.formats, sources), &self.context, report);
        self.print(&book, self.formats, report)
    }

    pub fn entry(&self, entry: &Entry, report: &mut Report) -> Made {
        let context = &self.context;
        if entry.kind == FileKind::Set {
            let made = self.set(entry, report);
            self.sets.release(entry);
            return made;
        }
        match context.course.read(entry, report) {
            Some(Content::Paper(node)) => {
                let versions = paper(entry, &node, context, report);
                let documents = versions
                    .iter()
                    .flat_map(|each| [&each.paper, &each.key, &each.scheme].into_iter().chain(&each.final_answers));
                let mut made = self.print(documents, self.formats, report);
                self.publish_paper(entry, &versions, &mut made, report);
                made
            }
            Some(Content::Assignment(node)) => match assignment(entry, &node, context, report) {
                Some(Assignment::ForAll(documents)) => self.print(&documents, self.formats, report),
                Some(Assignment::ForEach(class)) => self.class(&class, report),
                None => Made::default(),
            },
            Some(Content::Lessons(node)) => self.print([&lessons(entry, &node, context, report)], self.formats, report),
            Some(Content::Set(_)) | None => Made::default(),
        }
    }

    fn set(&self, entry: &Entry, report: &mut Report) -> Made {
        let file = self.context.set_file(entry);
        report.absorb(file.report.clone());
        let Some(set) = &file.set else { return Made::default() };
        set.check(self.context.library, report);
        let mut formats = self.formats.to_vec();
        if self.is_on_site(entry) && self.publish.pdf {
            formats.push(Format::Pdf);
        }
        let detail = match self.is_on_site(entry) || self.is_exported(entry) {
            true => Detail::Full,
            false => self.detail(&formats, std::slice::from_ref(&set.content.span)),
        };
        let prepared = PreparedSet::new(set, detail, &self.context, report);
        let mut made = self.print([&notes(&prepared, &self.context, report)], &formats, report);
        self.publish_set(entry, &prepared, &mut made, report);
        if self.is_check {
            made.share.fingerprints = Fingerprint::of_set(&set.content);
        }
        made
    }

    fn class(&self, assignment: &ClassAssignment, report: &mut Report) -> Made {
        let for_student = |index: &usize| {
            let mut faults = Report::default();
            let (documents, record) = assignment.for_student(*index, &self.context, &mut faults);
            (self.print(&documents, self.formats, &mut faults), record, faults)
        };
        let (mut made, mut records) = (Made::default(), Vec::new());
        for batch in Vec::from_iter(0..assignment.class_size()).chunks(STUDENTS_IN_BATCH) {
            for (printed, record, faults) in pool::map(batch, for_student) {
                made.absorb(printed);
                records.push(record);
                report.absorb(faults);
            }
            trim_memory(1);
        }
        made.absorb(self.print(&assignment.for_class(&records), self.formats, report));
        made
    }

    /// How much to make of a document whose words come from these files.
    fn detail(&self, formats: &[Format], sources: &[Span]) -> Detail {
        let is_printed = match self.is_check {
            true => self.renderer.could_fail(sources),
            false => formats.iter().any(|format| format.prints_documents()),
        };
        if is_printed { Detail::Full } else { Detail::Checked }
    }

    pub fn print<'d, M: AsModel>(
        &self,
        documents: impl IntoIterator<Item = &'d Document<M>>,
        formats: &[Format],
        report: &mut Report,
    ) -> Made {
        let mut made = Made::default();
        for document in documents {
            made.stems.push(document.stem.clone());
            match self.is_check {
                true => self.renderer.check(document, report),
                false => made.artifacts.extend(self.renderer.print(document, formats, report)),
            }
        }
        made
    }
}

impl Made {
    fn absorb(&mut self, printed: Self) {
        self.artifacts.extend(printed.artifacts);
        self.stems.extend(printed.stems);
    }
}
