//! Takes back what an earlier build published and the course no longer allows, whatever this build was asked for.

use solvebook_documents::bank::Publish;
use solvebook_engine::course::{Course, Kind};
use solvebook_render::Format;

use super::bank::ALL_SETS;
use super::cache::Cache;
use super::plan::Work;

/// The files that it drops from the cache are removed when the build ends, unless a job writes them again.
pub fn unpublished(cache: &mut Cache, course: &Course, publish: &Publish) {
    let mut changed = Vec::new();
    for entry in course.entries() {
        let name = &entry.name;
        let is_allowed = |format: Format, path: &str| match (entry.kind, format) {
            _ if format.prints_documents() => true,
            (Kind::Set, Format::Html) => publish.shows(name),
            (Kind::Set, _) => publish.exports(name),
            (Kind::Paper, Format::Html) if is_key(path, name) => publish.has_key(name),
            (Kind::Paper, Format::Html) => publish.has_paper(name),
            (Kind::Paper, _) => publish.exports_paper(name),
            _ => false,
        };
        let formats = cache.keep_outputs(&Work::Entry(entry.clone()).id(), is_allowed);
        // The index lists papers too, but the exports of the whole course hold only sets.
        changed.extend(formats.into_iter().filter(|format| entry.kind == Kind::Set || !format.is_quiz()));
    }
    let holds_everything = |path: &str| ["index", ALL_SETS].iter().any(|stem| path.strip_prefix(stem).is_some());
    cache.keep_outputs(&Work::Bank.id(), |format, path| !(changed.contains(&format) && holds_everything(path)));
}

/// A paper's own name may end in `-key`.
fn is_key(path: &str, paper: &str) -> bool {
    path.ends_with("-key.pdf") && !path.ends_with(&format!("/{paper}.pdf"))
}
