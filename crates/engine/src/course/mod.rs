//! The first stage: a course's files, scanned, decoded and read.

mod decode;
mod entry;
mod files;
mod order;
mod sense;
mod set;
mod settings;
mod task;

use std::sync::Arc;

pub use decode::decode;
pub use entry::{Content, Entry, Kind, Survey, is_yaml, read_source};
pub use files::{Files, MEGABYTE, Reads, Storage, fingerprint, outside_course};
pub use order::natural_order;
pub use set::{Asked, Question, Set, Topic, roman};
pub use settings::Settings;
pub use task::{Conventions, Draws, Stated, Task, TemperatureAs, UserStep};

use crate::diagnostic::{Diagnostic, Report, Text, fold_name};

/// A course's settings, its list of documents, and the way to its files. Sets are read on demand and not kept.
pub struct Course {
    pub settings: Arc<Settings>,
    pub files: Files,
    entries: Arc<[Entry]>,
}

impl Course {
    pub fn new(settings: Settings, files: Files, entries: Vec<Entry>) -> Self {
        Self { settings: Arc::new(settings), files, entries: entries.into() }
    }

    /// The same course, with an empty record of what has been read.
    pub fn for_job(&self) -> Self {
        Self { settings: self.settings.clone(), files: self.files.for_job(), entries: self.entries.clone() }
    }

    /// Every set, paper, assignment and lesson plan, in natural order.
    pub fn entries(&self) -> &[Entry] {
        self.files.note_contents_read();
        &self.entries
    }

    pub fn sets(&self) -> impl Iterator<Item = &Entry> {
        self.entries().iter().filter(|entry| entry.kind == Kind::Set)
    }

    pub fn read(&self, entry: &Entry, report: &mut Report) -> Option<Content> {
        entry.read(&self.files, report)
    }

    pub fn read_set(&self, entry: &Entry, report: &mut Report) -> Option<Set> {
        match self.read(entry, report)? {
            Content::Set(set) => Some(*set),
            _ => None,
        }
    }

    /// The set that an author names by its path under `problems/`.
    pub fn find_set(&self, name: &Text) -> Result<&Entry, Diagnostic> {
        let path = name.trim().replace('\\', "/");
        let folded = fold_name(entry::name_of(&path));
        let exact = self.sets().find(|entry| entry.name == path);
        exact.or_else(|| self.sets().find(|entry| fold_name(&entry.name) == folded)).ok_or_else(|| {
            Diagnostic::error(&name.span, format!("The course has no set named `{name}`."))
                .suggest(name, self.sets().map(|entry| entry.name.as_str()))
                .hint("A set is named by its path under `problems/`, without `.yaml`.")
        })
    }
}
