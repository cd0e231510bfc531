//! The sets that a build has read, so that its jobs solve each question once between them.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use rayon::prelude::*;
use solvebook_documents::{Host, SetFile};
use solvebook_engine::course::{Course, Entry};

type Slot = Arc<OnceLock<Arc<SetFile>>>;

/// By the set's name.
#[derive(Default)]
pub struct SetCache(Mutex<HashMap<String, Slot>>);

impl SetCache {
    /// For when a set's own job is done. All that take from it start earlier, so memory need not grow with the course.
    pub fn release(&self, entry: &Entry) {
        let slot = self.slots().remove(&entry.name);
        // A large set is freed outside the lock.
        drop(slot);
    }

    fn slots(&self) -> MutexGuard<'_, HashMap<String, Slot>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Host for SetCache {
    fn set_file(&self, entry: &Entry, course: &Course) -> Arc<SetFile> {
        let slot = self.slots().entry(entry.name.clone()).or_default().clone();
        slot.get_or_init(|| Arc::new(SetFile::read(entry, course))).clone()
    }

    fn for_each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        (0..count).into_par_iter().for_each(work);
    }
}
