//! Finds what an earlier build published and the course no longer allows, whatever this build was asked for.
//!
//! It goes by the files' names where it can, so that it does not depend on the cache.

use std::collections::{BTreeSet, HashSet};

use solvebook_documents::bank::{PAPERS_FOLDER, Publish};
use solvebook_engine::course::{Course, FileKind};
use solvebook_render::Format;

use super::bank::whole_bank_path;
use super::cache::Cache;

struct Rules<'a> {
    publish: &'a Publish,
    sets: HashSet<&'a str>,
    papers: HashSet<&'a str>,
    /// Of every kind of document.
    names: HashSet<&'a str>,
}

/// Those of the files in the output folder that must go, unless a job writes them again.
pub fn unpublished(files: &[String], cache: &Cache, course: &Course, publish: &Publish) -> BTreeSet<String> {
    let names = |kind: FileKind| course.of_kind(kind).map(|entry| entry.name.as_str()).collect();
    let all_names = course.entries().iter().map(|entry| entry.name.as_str()).collect();
    let rules = Rules { publish, sets: names(FileKind::Set), papers: names(FileKind::Paper), names: all_names };
    let (mut withdrawn, mut of_whole_bank) = (BTreeSet::new(), Vec::new());
    // The formats that have lost something which their index or `all-sets` may hold.
    let mut changed = Vec::new();
    // The formats that have a file of a set which the course no longer has.
    let mut orphaned = Vec::new();
    for path in files {
        let Some((stem, extension)) = path.rsplit_once('.') else { continue };
        let format = Format::ALL.into_iter().find(|format| format.extension() == extension);
        let (format, is_allowed) = match format {
            Some(Format::Pdf) => match stem.strip_prefix(PAPERS_FOLDER).and_then(|rest| rest.strip_prefix('/')) {
                Some(paper) => (Format::Html, rules.allows_on_site(paper)),
                None => {
                    if !publish.pdf && cache.has_output_without(Format::Pdf, path) {
                        withdrawn.insert(path.clone());
                    }
                    continue;
                }
            },
            Some(format) if format.prints_documents() => continue,
            Some(format) if *path == whole_bank_path(format) => {
                of_whole_bank.push((format, path));
                continue;
            }
            Some(format) if format.is_quiz() && !rules.sets.contains(stem) && rules.paper_of(stem).is_some() => {
                if !rules.paper_of(stem).is_some_and(|paper| publish.exports_paper(paper)) {
                    withdrawn.insert(path.clone());
                }
                continue;
            }
            Some(format) => {
                orphaned.extend((!rules.sets.contains(stem)).then_some(format));
                (format, rules.allows_set(stem, format))
            }
            None => continue,
        };
        if !is_allowed {
            withdrawn.insert(path.clone());
            changed.push(format);
            let notes = format!("{stem}.pdf");
            if extension == Format::Html.extension() && !cache.has_output(Format::Pdf, &notes) {
                withdrawn.insert(notes);
            }
        }
    }
    for (format, path) in of_whole_bank {
        let is_withdrawn = |set: &String| !rules.sets.contains(set.as_str()) || !rules.allows_set(set, format);
        let holds_one = cache.sets_in(path).map_or(orphaned.contains(&format), |sets| sets.iter().any(is_withdrawn));
        if changed.contains(&format) || holds_one {
            withdrawn.insert(path.clone());
        }
    }
    withdrawn
}

impl Rules<'_> {
    /// A set that has gone may have been moved to where it is excluded.
    fn allows_set(&self, set: &str, format: Format) -> bool {
        match self.sets.contains(set) {
            true if format.is_quiz() => self.publish.exports(set),
            true => self.publish.shows(set),
            false => !self.publish.excludes_any() && !self.names.contains(set),
        }
    }

    /// `stem` is of a paper or of its key.
    fn allows_on_site(&self, stem: &str) -> bool {
        let of_key = || stem.strip_suffix("-key").and_then(|stem| self.paper_of(stem));
        self.paper_of(stem).is_some_and(|paper| self.publish.has_paper(paper))
            || of_key().is_some_and(|paper| self.publish.has_key(paper))
    }

    /// A version adds its letter to the paper's name.
    fn paper_of(&self, stem: &str) -> Option<&str> {
        let unlettered = || stem.strip_suffix(|c: char| c.is_ascii_uppercase())?.strip_suffix('-');
        self.papers.get(stem).or_else(|| self.papers.get(unlettered()?)).copied()
    }
}
