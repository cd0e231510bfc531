//! A course in a folder on the disk.

mod open;
mod scan;

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

pub use open::{Opened, locate};
pub use scan::is_editor_junk;
use scan::{scan, slashed};
use solvebook_engine::course::{MEGABYTE, Storage, outside_course};
use solvebook_engine::diagnostic::Fault;

pub struct Disk {
    /// The course's folder, with its links resolved.
    root: PathBuf,
    /// Messages show paths from here.
    current: PathBuf,
}

impl Disk {
    pub fn new(root: PathBuf) -> Self {
        let current = std::env::current_dir().and_then(|folder| folder.canonicalize()).unwrap_or_default();
        Self { root, current }
    }
}

impl Storage for Disk {
    fn load(&self, path: &str, limit: u64) -> Result<Option<Vec<u8>>, Fault> {
        let refuse =
            |cause: &str, hint: &str| Fault::new(format!("`{}` cannot be read: {cause}.", self.shown(path)), hint);
        let unreadable = |error: io::Error| refuse(&cause_of(&error), "Check that you can open it in another program.");
        let real = match self.root.join(path).canonicalize() {
            Ok(real) if real.starts_with(&self.root) => real,
            Ok(_) => return Err(outside_course(&self.shown(path))),
            Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => return Ok(None),
            Err(error) => return Err(unreadable(error)),
        };
        let metadata = real.metadata().map_err(unreadable)?;
        if !metadata.is_file() {
            return Err(refuse("it is not a file", "Give the name of a file."));
        }
        if metadata.len() > limit {
            return Err(refuse(&format!("it is larger than {} MB", limit / MEGABYTE), "Split it, or make it smaller."));
        }
        std::fs::read(real).map(Some).map_err(unreadable)
    }

    fn files_under(&self, folder: &str) -> Vec<String> {
        scan(&self.root, folder).0
    }

    fn names_in(&self, folder: &str) -> Vec<String> {
        let folder = self.root.join(folder).canonicalize().ok().filter(|real| real.starts_with(&self.root));
        let entries = folder.and_then(|folder| folder.read_dir().ok()).into_iter().flatten().flatten();
        let mut names: Vec<String> = entries.map(|file| slashed(file.file_name().as_ref())).collect();
        names.sort();
        names
    }

    fn shown(&self, path: &str) -> String {
        let whole = self.root.join(path);
        slashed(whole.strip_prefix(&self.current).unwrap_or(&whole))
    }

    fn path_of(&self, shown: &str) -> Option<String> {
        let whole = slashed(&self.current.join(shown));
        Path::new(&whole).strip_prefix(slashed(&self.root)).ok().map(slashed)
    }

    fn is_sound_picture(&self, bytes: &[u8]) -> bool {
        solvebook_render::is_sound_picture(bytes)
    }
}

/// The system's words for a failure, without its number.
pub fn cause_of(error: &io::Error) -> String {
    let words = error.to_string();
    words.split(" (os error").next().unwrap_or_default().trim_end_matches('.').to_lowercase()
}
