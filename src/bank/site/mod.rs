//! The site: a page for each set, and an index of every question.

mod assets;
mod card;
mod papers;

use card::Card;
use serde::Serialize;
use solvebook_documents::prose::Prose;
use solvebook_documents::prose::plain;
use solvebook_engine::course::{Question, Set};
use solvebook_engine::diagnostic::Report;

use super::Publish;
use super::exercise::Exercise;
use crate::build::Job;
use crate::document::{Composer, CourseValues, SetHeading};
use crate::output::Artifact;
use crate::render::fill;

/// `set` in a template.
#[derive(Serialize)]
pub struct Listing {
    name: String,
    title: Prose,
    unit: Option<Prose>,
    subject: Option<Prose>,
    /// From the index.
    address: String,
    /// From the index.
    pdf: Option<String>,
    by_sitting: bool,
    questions: Vec<Card>,
}

#[derive(Serialize)]
struct Page {
    course: CourseValues,
    set: Listing,
    /// The way up to the site's top folder: `../`.
    root: String,
    has_index: bool,
}

#[derive(Serialize)]
struct Index {
    course: CourseValues,
    sets: Vec<Listing>,
    papers: Vec<papers::Link>,
    root: &'static str,
}

pub fn page(set: &Set, publish: &Publish, job: &Job, report: &mut Report) -> Vec<Artifact> {
    let values = Page {
        course: CourseValues::new(job.course, report),
        set: Listing::whole(set, publish, job, report),
        root: "../".repeat(set.name.matches('/').count()),
        has_index: job.request.has_index,
    };
    print("set", &set.name, &values, job, report)
}

pub fn index(sets: Vec<Listing>, publish: &Publish, job: &Job, report: &mut Report) -> Vec<Artifact> {
    let (papers, mut artifacts) = papers::published(publish, job, report);
    let values = Index { course: CourseValues::new(job.course, report), sets, papers, root: "" };
    artifacts.extend(print("index", "index", &values, job, report));
    artifacts
}

fn print(template: &str, stem: &str, values: &impl Serialize, job: &Job, report: &mut Report) -> Vec<Artifact> {
    let files = &job.course.files;
    let Some(filled) = fill(files, &format!("site/{template}.html"), values, assets::PICTURES, report) else {
        return Vec::new();
    };
    let mut artifacts = assets::shared(files, report);
    artifacts.push(Artifact::new(format!("{stem}.html"), assets::with_pictures_inline(&filled)));
    artifacts
}

impl Listing {
    /// For the index, which leaves the working to the set's own page.
    pub fn new(set: &Set, publish: &Publish, job: &Job, report: &mut Report) -> Self {
        let mut listing = Self::whole(set, publish, job, report);
        listing.questions.iter_mut().for_each(Card::abridge);
        listing
    }

    fn whole(set: &Set, publish: &Publish, job: &Job, report: &mut Report) -> Self {
        let composer = &mut Composer::new(job, &set.conventions, report);
        let SetHeading { title, unit, subject } = SetHeading::new(set, &mut composer.reader());
        let subject = subject.or_else(|| Some(composer.reader().title(job.course.settings.title.as_ref()?)));
        let words = |prose: &Prose| plain::blocks(prose.blocks()).trim().to_owned();
        let place = card::Place {
            subject: subject.as_ref().map(words),
            unit: words(unit.as_ref().unwrap_or(&title)),
            title: words(&title),
        };
        let mut questions = Vec::new();
        for (part, listed) in [("A", &set.part_a), ("B", &set.part_b)] {
            let card = |(number, question): (usize, &Question)| {
                let exercise = Exercise::as_stated(question, publish.tolerance, composer);
                Card::new(exercise, question, (part, number), &place)
            };
            questions.extend((1..).zip(listed).map(card));
        }
        Self {
            name: set.name.clone(),
            title,
            unit,
            subject,
            address: address(&set.name) + ".html",
            pdf: publish.pdf.then(|| address(&set.name) + ".pdf"),
            by_sitting: set.group_by.as_ref().is_some_and(|grouping| grouping.eq_ignore_ascii_case("sitting")),
            questions,
        }
    }
}

/// A path or an id as part of a link.
fn address(path: &str) -> String {
    let byte = |byte: u8| match byte {
        b'/' | b'-' | b'_' | b'.' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    path.bytes().map(byte).collect()
}
