//! Runs a list of jobs side by side, and then the bank's, which takes from the others.

use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

use include_dir::{Dir, include_dir};
use solvebook_documents::Context;
use solvebook_documents::bank::Publish;
use solvebook_engine::course::{Course, FileKind, Reads};
use solvebook_engine::diagnostic::{Diagnostic, Report};
use solvebook_render::{Format, Renderer, trim_memory};

use super::Build;
use super::job::{Job, Made};
use super::plan::Work;
use super::set_cache::SetCache;
use crate::pool;
use crate::watchdog::Limits;

static TEMPLATES: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

/// The paths of the built-in templates.
pub fn template_names() -> Vec<&'static str> {
    let (mut folders, mut names) = (vec![&TEMPLATES], Vec::new());
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        names.extend(folder.files().filter_map(|file| file.path().to_str()));
    }
    names
}

/// How many jobs' work Typst remembers. More would be kept for nothing: no two documents share much but their templates.
const JOBS_REMEMBERED: usize = 2;

pub struct Run<'a> {
    pub build: &'a Build<'a>,
    pub formats: Vec<Format>,
    pub publish: Publish,
    pub is_check: bool,
}

/// A job that has run.
pub struct Done {
    pub made: Made,
    pub report: Report,
    /// The course, with the record of what the job read.
    pub course: Course,
}

impl Run<'_> {
    pub fn has_index(&self) -> bool {
        self.build.opened.is_whole && self.formats.contains(&Format::Html)
    }

    /// `finish` is given each job as it ends. Its results are in the order of `list`.
    pub fn all<R: Send>(&self, list: &[&Work], finish: impl Fn(&Work, Done) -> R + Sync) -> Vec<R> {
        let (sets, bank) = (SetCache::default(), list.iter().position(|work| matches!(work, Work::Bank)));
        let mut order: Vec<usize> = (0..list.len()).filter(|index| Some(*index) != bank).collect();
        // What takes from the sets goes before them. Those are also the longest jobs, which are best not left to the end.
        order.sort_by_key(|index| matches!(list[*index], Work::Entry(entry) if entry.kind == FileKind::Set));
        let run = |index: &usize| {
            let work = list[*index];
            let mut done = self.one(work, &sets, |job, report| match work {
                Work::Entry(entry) => job.entry(entry, report),
                _ => job.book(report),
            });
            let share = match work {
                Work::Entry(entry) if bank.is_some() && !done.report.has_errors() => {
                    Some((entry.name.clone(), std::mem::take(&mut done.made.share), done.course.files.reads().clone()))
                }
                _ => None,
            };
            (*index, finish(work, done), share)
        };
        let (mut results, mut shares, mut reads) = (Vec::new(), HashMap::new(), Reads::default());
        for (index, result, share) in pool::map(&order, run) {
            results.push((index, result));
            if let Some((name, share, read_for_it)) = share {
                shares.insert(name, share);
                reads.absorb(&read_for_it);
            }
        }
        if let Some(index) = bank {
            let done = self.one(list[index], &sets, |job, report| job.bank(shares, report));
            done.course.files.reads().absorb(&reads);
            results.push((index, finish(list[index], done)));
        }
        results.sort_by_key(|(index, _)| *index);
        results.into_iter().map(|(_, result)| result).collect()
    }

    fn one(&self, work: &Work, sets: &SetCache, make: impl FnOnce(&Job, &mut Report) -> Made) -> Done {
        let Build { opened, library, request, .. } = self.build;
        let (course, mut report) = (opened.course.for_job(), Report::default());
        let job = Job {
            context: Context { course: &course, library, seed: request.seed, host: sets },
            renderer: Renderer {
                course: &course,
                built_in_template: |name| TEMPLATES.get_file(name)?.contents_utf8(),
                watchdog: &Limits,
                is_repeated: request.is_repeated,
            },
            sets,
            formats: &self.formats,
            variants: request.variants,
            publish: &self.publish,
            has_index: self.has_index(),
            is_check: self.is_check,
        };
        let made = catch_unwind(AssertUnwindSafe(|| make(&job, &mut report))).unwrap_or_else(|_| {
            let message = format!("solvebook broke down while it worked on {}.", work.label(&course.files));
            report.push(
                Diagnostic::unplaced(message).hint("The fault is in solvebook. Please report it, with that file."),
            );
            Made::default()
        });
        let remembered = rayon::current_num_threads() * JOBS_REMEMBERED;
        trim_memory(if request.is_repeated { remembered.max(10) } else { remembered });
        Done { made, report, course }
    }
}
