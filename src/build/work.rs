//! The jobs that a build is made of, and who does each.

use solvebook_engine::course::{Content, Entry};
use solvebook_engine::diagnostic::Report;

use super::Job;
use crate::output::Artifact;

#[derive(Clone, Debug)]
pub enum Work {
    Document(Entry),
    Book,
    /// What the site and the exports need beyond each set's own files.
    Bank,
}

impl Work {
    /// If the report gains an error, none of the artifacts is written.
    pub fn run(&self, job: &Job, report: &mut Report) -> Vec<Artifact> {
        match self {
            Self::Document(entry) => match job.course.read(entry, report) {
                Some(Content::Set(mut set)) => {
                    set.drop_misread(report);
                    solvebook_engine::solve::check_conventions(&set.conventions, job.library, report);
                    solvebook_engine::variant::check(&set, report);
                    let mut artifacts = crate::document::notes(&set, job, report);
                    artifacts.extend(crate::bank::set(&set, job, report));
                    artifacts
                }
                Some(Content::Paper(node)) => {
                    let mut artifacts = crate::paper::paper(entry, &node, job, report);
                    artifacts.extend(crate::bank::paper(entry, &node, job, report));
                    artifacts
                }
                Some(Content::Assignment(node)) => crate::paper::assignment(entry, &node, job, report),
                Some(Content::Lessons(node)) => crate::paper::lessons(entry, &node, job, report),
                None => Vec::new(),
            },
            Self::Book => crate::document::book(job, report),
            Self::Bank => crate::bank::course(job, report),
        }
    }
}
