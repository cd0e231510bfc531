//! The site: a page for each set, and an index of every question.

use serde::Serialize;
use solvebook_engine::diagnostic::{Report, fold_name};

use super::Publish;
use super::card::{Card, SetLabels};
use crate::Context;
use crate::address::encode_path;
use crate::cover::{CourseValues, SetHeading};
use crate::paper::PaperVersion;
use crate::prose::{Prose, Reader, plain};
use crate::question::PreparedSet;

/// Where the site keeps its copies of papers, apart from the papers' own PDFs, which the same build may write.
pub const PAPERS_FOLDER: &str = "site/papers";

/// `set` in a template.
#[derive(Clone, Serialize)]
pub struct Listing {
    name: String,
    title: Prose,
    unit: Option<Prose>,
    subject: Option<Prose>,
    /// The link to its page, from the index.
    address: String,
    /// The link to its notes, from the index.
    pdf: Option<String>,
    by_sitting: bool,
    questions: Vec<Card>,
}

#[derive(Serialize)]
pub struct SitePage {
    course: CourseValues,
    pub set: Listing,
    /// The way up to the site's top folder: `../`.
    root: String,
    has_index: bool,
}

#[derive(Serialize)]
pub struct SiteIndex {
    course: CourseValues,
    sets: Vec<Listing>,
    papers: Vec<PaperLink>,
    root: &'static str,
}

#[derive(Serialize)]
pub struct PaperLink {
    title: Prose,
    version: Option<String>,
    pdf: String,
    key: Option<String>,
}

impl SitePage {
    pub fn new(set: Listing, has_index: bool, context: &Context, report: &mut Report) -> Self {
        let root = "../".repeat(set.name.matches('/').count());
        Self { course: CourseValues::new(context.course, report), set, root, has_index }
    }
}

impl SiteIndex {
    pub fn new(sets: Vec<Listing>, papers: Vec<PaperLink>, context: &Context, report: &mut Report) -> Self {
        Self { course: CourseValues::new(context.course, report), sets, papers, root: "" }
    }
}

impl PaperLink {
    pub fn new(version: &PaperVersion, has_key: bool) -> Self {
        let link = |stem: &str| format!("{PAPERS_FOLDER}/{}.pdf", encode_path(stem));
        Self {
            title: version.title.clone(),
            version: version.letter.clone(),
            pdf: link(&version.paper.stem),
            key: has_key.then(|| link(&version.key.stem)),
        }
    }
}

impl Listing {
    pub fn new(prepared: &PreparedSet, publish: &Publish, context: &Context, report: &mut Report) -> Self {
        let (set, mut reader) = (&prepared.set.content, Reader::new(&context.course.files, report));
        let SetHeading { title, unit, subject } = SetHeading::new(set, &mut reader);
        let subject = subject.or_else(|| Some(reader.title(context.course.settings.title.as_ref()?)));
        let words = |prose: &Prose| plain::blocks(prose.blocks()).trim().to_owned();
        let labels = SetLabels {
            subject: subject.as_ref().map(words),
            unit: words(unit.as_ref().unwrap_or(&title)),
            title: words(&title),
        };
        let mut questions = Vec::new();
        for part in prepared.questions.chunk_by(|a, b| a.source.is_short() == b.source.is_short()) {
            for (number, question) in (1..).zip(part) {
                let question = question.clone().with_all_data();
                questions.push(Card::new(&question, number, publish.tolerance, &labels));
            }
        }
        Self {
            name: set.name.clone(),
            title,
            unit,
            subject,
            address: encode_path(&set.name) + ".html",
            pdf: publish.pdf.then(|| encode_path(&set.name) + ".pdf"),
            by_sitting: set.group_by.as_ref().is_some_and(|grouping| fold_name(grouping) == "sitting"),
            questions,
        }
    }

    /// For the index, which leaves the working to the set's own page.
    pub fn abridged(mut self) -> Self {
        self.questions.iter_mut().for_each(Card::abridge);
        self
    }

    /// Its path under `problems/`.
    pub fn name(&self) -> &str {
        &self.name
    }
}
