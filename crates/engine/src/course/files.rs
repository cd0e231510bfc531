//! The one way to a course's files. It stays inside the course, and records what a job has read.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use serde::{Deserialize, Serialize};

use super::decode::decode;
use crate::diagnostic::{Diagnostic, Fault, Source, Text, nearest};

pub const MEGABYTE: u64 = 1 << 20;
const MAX_TEXT: u64 = 8 * MEGABYTE;
const MAX_FILE: u64 = 64 * MEGABYTE;

/// Where a course is kept. Paths are from the course's folder, with `/` between folders and no `.` or `..`.
pub trait Storage: Send + Sync {
    /// `None` if there is no such file. One of more than `limit` bytes is refused.
    fn load(&self, path: &str, limit: u64) -> Result<Option<Vec<u8>>, Fault>;

    /// The paths of the files under a folder, to any depth, in natural order.
    fn files_under(&self, folder: &str) -> Vec<String>;

    /// The names directly in a folder.
    fn names_in(&self, folder: &str) -> Vec<String>;

    /// A path as messages show it.
    fn shown(&self, path: &str) -> String;

    /// The reverse of [`Self::shown`]. `None` for a name that is not of the course.
    fn path_of(&self, shown: &str) -> Option<String>;

    /// Whether a picture can be decoded. The decoders are too heavy for the crates that read a course.
    fn is_sound_picture(&self, bytes: &[u8]) -> bool;
}

/// Paths are from the course's folder, with `/` between folders: `templates/notes.typ`.
pub struct Files {
    storage: Arc<dyn Storage>,
    reads: Mutex<Reads>,
}

pub struct File {
    pub path: String,
    pub bytes: Vec<u8>,
}

/// All that a job's result depends on, besides the settings and the library.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Reads {
    /// The fingerprint of each file, or of each folder's list if the path ends in `/`. Empty for what was not there.
    pub files: BTreeMap<String, String>,
    /// Whether it looked at the course's list of documents.
    pub contents: bool,
    /// Whether it used something that has no fingerprint, so that it must always run.
    pub untracked: bool,
}

impl Reads {
    pub fn absorb(&mut self, other: &Self) {
        for (path, now) in &other.files {
            // A file that changes in the middle of a job has no one fingerprint.
            self.untracked |= self.files.insert(path.clone(), now.clone()).is_some_and(|before| before != *now);
        }
        self.contents |= other.contents;
        self.untracked |= other.untracked;
    }
}

impl Files {
    pub fn new(storage: Arc<dyn Storage>) -> Self {
        Self { storage, reads: Mutex::default() }
    }

    /// The same files, with an empty record of what has been read.
    pub fn for_job(&self) -> Self {
        Self::new(self.storage.clone())
    }

    /// `None` if there is no such file.
    pub fn read(&self, path: &str) -> Result<Option<Vec<u8>>, Fault> {
        self.read_up_to(path, MAX_FILE)
    }

    /// A text file, decoded. `None` if there is no such file.
    pub fn read_text(&self, path: &str) -> Result<Option<Arc<Source>>, Fault> {
        self.read_up_to(path, MAX_TEXT)?.map(|bytes| self.source(path, &bytes)).transpose()
    }

    /// The file whose path an author typed: beside the file it is typed in, or else from the course's folder.
    pub fn named(&self, typed: &Text) -> Result<File, Diagnostic> {
        let wanted = typed.trim().replace('\\', "/");
        let naming = self.path_of(&typed.span.source).unwrap_or_default();
        let is_absolute = wanted.starts_with('/') || wanted.get(1..2) == Some(":");
        let candidates: Vec<String> = [folder_of(&naming), ""]
            .iter()
            .filter_map(|folder| tidy(&format!("{folder}/{wanted}")).filter(|_| !is_absolute))
            .collect();
        if candidates.is_empty() {
            return Err(outside_course(typed).at(&typed.span));
        }
        for path in &candidates {
            if let Some(bytes) = self.read(path).map_err(|fault| fault.at(&typed.span))? {
                return Ok(File { path: path.clone(), bytes });
            }
        }
        let error = Diagnostic::error(&typed.span, format!("There is no file `{typed}`."));
        Err(error.hint(match candidates.iter().find_map(|path| self.similar_name(path)) {
            Some(name) => format!("Did you mean `{}{name}`?", wanted.trim_end_matches(|c| c != '/')),
            None => "Write its path from the folder that this file is in, or from the course's folder.".to_owned(),
        }))
    }

    /// As [`Self::named`], decoded.
    pub fn named_text(&self, typed: &Text) -> Result<Arc<Source>, Diagnostic> {
        let file = self.named(typed)?;
        self.source(&file.path, &file.bytes).map_err(|fault| fault.at(&typed.span))
    }

    /// The paths of the files under a folder, to any depth, in natural order.
    pub fn list(&self, folder: &str) -> Vec<String> {
        let Some(folder) = tidy(folder) else { return Vec::new() };
        let paths = self.storage.files_under(&folder);
        self.reads().files.insert(format!("{folder}/"), fingerprint(paths.join("\n").as_bytes()));
        paths
    }

    /// Whether everything that a job read is as it was then.
    pub fn are_unchanged(&self, reads: &Reads) -> bool {
        reads.files.iter().all(|(path, then)| {
            if !self.reads().files.contains_key(path) {
                match path.strip_suffix('/') {
                    Some(folder) => drop(self.list(folder)),
                    None => drop(self.read(path)),
                }
            }
            self.reads().files.get(path) == Some(then)
        })
    }

    /// A path as messages show it.
    pub fn shown(&self, path: &str) -> String {
        self.storage.shown(path)
    }

    /// The path that a source was read from, unless it is built in.
    pub fn path_of(&self, source: &Source) -> Option<String> {
        self.storage.path_of(&source.name)
    }

    pub fn is_sound_picture(&self, bytes: &[u8]) -> bool {
        self.storage.is_sound_picture(bytes)
    }

    /// Says that the job used something outside the course, such as an installed font, and so cannot be cached.
    pub fn note_untracked_read(&self) {
        self.reads().untracked = true;
    }

    pub(super) fn note_contents_read(&self) {
        self.reads().contents = true;
    }

    pub fn reads(&self) -> MutexGuard<'_, Reads> {
        self.reads.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn source(&self, path: &str, bytes: &[u8]) -> Result<Arc<Source>, Fault> {
        let name = self.shown(path);
        match decode(bytes) {
            Ok(text) => Ok(Source::new(name, text)),
            Err(fault) => Err(Fault::new(format!("`{name}` cannot be read: {}.", fault.message), fault.hint)),
        }
    }

    fn read_up_to(&self, path: &str, limit: u64) -> Result<Option<Vec<u8>>, Fault> {
        let path = tidy(path).ok_or_else(|| outside_course(path))?;
        let bytes = self.storage.load(&path, limit).inspect_err(|_| self.note_untracked_read())?;
        let now = bytes.as_deref().map(fingerprint).unwrap_or_default();
        let mut reads = self.reads();
        // A file that changes in the middle of a job has no one fingerprint.
        reads.untracked |= reads.files.insert(path, now.clone()).is_some_and(|before| before != now);
        Ok(bytes)
    }

    fn similar_name(&self, path: &str) -> Option<String> {
        let names = self.storage.names_in(folder_of(path));
        nearest(path.rsplit('/').next()?, names.iter().map(String::as_str)).map(str::to_owned)
    }
}

pub fn fingerprint(bytes: &[u8]) -> String {
    blake3::hash(bytes).to_hex()[..32].to_owned()
}

fn folder_of(path: &str) -> &str {
    path.rsplit_once('/').map_or("", |(folder, _)| folder)
}

/// The path with no `.` or `..` in it, or `None` if it climbs out of the course.
fn tidy(path: &str) -> Option<String> {
    let mut steps = Vec::new();
    for step in path.split('/') {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop()?,
            _ => steps.push(step),
        }
    }
    Some(steps.join("/"))
}

pub fn outside_course(path: &str) -> Fault {
    Fault::new(
        format!("`{path}` lies outside the course, and solvebook reads only what is inside it."),
        "Copy the file into the course's folder, and give its path from there.",
    )
}
