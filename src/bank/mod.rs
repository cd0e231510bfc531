//! The question bank: a web site, exports for Moodle and Canvas, and the search for repeated questions.

mod blank;
mod duplicates;
mod exercise;
mod lms;
mod publish;
mod site;

pub use duplicates::Gists;
use publish::Publish;
use rayon::prelude::*;
use solvebook_engine::course::{Entry, Set};
use solvebook_engine::diagnostic::Report;
use solvebook_engine::yaml::Node;

use crate::build::{Job, Request};
use crate::output::{Artifact, Format};

/// The stem of the exports that hold every set.
const ALL_SETS: &str = "all-sets";

/// A set's page and its exports.
pub fn set(set: &Set, job: &Job, report: &mut Report) -> Vec<Artifact> {
    let mut artifacts = Vec::new();
    if job.request.is_check {
        job.gists.note(set);
        try_own_templates(job, |job| self::set(set, job, report));
        return artifacts;
    }
    if report.has_errors() || !(job.wants(Format::Html) || lms::is_wanted(job)) {
        return artifacts;
    }
    let publish = Publish::read(job.course, report);
    if job.wants(Format::Html) && publish.shows(&set.name) {
        artifacts.extend(site::page(set, &publish, job, report));
        if publish.pdf && !job.wants(Format::Pdf) {
            artifacts.extend(as_pdf(job, |job| crate::document::notes(set, job, report)));
        }
    }
    if lms::is_wanted(job) && publish.exports(&set.name) {
        let quiz = lms::Quiz::of_set(set, &publish, job, report);
        artifacts.extend(lms::export(&set.name, &[quiz], job, report));
    }
    artifacts
}

/// The exports of each version of a paper, if the course allows them.
pub fn paper(entry: &Entry, node: &Node, job: &Job, report: &mut Report) -> Vec<Artifact> {
    if report.has_errors() || !lms::is_wanted(job) {
        return Vec::new();
    }
    let publish = Publish::read(job.course, report);
    if !publish.exports_paper(&entry.name) {
        return Vec::new();
    }
    let mut artifacts = Vec::new();
    for version in crate::paper::versions(entry, node, job, report) {
        let quiz = lms::Quiz::of_paper(&version, &publish, job, report);
        artifacts.extend(lms::export(&version.stem, &[quiz], job, report));
    }
    artifacts
}

/// What takes every set: the site's index, the exports of the whole course, and the warnings of repeats.
pub fn course(job: &Job, report: &mut Report) -> Vec<Artifact> {
    let publish = Publish::read(job.course, report);
    publish.check_names(job.course, report);
    if job.request.is_check {
        // These are the sets of other shards.
        each_set(job, &mut Report::default(), |name| !job.gists.has(name), |set, _| job.gists.note(set));
        job.gists.warn_of_repeats(job.course, &publish, report);
        try_own_templates(job, |job| course(job, report));
        return Vec::new();
    }
    let mut artifacts = Vec::new();
    if job.wants(Format::Html) {
        let listing = |set: &Set, report: &mut Report| site::Listing::new(set, &publish, job, report);
        let listings = each_set(job, report, |name| publish.shows(name), listing);
        artifacts.extend(site::index(listings, &publish, job, report));
    }
    if lms::is_wanted(job) {
        let quizzes = each_set(
            job,
            report,
            |name| publish.exports(name),
            |set, report| lms::Quiz::of_set(set, &publish, job, report),
        );
        artifacts.extend(lms::export(ALL_SETS, &quizzes, job, report));
    }
    artifacts
}

/// Each set's own job gives its warnings. Its errors are kept here too, so that nothing is written without it.
fn each_set<T: Send>(
    job: &Job,
    report: &mut Report,
    takes: impl Fn(&str) -> bool,
    make: impl Fn(&Set, &mut Report) -> T + Sync,
) -> Vec<T> {
    let one = |entry: &&Entry| {
        let mut own = Report::default();
        let set = job.course.read_set(entry, &mut own).filter(|_| !own.has_errors());
        (set.map(|set| make(&set, &mut own)), own)
    };
    let results: Vec<_> =
        job.course.sets().filter(|entry| takes(&entry.name)).collect::<Vec<_>>().par_iter().map(one).collect();
    results.iter().for_each(|(_, own)| report.absorb_errors(own));
    results.into_iter().filter_map(|(made, _)| made).collect()
}

/// The built-in templates cannot fail, so a check fills the site's and the exports' only where the course has its own.
fn try_own_templates(job: &Job, make: impl FnOnce(&Job) -> Vec<Artifact>) {
    let is_for_web = |path: &String| [".html", ".css", ".js"].iter().any(|end| path.ends_with(end));
    if job.course.files.list("templates").iter().any(is_for_web) {
        // With PDF among the formats, the site leaves the PDFs to another.
        let formats = vec![Format::Html, Format::Moodle, Format::Pdf];
        make(&Job { request: &Request { formats, is_check: false, ..job.request.clone() }, ..*job });
    }
}

/// The site links to PDFs, so it makes them itself where the build would not.
fn as_pdf(job: &Job, make: impl FnOnce(&Job) -> Vec<Artifact>) -> Vec<Artifact> {
    make(&Job { request: &Request { formats: vec![Format::Pdf], ..job.request.clone() }, ..*job })
}
