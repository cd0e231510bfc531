//! What the makers of documents are given.

use std::sync::{Arc, OnceLock};

use solvebook_engine::course::{Course, Entry};
use solvebook_engine::library::Library;

use crate::SetFile;

/// A document must depend on nothing but what it reaches from here.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub course: &'a Course,
    pub library: &'a Library,
    /// For what draws numbers or questions, and has no seed of its own.
    pub seed: Option<u64>,
    pub host: &'a dyn Host,
}

/// What the program that runs a build may do to make it faster. Neither changes a result.
pub trait Host: Sync {
    /// The set of this entry. Documents that are given the same one share its solutions.
    fn set_file(&self, entry: &Entry, course: &Course) -> Arc<SetFile> {
        Arc::new(SetFile::read(entry, course))
    }

    /// Calls `work` once with each index below `count`, in any order.
    fn for_each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        (0..count).for_each(work);
    }
}

impl Context<'_> {
    pub fn set_file(&self, entry: &Entry) -> Arc<SetFile> {
        let file = self.host.set_file(entry, self.course);
        self.course.files.reads().absorb(&file.reads);
        file
    }

    /// The results, in the order of `items`, which the host may work side by side.
    pub fn map<T: Sync, R: Send + Sync>(&self, items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
        let results: Vec<OnceLock<R>> = items.iter().map(|_| OnceLock::new()).collect();
        self.host.for_each(items.len(), &|index| _ = results[index].set(work(&items[index])));
        results.into_iter().filter_map(OnceLock::into_inner).collect()
    }
}
