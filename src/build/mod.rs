//! Runs a course's jobs in parallel, and skips those whose output is up to date.

mod cache;
mod job;
mod plan;
mod pool;
mod work;

use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use cache::{Cache, Keys, Record};
pub use job::{Job, Request};
pub use plan::Shard;
use pool::Progress;
pub use pool::{STACK_SIZE, map as side_by_side};
use solvebook_engine::course::Course;
use solvebook_engine::diagnostic::{Diagnostic, Report};
use solvebook_engine::library::Library;
use work::Work;

use crate::bank::Gists;
use crate::disk::Opened;
use crate::output::{Artifact, Folder, Format};

/// How many jobs' work Typst remembers. More would be kept for nothing: no two documents share much but their templates.
const JOBS_REMEMBERED: usize = 2;

pub struct Build<'a> {
    pub opened: &'a Opened,
    pub library: &'a Library,
    pub request: &'a Request,
    pub shard: Option<Shard>,
}

/// Files are named as messages show them.
#[derive(Default)]
pub struct Outcome {
    pub jobs: usize,
    pub failed: usize,
    pub written: Vec<String>,
    pub removed: Vec<String>,
}

impl Build<'_> {
    pub fn check(&self, report: &mut Report) {
        let list = plan::list(self.opened, self.request, self.shard, report);
        let gists = Gists::default();
        // The bank goes last, to compare the questions that the others have noted.
        let (bank, others): (Vec<Work>, Vec<Work>) = list.into_iter().partition(|work| matches!(work, Work::Bank));
        for works in [others, bank] {
            for each in pool::map(&works, |work| self.make(work, &self.opened.course.for_job(), &gists).1) {
                report.absorb(each);
            }
        }
    }

    pub fn write(&self, folder: Folder, report: &mut Report) -> Outcome {
        let files = &self.opened.course.files;
        let has_seen_every_file = self.opened.is_whole && !report.has_errors();
        let list = plan::list(self.opened, self.request, self.shard, report);
        let keys = Keys::new(self.opened, self.request);
        let mut cache: Cache = folder.cache();
        let earlier_outputs = cache.outputs();

        // What is up to date claims its files first, so that in a clash it is the newcomer that fails.
        let replayed = pool::map(&list, |work| {
            let record = cache.current(&work.id(), &keys, files)?;
            folder.keep(&work.label(files), &record.outputs).then(|| record.replay(files))
        });
        let stale: Vec<&Work> =
            list.iter().zip(&replayed).filter(|(_, kept)| kept.is_none()).map(|(work, _)| work).collect();
        if !stale.is_empty() && self.request.formats.contains(&Format::Pdf) {
            crate::render::prepare_for_pdf();
        }
        let progress = Progress::new(stale.len());
        let results = pool::map(&stale, |work| {
            let result = self.make_and_write(work, &keys, &folder);
            progress.step(&work.label(files).replace('`', ""));
            result
        });
        drop(progress);

        let mut outcome = Outcome { jobs: list.len(), ..Outcome::default() };
        let mut results = results.into_iter();
        let mut failed = HashSet::new();
        for (work, replayed) in list.iter().zip(replayed) {
            let Some((each, made)) = replayed.map(|report| (report, None)).or_else(|| results.next()) else { break };
            if each.has_errors() {
                outcome.failed += 1;
                failed.extend(work.id().rsplit_once('#').map(|(file, _)| file.to_owned()));
            }
            if let Some((record, written)) = made {
                cache.insert(&work.id(), &keys, record);
                outcome.written.extend(written.iter().map(|file| folder.shown(file)));
            }
            report.absorb(each);
        }

        if has_seen_every_file {
            // A file with errors may hold documents that could not be told apart this time.
            let ids = plan::all_ids(self.opened);
            let is_in_failed_file =
                |id: &str| id.rsplit_once('#').is_some_and(|(file, _)| !file.is_empty() && failed.contains(file));
            cache.retain(|id| ids.contains(id) || is_in_failed_file(id));
        }
        // A file that no job is known to have given comes from a build that was killed.
        let sweeps = has_seen_every_file && self.shard.is_none() && !report.has_errors();
        let wanted = cache.outputs();
        let is_stale = |file: &str| !wanted.contains(file) && (sweeps || earlier_outputs.contains(file));
        outcome.removed = report.keep(folder.close(is_stale, &cache)).unwrap_or_default();
        outcome
    }

    fn make_and_write(&self, work: &Work, keys: &Keys, folder: &Folder) -> (Report, Option<(Record, Vec<String>)>) {
        let course = self.opened.course.for_job();
        let (artifacts, mut report) = self.make(work, &course, &Gists::default());
        if report.has_errors() {
            return (report, None);
        }
        let written = report.keep(folder.write(&work.label(&course.files), &artifacts));
        let made = written.map(|(outputs, changed)| (Record::new(keys, &course.files, outputs, &report), changed));
        (report, made)
    }

    fn make(&self, work: &Work, course: &Course, gists: &Gists) -> (Vec<Artifact>, Report) {
        let mut report = Report::default();
        let job = Job { course, library: self.library, request: self.request, gists };
        let artifacts = catch_unwind(AssertUnwindSafe(|| work.run(&job, &mut report))).unwrap_or_else(|_| {
            let message = format!("solvebook broke down while it worked on {}.", work.label(&course.files));
            report.push(
                Diagnostic::unplaced(message).hint("The fault is in solvebook. Please report it, with that file."),
            );
            Vec::new()
        });
        let remembered = rayon::current_num_threads() * JOBS_REMEMBERED;
        typst::comemo::evict(if self.request.is_repeated { remembered.max(10) } else { remembered });
        (artifacts, report)
    }
}
