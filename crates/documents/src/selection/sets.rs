//! The sets that one document takes questions from.

use std::collections::BTreeMap;
use std::sync::Arc;

use solvebook_engine::course::{Entry, Set};
use solvebook_engine::diagnostic::{Diagnostic, Report, Span, Text};

use crate::{Context, LoadedSet, QuestionRef, SetFile};

pub struct SetLookup<'a> {
    pub context: &'a Context<'a>,
    /// By name.
    read: BTreeMap<String, Arc<SetFile>>,
}

impl<'a> SetLookup<'a> {
    pub fn new(context: &'a Context<'a>) -> Self {
        Self { context, read: BTreeMap::new() }
    }

    /// The errors of a set are reported only if it `is_wanted`, or cannot be read at all. Its warnings are left to its notes.
    pub fn set(
        &mut self,
        entry: &Entry,
        is_wanted: impl Fn(&Set) -> bool,
        report: &mut Report,
    ) -> Option<Arc<LoadedSet>> {
        let file = self.read.entry(entry.name.clone()).or_insert_with(|| self.context.set_file(entry));
        if file.set.as_ref().is_some_and(|set| !is_wanted(&set.content)) {
            return None;
        }
        report.absorb_errors(&file.report);
        file.set.clone()
    }

    /// The set and the id in `unit-4/valve`.
    pub fn set_and_id(&mut self, name: &Text, report: &mut Report) -> Option<(Arc<LoadedSet>, String)> {
        let course = self.context.course;
        let path = name.trim().replace('\\', "/");
        let Some((set, id)) = path.rsplit_once('/') else {
            let example = course.sets().next().map_or("unit-4", |entry| &entry.name);
            let error =
                Diagnostic::error(&name.span, format!("`{name}` does not name both a set and a question in it."));
            report.push(error.hint(format!(
                "Write the set's path under `problems/`, a slash and the id: `{example}/{}`.",
                path.replace(example, "valve")
            )));
            return None;
        };
        let find = |set: &str| course.find_set(&Text::new(set, &name.span));
        let entry =
            find(set).map_err(|error| match set.rsplit_once('/').is_some_and(|(outer, _)| find(outer).is_ok()) {
                true => Diagnostic::error(&name.span, "A part cannot be asked without its problem.")
                    .hint(format!("Write `{set}`.")),
                false => error,
            });
        let entry = report.keep(entry)?;
        Some((self.set(entry, |_| true, report)?, id.trim().to_owned()))
    }

    pub fn question(&mut self, name: &Text, report: &mut Report) -> Option<QuestionRef> {
        let (set, id) = self.set_and_id(name, report)?;
        report.keep(set.with_id(&id, &name.span, []))
    }

    /// Whether some question of the course passes the test. A set that has errors might hold one.
    pub fn may_have(&self, test: impl Fn(&QuestionRef) -> bool) -> bool {
        self.all_files().any(|file| {
            file.report.has_errors() || file.set.iter().flat_map(LoadedSet::questions).any(|each| test(&each))
        })
    }

    pub fn all_questions(&self) -> Vec<QuestionRef> {
        let sets: Vec<Arc<LoadedSet>> = self.all_files().filter_map(|file| file.set.clone()).collect();
        sets.iter().flat_map(LoadedSet::questions).collect()
    }

    /// Those that have been read come first, so that a search which ends among them depends on no other file.
    fn all_files(&self) -> impl Iterator<Item = Arc<SetFile>> {
        let unread = std::iter::once_with(|| self.context.course.sets())
            .flatten()
            .filter(|entry| !self.read.contains_key(&entry.name));
        self.read.values().cloned().chain(unread.map(|entry| self.context.set_file(entry)))
    }

    /// `first`, and a span in each set that has been read.
    pub fn sources(&self, first: &Span) -> Vec<Span> {
        let sets = self.read.values().filter_map(|file| Some(file.set.as_ref()?.content.span.clone()));
        std::iter::once(first.clone()).chain(sets).collect()
    }
}
