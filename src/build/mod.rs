//! Runs a course's jobs in parallel, and skips those whose output is up to date.

mod bank;
mod cache;
mod job;
mod plan;
mod run;
mod set_cache;
mod withdraw;

use std::collections::{BTreeSet, HashMap, HashSet};

use cache::{Cache, Keys, Record};
pub use plan::Shard;
use plan::Work;
use run::{Done, Run};
use solvebook_documents::bank::Publish;
use solvebook_engine::diagnostic::{Diagnostic, Report, Severity};
use solvebook_engine::library::Library;
use solvebook_render::{Format, load_for_pdf, warn_of_misnamed_templates};

use crate::disk::Opened;
use crate::output::{Folder, clash};
use crate::pool::{self, Progress};

/// What the command line asked for.
#[derive(Default)]
pub struct Request {
    pub formats: Vec<Format>,
    /// How many variants of each problem an export holds.
    pub variants: Option<usize>,
    pub seed: Option<u64>,
    /// The same documents will soon be built again, so Typst should remember them.
    pub is_repeated: bool,
}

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
    /// Those written that have more maths than GitHub shows on one page.
    pub over_budget: Vec<String>,
    /// The site or the quizzes were asked for, and `publish` has errors.
    pub is_bank_withheld: bool,
}

impl Build<'_> {
    /// Reports what a build would, and any repeated questions.
    pub fn check(&self, report: &mut Report) {
        let files = &self.opened.course.files;
        report.keep(Format::usual(&self.opened.course.settings));
        let mut formats = vec![Format::Pdf, Format::Md];
        // The built-in templates cannot fail, so the site's and the quizzes' are filled only where the course has its own.
        if files.list("templates").iter().any(|path| [".html", ".css", ".js"].iter().any(|end| path.ends_with(end))) {
            formats.extend([Format::Html, Format::Moodle]);
        }
        let run = self.run(formats, true, report);
        let list = plan::list(&run, report);
        let results = run.all(&Vec::from_iter(&list), |_, done| (done.made.stems, done.report));
        let mut owners: HashMap<String, &Work> = HashMap::new();
        for (work, (stems, faults)) in list.iter().zip(results) {
            for stem in stems.iter().filter(|_| !faults.has_errors()) {
                if let Some(other) = owners.insert(stem.to_lowercase(), work) {
                    report.push(clash(&work.label(files), &other.label(files), &format!("{stem}.pdf")));
                }
            }
            report.absorb(faults);
        }
    }

    pub fn write(&self, folder: Folder, report: &mut Report) -> Outcome {
        let files = &self.opened.course.files;
        let has_seen_every_file = self.opened.is_whole && !report.has_errors();
        let run = self.run(self.request.formats.clone(), false, report);
        let list = plan::list(&run, report);
        let keys = Keys::new(&run);
        let mut cache: Cache = folder.cache();
        let earlier_outputs = cache.outputs();
        let unpublished = withdraw::unpublished(&folder.files(), &cache, &self.opened.course, &run.publish);
        // An edited one stays in the ledger and the cache, so that each build reports it.
        let (exposed, withdrawn): (BTreeSet<_>, BTreeSet<_>) =
            unpublished.into_iter().partition(|file| folder.is_edited(file));
        for file in &exposed {
            report.push(left_behind(&folder.shown(file), "holds what is no longer published", Severity::Error));
        }
        cache.forget_outputs(&withdrawn);

        // What is up to date claims its files first, so that in a clash it is the newcomer that fails.
        let replayed = pool::map(&list, |work| {
            let record = cache.current(&work.id(), &keys, files)?;
            folder.keep(&work.label(files), &record.outputs).then(|| record.replay(files))
        });
        let stale: Vec<&Work> =
            list.iter().zip(&replayed).filter(|(_, kept)| kept.is_none()).map(|(work, _)| work).collect();
        if !stale.is_empty() && run.formats.contains(&Format::Pdf) {
            // A core is free while the first set is read.
            rayon::spawn(load_for_pdf);
        }
        let progress = Progress::new(stale.len());
        let results = run.all(&stale, |work, done| {
            let result = write_job(work, done, &keys, &folder);
            progress.step(&work.label(files).replace('`', ""));
            result
        });
        drop(progress);

        let is_bank_withheld = run.formats != self.request.formats;
        let mut outcome = Outcome { jobs: list.len(), is_bank_withheld, ..Outcome::default() };
        let mut results = results.into_iter();
        let mut failed = HashSet::new();
        for (work, replayed) in list.iter().zip(replayed) {
            let Some((each, made)) = replayed.map(|report| (report, None)).or_else(|| results.next()) else { break };
            if each.has_errors() {
                outcome.failed += 1;
                failed.extend(work.id().rsplit_once('#').map(|(file, _)| file.to_owned()));
            }
            if let Some(Written { record, changed, over_budget }) = made {
                cache.insert(&work.id(), &keys, record);
                outcome.written.extend(changed.iter().map(|file| folder.shown(file)));
                outcome.over_budget.extend(over_budget.iter().map(|file| folder.shown(file)));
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
        // A file that no job is known to have given comes from a build that was killed, or whose cache is lost.
        let sweeps = has_seen_every_file && self.shard.is_none() && !report.has_errors();
        let wanted = cache.outputs();
        let is_swept = |file: &str| sweeps && run.formats.iter().any(|format| format.wrote(file, &Format::ALL));
        let is_stale = |file: &str| {
            !wanted.contains(file) && (is_swept(file) || earlier_outputs.contains(file) || withdrawn.contains(file))
        };
        let is_removed = |file: &str| is_stale(file) && !exposed.contains(file);
        for file in folder.files().iter().filter(|file| is_removed(file) && folder.is_edited(file)) {
            report.push(left_behind(&folder.shown(file), "is no longer built", Severity::Warning));
        }
        outcome.removed = report.keep(folder.close(is_removed, &cache)).unwrap_or_default();
        outcome
    }

    /// Where `publish` has errors, the formats that it governs are left out.
    fn run(&self, mut formats: Vec<Format>, is_check: bool, report: &mut Report) -> Run<'_> {
        warn_of_misnamed_templates(&self.opened.course.files, &run::template_names(), report);
        let mut faults = Report::default();
        let publish = Publish::read(&self.opened.course, &mut faults);
        if faults.has_errors() {
            formats.retain(|format| format.prints_documents());
        }
        report.absorb(faults);
        Run { build: self, formats, publish, is_check }
    }
}

/// An output that would have been removed, had it not been edited.
fn left_behind(shown: &str, state: &str, severity: Severity) -> Diagnostic {
    let message =
        format!("`{shown}` {state}. It is left as it is, because it has been changed since solvebook wrote it.");
    Diagnostic { severity, ..Diagnostic::unplaced(message).hint("Move it out of the output folder, or delete it.") }
}

struct Written {
    record: Record,
    changed: Vec<String>,
    /// Those of `changed` that have more maths than GitHub shows.
    over_budget: Vec<String>,
}

/// The job's report, and unless that has errors, what it wrote.
fn write_job(work: &Work, done: Done, keys: &Keys, folder: &Folder) -> (Report, Option<Written>) {
    let Done { made, mut report, course } = done;
    if report.has_errors() {
        return (report, None);
    }
    let written = report.keep(folder.write(&work.label(&course.files), &made.artifacts));
    let written = written.map(|(outputs, changed)| {
        let over = made.artifacts.iter().filter(|file| file.has_too_much_maths && changed.contains(&file.path));
        let over_budget = over.map(|file| file.path.clone()).collect();
        Written { record: Record::new(keys, &course.files, outputs, made.sets_in, &report), changed, over_budget }
    });
    (report, written)
}
