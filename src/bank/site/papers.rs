//! The papers and keys that a course chooses to put on its site.

use serde::Serialize;
use solvebook_documents::prose::Prose;
use solvebook_engine::course::{Content, Entry, Kind};
use solvebook_engine::diagnostic::Report;

use super::address;
use crate::bank::{Publish, as_pdf};
use crate::build::Job;
use crate::output::Artifact;
use crate::paper::{paper, versions};

/// Apart from the papers' own PDFs, which the same build may write.
const FOLDER: &str = "site/papers";

#[derive(Serialize)]
pub struct Link {
    title: Prose,
    version: Option<String>,
    pdf: String,
    key: Option<String>,
}

pub fn published(publish: &Publish, job: &Job, report: &mut Report) -> (Vec<Link>, Vec<Artifact>) {
    let (mut links, mut artifacts) = (Vec::new(), Vec::new());
    let is_shown = |entry: &&Entry| entry.kind == Kind::Paper && publish.has_paper(&entry.name);
    for entry in job.course.entries().iter().filter(is_shown) {
        let own = &mut Report::default();
        if let Some(Content::Paper(node)) = job.course.read(entry, own) {
            let printed = as_pdf(job, |job| paper(entry, &node, job, own));
            let mut copy = |path: String| {
                let file = printed.iter().find(|file| file.path == path)?;
                artifacts.push(Artifact::new(format!("{FOLDER}/{path}"), file.bytes.clone()));
                Some(format!("{FOLDER}/{}", address(&path)))
            };
            for version in versions(entry, &node, job, own) {
                let Some(pdf) = copy(format!("{}.pdf", version.stem)) else { continue };
                let key = publish.has_key(&entry.name).then(|| copy(format!("{}-key.pdf", version.stem))).flatten();
                let letter = version.stem.strip_prefix(&format!("{}-", entry.name)).map(str::to_owned);
                links.push(Link { title: version.title, version: letter, pdf, key });
            }
        }
        report.absorb_errors(own);
    }
    (links, artifacts)
}
