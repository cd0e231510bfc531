//! A build's work on the question bank: what each set and paper publishes, and what takes them all.

use std::collections::HashMap;

use solvebook_documents::bank::{
    Fingerprint, Listing, PAPERS_FOLDER, PaperLink, Quiz, SiteIndex, SitePage, warn_of_repeats,
};
use solvebook_documents::paper::{PaperVersion, paper};
use solvebook_documents::question::{Detail, PreparedSet};
use solvebook_engine::course::{Content, Entry, FileKind};
use solvebook_engine::diagnostic::Report;
use solvebook_render::{Artifact, Format, WrittenQuiz};

use super::job::{Job, Made};

/// The stem of the exports that hold every set.
const ALL_SETS: &str = "all-sets";

/// The file of this format that takes from every set: the site's first page, or the export of them all.
pub fn whole_bank_path(format: Format) -> String {
    format!("{}.{}", if format.is_quiz() { ALL_SETS } else { "index" }, format.extension())
}

/// What the whole bank needs of one set or paper.
#[derive(Default)]
pub struct BankShare {
    listing: Option<Listing>,
    quiz: Option<WrittenQuiz>,
    links: Vec<PaperLink>,
    /// In a check only.
    pub fingerprints: Vec<Fingerprint>,
}

impl Job<'_> {
    pub fn is_on_site(&self, entry: &Entry) -> bool {
        let is_allowed = match entry.kind {
            FileKind::Set => self.publish.shows(&entry.name),
            _ => self.publish.has_paper(&entry.name),
        };
        is_allowed && self.formats.contains(&Format::Html)
    }

    pub fn is_exported(&self, entry: &Entry) -> bool {
        let is_allowed = match entry.kind {
            FileKind::Set => self.publish.exports(&entry.name),
            _ => self.publish.exports_paper(&entry.name),
        };
        is_allowed && self.formats.iter().any(|format| format.is_quiz())
    }

    /// A set's page and its quiz.
    pub fn publish_set(&self, entry: &Entry, prepared: &PreparedSet, made: &mut Made, report: &mut Report) {
        made.share = self.share_of_set(entry, prepared, report);
        if let Some(listing) = made.share.listing.take() {
            let page = SitePage::new(listing, self.has_index, &self.context, report);
            made.artifacts.extend(self.renderer.site_page(&page, report));
            made.share.listing = Some(page.set.abridged());
        }
        made.artifacts.extend(self.renderer.export(&entry.name, made.share.quiz.as_slice(), self.formats, report));
    }

    /// The site's copies of a paper and its key, and the quiz of each version.
    pub fn publish_paper(&self, entry: &Entry, versions: &[PaperVersion], made: &mut Made, report: &mut Report) {
        made.share = self.share_of_paper(entry, versions);
        for version in versions.iter().filter(|_| self.is_on_site(entry)) {
            let key = self.publish.has_key(&entry.name).then_some(&version.key);
            for document in [&version.paper].into_iter().chain(key) {
                let path = format!("{}.pdf", document.stem);
                let bytes = match made.artifacts.iter().find(|file| file.path == path) {
                    Some(printed) => Some(printed.bytes.clone()),
                    None => self.print([document], &[Format::Pdf], report).artifacts.pop().map(|file| file.bytes),
                };
                made.artifacts.extend(bytes.map(|bytes| Artifact::new(format!("{PAPERS_FOLDER}/{path}"), bytes)));
            }
        }
        for version in versions.iter().filter(|_| self.is_exported(entry)) {
            let quiz = Quiz::of_paper(version, self.publish.tolerance, &self.context, report);
            let quiz = self.renderer.write_quiz(quiz, report);
            made.artifacts.extend(self.renderer.export(&version.paper.stem, &[quiz], self.formats, report));
        }
    }

    /// The site's index, the exports of the whole course, and the warnings of repeats.
    /// `shares` are by name, from the jobs that have run. It makes the rest itself.
    pub fn bank(&self, mut shares: HashMap<String, BankShare>, report: &mut Report) -> Made {
        let course = self.context.course;
        let missing: Vec<&Entry> = course.entries().iter().filter(|entry| !shares.contains_key(&entry.name)).collect();
        let make = |entry: &&Entry| {
            let mut faults = Report::default();
            (self.share_of(entry, &mut faults), faults)
        };
        for (entry, (share, faults)) in missing.iter().zip(self.context.map(&missing, make)) {
            // Its own job gives its warnings. Its errors are kept here too, so that nothing is written without it.
            report.absorb_errors(&faults);
            shares.insert(entry.name.clone(), share);
        }
        let (mut listings, mut quizzes, mut links, mut fingerprints) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for share in course.entries().iter().filter_map(|entry| shares.remove(&entry.name)) {
            listings.extend(share.listing);
            quizzes.extend(share.quiz);
            links.extend(share.links);
            fingerprints.extend(share.fingerprints);
        }
        warn_of_repeats(fingerprints.iter(), course, self.publish, report);
        let mut artifacts = Vec::new();
        if self.formats.contains(&Format::Html) {
            artifacts = self.renderer.site_index(&SiteIndex::new(listings, links, &self.context, report), report);
        }
        artifacts.extend(self.renderer.export(ALL_SETS, &quizzes, self.formats, report));
        let sets_in = |format: &Format| {
            let is_in = |set: &&Entry| if format.is_quiz() { self.is_exported(set) } else { self.is_on_site(set) };
            (whole_bank_path(*format), course.sets().filter(is_in).map(|set| set.name.clone()).collect())
        };
        let sets_in = self.formats.iter().filter(|format| !format.prints_documents()).map(sets_in).collect();
        Made { artifacts, sets_in, ..Made::default() }
    }

    fn share_of(&self, entry: &Entry, report: &mut Report) -> BankShare {
        let mut share = BankShare::default();
        let is_published = self.is_on_site(entry) || self.is_exported(entry);
        if entry.kind == FileKind::Set && (is_published || self.is_check) {
            let file = self.context.set_file(entry);
            self.sets.release(entry);
            if is_published {
                report.absorb(file.report.clone());
            }
            let Some(set) = &file.set else { return share };
            if is_published && !report.has_errors() {
                share = self.share_of_set(entry, &PreparedSet::new(set, Detail::Full, &self.context, report), report);
                share.listing = share.listing.map(Listing::abridged);
            }
            if self.is_check {
                share.fingerprints = Fingerprint::of_set(&set.content);
            }
        } else if self.is_on_site(entry)
            && let Some(Content::Paper(node)) = self.context.course.read(entry, report)
        {
            share = self.share_of_paper(entry, &paper(entry, &node, &self.context, report));
        }
        share
    }

    fn share_of_set(&self, entry: &Entry, prepared: &PreparedSet, report: &mut Report) -> BankShare {
        let mut share = BankShare::default();
        if self.is_on_site(entry) && !report.has_errors() {
            share.listing = Some(Listing::new(prepared, self.publish, &self.context, report));
        }
        if self.is_exported(entry) && !report.has_errors() {
            let quiz = Quiz::of_set(prepared, self.variants, self.publish.tolerance, &self.context, report);
            share.quiz = Some(self.renderer.write_quiz(quiz, report));
        }
        share
    }

    fn share_of_paper(&self, entry: &Entry, versions: &[PaperVersion]) -> BankShare {
        let shown = versions.iter().filter(|_| self.is_on_site(entry));
        let links = shown.map(|version| PaperLink::new(version, self.publish.has_key(&entry.name))).collect();
        BankShare { links, ..BankShare::default() }
    }
}
