//! A course that is held in memory, for tests and for where there is no disk.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Course, Files, Settings, Storage, Survey, is_yaml, natural_order};
use crate::diagnostic::{Fault, Report};

/// Each file's bytes, by its path.
struct Memory(BTreeMap<String, Vec<u8>>);

impl Course {
    /// A course with no settings, from the paths and bytes of its files.
    pub fn in_memory(contents: &[(&str, &[u8])], report: &mut Report) -> Self {
        let memory = Memory(contents.iter().map(|(path, bytes)| ((*path).to_owned(), bytes.to_vec())).collect());
        let files = Files::new(Arc::new(memory));
        let paths = files.list("problems").into_iter().filter(|path| is_yaml(path));
        let surveys = paths.map(|path| Survey::of(&files, &path)).collect();
        Self::new(Settings::default(), None, files, surveys, report)
    }
}

impl Memory {
    /// Each path, and the rest of it after the folder.
    fn under<'a>(&'a self, folder: &'a str) -> impl Iterator<Item = (&'a String, &'a str)> {
        self.0.keys().filter_map(move |path| {
            Some((path, if folder.is_empty() { path } else { path.strip_prefix(folder)?.strip_prefix('/')? }))
        })
    }
}

impl Storage for Memory {
    fn load(&self, path: &str, limit: u64) -> Result<Option<Vec<u8>>, Fault> {
        match self.0.get(path) {
            Some(bytes) if bytes.len() as u64 > limit => {
                Err(Fault::new(format!("`{path}` is too large to read."), "Split it, or make it smaller."))
            }
            bytes => Ok(bytes.cloned()),
        }
    }

    fn files_under(&self, folder: &str) -> Vec<String> {
        let mut paths: Vec<String> = self.under(folder).map(|(path, _)| path.clone()).collect();
        paths.sort_by(|a, b| natural_order(a, b));
        paths
    }

    fn names_in(&self, folder: &str) -> Vec<String> {
        self.under(folder).map(|(_, rest)| rest.split('/').next().unwrap_or(rest).to_owned()).collect()
    }

    fn shown(&self, path: &str) -> String {
        path.to_owned()
    }

    fn path_of(&self, shown: &str) -> Option<String> {
        self.0.contains_key(shown).then(|| shown.to_owned())
    }

    /// It has no decoder, so a damaged picture is found only when it is printed.
    fn is_sound_picture(&self, _: &[u8]) -> bool {
        true
    }
}
