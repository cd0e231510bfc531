//! The course's sets, each read once and only if a document reaches for it.

use std::collections::HashMap;
use std::sync::Arc;

use solvebook_engine::course::{Conventions, Course, Entry, Question, Set};
use solvebook_engine::diagnostic::{Diagnostic, Report, Span, Text, fold_name};

use crate::document::SetHeading;

pub struct Shelf<'a> {
    pub course: &'a Course,
    read: HashMap<String, (Option<Arc<Volume>>, Vec<Diagnostic>)>,
}

pub struct Volume {
    pub set: Set,
    /// The course's, overlaid with the set's.
    pub conventions: Conventions,
    /// `Unit 4`
    pub unit: Option<String>,
}

/// A question of a set.
#[derive(Clone)]
pub struct Item {
    pub volume: Arc<Volume>,
    /// Its place in Part A and then Part B.
    place: usize,
}

impl<'a> Shelf<'a> {
    pub fn new(course: &'a Course) -> Self {
        Self { course, read: HashMap::new() }
    }

    /// The errors of a set are reported only if it `is_wanted`, or cannot be read at all. Its warnings are left to its own job.
    pub fn volume(
        &mut self,
        entry: &Entry,
        is_wanted: impl Fn(&Set) -> bool,
        report: &mut Report,
    ) -> Option<Arc<Volume>> {
        let (volume, errors) = self.read.entry(entry.name.clone()).or_insert_with(|| {
            let mut own = Report::default();
            let volume = self.course.read_set(entry, &mut own).map(|set| {
                let conventions = self.course.settings.conventions.overlaid(&set.conventions);
                Arc::new(Volume { unit: SetHeading::unit_label(&set), conventions, set })
            });
            (volume, own.iter().filter(|fault| fault.is_error()).cloned().collect())
        });
        if volume.as_ref().is_some_and(|volume| !is_wanted(&volume.set)) {
            return None;
        }
        errors.iter().for_each(|error| report.push(error.clone()));
        volume.clone()
    }

    /// The set and the id in `unit-4/valve`.
    pub fn split(&mut self, name: &Text, report: &mut Report) -> Option<(Arc<Volume>, String)> {
        let path = name.trim().replace('\\', "/");
        let Some((set, id)) = path.rsplit_once('/') else {
            let example = self.course.sets().next().map_or("unit-4", |entry| &entry.name);
            let error =
                Diagnostic::error(&name.span, format!("`{name}` does not name both a set and a question in it."));
            report.push(error.hint(format!(
                "Write the set's path under `problems/`, a slash and the id: `{example}/{}`.",
                path.replace(example, "valve")
            )));
            return None;
        };
        let find = |set: &str| self.course.find_set(&Text::new(set, &name.span));
        let entry =
            find(set).map_err(|error| match set.rsplit_once('/').is_some_and(|(outer, _)| find(outer).is_ok()) {
                true => Diagnostic::error(&name.span, "A part cannot be asked without its problem.")
                    .hint(format!("Write `{set}`.")),
                false => error,
            });
        let entry = report.keep(entry)?;
        Some((self.volume(entry, |_| true, report)?, id.trim().to_owned()))
    }

    pub fn question(&mut self, name: &Text, report: &mut Report) -> Option<Item> {
        let (volume, id) = self.split(name, report)?;
        report.keep(Item::with_id(&volume, &id).ok_or_else(|| no_such_id(&volume, &id, &name.span, [])))
    }

    /// A place in each set that has been read.
    pub fn sources(&self) -> Vec<Span> {
        let mut spans: Vec<Span> =
            self.read.values().filter_map(|(volume, _)| Some(volume.as_ref()?.set.span.clone())).collect();
        spans.sort_by(|a, b| a.source.name.cmp(&b.source.name));
        spans
    }
}

pub fn no_such_id<'a>(
    volume: &'a Volume,
    id: &str,
    span: &Span,
    others: impl IntoIterator<Item = &'a str>,
) -> Diagnostic {
    let set = &volume.set;
    let ids = set.part_b.iter().chain(&set.part_a).map(|question| question.id.as_str());
    Diagnostic::error(span, format!("The set `{}` has nothing with the id `{id}`.", set.name))
        .suggest(id, others.into_iter().chain(ids))
}

impl Item {
    pub fn all(volume: &Arc<Volume>) -> impl Iterator<Item = Self> {
        (0..volume.set.part_a.len() + volume.set.part_b.len()).map(|place| Self { volume: volume.clone(), place })
    }

    pub fn with_id(volume: &Arc<Volume>, id: &str) -> Option<Self> {
        let exact = Self::all(volume).find(|item| item.question().id == id);
        exact.or_else(|| Self::all(volume).find(|item| fold_name(&item.question().id) == fold_name(id)))
    }

    pub fn question(&self) -> &Question {
        let set = &self.volume.set;
        set.part_a.get(self.place).unwrap_or_else(|| &set.part_b[self.place - set.part_a.len()])
    }

    pub fn is_short(&self) -> bool {
        self.place < self.volume.set.part_a.len()
    }

    /// `unit-4/valve`
    pub fn name(&self) -> String {
        format!("{}/{}", self.volume.set.name, self.question().id)
    }

    /// Its own, or else the sum of its parts'.
    pub fn marks(&self) -> Option<f64> {
        let question = self.question();
        question
            .marks
            .or_else(|| question.parts.iter().map(|part| part.marks).sum::<Option<f64>>().filter(|sum| *sum > 0.0))
    }
}
